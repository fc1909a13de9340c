// What every curve and surface offers once its definition is out of sight.
import { InputError } from '../errors.ts';
import { breaksOf, type Side } from './basis.ts';
import { subdivide } from './breaks.ts';
import type { CurveSpline, SurfaceSpline } from './coefficients.ts';
import { curveSplineDerivatives, surfaceSplineDerivatives } from './evaluate.ts';
import { isProcedural } from './kinds.ts';
import { memoize } from './memoize.ts';
import { mappingOf } from './procedural/mapping.ts';
import { curveSpline, surfaceSpline } from './spline.ts';
import type { Curve, ProceduralCurve, ProceduralSurface, Surface } from './types.ts';
import type { Interval, PerDirection, Vec3 } from './vector.ts';

export interface CurveFunction {
  /** The ends of its smooth pieces, in increasing order. The first and last bound the domain. */
  readonly breaks: readonly number[];
  /** The point, then its derivatives. */
  derivatives(u: number, highest: number, side?: Side): Vec3[];
  readonly spline?: CurveSpline;
}

export interface SurfaceFunction {
  readonly breaks: PerDirection<readonly number[]>;
  /** `[k][l]` is taken k times along u and l times along v. */
  derivatives(u: number, v: number, highest: number, sides?: PerDirection<Side>): Vec3[][];
  readonly spline?: SurfaceSpline;
}

/** A formula has no knots. Searches and quadrature start from this many equal pieces, to notice its features. */
const FORMULA_PIECES = { curve: 32, surface: 8 };

export function curveFunction(curve: Curve | ProceduralCurve): CurveFunction {
  if (isProcedural(curve)) {
    const { ranges, derivatives } = mappingOf(curve);
    return {
      breaks: subdivide(ranges[0], FORMULA_PIECES.curve),
      derivatives: (u, highest) => derivatives([u], highest).flat(),
    };
  }
  const spline = curveSpline(curve);
  return {
    spline,
    breaks: breaksOf(spline.basis),
    derivatives: (u, highest, side) => curveSplineDerivatives(spline, u, highest, side) as unknown as Vec3[],
  };
}

export function surfaceFunction(surface: Surface | ProceduralSurface): SurfaceFunction {
  if (isProcedural(surface)) {
    const { ranges, derivatives } = mappingOf(surface);
    const [us, vs] = ranges.map((range) => subdivide(range, FORMULA_PIECES.surface));
    return { breaks: [us, vs], derivatives: (u, v, highest) => derivatives([u, v], highest) };
  }
  const spline = surfaceSpline(surface);
  return {
    spline,
    breaks: [breaksOf(spline.bases[0]), breaksOf(spline.bases[1])],
    derivatives: (u, v, highest, sides) =>
      surfaceSplineDerivatives(spline, u, v, highest, sides) as unknown as Vec3[][],
  };
}

// A user's loop asks about one shape many times over.
const cachedCurveFunction = memoize(curveFunction);
const cachedSurfaceFunction = memoize(surfaceFunction);

/** The first break and the last. */
export const endsOf = (breaks: readonly number[]): Interval => [breaks[0], breaks[breaks.length - 1]];

export const curveDomain = (curve: Curve | ProceduralCurve): Interval => endsOf(cachedCurveFunction(curve).breaks);

export function surfaceDomain(surface: Surface | ProceduralSurface): PerDirection<Interval> {
  const [us, vs] = cachedSurfaceFunction(surface).breaks;
  return [endsOf(us), endsOf(vs)];
}

function checked(highest: number): number {
  if (Number.isInteger(highest) && highest >= 0) return highest;
  throw new InputError(`The order of a derivative must be a whole number, not ${highest}.`);
}

/** The point, then each derivative up to `highest`. On a knot they are those of the piece on `side`: `after` if absent. */
export function curveDerivatives(curve: Curve | ProceduralCurve, u: number, highest: number, side?: Side): Vec3[] {
  return cachedCurveFunction(curve).derivatives(u, checked(highest), side);
}

/** `[k][l]` is taken k times along u and l times along v, for k + l up to `highest`. */
export function surfaceDerivatives(
  surface: Surface | ProceduralSurface,
  u: number,
  v: number,
  highest: number,
  sides?: PerDirection<Side>,
): Vec3[][] {
  return cachedSurfaceFunction(surface).derivatives(u, v, checked(highest), sides);
}

/** Past its domain a spline extrapolates. In a hole of a formula there is no point. */
export function pointOnCurve(curve: Curve, u: number): Vec3;
export function pointOnCurve(curve: Curve | ProceduralCurve, u: number): Vec3 | undefined;
export function pointOnCurve(curve: Curve | ProceduralCurve, u: number): Vec3 | undefined {
  return isProcedural(curve) ? mappingOf(curve).sample([u]).point : curveDerivatives(curve, u, 0)[0];
}

/** As `pointOnCurve`. Trims are ignored. */
export function pointOnSurface(surface: Surface, u: number, v: number): Vec3;
export function pointOnSurface(surface: Surface | ProceduralSurface, u: number, v: number): Vec3 | undefined;
export function pointOnSurface(surface: Surface | ProceduralSurface, u: number, v: number): Vec3 | undefined {
  return isProcedural(surface) ? mappingOf(surface).sample([u, v]).point : surfaceDerivatives(surface, u, v, 0)[0][0];
}
