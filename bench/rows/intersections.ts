// Intersections beside verb's. Each side's error is the farthest that its result lies from either true shape.
import type { Curve, Surface, Vec3 } from '../../core/index.ts';
import { library, medianTime, type Row, type Rows, versus } from '../measure.ts';
import { verb } from '../peers/evaluators.ts';

const { circle, curveDomain, intersect, pointOnCurve, toNurbsCurve, toNurbsSurface } = library;
const { hypot } = Math;

/** A shape with its signed distance. */
type Exact = readonly [shape: Curve | Surface, distance: (point: Vec3) => number];

const line = (from: Vec3, to: Vec3): Curve => ({ kind: 'polyline-curve', points: [from, to] });
const revolved = (profile: Curve, axis: Vec3): Surface => ({
  kind: 'revolved-surface',
  profile,
  origin: [0, 0, 0],
  axis,
});

const TORUS: Exact = [
  revolved(circle({ centre: [2, 0, 0], radius: 0.5, normal: [0, 1, 0] }), [0, 0, 1]),
  ([x, y, z]) => hypot(hypot(x, y) - 2, z) - 0.5,
];
const onPlane = (x: number, y: number): Vec3 => [x, y, 0.1 + 0.05 * x];
const PLANE: Exact = [
  { kind: 'bilinear-surface', corners: [onPlane(-3, -3), onPlane(3, -3), onPlane(3, 3), onPlane(-3, 3)] },
  ([x, y, z]) => z - onPlane(x, y)[2],
];
const THICK: Exact = [revolved(line([0.6, 0.8, -2], [0.6, 0.8, 2]), [0, 0, 1]), ([x, y]) => hypot(x, y) - 1];
const THIN: Exact = [revolved(line([-2, 0.36, 0.48], [2, 0.36, 0.48]), [1, 0, 0]), ([, y, z]) => hypot(y, z) - 0.6];
const SPHERE: Exact = [revolved(circle({ angles: [0, 180] }), [1, 0, 0]), (point) => hypot(...point) - 1];
const LINE: Exact = [line([-2, 0.3, 0.4], [2, 0.3, 0.4]), ([, y, z]) => hypot(y - 0.3, z - 0.4)];

const SHARES = Array.from({ length: 1000 }, (_, i) => i / 999);

function inVerb(shape: Curve | Surface): object {
  if (shape.kind.endsWith('curve')) {
    const { order, knots, points, weights } = toNurbsCurve(shape as Curve);
    return verb.geom.NurbsCurve.byKnotsControlPointsWeights(order - 1, knots, points, weights);
  }
  const { orders, knots, points, weights } = toNurbsSurface(shape as Surface);
  return verb.geom.NurbsSurface.byKnotsControlPointsWeights(orders[0] - 1, orders[1] - 1, ...knots, points, weights);
}

interface Result {
  /** Of points and curves. */
  readonly count: number;
  readonly samples: () => Vec3[];
}

function byVerb(a: Exact, b: Exact): Result {
  const [first, second] = [inVerb(a[0]), inVerb(b[0])];
  if (a[0].kind.endsWith('curve')) {
    const found: { curvePoint: Vec3 }[] = verb.geom.Intersect.curveAndSurface(first, second, 1e-6);
    return { count: found.length, samples: () => found.map(({ curvePoint }) => curvePoint) };
  }
  const curves: { point(share: number): Vec3 }[] = verb.geom.Intersect.surfaces(first, second, 1e-6);
  return { count: curves.length, samples: () => curves.flatMap((curve) => SHARES.map((share) => curve.point(share))) };
}

function byEvalMesh(a: Exact, b: Exact, tolerance?: number): Result {
  // Copies, so that nothing is cached from one run to the next.
  const { points, curves } = intersect({ geometry: { ...a[0] } }, { geometry: { ...b[0] } }, { tolerance });
  const along = (curve: Curve): Vec3[] => SHARES.map((share) => pointOnCurve(curve, share * curveDomain(curve)[1]));
  return { count: points.length + curves.length, samples: () => [...points, ...curves.flatMap(along)] };
}

function compared(name: string, a: Exact, b: Exact): Row {
  const errorOf = ({ samples }: Result): number =>
    Math.max(...samples().flatMap((point) => [a, b].map(([, distance]) => Math.abs(distance(point)))));
  const theirs = byVerb(a, b);
  // No coarser than verb's result, though no finer than rounding allows.
  const tolerance = Math.max(errorOf(theirs), 1e-9);
  const described = (result: Result): string => `${result.count} found, within ${errorOf(result).toExponential(0)}`;
  const work = `${name} (EvalMesh: ${described(byEvalMesh(a, b, tolerance))}; verb: ${described(theirs)})`;
  return versus(
    work,
    medianTime(() => byEvalMesh(a, b, tolerance)),
    { verb: medianTime(() => byVerb(a, b)) },
    10,
  );
}

export const rows: Rows = function* () {
  yield compared('A plane and a torus', PLANE, TORUS);
  yield compared('Two cylinders', THICK, THIN);
  yield compared('A line and a sphere', LINE, SPHERE);
};
