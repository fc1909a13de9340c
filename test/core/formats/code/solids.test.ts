import { expect, test } from 'vitest';
import { createContext } from '../../../../core/index.ts';
import { written } from '../meshes/kit.ts';

async function codeOf(draw, edit = (scene) => scene) {
  const gl = createContext();
  draw(gl);
  return new TextDecoder().decode((await written(edit(gl.scene()), 'frame.ts')).bytes);
}

test.each([
  ['glutSolidSphere', 0.3, 20, 10],
  ['glutWireSphere', 2, 7, 5],
  ['glutSolidCube', 1.5],
  ['glutSolidCone', 1, 2.5, 12, 3],
  ['glutWireTorus', 0.25, 0.85, 8, 15],
  ['glutSolidDodecahedron'],
  ['glutWireRhombicDodecahedron'],
  ['glutSolidCylinder', 0.5, 2, 12, 3],
  ['glutWireCylinder', 1, 0.25, 9, 1],
  ['glutSolidTeapot', 2],
  ['gluSphere', 0.75, 15, 10],
  ['gluCylinder', 0.5, 0.3, 1, 15, 5],
  ['gluDisk', 0.25, 1, 20, 4],
  ['gluPartialDisk', 0, 1, 20, 4, 30, 225],
])('%s stays a call', async (name, ...sizes) => {
  const isQuadric = !name.startsWith('glut');
  const code = await codeOf((gl) => gl[name](...(isQuadric ? [gl.gluNewQuadric()] : []), ...sizes));
  expect(code).toContain(`${name}(${[...(isQuadric ? ['quadric'] : []), ...sizes].join(', ')});`);
  expect(code).not.toMatch(/glVertex|glMap|glRotate/);
});

test.each(['glutSolidSierpinskiSponge', 'glutWireSierpinskiSponge'])('%s stays a call', async (name) => {
  const code = await codeOf((gl) => gl[name](2, [1, 0, -0.5], 1.7));
  expect(code).toMatch(new RegExp(`${name}\\(2, \\w+, 1.7\\);`));
  expect(code).toContain('[1, 0, -0.5]');
});

test('a solid with a vertex moved is written as its vertices', async () => {
  const dent = ({ objects: [object], ...scene }) => {
    const geometry = { ...object.geometry, positions: object.geometry.positions.with(40, 0.123) };
    return { ...scene, objects: [{ ...object, geometry }] };
  };
  expect(await codeOf((gl) => gl.glutSolidSphere(1, 8, 8), dent)).toMatch(/0\.123[^]*glVertexPointer/);
});

test('what rounding left of a zero is 0', async () => {
  const code = await codeOf((gl) => {
    gl.glTranslated(5, 0, 5 * Math.sin(Math.PI));
    gl.glBegin(gl.GL_LINE_LOOP);
    for (let i = 0; i < 12; i++) gl.glVertex2d(Math.cos((i * Math.PI) / 6), Math.sin((i * Math.PI) / 6));
    gl.glEnd();
  });
  expect(code).toContain('glTranslatef(5, 0, 0);');
  expect(code).not.toMatch(/\de-1\d/);
});
