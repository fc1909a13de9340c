// The values of the standard course, and agreement with independent libraries.
import fc from 'fast-check';
import verb from 'verb-nurbs/build/js/verb.es.js';
import { describe, expect, test } from 'vitest';
import { findJoins } from '../../../core/analysis/joins.ts';
import { probeSurface } from '../../../core/geometry/analysis/curvature.ts';
import { basisValues } from '../../../core/geometry/analysis/de-boor.ts';
import * as G from '../../../core/geometry/index.ts';
import { addScaled, cross, normalize, ORIGIN, scale, type Vec3 } from '../../../core/geometry/vector.ts';
import { createObject, createScene } from '../../../core/scene/create.ts';
import {
  anyCurve,
  anyPoint,
  anySurface,
  expectNear,
  GRID,
  holds,
  listOf,
  POINTS,
  pointsOf,
  real,
  SHARES,
  within,
} from './kit.ts';

const anyForm = fc.constantFrom<G.CubicForm>('hermite', 'bezier', 'b-spline', 'catmull-rom', 'power');
const cubicAt = (form: G.CubicForm, rows: readonly Vec3[], t: number) =>
  rows.reduce(
    (sum: Vec3, row, j) =>
      addScaled(
        sum,
        row,
        G.CUBIC_MATRICES[form].reduce((blend, line, i) => blend + line[j] * t ** (3 - i), 0),
      ),
    ORIGIN,
  );
const joinOf = (...shapes: G.Shape[]) =>
  findJoins(createScene(shapes.map((shape) => createObject(shape))).objects).map(({ continuity }) => continuity);

describe('cubics in matrix form', () => {
  test('each form evaluates as T · M · G, and converts to each other', () =>
    holds(
      fc.property(listOf(anyPoint, 4), anyForm, anyForm, (rows, from, to) => {
        const expected = SHARES.map((t) => cubicAt(from, rows, t));
        const curve = G.fromCubic(rows, from);
        expectNear(pointsOf(curve), expected);
        expectNear(
          SHARES.map((t) => cubicAt(to, G.convertCubic(rows, from, to), t)),
          expected,
          1e-11,
        );
        expectNear(G.toCubics(curve, from), [rows], 1e-11);
      }),
    ));

  test('each form evaluates as S · M · G · Mᵀ · Tᵀ, and converts to each other', () =>
    holds(
      fc.property(listOf(listOf(anyPoint, 4), 4), anyForm, anyForm, real(0, 1), real(0, 1), (rows, from, to, s, t) => {
        const expected = cubicAt(
          from,
          rows.map((row) => cubicAt(from, row, t)),
          s,
        );
        const surface = G.fromBicubic(rows, from);
        expectNear(G.pointOnSurface(surface, s, t), expected, 1e-11);
        expectNear(G.pointOnSurface(G.fromBicubic(G.toBicubics(surface, to)[0][0], to), s, t), expected, 1e-10);
      }),
    ));

  test("Bézier's and Catmull-Rom's matrices give the curves of those names", () => {
    const rows = POINTS.slice(0, 4);
    expectNear(
      G.toCubics(G.bezierCurve({ points: rows }), 'power')[0].reduce((sum, row) => addScaled(row, sum, 0.3)),
      cubicAt('bezier', rows, 0.3),
    );
    expectNear(G.pointOnCurve(G.bezierCurve({ points: rows }), 0.3), cubicAt('bezier', rows, 0.3));
    expectNear(G.pointOnCurve(G.catmullRomCurve({ points: rows }), 1.3), cubicAt('catmull-rom', rows, 0.3));
  });

  test('lower degrees are raised, and what is not a cubic is refused', () => {
    expectNear(G.toCubics(G.polylineCurve({ points: POINTS.slice(0, 2) }), 'power'), [
      [ORIGIN, ORIGIN, [1, 1, 0.5], POINTS[0]],
    ]);
    expect(() => G.toCubics(G.circle(), 'hermite')).toThrow('rational');
    expect(() => G.toBicubics(G.bezierSurface({ points: GRID }), 'hermite')).toThrow('Degree 4');
  });
});

