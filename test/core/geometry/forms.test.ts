import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { measure } from '../../../core/analysis/measure.ts';
import { closestPointOnCurve } from '../../../core/geometry/analysis/closest.ts';
import { probeCurve } from '../../../core/geometry/analysis/curvature.ts';
import { basisValues } from '../../../core/geometry/analysis/de-boor.ts';
import { breaksOf } from '../../../core/geometry/basis.ts';
import * as G from '../../../core/geometry/index.ts';
import {
  add,
  addScaled,
  cross,
  distance,
  dot,
  indices,
  lerp,
  ORIGIN,
  scale,
  subtract,
  type Vec3,
} from '../../../core/geometry/vector.ts';
import { createObject } from '../../../core/scene/create.ts';
import { anyCurve, anyPoint, expectNear, GRID, holds, POINTS, pointsOf, real, RIM, SHARES, within } from './kit.ts';

const anyPoints = (minLength: number) => fc.array(anyPoint, { minLength, maxLength: 12 });
const anySpacing = fc.constantFrom<G.Spacing>('uniform', 'centripetal', 'chordal');
const knotsOf = (curve: G.Curve) => breaksOf(G.toNurbsCurve(curve));
const atShare = (curve: G.Curve, share: number) => G.pointOnCurve(curve, within(G.curveDomain(curve), share));
const measured = (shape: G.Shape) => measure([createObject(shape)]);
const overGrid = <T>(valueAt: (s: number, t: number) => T) => SHARES.flatMap((s) => SHARES.map((t) => valueAt(s, t)));

/** At every inner knot, and across the seam if it is closed. */
function expectSmooth(curve: G.Curve, highest: number, closed: boolean) {
  const knots = knotsOf(curve);
  const joints = [...knots.slice(1, -1).map((u) => [u, u]), ...(closed ? [[knots.at(-1)!, knots[0]]] : [])];
  for (const [a, b] of joints)
    expectNear(G.curveDerivatives(curve, a, highest, 'before'), G.curveDerivatives(curve, b, highest, 'after'), 1e-9);
}

