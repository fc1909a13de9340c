// What every curve and surface offers once its definition is out of sight.
import { breaksOf, type Side } from './basis.ts';
import { curveSplineDerivatives, surfaceSplineDerivatives } from './evaluate.ts';
import { curveSpline, type CurveSpline, surfaceSpline, type SurfaceSpline } from './spline.ts';
import type { Curve, Surface } from './types.ts';
import { type PerDirection, type Vec3, vec3At } from './vector.ts';

export interface ParametricCurve {
  /** The ends of its smooth pieces, in increasing order. The first and last bound the domain. */
  readonly breaks: readonly number[];
  /** The point, then its derivatives. */
  derivatives(u: number, highest: number, side?: Side): Vec3[];
  readonly spline: CurveSpline;
}

export interface ParametricSurface {
  readonly breaks: PerDirection<readonly number[]>;
  /** `[k][l]` is taken k times along u and l times along v. */
  derivatives(u: number, v: number, highest: number, sides?: PerDirection<Side>): Vec3[][];
  readonly spline: SurfaceSpline;
}

const toVec3 = (values: number[]): Vec3 => vec3At(values, 0);

export function parametricCurve(curve: Curve): ParametricCurve {
  const spline = curveSpline(curve);
  return {
    spline,
    breaks: breaksOf(spline.basis),
    derivatives: (u, highest, side) => curveSplineDerivatives(spline, u, highest, side).map(toVec3),
  };
}

export function parametricSurface(surface: Surface): ParametricSurface {
  const spline = surfaceSpline(surface);
  return {
    spline,
    breaks: [breaksOf(spline.bases[0]), breaksOf(spline.bases[1])],
    derivatives: (u, v, highest, sides) =>
      surfaceSplineDerivatives(spline, u, v, highest, sides).map((row) => row.map(toVec3)),
  };
}