describe('Hermite patches', () => {
  const patch = (qt: Vec3, start: Vec3, end: Vec3, twist: Vec3) =>
    G.fromBicubic(
      [
        [[-5, 0, 5], [-5, 0, -5], qt, qt],
        [[5, 0, 5], [5, 0, -5], qt, qt],
        [start, start, twist, twist],
        [end, end, twist, twist],
      ],
      'hermite',
    ) as G.HermiteSurface;

  test.each<[Vec3, Vec3, Vec3, number, Vec3]>([
    [[0, 0, -10], [10, 0, 0], [10, 0, 0], 200, [-2.5, -1.7578125, -2.5]],
    [[0, 0, -10], [10, 0, 0], [10, 0, 0], 0, [-2.5, 0, -2.5]],
    [[5, 0, -10], [0, 10, 0], [0, -10, 0], 200, [-3.90625, 0.1171875, -2.5]],
    [[5, 0, -10], [0, 10, 0], [0, -10, 0], 0, [-3.90625, 1.875, -2.5]],
  ])('have the textbook Q(¼, ¾): %#', (qt, start, end, twist, expected) => {
    const twisted = patch(qt, start, end, [0, twist, 0]);
    const surface = twist ? twisted : { ...twisted, twists: undefined };
    expectNear(G.pointOnSurface(surface, 0.25, 0.75), expected);
    const [[, alongT], [alongS]] = G.surfaceDerivatives(surface, 0.25, 0.75, 1);
    expectNear(probeSurface(surface, 0.25, 0.75).normal, normalize(cross(alongS, alongT)));
  });

  test('continue each other by their rows', () => {
    const first = patch([0, 0, -10], [10, 3, 0], [10, -4, 0], [0, 20, 0]);
    const [[[, border, , slope]]] = G.toBicubics(first, 'hermite');
    const next = (row: readonly Vec3[]) =>
      G.fromBicubic([border, [[15, 5, 5], [15, 5, -5], border[2], border[3]], row, slope], 'hermite');
    const rows = [
      slope,
      slope.map((vector) => scale(vector, 2)),
      slope.map((vector) => addScaled(vector, [0, 1, 0], 5)),
    ];
    expect(rows.flatMap((row) => joinOf(first, next(row)))).toEqual(['C1', 'G1', 'C0']);
  });
});

test('three collinear points give G¹, equal lengths C¹, and five points C²', () => {
  const first = G.bezierCurve({ points: [[-4, 0, 0], [-2, 1, 0], [-1, 0, 0], ORIGIN] });
  const next = (second: Vec3, third: Vec3) => G.bezierCurve({ points: [ORIGIN, second, third, [6, 3, 0]] });
  expect(
    [next([2, 0, 0], [3, -1, 0]), next([1, 0, 0], [3, -1, 0]), next([1, 0, 0], [2, 1, 0])].flatMap((curve) =>
      joinOf(first, curve),
    ),
  ).toEqual(['G1', 'C1', 'C2']);
});

