import { beforeEach, describe, expect, test } from 'vitest';
import { createContext, tessellate } from '../../../core/index.ts';
import { meshStats } from '../../../core/mesh/kernel.ts';
import { edgesOf } from '../../../core/mesh/tessellate.ts';
import { expectNear } from '../analysis/shapes.ts';

const SQUARE = [
  [
    [0, 0, 0],
    [0, 1, 0],
  ],
  [
    [1, 0, 0],
    [1, 1, 0],
  ],
];
let gl;
beforeEach(() => void (gl = createContext()));

function defineSurface(points = SQUARE) {
  gl.glMap2d(gl.GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, points);
  gl.glEnable(gl.GL_MAP2_VERTEX_3);
  gl.glEnable(gl.GL_AUTO_NORMAL);
}
const lastMesh = () => tessellate(gl.scene()).at(-1);
const get = (name) => {
  const values = [];
  gl.glGetDoublev(name, values);
  return values;
};

describe('where Mesa departs from the specification', () => {
  test('the initial grid is one step over 0..1', () => {
    defineSurface();
    gl.glEvalMesh2(gl.GL_POINT, 0, 1, 0, 1);
    expect([...lastMesh().positions]).toEqual(SQUARE.flat(2));
  });

  test('evaluation leaves the current values alone', () => {
    defineSurface();
    gl.glEnable(gl.GL_MAP2_COLOR_4);
    gl.glNormal3f(0, 1, 0);
    gl.glColor4f(1, 0, 0, 0.5);
    gl.glBegin(gl.GL_LINES);
    gl.glEvalCoord2f(0.5, 0.5);
    gl.glVertex3f(7, 8, 9);
    gl.glEnd();
    const { positions, normals, colors } = lastMesh();
    expect([[...positions], [...normals], [...colors]]).toEqual([
      [0.5, 0.5, 0, 7, 8, 9],
      [0, 0, 1, 0, 1, 0],
      [1, 1, 1, 1, 1, 0, 0, 0.5],
    ]);
  });

  test('the last grid step is exactly u2', () => {
    gl.glMap1d(gl.GL_MAP1_VERTEX_3, 0.1, 0.7, 3, 2, [1e6, 0, 0, 0, 0, 0]);
    gl.glEnable(gl.GL_MAP1_VERTEX_3);
    gl.glMapGrid1d(49, 0.1, 0.7);
    gl.glEvalMesh1(gl.GL_LINE, 0, 49);
    expect(lastMesh().positions.at(-3)).toBe(0);
  });

  test.each([
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ])('a collapsed edge has the limiting normal (%i, %i)', (direction, end) => {
    defineSurface(
      SQUARE.map((row, i) =>
        row.map(([x, y], j) => ([i, j][direction] !== end ? [x, y, 0] : direction ? [0.5, y, 0] : [x, 0.5, 0])),
      ),
    );
    gl.glEvalMesh2(gl.GL_FILL, 0, 1, 0, 1);
    expectNear([...lastMesh().normals], [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1], 1e-6);
  });
});

test('a short array is an explained error, and the old map stays', () => {
  defineSurface(Float32Array.from(SQUARE.flat(2)));
  gl.glMap2f(gl.GL_MAP2_VERTEX_3, 0, 1, 3, 4, 0, 1, 12, 4, SQUARE);
  expect([gl.glGetError(), gl.glGetError()]).toEqual([gl.GL_INVALID_VALUE, gl.GL_NO_ERROR]);
  expect(gl.diagnostics()[0].message).toContain(
    'glMap2f: order 4 at stride 3 by order 4 at stride 12 reads 48 numbers, and the array has 12',
  );
  const coefficients = [];
  gl.glGetMapdv(gl.GL_MAP2_VERTEX_3, gl.GL_COEFF, coefficients);
  expect(coefficients).toEqual(SQUARE.flat(2));
});

test('a huge grid is refused by name', () => {
  defineSurface();
  gl.glEvalMesh2(gl.GL_FILL, 0, 1e9, 0, 1e9);
  expect(gl.diagnostics()[0].message).toMatch(/past the limit of 16777216/);
});

test.each([
  ['POINTS', 6, 0],
  ['LINES', 6, 0],
  ['LINE_STRIP', 10, 0],
  ['LINE_LOOP', 12, 0],
  ['TRIANGLES', 6, 6],
  ['TRIANGLE_STRIP', 12, 12],
  ['TRIANGLE_FAN', 12, 12],
  ['QUADS', 6, 4],
  ['QUAD_STRIP', 12, 8],
  ['POLYGON', 12, 6],
])('six vertices as GL_%s', (mode, indices, sides) => {
  gl.glBegin(gl[`GL_${mode}`]);
  for (let i = 0; i < 6; i++) gl.glVertex2i(i, i * i);
  gl.glEnd();
  expect([lastMesh().indices.length, edgesOf(lastMesh()).length / 2]).toEqual([indices, sides]);
});