describe('curves', () => {
  test('natural splines are C² and Catmull-Rom splines C¹, through their points', () =>
    holds(
      fc.property(anyPoints(2), fc.boolean(), anySpacing, (points, closed, spacing) => {
        const curves = [G.catmullRomCurve({ points, closed, spacing }), G.naturalCurve({ points, closed, spacing })];
        curves.forEach((curve, i) => {
          expectNear(
            knotsOf(curve).map((u) => G.pointOnCurve(curve, u)),
            closed ? [...points, points[0]] : points,
          );
          expectSmooth(curve, i + 1, closed);
        });
        if (!closed)
          expectNear(
            G.curveDomain(curves[1]).map((u) => G.curveDerivatives(curves[1], u, 2)[2]),
            [ORIGIN, ORIGIN],
            1e-9,
          );
      }),
    ));

  test("Catmull-Rom's tangent is half the chord between its neighbours", () => {
    expectNear(
      G.curveDerivatives(G.catmullRomCurve({ points: POINTS }), 2, 1)[1],
      scale(subtract(POINTS[3], POINTS[1]), 0.5),
    );
  });

  test('a periodic B-spline has no seam', () =>
    holds(
      fc.property(anyPoints(2), fc.integer({ min: 2, max: 7 }), (points, order) => {
        const curve = G.bSplineCurve({ points, order, ends: 'closed' });
        expect(G.curveDomain(curve)).toEqual([0, points.length]);
        expectSmooth(curve, order - 2, true);
      }),
    ));

  test("β-splines follow Barsky's basis, and clamped ones reach their ends", () =>
    holds(
      fc.property(anyPoints(4), real(0.2, 5), real(0, 20), real(0, 1), (points, b, tension, t) => {
        const blend = [
          2 * b ** 3 * (1 - t) ** 3,
          2 * b ** 3 * t * (t * t - 3 * t + 3) +
            2 * b * b * (t ** 3 - 3 * t * t + 2) +
            2 * b * (t ** 3 - 3 * t + 2) +
            tension * (2 * t ** 3 - 3 * t * t + 1),
          2 * b * b * t * t * (3 - t) + 2 * b * t * (3 - t * t) + tension * t * t * (3 - 2 * t) + 2 * (1 - t ** 3),
          2 * t ** 3,
        ];
        const whole = 2 * b ** 3 + 4 * b * b + 4 * b + tension + 2;
        const expected = blend.reduce((sum: Vec3, share, i) => addScaled(sum, points[i], share / whole), ORIGIN);
        const definition = { points, bias: b, tension };
        expectNear(G.pointOnCurve(G.betaCurve({ ...definition, ends: 'floating' }), t), expected);
        expectNear(
          [0, 1].map((end) => atShare(G.betaCurve(definition), end)),
          [points[0], points.at(-1)],
        );
        const loop = G.betaCurve({ ...definition, ends: 'closed' });
        expectNear(probeCurve(loop, 0).curvature / probeCurve(loop, points.length).curvature, 1, 1e-8);
      }),
    ));

  test('interpolation passes its points at their chord lengths', () =>
    holds(
      fc.property(anyPoints(2), fc.integer({ min: 2, max: 6 }), (points, order) => {
        const along = points.map((_, i) => indices(i).reduce((sum, k) => sum + distance(points[k], points[k + 1]), 0));
        const curve = G.interpolatedCurve({ points, order });
        expectNear(
          along.map((u) => G.pointOnCurve(curve, u / along.at(-1)!)),
          points,
          1e-10,
        );
      }),
    ));

  test('repeated points do no harm', () => {
    const points = POINTS.flatMap((point) => [point, point]);
    expectNear(pointsOf(G.interpolatedCurve({ points })), pointsOf(G.interpolatedCurve({ points: POINTS })));
    expectNear(
      pointsOf(G.naturalCurve({ points: [POINTS[1], POINTS[1]], spacing: 'chordal' })),
      SHARES.map(() => POINTS[1]),
    );
  });

  test('a fit leaves a residual that no free control point could lessen', () =>
    holds(
      fc.property(anyPoints(6), fc.integer({ min: 3, max: 5 }), (points, count) => {
        const curve = G.toNurbsCurve(G.fittedCurve({ points, count, spacing: 'uniform' }));
        const sites = points.map((_, i) => i / (points.length - 1));
        const pulls = indices(count).map((k) =>
          sites.reduce(
            (sum: Vec3, u, i) =>
              addScaled(sum, subtract(points[i], G.pointOnCurve(curve, u)), basisValues(curve, u)[k]),
            ORIGIN,
          ),
        );
        expectNear(
          pulls.slice(1, -1),
          indices(count - 2).map(() => ORIGIN),
          1e-10,
        );
        expectNear([curve.points[0], curve.points[count - 1]], [points[0], points.at(-1)]);
      }),
    ));

  test('arcs are exact', () =>
    holds(
      fc.property(anyPoint, anyPoint, real(-400, 400), real(1, 360), (centre, normal, from, sweep) => {
        const arc = G.circle({ centre, normal, radius: 2, angles: [from, from + sweep] });
        expectNear(
          pointsOf(arc).map((point) => [distance(point, centre), dot(subtract(point, centre), normal)]),
          SHARES.map(() => [2, 0]),
        );
        expectNear(measured(arc).length, (sweep * Math.PI) / 90, 1e-10);
        expect(dot(cross(...arc.axes), normal)).toBeGreaterThan(0);
      }),
      20,
    ));
});

