import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { surfaceSplineDerivatives } from '../../../core/geometry/evaluate.ts';
import { surfaceNormal } from '../../../core/geometry/normal.ts';
import { surfaceSpline } from '../../../core/geometry/spline.ts';
import { runKernel } from '../../../core/mesh/kernel.ts';
import { tessellate } from '../../../core/mesh/tessellate.ts';
import { expectNear } from '../analysis/shapes.ts';

const list = (count, make) => Array.from({ length: count }, (_, i) => make(i));

const spread = (count, from = 0, to = 1) =>
  list(count, (i) => from + (to - from) * (count > 1 ? i / (count - 1) : 0.5));

function expectAgreement(spline, us, vs) {
  const { positions: values, normals } = runKernel(spline, us, vs, true);
  const each = (value) => us.flatMap((u) => vs.map((v) => value(u, v)));
  expectNear(
    [...values],
    each((u, v) => surfaceSplineDerivatives(spline, u, v, 0)[0][0]),
    1e-5,
  );
  expectNear(
    [...normals],
    each((u, v) => surfaceNormal(spline, u, v)),
    1e-4,
  );
}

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
    expectAgreement(spline, spread(4), spread(11));
  }
});

const ripple = (i, j) => [i, j, Math.sin(7 * i + 3 * j) / 3];
const patch = (point, columns = 4) =>
  surfaceSpline({ kind: 'bezier-surface', points: list(4, (i) => list(columns, (j) => point(i, j))) });

test.each([1, 2, 3, 8, 9, 33, 70])('a cubic patch agrees on grids of %i rows and any width', (rows) => {
  for (const columns of [1, 2, 3, 4, 5, 6, 7, 8, 9]) {
    expectAgreement(patch(ripple), spread(rows), spread(columns));
    expectAgreement(patch(ripple, 6), spread(rows).reverse(), spread(columns));
    expectAgreement(patch(ripple), spread(rows, 0.1, 0.7), spread(columns));
    expectAgreement(patch(ripple), spread(rows, -0.1, 1.1), spread(columns));
  }
});

test.each([
  ['u = 0', (i, j) => [i, j]],
  ['u = 1', (i, j) => [3 - i, j]],
  ['v = 0', (i, j) => [j, i]],
  ['v = 1', (i, j) => [3 - j, i]],
])('a cubic patch whose edge at %s is a point has the limit of its normals there', (_, polar) => {
  const cone = (radius, turn) => [radius * Math.cos(turn / 2), radius * Math.sin(turn / 2), 1 - radius / 2];
  for (const count of [3, 8, 9])
    expectAgreement(
      patch((i, j) => cone(...polar(i, j))),
      spread(count),
      spread(count),
    );
});

test('a patch of NaN leaves nothing behind for the next', () => {
  runKernel(
    patch(() => [NaN, NaN, NaN], 30),
    spread(9),
    spread(9),
    false,
  );
  const corners = list(2, (i) => list(2, (j) => ripple(i, j)));
  expectAgreement(surfaceSpline({ kind: 'bezier-surface', points: corners }), spread(5), spread(5));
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

test('cubic patches that share an edge have the very same points on it, even if one runs backwards', () => {
  const wavy = (i, j) => [i / 3 + Math.sin(j), j / 7, Math.sin(7 * i + 3 * j)];
  const lines = spread(17);
  const edge = (point, vertexAt) => {
    const { positions } = runKernel(patch(point), lines, lines, false);
    return list(17, (k) => [...positions.subarray(3 * vertexAt(k), 3 * vertexAt(k) + 3)]);
  };
  const [lastRow, lastColumn] = [edge(wavy, (k) => 16 * 17 + k), edge(wavy, (k) => 17 * k + 16)];
  expect(
    edge(
      (i, j) => wavy(i + 3, j),
      (k) => k,
    ),
  ).toEqual(lastRow);
  expect(
    edge(
      (i, j) => wavy(i, j + 3),
      (k) => 17 * k,
    ),
  ).toEqual(lastColumn);
  expect(
    edge(
      (i, j) => wavy(3 - i, j + 3),
      (k) => 17 * (16 - k),
    ),
  ).toEqual(lastColumn);
});