test('redrawing the same maps under a new transform evaluates nothing', () => {
  const counts = [0, 1, 2].map((angle) => {
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glRotatef(angle, 0, 1, 0);
    defineSurface();
    gl.glEvalMesh2(gl.GL_FILL, 0, 1, 0, 1);
    const before = meshStats.evaluations;
    expect(tessellate(gl.scene())).toHaveLength(1);
    return meshStats.evaluations - before;
  });
  expect(counts).toEqual([1, 0, 0]);
});

test('matrices multiply on the right, and stacks restore them', () => {
  gl.gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0);
  gl.glPushMatrix();
  gl.glRotated(90, 0, 0, 1);
  gl.glTranslated(1, 0, 0);
  expectNear(get(gl.GL_MODELVIEW_MATRIX).slice(12), [0, 1, -5, 1]);
  gl.glPopMatrix();
  expectNear(get(gl.GL_MODELVIEW_MATRIX).slice(12), [0, 0, -5, 1]);
  gl.glPopMatrix();
  expect(gl.glGetError()).toBe(gl.GL_STACK_UNDERFLOW);
});

test('a light stays where the modelview matrix put it, and a material keeps the colour that it followed', () => {
  gl.glTranslatef(0, 0, -6);
  gl.glLightfv(gl.GL_LIGHT1, gl.GL_POSITION, [3, 4, 5, 1]);
  gl.glLoadIdentity();
  for (const capability of [gl.GL_LIGHTING, gl.GL_LIGHT1, gl.GL_COLOR_MATERIAL]) gl.glEnable(capability);
  gl.glColor3ub(255, 0, 51);
  gl.glDisable(gl.GL_COLOR_MATERIAL);
  defineSurface();
  gl.glEvalMesh2(gl.GL_FILL, 0, 1, 0, 1);
  const { lights, objects } = gl.scene();
  expect(lights).toMatchObject([{ position: [3, 4, -1, 1], diffuse: [0, 0, 0, 1] }]);
  expect(objects[0].appearance.lighting.material.diffuse).toEqual([1, 0, 0.2, 1]);
});

test('a list copies its arrays, and stops calling itself at a depth of 64', () => {
  const colour = [0, 1, 0];
  const list = gl.glGenLists(1);
  gl.glNewList(list, gl.GL_COMPILE);
  gl.glColor3fv(colour);
  gl.glTranslatef(1, 0, 0);
  gl.glCallList(list);
  gl.glEndList();
  colour[0] = 1;
  gl.glCallList(list);
  expect([get(gl.GL_CURRENT_COLOR), get(gl.GL_MODELVIEW_MATRIX)[12]]).toEqual([[0, 1, 0, 1], 64]);
});

test.each([
  [
    'strips of glEvalCoord',
    (i) => {
      gl.glBegin(gl.GL_LINE_STRIP);
      for (const v of [0, 0.5, 1]) gl.glEvalCoord2f(i / 20, v);
      gl.glEnd();
    },
  ],
  ['parts of one grid', (i) => gl.glEvalMesh2(gl.GL_FILL, i, i + 1, 0, 20)],
  [
    'colour maps',
    (i) => {
      gl.glEnable(gl.GL_MAP2_COLOR_4);
      gl.glMap2f(gl.GL_MAP2_COLOR_4, 0, 1, 4, 1, 0, 1, 4, 1, [i / 20, 0, 0, 1]);
      gl.glEvalMesh2(gl.GL_FILL, 0, 20, 0, 20);
    },
  ],
])('one map that is drawn as twenty %s is evaluated in the first frame alone', (_, draw) => {
  const frames = [0, 1, 2].map((frame) => {
    const before = meshStats.evaluations;
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glRotatef(frame, 0, 0, 1);
    defineSurface();
    gl.glMapGrid2f(20, 0, 1, 20, 0, 1);
    for (let i = 0; i < 20; i++) draw(i);
    const distinct = new Set(tessellate(gl.scene()).map(({ positions }) => positions)).size;
    return [distinct, meshStats.evaluations > before];
  });
  expect(frames).toEqual([
    [20, true],
    [20, false],
    [20, false],
  ]);
});

test('a context is a plain object, whose constants and functions survive a spread', () => {
  const gl = createContext();
  expect(Object.getPrototypeOf(gl)).toBe(Object.prototype);
  expect({ ...gl }).toMatchObject({ GL_FILL: 0x1b02, GLUT_STROKE_MONO_ROMAN: 1, glBegin: gl.glBegin });
});
