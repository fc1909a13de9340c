// The knot and degree operations, on curves and on one direction of a surface. None changes the shape.
import { InputError } from '../../errors.ts';
import { domainOf, HIGHEST_ORDER, multiplicityOf, repeated } from '../basis.ts';
import { boundsOf, diagonalOf } from '../bounds.ts';
import { clamped, coarsened, elevated, refined, reversed } from '../change-of-basis.ts';
import {
  curveAlong,
  type CurveSpline,
  exchanged,
  netOf,
  nurbsCurveOf,
  nurbsSurfaceOf,
  polygonOf,
  withCurveAlong,
} from '../coefficients.ts';
import { isCurve } from '../kinds.ts';
import { curveSpline, surfaceSpline } from '../spline.ts';
import type { BezierCurve, BezierSurface, Curve, NurbsCurve, NurbsSurface, Surface, TrimLoop } from '../types.ts';
import { type Direction, distance, type Vec3 } from '../vector.ts';
import { transformControlPoints, trimsWithin, withTrimsOf } from './trims.ts';

export type Nurbs<T> = T extends Curve ? NurbsCurve : NurbsSurface;

/** A Bézier shape stays one, on 0..1. Any other becomes NURBS, and keeps its parameters. */
export type Reshaped<T> = T extends BezierCurve ? BezierCurve : T extends BezierSurface ? BezierSurface : Nurbs<T>;

export interface Along {
  /** Which direction of a surface. `u` if absent. */
  readonly direction?: Direction;
}

/** One direction of a shape as a spline curve, and the way back. */
interface DirectionalSpline<T> {
  readonly spline: CurveSpline;
  readonly trims?: readonly TrimLoop[];
  nurbs(spline: CurveSpline, trims?: readonly TrimLoop[]): Nurbs<T>;
  reshaped(spline: CurveSpline, trims?: readonly TrimLoop[]): Reshaped<T>;
}

function directionalSplineOf<T extends Curve | Surface>(shape: T, direction: Direction = 'u'): DirectionalSpline<T> {
  const directional = (
    spline: CurveSpline,
    nurbs: DirectionalSpline<Curve | Surface>['nurbs'],
    trims?: readonly TrimLoop[],
  ): DirectionalSpline<T> =>
    ({ spline, trims, nurbs, reshaped: (...parts) => inKindOf(shape, nurbs(...parts)) }) as DirectionalSpline<T>;
  if (isCurve(shape)) return directional(curveSpline(shape), (spline) => nurbsCurveOf(spline));
  const whole = surfaceSpline(shape);
  return directional(
    curveAlong(whole, direction),
    (spline, trims = whole.trims) => nurbsSurfaceOf({ ...withCurveAlong(whole, direction, spline), trims }),
    whole.trims,
  );
}

function inKindOf({ kind }: Curve | Surface, nurbs: NurbsCurve | NurbsSurface): Curve | Surface {
  if (kind === 'bezier-curve') return { kind, ...polygonOf(curveSpline(nurbs as NurbsCurve)) };
  if (kind !== 'bezier-surface') return nurbs;
  const spline = surfaceSpline(nurbs as NurbsSurface);
  const patch: BezierSurface = { kind, ...netOf(spline) };
  return withTrimsOf(nurbs as NurbsSurface, patch);
}

function checkTimes(times: number, most: number, limit: string): void {
  if (!Number.isInteger(times) || times < 0) throw new InputError(`"times" must be a whole number, not ${times}.`);
  if (times > most) throw new InputError(limit);
}

/** Adds knots, and a control point for each. */
export function refineKnots<T extends Curve | Surface>(
  shape: T,
  knots: readonly number[],
  { direction }: Along = {},
): Nurbs<T> {
  const { spline, nurbs } = directionalSplineOf(shape, direction);
  const [from, to] = domainOf(spline.basis);
  const outside = knots.find((knot) => !(knot >= from && knot <= to));
  if (outside !== undefined) throw new InputError(`The knot ${outside} is outside the domain, ${from} to ${to}.`);
  const result = refined(spline, knots);
  const { order } = result.basis;
  const crowded = knots.find((knot) => multiplicityOf(result.basis, knot) > order);
  if (crowded !== undefined)
    throw new InputError(`At order ${order}, the knot ${crowded} can occur at most ${order} times.`);
  return nurbs(result);
}

export function insertKnot<T extends Curve | Surface>(
  shape: T,
  knot: number,
  { times = 1, direction }: Along & { readonly times?: number } = {},
): Nurbs<T> {
  checkTimes(times, HIGHEST_ORDER, `A knot can occur at most ${HIGHEST_ORDER} times.`);
  return refineKnots(shape, repeated(knot, times), { direction });
}

