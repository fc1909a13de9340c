import { expect, it } from 'vitest';
import { createContext } from '../../../core/index.ts';
import { areaOf, findingsOf, trianglesOf } from './kit.ts';

const square = (low, high) => [
  [low, low, 0],
  [high, low, 0],
  [high, high, 0],
  [low, high, 0],
];

/** A tessellator that draws straight into its context, as programs have it do. */
function withTess({ combines = true } = {}) {
  const gl = createContext();
  const [tess, errors] = [gl.gluNewTess(), []];
  gl.glOrtho(-9, 9, -9, 9, -1, 1);
  gl.gluTessCallback(tess, gl.GLU_TESS_BEGIN, gl.glBegin);
  gl.gluTessCallback(tess, gl.GLU_TESS_VERTEX, gl.glVertex3dv);
  gl.gluTessCallback(tess, gl.GLU_TESS_END, gl.glEnd);
  gl.gluTessCallback(tess, gl.GLU_TESS_ERROR_DATA, (code, data) => errors.push([code, data]));
  if (combines) gl.gluTessCallback(tess, gl.GLU_TESS_COMBINE, (position, _data, _weights, out) => (out[0] = position));
  function polygon(...contours) {
    gl.gluTessBeginPolygon(tess, 'mine');
    for (const contour of contours) {
      gl.gluTessBeginContour(tess);
      for (const point of contour) gl.gluTessVertex(tess, point, point);
      gl.gluTessEndContour(tess);
    }
    gl.gluTessEndPolygon(tess);
  }
  return { gl, tess, errors, polygon };
}

it.each([
  ['ODD', 6],
  ['NONZERO', 7],
  ['POSITIVE', 7],
  ['NEGATIVE', 0],
  ['ABS_GEQ_TWO', 1],
])('fills by the rule %s', (rule, area) => {
  const { gl, tess, polygon } = withTess();
  gl.gluTessNormal(tess, 0, 0, 1);
  gl.gluTessProperty(tess, gl.GLU_TESS_WINDING_RULE, gl[`GLU_TESS_WINDING_${rule}`]);
  polygon(square(0, 2), square(1, 3));
  expect(areaOf(trianglesOf(gl))).toBeCloseTo(area);
});

it('gives only the boundary when asked', () => {
  const { gl, tess, polygon } = withTess();
  gl.gluTessProperty(tess, gl.GLU_TESS_WINDING_RULE, gl.GLU_TESS_WINDING_NONZERO);
  gl.gluTessProperty(tess, gl.GLU_TESS_BOUNDARY_ONLY, gl.GL_TRUE);
  polygon(square(0, 2), square(1, 3));
  expect(gl.scene().objects.map(({ geometry }) => [geometry.mode, geometry.positions.length / 3])).toEqual([
    ['line-loop', 8],
  ]);
});

it('asks for a combine callback where edges cross', () => {
  const { gl, errors, polygon } = withTess({ combines: false });
  polygon(square(0, 2), square(1, 3));
  expect(errors).toEqual([[gl.GLU_TESS_NEED_COMBINE_CALLBACK, 'mine']]);
  expect([findingsOf(gl), gl.scene().objects]).toEqual([[expect.stringContaining('GLU_TESS_COMBINE')], []]);
});

it("takes GLU 1.1's calls", () => {
  const { gl, tess, errors } = withTess();
  gl.gluBeginPolygon(tess);
  for (const point of square(0, 3)) gl.gluTessVertex(tess, point, point);
  gl.gluNextContour(tess, gl.GLU_INTERIOR);
  for (const point of square(1, 2)) gl.gluTessVertex(tess, point, point);
  gl.gluEndPolygon(tess);
  expect([errors, areaOf(trianglesOf(gl))]).toEqual([[], 8]);
});

it('makes up for missing calls, and reports each', () => {
  const { gl, tess, errors } = withTess();
  for (const point of square(0, 2)) gl.gluTessVertex(tess, point, point);
  gl.gluTessEndPolygon(tess);
  const missing = ['BEGIN_POLYGON', 'BEGIN_CONTOUR', 'END_CONTOUR'].map((name) => gl[`GLU_TESS_MISSING_${name}`]);
  expect([errors.map(([code]) => code), areaOf(trianglesOf(gl))]).toEqual([missing, 4]);
});
