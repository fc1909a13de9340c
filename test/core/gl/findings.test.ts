import { describe, expect, test } from 'vitest';
import { GLUT_CONSTANTS } from '../../../core/glut/constants.ts';
import { createGlut } from '../../../core/glut/glut.ts';

/** Its automatic normal is toward the viewer. */
const DOME = [-1, 0, 1].map((x) => [-1, 0, 1].map((y) => [x, y, x || y ? 0 : 1]));

/** Lines of a correct program, by name. */
const PROGRAM = {
  mode: (gl) => gl.glutInitDisplayMode(gl.GLUT_DEPTH),
  window: (gl) => gl.glutCreateWindow(''),
  projection(gl) {
    gl.glMatrixMode(gl.GL_PROJECTION);
    gl.gluPerspective(40, 1, 1, 10);
    gl.glMatrixMode(gl.GL_MODELVIEW);
  },
  camera: (gl) => gl.gluLookAt(0, 0, 5, 0, 0, 0, 0, 1, 0),
  lights: (gl) => [gl.GL_LIGHTING, gl.GL_LIGHT0].forEach((name) => gl.glEnable(name)),
  depth: (gl) => gl.glEnable(gl.GL_DEPTH_TEST),
  map: (gl) => gl.glMap2f(gl.GL_MAP2_VERTEX_3, 0, 1, 9, 3, 0, 1, 3, 3, DOME),
  enable: (gl) => gl.glEnable(gl.GL_MAP2_VERTEX_3),
  normals: (gl) => gl.glEnable(gl.GL_AUTO_NORMAL),
  grid: (gl) => gl.glMapGrid2f(8, 0, 1, 8, 0, 1),
  extra: null,
  draw: (gl) => gl.glEvalMesh2(gl.GL_FILL, 0, 8, 0, 8),
};
const LINES = Object.keys(PROGRAM);

/** Each finding as `line: message`. */
function findings(changes) {
  const { gl, state } = createGlut({ now: Date.now }).windows.recorder;
  for (const [index, line] of Object.values({ ...PROGRAM, ...changes }).entries()) {
    state.location = { line: index + 1 };
    line?.({ ...gl, GLUT_DEPTH: 16 });
  }
  return gl.diagnostics().map(({ line, message }) => `${LINES[line - 1]}: ${message}`);
}

const twoSided = (gl) => gl.glLightModeli(gl.GL_LIGHT_MODEL_TWO_SIDE, 1);
const colorMap = (gl) => gl.glMap2f(gl.GL_MAP2_COLOR_4, 0, 1, 4, 1, 0, 1, 4, 1, [1, 0, 0, 1]);
const all =
  (...lines) =>
  (gl) =>
    lines.forEach((line) => line(gl));
const triangle = (z) => (gl) => {
  gl.glBegin(gl.GL_TRIANGLES);
  for (const corner of [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, z],
  ])
    gl.glVertex3fv(corner);
  gl.glEnd();
};

const mapOf = (points) => (gl) => gl.glMap2f(gl.GL_MAP2_VERTEX_3, 0, 1, 9, 3, 0, 1, 3, 3, points);
const strip = (parameterAt) => (gl) => {
  gl.glBegin(gl.GL_LINE_STRIP);
  for (let i = 0; i <= 30; i++) gl.glEvalCoord2f(parameterAt(i), 0.5);
  gl.glEnd();
};
const clear = (gl) => gl.glClear(gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT);
const onWhite = all((gl) => gl.glClearColor(1, 1, 1, 1), clear);
const backdrop = all(
  (gl) => gl.glColor3f(0, 0, 1),
  (gl) => gl.glRectf(-2, -2, 2, 2),
  (gl) => gl.glColor3f(1, 1, 1),
);

