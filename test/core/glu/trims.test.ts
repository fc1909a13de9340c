import { expect, it } from 'vitest';
import { areaOf, findingsOf, LINEAR, trianglesOf, withNurbs } from './kit.ts';

const box = (low, high) => [
  [low, low],
  [high, low],
  [high, high],
  [low, high],
  [low, low],
];
const hole = (low, high) => box(low, high).reverse();
const BORDER = box(0, 1);

/** Each loop is a list of pieces: a polyline's points, or a function that makes the call. */
function trimmed(...loops) {
  const { gl, nurbs, errors, square } = withNurbs({
    GLU_SAMPLING_METHOD: 'GLU_DOMAIN_DISTANCE',
    GLU_U_STEP: 40,
    GLU_V_STEP: 40,
  });
  gl.gluBeginSurface(nurbs);
  square();
  for (const pieces of loops) {
    gl.gluBeginTrim(nurbs);
    for (const piece of pieces) {
      if (typeof piece === 'function') piece(gl, nurbs);
      else gl.gluPwlCurve(nurbs, piece.length, piece, piece[0].length, gl[`GLU_MAP1_TRIM_${piece[0].length}`]);
    }
    gl.gluEndTrim(nurbs);
  }
  gl.gluEndSurface(nurbs);
  return { errors, findings: findingsOf(gl), area: areaOf(trianglesOf(gl)), scene: gl.scene() };
}

const quarterCircle = (gl, nurbs) => {
  const points = [[1, 0, 1], Array(3).fill(Math.SQRT1_2), [0, 1, 1]];
  gl.gluNurbsCurve(nurbs, 6, [0, 0, 0, 1, 1, 1], 3, points, 3, gl.GLU_MAP1_TRIM_3);
};

it.each([
  ['a hole with an island', [[BORDER], [hole(0.1, 0.9)], [box(0.4, 0.6)]], 0.4],
  ['loops in any order', [[hole(0.25, 0.75)], [BORDER]], 0.75],
  ['two regions', [[box(0, 0.25)], [box(0.5, 1)]], 0.3125],
  ['holes that touch at a corner', [[BORDER], [hole(0.25, 0.5)], [hole(0.5, 0.75)]], 0.875],
  [
    'a hole that touches the border',
    [
      [BORDER],
      [
        [
          [0, 0.5],
          [0.5, 1],
          [1, 0.5],
          [0.5, 0],
          [0, 0.5],
        ],
      ],
    ],
    0.5,
  ],
  ['a loop beyond the domain', [[box(-1, 0.5)]], 0.25],
  ['a rational polyline', [[box(0, 0.5).map(([u, v]) => [4 * u, 4 * v, 4])]], 0.25],
  [
    'a rational curve and a polyline',
    [
      [
        quarterCircle,
        [
          [0, 1],
          [0, 0],
          [1, 0],
        ],
      ],
    ],
    Math.PI / 4,
  ],
])('keeps the right area of %s', (name, loops, area) => {
  const result = trimmed(...loops);
  const stray = expect.stringMatching(/^Trim loop 1 leaves the surface's domain at \(0.5, -1\)/);
  const findings = name.includes('beyond') ? [stray] : [];
  expect(result).toMatchObject({ errors: [], findings, area: expect.closeTo(area, 3) });
  expect(result.scene.objects[0].geometry.trims.map((loop) => loop.length)).toEqual(loops.map((loop) => loop.length));
});

it.each([
  [[[hole(0.2, 0.8)]], 28, /loop 1 runs clockwise/],
  [[[BORDER], [box(0.2, 0.8)]], 28, /loop 2 runs anticlockwise/],
  [[[hole(0.2, 0.8)], [hole(0, 1)]], 28, /loop 2 runs clockwise/],
  [[[BORDER], [hole(0.2, 0.6)], [hole(0.4, 0.8)]], 29, /loop 3 crosses loop 2 near \(0.4, 0.6\)/],
  [
    [
      [
        [
          [0, 0],
          [1, 0],
          [0, 1],
          [1, 1],
          [0, 0],
        ],
      ],
    ],
    29,
    /loop 1 crosses itself near \(0.5, 0.5\)/,
  ],
  [
    [
      [
        quarterCircle,
        [
          [0, 0.9],
          [0, 0],
          [1, 0],
        ],
      ],
    ],
    31,
    /curve 1 ends at \(0, 1\), and curve 2 starts at \(0, 0.9\)/,
  ],
  [[[BORDER], []], 18, /loop 2 is empty/],
  [[[(gl, nurbs) => gl.gluNurbsCurve(nurbs, 4, LINEAR, 3, [0, 0, 0, 1, 1, 1], 2, gl.GL_MAP1_VERTEX_3)]], 14, /TRIM_2/],
])('draws nothing, and says which loop is wrong: %#', (loops, code, finding) => {
  expect(trimmed(...loops)).toMatchObject({ errors: [code], findings: [expect.stringMatching(finding)], area: 0 });
});

it('bridges an open polyline as Mesa does, and troubles the callback only with a wide gap', () => {
  const open = [expect.stringMatching(/loop 1 is open: it starts at \(0, 0\)/)];
  expect(trimmed([BORDER.slice(0, 4)])).toMatchObject({ errors: [31], findings: open, area: expect.closeTo(1) });
  expect(trimmed([[...BORDER.slice(0, 4), [0, 0.001]]])).toMatchObject({
    errors: [],
    findings: open,
    area: expect.closeTo(1),
  });
});
