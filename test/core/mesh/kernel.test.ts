import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { surfaceSplineDerivatives } from '../../../core/geometry/evaluate.ts';
import { surfaceNormal } from '../../../core/geometry/normal.ts';
import { surfaceSpline } from '../../../core/geometry/spline.ts';
import { evaluateGrid } from '../../../core/mesh/kernel.ts';
import { tessellate } from '../../../core/mesh/tessellate.ts';
import { expectNear } from '../analysis/shapes.ts';

const list = (count, make) => Array.from({ length: count }, (_, i) => make(i));

test.each(list(29, (i) => [i + 2, 31 - (i + 1)]))('orders %i by %i agree with the float64 evaluator', (...orders) => {
  for (const rational of [false, true]) {
    const net = (make) => list(orders[0] + 2, (i) => list(orders[1] + 1, (j) => make(i, j)));
    const knots = orders.map((order, k) => [
      ...list(order, () => 0),
      ...(k ? [0.4] : [0.3, 0.8]),
      ...list(order, () => 1),
    ]);
    const points = net((i, j) => [i / orders[0], j / orders[1], Math.sin(7 * i + 3 * j) / 9]);
    const weights = rational ? net((i, j) => 1.2 + Math.cos(i * j) / 3) : undefined;
    const spline = surfaceSpline({ kind: 'nurbs-surface', orders, knots, points, weights });
    const [us, vs] = [list(4, (i) => i / 3), list(11, (i) => i / 10)];
    const { values, normals } = evaluateGrid(spline, us, vs, true);
    expectNear(
      [...values],
      us.flatMap((u) => vs.map((v) => surfaceSplineDerivatives(spline, u, v, 0)[0][0])),
      1e-5,
    );
    expectNear(
      [...normals],
      us.flatMap((u) => vs.map((v) => surfaceNormal(spline, u, v))),
      1e-4,
    );
  }
});

test("the teapot's normals are unit, and point straight out of its lid and base", () => {
  const poles = [];
  for (const { positions, normals } of tessellate(EXAMPLES[0].scene())) {
    for (let at = 0; at < normals.length; at += 3) {
      expect(Math.hypot(...normals.subarray(at, at + 3))).toBeCloseTo(1, 5);
      if (Math.hypot(positions[at], positions[at + 1]) < 1e-6)
        poles.push(normals[at + 2] * (positions[at + 2] > 1 ? 1 : -1));
    }
  }
  expectNear(
    poles,
    list(8 * 17, () => 1),
    1e-4,
  );
});