describe('one mistake gives one finding, at its line', () => {
  test.each([
    [{ enable: null }, /^map: GL_MAP2_VERTEX_3 is defined but not enabled.*glEnable/],
    [{ extra: colorMap }, /^extra: GL_MAP2_COLOR_4 is defined but not enabled/],
    [{ extra: (gl) => gl.glEnable(gl.GL_MAP2_COLOR_4) }, /^extra: GL_MAP2_COLOR_4 is enabled but never defined/],
    [{ map: null }, /^enable: GL_MAP2_VERTEX_3 is enabled but never defined/],
    [{ enable: (gl) => gl.glEnable(gl.GL_MAP2_VERTEX_4) }, /^enable: .*never defined. Enable GL_MAP2_VERTEX_3/],
    [{ map: null, enable: null }, /^draw: glEvalMesh2 draws nothing without a vertex map/],
    [{ grid: null }, /^draw: glEvalMesh2 has no grid.*glMapGrid2f/],
    [{ draw: (gl) => gl.glEvalMesh2(gl.GL_FILL, 8, 0, 0, 8) }, /^draw: .*last step comes before its first/],
    [{ draw: (gl) => gl.glEvalCoord2f(0, 0) }, /^draw: .*outside glBegin/],
    [{ normals: null }, /^draw: .*no normals.*GL_AUTO_NORMAL/],
    [{ normals: (gl) => gl.glNormal3f(0, 1, 0) }, /^draw: .*no normals/],
    [{ draw: triangle(1) }, /^draw: .*no normals.*glNormal3f/],
    [{ draw: triangle(NaN), lights: null }, /^draw: A vertex is NaN/],
    [{ extra: twoSided }, /^draw: .*dark because of its winding.*glFrontFace\(GL_CW\)/],
    [
      { map: (gl) => gl.glMap2f(gl.GL_MAP2_VERTEX_3, 0, 1, 3, 3, 0, 1, 9, 3, DOME) },
      /^draw: .*dark.*swap the two strides/,
    ],
    [{ extra: (gl) => gl.glEnable(gl.GL_CULL_FACE) }, /^draw: .*culled, because of its winding/],
    [{ extra: (gl) => gl.glTranslatef(0, 0, 9) }, /^draw: .*outside the view, behind the camera/],
    [{ extra: (gl) => gl.glTranslatef(0, 0, -9) }, /^draw: .*outside the view, beyond the far plane/],
    [{ extra: all(triangle(0), (gl) => gl.glTranslatef(9, 0, 0)) }, /^draw: .*outside the view, to its right/],
    [{ projection: null }, /^draw: .*outside the view/],
    [
      { extra: (gl) => (gl.glClipPlane(gl.GL_CLIP_PLANE2, [0, 0, 1, -2]), gl.glEnable(gl.GL_CLIP_PLANE2)) },
      /^draw: .*clip plane/,
    ],
    [{ mode: (gl) => gl.glutInitDisplayMode(0) }, /^depth: GL_DEPTH_TEST has no effect.*GLUT_DEPTH/],
    [{ extra: (gl) => gl.glEnable(gl.GL_FLAT) }, /^extra: glEnable: GL_FLAT is not something.*\(GL_INVALID_ENUM\)/],
    [
      { extra: (gl) => gl.glLightf(gl.GL_LIGHT0, gl.GL_SPOT_CUTOFF, 120) },
      /^extra: .*0 to 90, or 180.*GL_INVALID_VALUE/,
    ],
    [{ extra: (gl) => gl.glPopAttrib() }, /^extra: .*GL_STACK_UNDERFLOW/],
    [{ extra: (gl) => gl.glNewList(1, gl.GL_COMPILE) }, /^extra: glNewList has no matching glEndList/],
    [{ draw: (gl) => gl.glBegin(gl.GL_LINES) }, /^draw: glBegin has no matching glEnd/],
    [{ draw: (gl) => gl.glDrawArrays(gl.GL_LINES, 0, 2) }, /^draw: .*glEnableClientState/],
    [
      { map: (gl) => gl.glMap2f(gl.GL_MAP2_VERTEX_3, 0, 1, 3, 3, 0, 1, 4, 3, DOME), lights: null },
      /^map: .*overlap.*stride/,
    ],
    [{ map: mapOf(new Float32Array(new Float64Array(DOME.flat(2)).buffer)), draw: null }, /^map: .*doubles.*glMap2d/],
    [
      { map: mapOf(new Float32Array(new Float64Array(DOME.flat(2).map((x) => 0.1 * x)).buffer)), draw: null },
      /^map: .*doubles/,
    ],
    [{ draw: strip((i) => Math.trunc(i / 30)) }, /^draw: .*same parameter.*division of integers/],
    [{ draw: strip(() => 0) }, /^draw: .*same parameter/],
    [{ lights: onWhite }, /^draw: .*background's colour/],
    [{ extra: (gl) => gl.glEnable(1) }, /^extra: glEnable: 1 is not something/],
    [{ extra: (gl) => gl.glScalef(1 / 0, 1, 1) }, /^draw: .*NaN or infinity/],
  ])('%# %j %s', (changes, finding) => {
    expect(findings(changes)).toEqual([expect.stringMatching(finding)]);
  });
});

test.each([
  ['as it is', {}],
  ['two-sided, with clockwise front faces', { extra: all(twoSided, (gl) => gl.glFrontFace(gl.GL_CW)) }],
  ['with a map that it disabled', { extra: all(colorMap, (gl) => gl.glDisable(gl.GL_MAP2_COLOR_4)) }],
  ['with a flat, lit polygon that needs no normal', { draw: triangle(0) }],
  ['with one of two patches out of sight', { extra: all(PROGRAM.draw, (gl) => gl.glTranslatef(9, 0, 0)) }],
  ['partly out of sight', { extra: (gl) => gl.glTranslatef(2.5, 0, 0) }],
  ['lit from behind', { extra: (gl) => gl.glLightfv(gl.GL_LIGHT0, gl.GL_POSITION, [0, 0, -1, 0]) }],
  ['turned to its underside in a later frame', { extra: all(PROGRAM.draw, clear, (gl) => gl.glRotatef(180, 1, 0, 0)) }],
  ['as a strip', { draw: strip((i) => i / 30) }],
  ["in the background's colour, on something else", { lights: onWhite, extra: backdrop }],
  [
    'with rows that are interleaved',
    { map: (gl) => gl.glMap2f(gl.GL_MAP2_VERTEX_3, 0, 1, 6, 3, 0, 1, 9, 2, DOME), lights: null },
  ],
  ['with floats, in a longer array', { map: mapOf(new Float32Array([DOME, DOME].flat(3))) }],
  ['larger than the view', { extra: (gl) => gl.glScalef(1000, 1000, 1) }],
])('a correct program gets no finding: %s', (_, changes) => {
  expect(findings(changes)).toEqual([]);
});

test('what is not supported is named once, at its first line', () => {
  const copy = (gl) => gl.glCopyPixels(0, 0, 1, 1, gl.GL_DEPTH);
  expect(findings({ extra: copy, draw: copy })).toEqual([
    'extra: glCopyPixels with GL_DEPTH is not supported, and does nothing.',
  ]);
});

test('a stipple factor and a stencil reference read back clamped', () => {
  const { gl } = createGlut({ now: Date.now }).windows.recorder;
  gl.glLineStipple(300, 1);
  gl.glStencilFunc(gl.GL_ALWAYS, -4, 255);
  const read = (name) => {
    const values = [];
    gl.glGetIntegerv(name, values);
    return values[0];
  };
  expect([gl.GL_LINE_STIPPLE_REPEAT, gl.GL_STENCIL_REF].map(read)).toEqual([256, 0]);
});

test.each([
  ['GLUT_DOUBLE', 'glFlush', [expect.stringContaining('glutSwapBuffers')]],
  ['GLUT_DOUBLE', 'glutSwapBuffers', []],
  ['GLUT_SINGLE', 'glFlush', []],
])('a display function under %s that ends in %s', (mode, last, messages) => {
  const loop = createGlut({ now: Date.now, show() {} });
  const { gl } = loop.windows.recorder;
  gl.glutInitDisplayMode(GLUT_CONSTANTS[mode]);
  gl.glutCreateWindow('');
  gl.glutDisplayFunc(() => (gl.glRectf(0, 0, 1, 1), gl[last]()));
  loop.send([]);
  expect(loop.diagnostics().map(({ message }) => message)).toEqual(messages);
});

test('an animation may start from a point', () => {
  const loop = createGlut({ now: Date.now, show() {} });
  const { gl } = loop.windows.recorder;
  gl.glutCreateWindow('');
  gl.glutIdleFunc(gl.glutPostRedisplay);
  gl.glutDisplayFunc(() =>
    all(
      clear,
      PROGRAM.map,
      PROGRAM.enable,
      strip(() => 0),
    )(gl),
  );
  loop.send([]);
  expect(loop.diagnostics()).toEqual([]);
  loop.send([{ type: 'tick' }]);
  expect(loop.diagnostics()).toEqual([{ message: expect.stringContaining('same parameter') }]);
});
