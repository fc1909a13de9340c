// GLUT's teapot stands on y, centred. It is drawn as Bézier patches, so a captured scene has them to edit.
import type { Basis } from '../geometry/basis.ts';
import type { Functions } from '../gl/table.ts';
import type { ContextParts } from '../gl/context-parts.ts';
import type { RenderState } from '../batch/types.ts';
import type { Attributes, GridSampling } from '../scene/sampling.ts';
import { TEAPOT } from './teapot.generated.ts';

const HEIGHT = 3.15;
const SOLID: GridSampling = { kind: 'grid', steps: [7, 7], draw: 'fill', clockwise: true };
const WIRE: GridSampling = { kind: 'grid', steps: [9, 9], draw: 'lines', clockwise: true };
const LINEAR: Basis = { order: 2, knots: [0, 0, 1, 1] };
/** The texture's corners on each patch, turned as freeglut has them. */
const TEXTURE_CORNERS = [0, 1].map((u) => [0, 1].map((v) => [v, u]));
const ATTRIBUTES: Attributes = { texCoord: { kind: 'surface-map', bases: [LINEAR, LINEAR], values: TEXTURE_CORNERS } };

const withUnitNormals = ({ lighting, ...rest }: RenderState): RenderState => ({
  ...rest,
  lighting: lighting && { ...lighting, normalize: true },
});

/** As in freeglut 3, the program's own maps neither change it nor are changed by it. */
export function drawTeapot(
  { gl, state, frame }: ContextParts & { readonly gl: Functions },
  size: number,
  isWire: boolean,
): void {
  gl.glPushMatrix();
  gl.glRotated(-90, 1, 0, 0);
  gl.glScaled(size / 2, size / 2, size / 2);
  gl.glTranslated(0, 0, -HEIGHT / 2);
  try {
    state.execute(() => {
      for (const geometry of TEAPOT)
        frame.add(
          { name: 'Patch', geometry, attributes: ATTRIBUTES, sampling: isWire ? WIRE : SOLID },
          withUnitNormals,
        );
    });
  } finally {
    gl.glPopMatrix();
  }
}