describe('surfaces', () => {
  test('ruled surfaces and translational sweeps follow their formulas, whatever the weights', () =>
    holds(
      fc.property(anyCurve(4), anyCurve(4), (a, b) => {
        expectNear(
          pointsOf(G.ruledSurface({ curves: [a, b] })),
          overGrid((u, v) => lerp(atShare(a, u), atShare(b, u), v)),
          1e-11,
        );
        expectNear(
          pointsOf(G.sweptSurface({ profile: a, path: b })),
          overGrid((u, v) => add(atShare(a, u), subtract(atShare(b, v), atShare(b, 0)))),
          1e-11,
        );
      }),
      25,
    ));

  test('bilinear patches and extrusions follow their formulas', () => {
    const [a, b, c, d] = POINTS;
    expectNear(
      pointsOf(G.bilinearSurface({ corners: [a, b, c, d] })),
      overGrid((u, v) => lerp(lerp(a, b, u), lerp(d, c, u), v)),
    );
    expectNear(
      pointsOf(G.extrudedSurface({ profile: RIM[0], vector: d })),
      overGrid((u, v) => addScaled(atShare(RIM[0], u), d, v)),
    );
  });

  test('a Coons patch is ruled + ruled - bilinear, in whatever order and direction its curves come', () => {
    const [bottom, right, top, left] = RIM;
    const expected = overGrid((u, v) => {
      const corners = lerp(
        lerp(atShare(bottom, 0), atShare(bottom, 1), u),
        lerp(atShare(top, 1), atShare(top, 0), u),
        v,
      );
      return subtract(
        add(lerp(atShare(bottom, u), atShare(top, 1 - u), v), lerp(atShare(left, 1 - v), atShare(right, v), u)),
        corners,
      );
    });
    expectNear(pointsOf(G.coonsSurface({ curves: RIM })), expected);
    expectNear(pointsOf(G.coonsSurface({ curves: [bottom, G.reverse(top), left, G.reverse(right)] })), expected);
  });

  test('a Coons patch may have an edge that is a point', () => {
    const edge = (i: number, j: number) => G.polylineCurve({ points: [POINTS[i], POINTS[j]] });
    const patch = G.coonsSurface({ curves: [edge(0, 1), edge(2, 0), edge(2, 2), edge(1, 2)] });
    expectNear(
      pointsOf(patch),
      overGrid((u, v) => lerp(lerp(POINTS[0], POINTS[1], u), POINTS[2], v)),
    );
  });

  test('a revolution is (X cos u, X sin u, Z), and faces outward', () => {
    const profile = G.naturalCurve({
      points: [
        [1, 0, 0],
        [2, 0, 1],
        [1, 0, 3],
      ],
    });
    const vase = G.revolvedSurface({ profile, origin: ORIGIN, axis: [0, 0, 3], angle: 120 });
    for (const degrees of [0, 30, 60, 120]) {
      const [[x, , z], angle] = [G.pointOnCurve(profile, 0.7), (degrees * Math.PI) / 180];
      expectNear(G.pointOnSurface(vase, degrees / 120, 0.7), [x * Math.cos(angle), x * Math.sin(angle), z]);
    }
    const [[, alongV], [alongU]] = G.surfaceDerivatives(vase, 0, 1, 1);
    expect(cross(alongU, alongV)[0]).toBeGreaterThan(0);
  });

  test('revolved spheres, tori and cones have their closed-form measures, about any axis', () => {
    const about = { origin: [1, 2, 0], axis: [3, 4, 0] } as const;
    const at = (along: number, out: number): Vec3 => [1 + 0.6 * along, 2 + 0.8 * along, out];
    const axes = [
      [0, 0, 2],
      [1.2, 1.6, 0],
    ] as const;
    const solids = [
      G.arcCurve({ centre: at(0, 0), axes, angles: [-90, 90] }),
      G.arcCurve({ centre: at(0, 5), axes }),
      G.polylineCurve({ points: [at(0, 0), at(0, 3), at(4, 0)] }),
    ].map((profile) => measured(G.revolvedSurface({ profile, ...about })));
    const { PI } = Math;
    expectNear(
      solids.map(({ area, volume }) => [area, volume]),
      [
        [16 * PI, (32 * PI) / 3],
        [40 * PI * PI, 40 * PI * PI],
        [24 * PI, 12 * PI],
      ],
      1e-9,
    );
  });

  test('a loft passes through each section', () => {
    const sections = [
      G.circle(),
      G.polylineCurve({
        points: [
          [2, 0, 1],
          [0, 2, 1],
          [-2, 0, 1],
        ],
        closed: true,
      }),
      G.circle({ centre: [0, 0, 3] }),
    ];
    const loft = G.loftedSurface({ sections });
    const middle = closestPointOnCurve(
      G.toBezierCurves(
        G.nurbsCurve({
          order: 3,
          knots: G.uniformKnots(3, 3),
          points: G.toNurbsSurface(loft).points[0],
          weights: G.toNurbsSurface(loft).weights![0],
        }),
      )[0],
      [2, 0, 1],
    ).parameters;
    expectNear(
      [0, middle, 1].map((v) => SHARES.map((u) => G.pointOnSurface(loft, u, v))),
      sections.map((section) => pointsOf(section)),
      1e-8,
    );
  });

  test('a surface through a grid passes each point', () => {
    const surface = G.interpolatedSurface({ points: GRID, spacing: 'uniform' });
    expectNear(
      GRID.map((row, i) => row.map((_, j) => G.pointOnSurface(surface, i / 3, j / 4))),
      GRID,
    );
  });

  test('a periodic surface has no seam', () => {
    const ring = G.bSplineSurface({ orders: [4, 4], points: GRID, ends: ['closed', 'closed'] });
    expectNear(G.surfaceDerivatives(ring, 0, 0, 2), G.surfaceDerivatives(ring, 4, 5, 2));
  });

  test('a Gaussian surface is its weighted mean, even where every term underflows', () => {
    const nodes = POINTS.map((_, i): G.Vec2 => [(i * 0.37) % 1, (i * 0.61) % 1]);
    const weights = POINTS.map((_, i) => 1 + i);
    const surface = G.gaussianSurface({ points: POINTS, nodes, weights, sigma: 0.3 });
    const terms = nodes.map(([u, v], i) => weights[i] * Math.exp(-((0.2 - u) ** 2 + (0.7 - v) ** 2) / 0.18));
    const total = terms.reduce((a, b) => a + b);
    expectNear(
      G.pointOnSurface(surface, 0.2, 0.7),
      terms.reduce((sum: Vec3, term, i) => addScaled(sum, POINTS[i], term / total), ORIGIN),
    );
    const slope = (u: number) => G.surfaceDerivatives(surface, u, 0.7, 2)[1][1];
    expectNear(
      G.surfaceDerivatives(surface, 0.2, 0.7, 3)[2][1],
      scale(subtract(slope(0.2 + 1e-6), slope(0.2 - 1e-6)), 5e5),
      1e-6,
    );
    expectNear(G.pointOnSurface({ ...surface, sigma: 0.001 }, 0.1, 0.1), POINTS[0]);
  });
});

