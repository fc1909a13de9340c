// Changes to which points a shape has, and to whether they come round again. These do change the shape.
import { InputError } from '../../errors.ts';
import { CUBIC } from '../../geometry/forms/fitting.ts';
import { uniformKnots } from '../../geometry/forms/uniform.ts';
import { isTrimmed } from '../../geometry/kinds.ts';
import { toNurbsCurve, toNurbsSurface } from '../../geometry/operations/convert.ts';
import type { BSplineSurface, Curve, Ends, PiecewiseBezierCurve, Surface } from '../../geometry/types.ts';
import { shapeProblem } from '../../geometry/validation.ts';
import { clamp, type Direction, distance, indices, type Vec3 } from '../../geometry/vector.ts';

function checked<T extends Curve | Surface>(shape: T): T {
  const problem = shapeProblem(shape);
  if (problem) throw new InputError(`That would leave no shape: ${problem}.`);
  return shape;
}

export function isClosed(curve: Curve): boolean {
  if (curve.kind === 'arc-curve') return !curve.angles || Math.abs(curve.angles[1] - curve.angles[0]) >= 360;
  return ('closed' in curve && !!curve.closed) || ('ends' in curve && curve.ends === 'closed');
}

/** A last point that repeats the first would put a corner in the loop. */
const loopLength = (points: readonly Vec3[]): number =>
  points.length - Number(points.length > 2 && distance(points[0], points.at(-1)!) === 0);

/** A form that cannot be closed becomes the nearest that can: a periodic B-spline or spline on the same points. */
export function setClosed(curve: Curve, closed: boolean): Curve {
  if (isClosed(curve) === closed) return curve;
  switch (curve.kind) {
    case 'arc-curve':
      return { ...curve, angles: closed ? undefined : [0, 270] };
    case 'polyline-curve':
    case 'hermite-curve':
    case 'natural-curve':
    case 'catmull-rom-curve':
      return { ...curve, closed };
    case 'beta-curve':
      return { ...curve, ends: closed ? 'closed' : 'clamped' };
    case 'b-spline-curve':
      if (closed) break;
      return { ...curve, ends: 'clamped', order: Math.min(curve.order, curve.points.length) };
    case 'interpolated-curve':
      return { kind: 'natural-curve', points: curve.points, spacing: curve.spacing ?? 'chordal', closed };
  }
  const { points, weights, order } = toNurbsCurve(curve);
  const count = loopLength(points);
  return checked({
    kind: 'b-spline-curve',
    points: points.slice(0, count),
    weights: weights?.slice(0, count),
    order: curve.kind === 'bezier-curve' ? Math.min(order, CUBIC) : order,
    ends: 'closed',
  });
}

export const isClosedAlong = (surface: Surface, direction: Direction): boolean =>
  surface.kind === 'b-spline-surface' && surface.ends?.[direction === 'u' ? 0 : 1] === 'closed';

/** Any other form becomes a uniform B-spline on the same net. */
export function setClosedAlong(surface: Surface, direction: Direction, closed: boolean): Surface {
  if (isTrimmed(surface)) throw new InputError('Closing a surface would move it under its trims. Remove them first.');
  const { points, weights, orders } = surface.kind === 'b-spline-surface' ? surface : toNurbsSurface(surface);
  const [u, v] = (surface.kind === 'b-spline-surface' && surface.ends) || (['clamped', 'clamped'] as const);
  const end: Ends = closed ? 'closed' : 'clamped';
  const ends = direction === 'u' ? ([end, v] as const) : ([u, end] as const);
  return checked<BSplineSurface>({ kind: 'b-spline-surface', points, weights, orders, ends });
}

/** A piecewise curve loses whole joints: each with the points that it steers, a segment's worth. */
function wholeJoints({ order, points }: PiecewiseBezierCurve, chosen: ReadonlySet<number>): Set<number> {
  const degree = order - 1;
  const firstOf = (i: number): number =>
    clamp(Math.round(i / degree) * degree - Math.floor(degree / 2), 0, points.length - degree);
  return new Set([...chosen].flatMap((i) => indices(degree).map((offset) => firstOf(i) + offset)));
}

/** The order drops if too few points are left for it. A NURBS curve gets uniform knots. */
export function withoutPoints(curve: Curve, chosen: ReadonlySet<number>): Curve {
  const removed = curve.kind === 'piecewise-bezier-curve' ? wholeJoints(curve, chosen) : chosen;
  if (curve.kind === 'arc-curve') throw new InputError('An arc has no points to spare.');
  const kept = <T>(values: readonly T[]): T[] => values.filter((_, i) => !removed.has(i));
  const points = kept(curve.points);
  if (points.length < 2) throw new InputError('A curve needs two points. Delete the whole curve instead.');
  const weights = 'weights' in curve ? curve.weights : undefined;
  const common = weights ? { points, weights: kept(weights), atInfinity: undefined } : { points };
  if (curve.kind === 'hermite-curve') return { ...curve, points, tangents: kept(curve.tangents) };
  if (curve.kind !== 'nurbs-curve' && curve.kind !== 'b-spline-curve') return checked({ ...curve, ...common });
  const order = Math.min(curve.order, points.length);
  if (curve.kind === 'b-spline-curve') return { ...curve, ...common, order };
  return { ...curve, ...common, order, knots: uniformKnots(points.length, order) };
}