/** Two splines in one basis lie no farther apart than this. With weights it is Piegl and Tiller's bound. */
function separation(a: NurbsCurve | NurbsSurface, b: NurbsCurve | NurbsSurface): { gap: number; size: number } {
  const [first, second] = [a, b].map((shape) => polygonOf(isCurve(shape) ? curveSpline(shape) : surfaceSpline(shape)));
  const size = diagonalOf(boundsOf(first.points)!);
  const gap = first.points.reduce((most, point, i) => {
    const [own, other] = [first.weights?.[i] ?? 1, second.weights?.[i] ?? 1];
    const reweighting = own === other ? 0 : Math.abs(other - own) / Math.min(Math.abs(own), Math.abs(other));
    return Math.max(most, distance(point, second.points[i]) + size * reweighting);
  }, 0);
  return { gap, size };
}

/**
 * Takes an inner knot out once. Undefined if the shape could move by more than `tolerance`, which is by default
 * 1e-10 of its size.
 */
export function removeKnot<T extends Curve | Surface>(
  shape: T,
  knot: number,
  { tolerance, direction }: Along & { readonly tolerance?: number } = {},
): Nurbs<T> | undefined {
  const { spline, nurbs } = directionalSplineOf(shape, direction);
  const [from, to] = domainOf(spline.basis);
  if (!(knot > from && knot < to && spline.basis.knots.includes(knot)))
    throw new InputError(`${knot} is not a knot inside the domain, ${from} to ${to}.`);
  const result = coarsened(spline, knot);
  const { gap, size } = separation(nurbs(spline), nurbs(refined(result, [knot])));
  return gap <= (tolerance ?? 1e-10 * size) ? nurbs(result) : undefined;
}

/** The result's knots are clamped. */
export function elevateDegree<T extends Curve | Surface>(
  shape: T,
  { times = 1, direction }: Along & { readonly times?: number } = {},
): Reshaped<T> {
  const { spline, reshaped } = directionalSplineOf(shape, direction);
  const { order } = spline.basis;
  checkTimes(times, HIGHEST_ORDER - order, `Order ${order + times} is past the limit of ${HIGHEST_ORDER}.`);
  return reshaped(elevated(spline, order + times));
}

/** With full knots at both ends, so that the end control points lie on the shape. */
export function clampKnots<T extends Curve | Surface>(shape: T, { direction }: Along = {}): Nurbs<T> {
  const { spline, nurbs } = directionalSplineOf(shape, direction);
  return nurbs(clamped(spline));
}

/** The parts before and after a parameter. */
export function split<T extends Curve | Surface>(
  shape: T,
  at: number,
  { direction = 'u' }: Along = {},
): [Reshaped<T>, Reshaped<T>] {
  const { spline, trims, reshaped } = directionalSplineOf(shape, direction);
  const [from, to] = domainOf(spline.basis);
  if (!(at > from && at < to))
    throw new InputError(`A split must be inside the domain, ${from} to ${to}, and ${at} is not.`);
  const part = (side: 'before' | 'after'): Reshaped<T> =>
    reshaped(
      clamped(spline, side === 'before' ? [from, at] : [at, to]),
      trims?.length ? trimsWithin(trims, direction, at, side) : undefined,
    );
  return [part('before'), part('after')];
}

/** A mirror would put what is kept on the loops' right, so they are run backward too. */
function mirroredTrims(trims: readonly TrimLoop[] | undefined, mirror: (point: Vec3) => Vec3): TrimLoop[] | undefined {
  return trims?.map((loop) => loop.map((piece) => reverse(transformControlPoints(piece, mirror))).reverse());
}

/** The same domain, run the other way. A surface then faces the other way. */
export function reverse<T extends Curve | Surface>(shape: T, { direction = 'u' }: Along = {}): Reshaped<T> {
  const { spline, trims, reshaped } = directionalSplineOf(shape, direction);
  const [from, to] = domainOf(spline.basis);
  return reshaped(
    reversed(spline),
    mirroredTrims(trims, ([u, v]) => (direction === 'u' ? [from + to - u, v, 0] : [u, from + to - v, 0])),
  );
}

/** With u and v exchanged. It then faces the other way. */
export function swapDirections<T extends Surface>(surface: T): Reshaped<T> {
  const spline = surfaceSpline(surface);
  const trims = mirroredTrims(spline.trims, ([u, v]) => [v, u, 0]);
  return inKindOf(surface, nurbsSurfaceOf({ ...exchanged(spline), trims })) as Reshaped<T>;
}