test.each([
  [() => G.hermiteCurve({ points: POINTS, tangents: [ORIGIN] }), 'one tangent for each point'],
  [() => G.piecewiseBezierCurve({ order: 4, points: POINTS.slice(1) }), '3n + 1 points, not 6'],
  [() => G.nurbsCurve({ order: 4, knots: [0, 1], points: POINTS }), 'need 11 knots, not 2'],
  [() => G.bezierCurve({ points: [ORIGIN, [0, NaN, 0]] }), 'points.1 must be three finite numbers'],
  [() => G.betaCurve({ points: POINTS, bias: 0, tension: 0 }), 'the bias is 0'],
  [() => G.circle({ angles: [0, 1e9] }), 'within a full turn'],
  [() => G.bezierSurface({ points: [] }), 'at least 1 row'],
  [() => G.revolvedSurface({ profile: RIM[0], origin: ORIGIN, axis: ORIGIN }), 'the axis has no length'],
  [
    () => G.loftedSurface({ sections: [RIM[0], { kind: 'polyline-curve', points: [ORIGIN] }] }),
    'sections.1: there must be at least 2 points',
  ],
  [() => G.ruledSurface({ curves: [G.elevateDegree(RIM[0], { times: 20 }), RIM[1]] }), 'past the limit of 30'],
  [() => G.gaussianSurface({ points: POINTS, nodes: [], sigma: 1 }), 'one node for each point'],
  [() => G.explicitCurve({ y: 'x', x: [1, 1] }), 'the range of x'],
])('a faulty definition is refused: %#', (create, message) => expect(create).toThrow(message));

test('a construction too large to hold is refused before it is built', () => {
  const long = G.polylineCurve({ points: indices(2000).map((i) => [i, i % 2, 0]) });
  expect(() => G.sweptSurface({ profile: long, path: long })).toThrow('past the limit of 2097152');
});
