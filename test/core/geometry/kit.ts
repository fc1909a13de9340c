import fc from 'fast-check';
import { expect } from 'vitest';
import * as G from '../../../core/geometry/index.ts';
import { isCurve } from '../../../core/geometry/kinds.ts';
import { indices, type Vec3 } from '../../../core/geometry/vector.ts';

export const holds = <T extends unknown[]>(property: fc.IProperty<T>, numRuns = 60) =>
  fc.assert(property, { seed: 1975, numRuns });

/** The largest difference between two nests of numbers, which is NaN if any of them is. */
export function gap(a: unknown, b: unknown) {
  const [first, second] = [a, b].map((value) => [value].flat(5) as number[]);
  return first.length === second.length
    ? first.reduce((most, x, i) => Math.max(most, Math.abs(x - second[i])), 0)
    : Infinity;
}

export function expectNear(actual: unknown, expected: unknown, bound = 1e-12) {
  expect(
    gap(actual, expected),
    `${JSON.stringify(actual)?.slice(0, 200)} against ${JSON.stringify(expected)?.slice(0, 200)}`,
  ).toBeLessThanOrEqual(bound);
}

/** Both ends, and uneven places between. */
export const SHARES = [0, 0.037, 0.211, 0.39, 0.577, 0.71, 0.883, 1];
export const within = ([from, to]: G.Interval, share: number) => (share === 1 ? to : from + share * (to - from));

export function pointsOf(shape: G.Curve | G.Surface, domainOf = shape): Vec3[] {
  if (isCurve(shape)) return SHARES.map((s) => G.pointOnCurve(shape, within(G.curveDomain(domainOf as G.Curve), s)));
  const [us, vs] = G.surfaceDomain(domainOf as G.Surface);
  return SHARES.flatMap((s) => SHARES.map((t) => G.pointOnSurface(shape, within(us, s), within(vs, t))));
}

export const real = (least: number, most: number) =>
  fc.noBias(fc.integer({ min: 0, max: 9973 })).map((n) => least + ((most - least) * n) / 9973);
export const listOf = <T>(one: fc.Arbitrary<T>, count: number) => fc.array(one, { minLength: count, maxLength: count });
export const anyPoint = fc.tuple(real(-5, 5), real(-5, 5), real(-5, 5));

/** Clamped or not, with uneven knots of any multiplicity below the order. */
const anyBasis = (highest: number) =>
  fc
    .record({
      order: fc.noBias(fc.integer({ min: 2, max: highest })),
      inner: fc.array(fc.tuple(real(0.05, 2), fc.constantFrom(1, 1, 1, 2, 3, 29)), { maxLength: 3 }),
      margins: listOf(fc.oneof(fc.constant(0), real(0.1, 1)), 2),
      start: real(-3, 3),
    })
    .map(({ order, inner, margins, start }) => {
      const knots = indices(order).map((i) => start + (i - order + 1) * margins[0]);
      for (const [step, times] of inner)
        knots.push(...Array<number>(Math.min(times, order - 1)).fill(knots.at(-1)! + step));
      const end = knots.at(-1)! + 0.7;
      return { order, knots: [...knots, ...indices(order).map((i) => end + i * margins[1])] };
    });

const countOf = ({ order, knots }: G.Basis) => knots.length - order;
const maybe = <T>(one: fc.Arbitrary<T>) => fc.option(one, { nil: undefined, freq: 2 });

export const anyCurve = (highest: number) =>
  anyBasis(highest).chain((basis) =>
    fc
      .record({ points: listOf(anyPoint, countOf(basis)), weights: maybe(listOf(real(0.3, 3), countOf(basis))) })
      .map((polygon) => G.nurbsCurve({ ...basis, ...polygon })),
  );

export const anySurface = (highest: number) =>
  fc.tuple(anyBasis(highest), anyBasis(highest)).chain(([u, v]) => {
    const gridOf = <T>(one: fc.Arbitrary<T>) => listOf(listOf(one, countOf(v)), countOf(u));
    return fc
      .record({ points: gridOf(anyPoint), weights: maybe(gridOf(real(0.3, 3))) })
      .map((net) => G.nurbsSurface({ orders: [u.order, v.order], knots: [u.knots, v.knots], ...net }));
  });

export const POINTS: Vec3[] = [
  [1, 0, 0],
  [2, 1, 0.5],
  [1.5, 3, 0],
  [3, 3.5, -1],
  [2.5, 5, 0],
  [1, 6, 1],
  [2, 8, 0],
];
export const GRID = indices(4).map((i) => indices(5).map((j): Vec3 => [i * i * 0.4 + i, j, Math.sin(i + 2 * j)]));
const slopes = (k: number) => GRID.map((row) => row.map(([x, y, z]): Vec3 => [Math.cos(k * x), Math.sin(k * y), z]));
const points = POINTS;
const profile = G.hermiteCurve({ points: POINTS.slice(0, 3), tangents: POINTS.slice(3, 6) });
const arc = G.circle({ centre: [0, 1, 4], radius: 2, angles: [10, 200] });
const side = (from: Vec3, to: Vec3, weight: number) =>
  G.conic({ points: [from, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2, 1], to], weight });
export const RIM = [
  side([0, 0, 0], [4, 0, 0], 0.5),
  side([4, 0, 0], [4, 3, 1], 2),
  side([4, 3, 1], [0, 3, 0], 0.8),
  G.naturalCurve({
    points: [
      [0, 3, 0],
      [-1, 2, 1],
      [0, 1, 0],
      [0, 0, 0],
    ],
  }),
] as const;

/** One of each form that is a B-spline underneath. */
const FORMS: (G.Curve | G.Surface)[] = [
  G.polylineCurve({ points, closed: true }),
  profile,
  G.bezierCurve({ points }),
  G.piecewiseBezierCurve({ order: 4, points, weights: [1, 2, 1, 0.5, 1, 3, 1] }),
  G.bSplineCurve({ order: 4, points, ends: 'closed' }),
  G.nurbsCurve({ order: 3, knots: [0, 1, 2, 3, 3, 4.5, 5, 7, 8, 9], points }),
  arc,
  G.naturalCurve({ points, spacing: 'chordal' }),
  G.catmullRomCurve({ points }),
  G.betaCurve({ points, bias: 2, tension: 3 }),
  G.interpolatedCurve({ points }),
  G.fittedCurve({ points, count: 5 }),
  G.hermiteSurface({ points: GRID, tangentsU: slopes(1), tangentsV: slopes(2), twists: slopes(3) }),
  G.bezierSurface({ points: GRID }),
  G.bSplineSurface({ orders: [3, 4], points: GRID, ends: ['closed', 'floating'] }),
  G.nurbsSurface({ orders: [2, 5], knots: [G.uniformKnots(4, 2), G.uniformKnots(5, 5)], points: GRID }),
  G.bilinearSurface({ corners: [points[0], points[1], points[3], points[2]] }),
  G.ruledSurface({ curves: [profile, arc] }),
  G.coonsSurface({ curves: RIM }),
  G.revolvedSurface({ profile, origin: [0, 0, 1], axis: [1, 5, 0], angle: 250 }),
  G.extrudedSurface({ profile: arc, vector: [1, 0, 2] }),
  G.sweptSurface({ profile: G.circle({ centre: points[0], radius: 0.1 }), path: profile, turning: true }),
  G.loftedSurface({ sections: [profile, arc, RIM[0]] }),
  G.interpolatedSurface({ points: GRID }),
];

export const EACH_FORM = FORMS.map((shape) => [shape.kind, shape] as const);
