import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readEvalMesh, writeEvalMesh } from '../../../core/formats/evalmesh.ts';
import { surfaceSpline } from '../../../core/geometry/spline.ts';
import { piecesOf } from '../../../core/glu/nurbs/pieces.ts';
import { pointOnSurface, tessellate } from '../../../core/index.ts';
import { withNurbs } from './kit.ts';

const SLOW = { timeout: 120_000 };
const small = fc.integer({ min: -4, max: 12 }).map((value) => value / 4);
const numbers = (count) => fc.array(small, { minLength: count, maxLength: count });
const rising = (values) => [...values].sort((a, b) => a - b);
const direction = fc
  .tuple(fc.integer({ min: 1, max: 5 }), fc.nat(3))
  .chain(([order, more]) => fc.record({ order: fc.constant(order), knots: numbers(2 * order + more).map(rising) }));

it('turns any block into a scene that meshes and saves, or into a finding', SLOW, () => {
  const block = fc.record({
    u: direction,
    v: direction,
    points: numbers(256),
    type: fc.constantFrom('GL_MAP2_VERTEX_3', 'GL_MAP2_VERTEX_4'),
    mode: fc.constantFrom('GLU_FILL', 'GLU_OUTLINE_POLYGON', 'GLU_OUTLINE_PATCH'),
    loops: fc.array(fc.array(numbers(2), { maxLength: 4 }), { maxLength: 2 }),
  });
  const property = fc.property(block, ({ u, v, points, type, mode, loops }) => {
    const { gl, nurbs } = withNurbs({ GLU_DISPLAY_MODE: mode, GLU_U_STEP: 3, GLU_V_STEP: 3 });
    gl.glViewport(0, 0, 20, 20);
    gl.gluBeginSurface(nurbs);
    gl.gluNurbsSurface(
      nurbs,
      u.knots.length,
      u.knots,
      v.knots.length,
      v.knots,
      32,
      4,
      points,
      u.order,
      v.order,
      gl[type],
    );
    for (const loop of loops) {
      gl.gluBeginTrim(nurbs);
      gl.gluPwlCurve(nurbs, loop.length, loop, 2, gl.GLU_MAP1_TRIM_2);
      gl.gluEndTrim(nurbs);
    }
    gl.gluEndSurface(nurbs);
    const meshes = tessellate(gl.scene());
    expect(meshes.length + gl.diagnostics().length).toBeGreaterThan(0);
    expect(readEvalMesh(writeEvalMesh(gl.scene()), 'saved').objects).toHaveLength(meshes.length);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('measures pieces that are the surface', () => {
  const knots = [
    [0, 0.5, 1, 1.5, 2.5, 3, 3, 4.5, 6, 7],
    [0, 0, 0, 1, 3, 3, 3],
  ];
  const points = [0, 1, 2, 3, 4].map((i) => [0, 1, 2, 3].map((j) => [i, j * j, Math.sin(i + 2 * j)]));
  const surface = { kind: 'nurbs-surface', orders: [5, 3], knots, points };
  const [[, { values }]] = piecesOf(surfaceSpline(surface));
  const piece = [0, 1, 2, 3, 4].map((i) => [0, 1, 2].map((j) => values.slice(12 * i + 4 * j, 12 * i + 4 * j + 3)));
  for (const [s, t] of [
    [0, 0],
    [0.3, 0.6],
    [0.8, 1],
  ]) {
    const expected = pointOnSurface(surface, 2.5 + s / 2, 1 + 2 * t).map((value) => expect.closeTo(value, 10));
    expect(pointOnSurface({ kind: 'bezier-surface', points: piece }, s, t)).toEqual(expected);
  }
});
