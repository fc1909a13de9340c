import { describe, expect, test } from 'vitest';
import {
  createContext,
  createObject,
  createScene,
  tessellate,
  transformGeometry,
  writeScene,
} from '../../../../core/index.ts';
import { meshStats } from '../../../../core/mesh/kernel.ts';
import { visibleSide } from '../../../../core/mesh/visible-side.ts';
import { SPHERE, WAVE } from '../kit.ts';

const warningsOf = async (geometry, name) => (await writeScene(createScene([createObject(geometry)]), name)).warnings;

test.each(['a.stl', 'a.obj', 'a.ply', 'a.glb'])('%s says whether its mesh is open', async (name) => {
  expect(await warningsOf(WAVE, name)).toEqual([expect.stringMatching(/^the mesh is open/)]);
  expect(await warningsOf(SPHERE, name)).toEqual([]);
});

test('the default tolerance is never too fine for a small part far from the origin', async () => {
  const far = transformGeometry(SPHERE, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5000, 0, 0, 1]);
  expect(await warningsOf(far, 'a.stl')).toEqual([]);
});

test('a tolerance that is too fine for a scene as a whole is refused after the first surface', async () => {
  const scene = createScene(Array.from({ length: 60 }, (_, at) => createObject({ ...SPHERE }, { id: `${at}` })));
  const before = meshStats.evaluations;
  expect(() => tessellate(scene, { tolerance: 8e-5 })).toThrow('past the limit of 4194304 cells');
  expect(meshStats.evaluations - before).toBeLessThan(4);
});

describe('a surface with a red front and a blue back', () => {
  function drawn(draw) {
    const gl = createContext();
    gl.glEnable(gl.GL_LIGHTING);
    gl.glLightModeli(gl.GL_LIGHT_MODEL_TWO_SIDE, 1);
    gl.glMaterialfv(gl.GL_FRONT, gl.GL_DIFFUSE, [1, 0, 0, 1]);
    gl.glMaterialfv(gl.GL_BACK, gl.GL_DIFFUSE, [0, 0, 1, 1]);
    draw(gl);
    return gl.scene();
  }
  function patch(gl) {
    gl.glMap2f(gl.GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, [0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0]);
    gl.glEnable(gl.GL_MAP2_VERTEX_3);
    gl.glEvalMesh2(gl.GL_FILL, 0, 1, 0, 1);
  }

  test.each([
    ['as glEvalMesh2 winds it', patch, 'back', 'Kd 0 0 1'],
    ['turned over', (gl) => [gl.glRotatef(180, 1, 0, 0), patch(gl)], 'front', 'Kd 1 0 0'],
    ['under GL_CW', (gl) => [gl.glFrontFace(gl.GL_CW), patch(gl)], 'front', 'Kd 1 0 0'],
    [
      'as the teapot, which is wound inside out',
      (gl) => [
        gl.glMatrixMode(gl.GL_PROJECTION),
        gl.glOrtho(-2, 2, -2, 2, -2, 2),
        gl.glMatrixMode(gl.GL_MODELVIEW),
        gl.glutSolidTeapot(1),
      ],
      'back',
      'Kd 0 0 1',
    ],
  ])('%s exports the side that shows', async (_, draw, side, diffuse) => {
    const scene = drawn(draw);
    expect(new Set(scene.objects.map((object) => visibleSide(scene, object)))).toEqual(new Set([side]));
    const { files, warnings } = await writeScene(scene, 'a.obj');
    expect(
      Buffer.from(files[1].bytes)
        .toString()
        .match(/^Kd .*/gm),
    ).toEqual([diffuse]);
    expect(warnings).toContainEqual(expect.stringContaining('hidden side'));
  });
});
