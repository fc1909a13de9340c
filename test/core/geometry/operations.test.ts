import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { measure } from '../../../core/analysis/measure.ts';
import { breaksOf } from '../../../core/geometry/basis.ts';
import * as G from '../../../core/geometry/index.ts';
import { isCurve } from '../../../core/geometry/kinds.ts';
import { transformPoint } from '../../../core/geometry/matrix.ts';
import { createObject } from '../../../core/scene/create.ts';
import { anyCurve, anySurface, EACH_FORM, expectNear, holds, POINTS, pointsOf, real, SHARES, within } from './kit.ts';

const expectSame = (result: G.Curve | G.Surface, original: G.Curve | G.Surface) => {
  G.checkShape(result);
  expectNear(pointsOf(result), pointsOf(original, result), 1e-10);
};
const anyDirection = fc.constantFrom<G.Direction>('u', 'v');
const domainOf = (shape: G.Curve | G.Surface, direction: G.Direction) =>
  isCurve(shape) ? G.curveDomain(shape) : G.surfaceDomain(shape)[direction === 'u' ? 0 : 1];

describe.each([
  ['curves up to order 29', anyCurve(29) as fc.Arbitrary<G.NurbsCurve | G.NurbsSurface>],
  ['surfaces', anySurface(6)],
])('the shape of %s stays', (_, anyShape) => {
  const always = (
    check: (shape: G.NurbsCurve | G.NurbsSurface, at: number, along: { direction: G.Direction }) => void,
  ) =>
    holds(
      fc.property(anyShape, real(0.02, 0.98), anyDirection, (shape, share, direction) =>
        check(shape, within(domainOf(shape, direction), share), { direction }),
      ),
    );

  test('under insertion and refinement', () =>
    always((shape, at, along) => {
      const result = G.refineKnots(G.insertKnot(shape, at, { ...along, times: 2 }), [at + 1e-9, at - 0.01], along);
      expect(result.knots.flat().length).toBe(shape.knots.flat().length + 4);
      expectSame(result, shape);
    }));

  test('under removal, which undoes insertion', () =>
    always((shape, at, along) => {
      const result = G.removeKnot(G.insertKnot(shape, at, along), at, along)!;
      expect(result.knots).toEqual(shape.knots);
      expectSame(result, shape);
    }));

  test('under degree elevation and clamping', () =>
    always((shape, _at, along) => {
      const result = G.elevateDegree(shape, along);
      const total = (nurbs: typeof shape) => (isCurve(nurbs) ? nurbs.order : nurbs.orders[0] + nurbs.orders[1]);
      expect(total(result)).toBe(total(shape) + 1);
      expect(domainOf(result, along.direction)).toEqual(domainOf(shape, along.direction));
      expectSame(result, shape);
      expectSame(G.clampKnots(shape, along), shape);
    }));

  test('under splitting', () =>
    always((shape, at, along) => {
      const parts = G.split(shape, at, along);
      const [from, to] = domainOf(shape, along.direction);
      expect(parts.flatMap((part) => domainOf(part, along.direction))).toEqual([from, at, at, to]);
      parts.forEach((part) => expectSame(part, shape));
    }));

  test('under reversal', () =>
    always((shape, at, along) => {
      const [from, to] = domainOf(shape, along.direction);
      const pointAt = (of: typeof shape, x: number) => {
        if (isCurve(of)) return G.pointOnCurve(of, x);
        const [u, v] = G.surfaceDomain(shape as G.Surface).map((range) => within(range, 0.3));
        return along.direction === 'u' ? G.pointOnSurface(of, x, v) : G.pointOnSurface(of, u, x);
      };
      expectNear(pointAt(G.reverse(shape, along), from + to - at), pointAt(shape, at), 1e-10);
    }));
});

describe('Bézier decomposition', () => {
  const spansOf = (basis: G.Basis) =>
    breaksOf(basis)
      .slice(1)
      .map((to, i): G.Interval => [breaksOf(basis)[i], to]);

  test('gives each span of a curve', () =>
    holds(
      fc.property(anyCurve(30), (curve) =>
        expectNear(
          G.toBezierCurves(curve).map((span) => pointsOf(span)),
          spansOf(curve).map((span) => SHARES.map((s) => G.pointOnCurve(curve, within(span, s)))),
          1e-10,
        ),
      ),
    ));

  test.each(EACH_FORM.filter(([kind]) => kind.endsWith('surface')))('gives each patch of a %s', (_, shape) => {
    const { orders, knots } = G.toNurbsSurface(shape as G.Surface);
    const [us, vs] = orders.map((order, k) => spansOf({ order, knots: knots[k] }));
    expectNear(
      G.toBezierPatches(shape as G.Surface).map((strip) => strip.map((patch) => G.pointOnSurface(patch, 0.3, 0.8))),
      us.map((u) => vs.map((v) => G.pointOnSurface(shape as G.Surface, within(u, 0.3), within(v, 0.8)))),
    );
  });
});