describe('B-splines', () => {
  test('clamped knots', () => {
    expect(G.uniformKnots(8, 4)).toEqual([0, 0, 0, 0, 1, 2, 3, 4, 5, 5, 5, 5]);
    const points = POINTS.slice(0, 4);
    expectNear(
      pointsOf(G.nurbsCurve({ order: 4, knots: [0, 0, 0, 0, 1, 1, 1, 1], points })),
      SHARES.map((t) => cubicAt('bezier', points, t)),
    );
  });

  test('the uniform quadratic basis, and where its curve starts', () => {
    const basis = { order: 3, knots: G.uniformKnots(5, 3, 'floating') };
    expectNear(
      [0.4, 1.2, 2.7].map((t) => basisValues(basis, t)[2]),
      [0.4 ** 2 / 2, 3 / 4 - (1.2 - 1.5) ** 2, (3 - 2.7) ** 2 / 2],
    );
    expectNear(G.pointOnCurve(G.bSplineCurve({ order: 3, points: POINTS, ends: 'floating' }), 0), [1.5, 0.5, 0.25]);
  });

  test('a cubic touches a point that is repeated three times', () => {
    const points = [0, 1, 2, 2, 2, 3, 4].map((i) => POINTS[i]);
    expectNear(G.pointOnCurve(G.bSplineCurve({ order: 4, points, ends: 'floating' }), 2), POINTS[2]);
  });

  test.each([
    [3, 0.5],
    [4, Math.SQRT1_2],
  ])('the circle in a polygon of %i sides is exact', (sides, weight) => {
    const weights = Array.from({ length: 2 * sides + 1 }, (_, i) => (i % 2 ? weight : 1));
    const points = weights.map((w, i): Vec3 => [
      Math.cos((i * Math.PI) / sides) / w,
      Math.sin((i * Math.PI) / sides) / w,
      0,
    ]);
    const knots =
      sides === 3
        ? [0, 0, 0, 1 / 3, 1 / 3, 2 / 3, 2 / 3, 1, 1, 1]
        : [0, 0, 0, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75, 1, 1, 1];
    const curve = G.nurbsCurve({ order: 3, knots, points, weights });
    expectNear(
      pointsOf(curve).map((point) => Math.hypot(...point)),
      SHARES.map(() => 1),
    );
    if (sides === 4) expectNear(Object.values(G.toNurbsCurve(G.circle())).slice(1), [3, knots, points, weights]);
  });

  test('the middle weight chooses the conic, and 0 removes the point', () => {
    const on = (weight: number) =>
      pointsOf(
        G.conic({
          points: [
            [-1, 0, 0],
            [0, 1, 0],
            [1, 0, 0],
          ],
          weight,
        }),
      );
    const zeros = SHARES.map(() => 0);
    expectNear(
      on(0.5).map(([x, y]) => x * x + 3 * y * y + 2 * y - 1),
      zeros,
    );
    expectNear(
      on(1).map(([x, y]) => x * x + 2 * y - 1),
      zeros,
    );
    expectNear(
      on(2).map(([x, y]) => x * x - 0.75 * y * y + 2 * y - 1),
      zeros,
    );
    expectNear(
      on(0).map(([, y]) => y),
      zeros,
    );
  });
});

describe('evaluation agrees to 1e-12', () => {
  const { Eval } = verb.eval;
  const weighted = (points: readonly Vec3[], weights?: readonly number[]) =>
    points.map((point, i) => [...scale(point, weights?.[i] ?? 1), weights?.[i] ?? 1]);

  test('with verb, on curves and their derivatives', () => {
    holds(
      fc.property(anyCurve(12), real(0, 1), (curve, share) => {
        const u = within(G.curveDomain(curve), share);
        const theirs: Vec3[] = Eval.rationalCurveDerivatives(
          { degree: curve.order - 1, knots: curve.knots, controlPoints: weighted(curve.points, curve.weights) },
          u,
          3,
        );
        G.curveDerivatives(curve, u, 3).forEach((ours, k) =>
          expectNear(ours, theirs[k], 1e-12 * (k ? 1 + Math.hypot(...ours) : 1)),
        );
      }),
    );
  });

  test('with verb, on surfaces and their derivatives', () => {
    holds(
      fc.property(anySurface(6), real(0, 1), real(0, 1), (surface, s, t) => {
        const [u, v] = G.surfaceDomain(surface).map((range, k) => within(range, k ? t : s));
        const { orders, knots, points, weights } = surface;
        const data = {
          degreeU: orders[0] - 1,
          degreeV: orders[1] - 1,
          knotsU: knots[0],
          knotsV: knots[1],
          controlPoints: points.map((row, i) => weighted(row, weights?.[i])),
        };
        const theirs: Vec3[][] = Eval.rationalSurfaceDerivatives(data, u, v, 2);
        G.surfaceDerivatives(surface, u, v, 2).forEach((row, k) =>
          row.forEach((ours, l) => expectNear(ours, theirs[k][l], 1e-12 * (k + l ? 1 + Math.hypot(...ours) : 1))),
        );
      }),
    );
  });
});
