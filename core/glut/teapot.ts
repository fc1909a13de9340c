// GLUT's teapot stands on y, centred. It is drawn with evaluators, so a captured scene has its Bézier patches.
import teapotText from '../../assets/examples/teapot.txt?raw';
import { readPatches } from '../formats/patches.ts';
import type { BezierSurface } from '../geometry/types.ts';
import { GL, type Functions } from '../gl/table.ts';

const STEPS = { solid: 7, wire: 9 };
const HEIGHT = 3.15;
/** The texture's corners on each patch, turned as freeglut has them. */
const TEXTURE_CORNERS = [0, 0, 0, 1, 1, 0, 1, 1];

let nets: BezierSurface['points'][] | undefined;

export function drawTeapot(gl: Functions, size: number, isWire: boolean): void {
  nets ??= readPatches(teapotText, 'teapot').objects.map(({ geometry }) => (geometry as BezierSurface).points);
  const steps = isWire ? STEPS.wire : STEPS.solid;
  gl.glPushAttrib(GL.GL_ENABLE_BIT | GL.GL_EVAL_BIT);
  for (const name of [GL.GL_AUTO_NORMAL, GL.GL_NORMALIZE, GL.GL_MAP2_VERTEX_3, GL.GL_MAP2_TEXTURE_COORD_2])
    gl.glEnable(name);
  gl.glPushMatrix();
  gl.glRotated(-90, 1, 0, 0);
  gl.glScaled(size / 2, size / 2, size / 2);
  gl.glTranslated(0, 0, -HEIGHT / 2);
  gl.glMap2d(GL.GL_MAP2_TEXTURE_COORD_2, 0, 1, 2, 2, 0, 1, 4, 2, TEXTURE_CORNERS);
  gl.glMapGrid2d(steps, 0, 1, steps, 0, 1);
  for (const net of nets) {
    gl.glMap2d(GL.GL_MAP2_VERTEX_3, 0, 1, 12, 4, 0, 1, 3, 4, net);
    gl.glEvalMesh2(isWire ? GL.GL_LINE : GL.GL_FILL, 0, steps, 0, steps);
  }
  gl.glPopMatrix();
  gl.glPopAttrib();
}
