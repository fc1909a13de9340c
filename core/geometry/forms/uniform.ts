import { type Basis, countOf } from '../basis.ts';
import { changeAlong, type CurveSpline, type SurfaceSpline, weighted, weightedNet } from '../coefficients.ts';
import type { BSplineCurve, BSplineSurface, Ends } from '../types.ts';
import { clamp, indices } from '../vector.ts';

/** The whole-number knots for `count` points, with the domain starting at 0. */
export function uniformKnots(count: number, order: number, ends: Exclude<Ends, 'closed'> = 'clamped'): number[] {
  const knots = indices(count + order).map((i) => i - order + 1);
  return ends === 'clamped' ? knots.map((knot) => clamp(knot, 0, count - order + 1)) : knots;
}

function uniformBasis(count: number, order: number, ends?: Ends): Basis {
  return { order, knots: uniformKnots(count, order, ends === 'closed' ? 'floating' : ends) };
}

/** A periodic spline is a floating one whose first points come round again. */
function withEnds(spline: CurveSpline, ends?: Ends): CurveSpline {
  if (ends !== 'closed') return spline;
  const { basis, dimension, coefficients: own } = spline;
  const count = countOf(basis) + basis.order - 1;
  const coefficients = new Float64Array(count * dimension).map((_, at) => own[at % own.length]);
  return { ...spline, coefficients, basis: uniformBasis(count, basis.order, ends) };
}

export function uniformSpline(curve: BSplineCurve): CurveSpline {
  return withEnds(
    { ...weighted(curve), basis: uniformBasis(curve.points.length, curve.order, curve.ends) },
    curve.ends,
  );
}

export function uniformNet(surface: BSplineSurface): SurfaceSpline {
  const { points, orders, ends } = surface;
  const bases = [
    uniformBasis(points.length, orders[0], ends?.[0]),
    uniformBasis(points[0].length, orders[1], ends?.[1]),
  ] as const;
  const alongU = changeAlong({ ...weightedNet(surface), bases }, 'u', (curve) => withEnds(curve, ends?.[0]));
  return changeAlong(alongU, 'v', (curve) => withEnds(curve, ends?.[1]));
}