test('inserting 4 into the uniform quadratic adds (2.5, 0.5)', () => {
  const curve = G.nurbsCurve({
    order: 3,
    knots: [0, 1, 2, 3, 4, 5, 6],
    points: [
      [0, 0, 0],
      [1, 1, 0],
      [2, 1, 0],
      [3, 0, 0],
    ],
  });
  expect(G.insertKnot(curve, 4).points).toEqual([
    [0, 0, 0],
    [1, 1, 0],
    [2, 1, 0],
    [2.5, 0.5, 0],
    [3, 0, 0],
  ]);
});

test('a knot that the shape needs goes only within a tolerance, which is then met', () => {
  const curve = G.bSplineCurve({ order: 4, points: POINTS, weights: [1, 1.1, 1, 0.9, 1, 1, 1] });
  expect(G.removeKnot(curve, 2)).toBeUndefined();
  const tolerance = [0.5, 1, 2, 4, 8, 16, 32].find((value) => G.removeKnot(curve, 2, { tolerance: value }))!;
  expectNear(pointsOf(G.removeKnot(curve, 2, { tolerance })!), pointsOf(curve), tolerance);
});

test('Bézier shapes stay Bézier, and points at infinity survive', () => {
  const half = G.bezierCurve({
    points: [
      [1, 0, 0],
      [0, 1, 0],
      [-1, 0, 0],
    ],
    weights: [1, 0, 1],
    atInfinity: [1],
  });
  for (const part of [...G.split(half, 0.3), G.reverse(half), G.elevateDegree(half, { times: 3 })]) {
    expect(part.kind).toBe('bezier-curve');
    expectNear(
      pointsOf(part).map((point) => Math.hypot(...point)),
      SHARES.map(() => 1),
    );
  }
});

test('what cannot be done is refused by name', () => {
  const curve = G.bSplineCurve({ order: 4, points: POINTS });
  expect(() => G.insertKnot(curve, 5)).toThrow('outside the domain, 0 to 4');
  expect(() => G.insertKnot(curve, 2, { times: 4 })).toThrow('at most 4 times');
  expect(() => G.removeKnot(curve, 1.5)).toThrow('not a knot');
  expect(() => G.split(curve, 0)).toThrow('inside the domain');
  expect(() => G.elevateDegree(curve, { times: 27 })).toThrow('limit of 30');
});

describe('trims', () => {
  const sheet = G.toNurbsSurface(
    G.bilinearSurface({
      corners: [
        [0, 0, 0],
        [2, 0, 0],
        [2, 3, 0],
        [0, 3, 0],
      ],
    }),
  );
  const ring = (radius: number, x: number, y: number) => G.toNurbsCurve(G.circle({ centre: [x, y, 0], radius }));
  const square = G.toNurbsCurve(
    G.polylineCurve({
      points: [
        [0, 0, 0],
        [1, 0, 0],
        [1, 1, 0],
        [0, 1, 0],
      ],
      closed: true,
    }),
  );
  const plate = { ...sheet, trims: [[square], [G.reverse(ring(0.25, 0.5, 0.375))], [ring(0.125, 0.5, 0.375)]] };
  const measured = (surface: G.Surface) => measure([createObject(surface)]);
  const area = 6 * (1 - Math.PI * (0.25 ** 2 - 0.125 ** 2));

  test.each([
    ['u', 0.5],
    ['u', 0.3],
    ['u', 0.25],
    ['u', 0.1],
    ['v', 0.45],
    ['v', 0.625],
  ] as const)('are cut with the surface at %s = %f', (direction, at) => {
    const segment = (radius: number) => {
      const height = Math.max(-1, Math.min(1, (at - (direction === 'u' ? 0.5 : 0.375)) / radius));
      return radius ** 2 * (Math.acos(-height) + height * Math.sqrt(1 - height ** 2));
    };
    const before = 6 * (at - segment(0.25) + segment(0.125));
    expectNear(
      G.split(plate, at, { direction }).map((part) => measured(part).area),
      [before, area - before],
      1e-9,
    );
  });

  test('follow a reversal or a swap', () => {
    for (const turned of [G.reverse(plate, { direction: 'v' }), G.swapDirections(plate)]) {
      expectNear([measured(turned).area, measured(turned).centroid], [area, measured(plate).centroid], 1e-9);
    }
  });
});

describe.each(EACH_FORM)('a %s', (kind, shape) => {
  const expectMoved = (matrix: number[], bound = 1e-11) => {
    const moved = G.transformGeometry(shape, matrix);
    expectNear(
      pointsOf(moved),
      pointsOf(shape).map((point) => transformPoint(matrix, point)),
      bound,
    );
    return moved.kind;
  };

  test('keeps its form when turned, scaled, moved or mirrored', () => {
    for (const sign of [1, -1])
      expect(expectMoved([1.2, 1.6, 0, 0, 0, 0, 2 * sign, 0, 1.6, -1.2, 0, 0, 3, -1, 2, 1])).toBe(kind);
  });

  test('follows a shear and a projective map', () => {
    expectMoved([1, 0.5, 0, 0, 0.2, 3, 0, 0, 0, 1, 0.5, 0, 3, -1, 2, 1]);
    expect(expectMoved([1, 0, 0, 0.02, 0, 1, 0, 0.03, 0, 0, 1, -0.01, 1, 0, 0, 2])).toMatch(/^(nurbs|bezier)/);
  });
});
