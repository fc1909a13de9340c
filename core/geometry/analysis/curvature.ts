import { endsOf } from '../parametric.ts';
import type { Curve, ProceduralCurve, ProceduralSurface, Surface } from '../types.ts';
import { addScaled, cross, dot, length, normalize, scale, type Vec3 } from '../vector.ts';
import { worldCurveOf, type WorldSurface, worldSurfaceOf } from './world-shapes.ts';

export interface CurveProbe {
  readonly point: Vec3;
  readonly tangent: Vec3;
  /** Toward the centre of curvature; zero where the curve is straight. */
  readonly normal: Vec3;
  readonly curvature: number;
}

export interface SurfaceProbe {
  readonly point: Vec3;
  /** The derivatives along u and v, which span the tangent plane. */
  readonly tangents: readonly [u: Vec3, v: Vec3];
  readonly normal: Vec3;
  readonly gaussianCurvature: number;
  /** Positive where the surface bends toward its normal. */
  readonly meanCurvature: number;
}

/** Points at the centre of curvature, and is as long as the curvature. */
export function curvatureVector(first: Vec3, second: Vec3): Vec3 {
  const speedSquared = dot(first, first);
  if (speedSquared === 0) return first;
  return scale(addScaled(second, first, -dot(first, second) / speedSquared), 1 / speedSquared);
}

export function probeCurve(curve: Curve | ProceduralCurve, u: number): CurveProbe {
  const [point, first, second] = worldCurveOf(curve).derivatives(u, 2);
  const bend = curvatureVector(first, second);
  return {
    point,
    tangent: normalize(length(first) > 0 ? first : second),
    normal: normalize(bend),
    curvature: length(bend),
  };
}

/** The first fundamental form E, F, G and the second L, M, N. */
export function fundamentalForms([[, dv, dvv], [du, duv], [duu]]: Vec3[][]): {
  normal: Vec3;
  first: Vec3;
  second: Vec3;
} {
  const normal = normalize(cross(du, dv));
  return {
    normal,
    first: [dot(du, du), dot(du, dv), dot(dv, dv)],
    second: [dot(duu, normal), dot(duv, normal), dot(dvv, normal)],
  };
}

export function probeFace(face: WorldSurface, u: number, v: number): SurfaceProbe {
  const d = face.derivatives(u, v, 2);
  const [du, dv] = [d[1][0], d[0][1]];
  // On a collapsed edge the forms vanish, so they are taken from just inside.
  const collapsed = length(cross(du, dv)) <= 1e-10 * (dot(du, du) + dot(dv, dv));
  const inward = (x: number, breaks: readonly number[]): number =>
    x + 1e-5 * (endsOf(breaks)[0] + endsOf(breaks)[1] - 2 * x);
  const forms = fundamentalForms(
    collapsed ? face.derivatives(inward(u, face.breaks[0]), inward(v, face.breaks[1]), 2) : d,
  );
  const {
    first: [e, f, g],
    second: [l, m, n],
  } = forms;
  const determinant = e * g - f * f || Infinity;
  return {
    point: d[0][0],
    tangents: [du, dv],
    normal: forms.normal,
    gaussianCurvature: (l * n - m * m) / determinant,
    meanCurvature: (e * n - 2 * f * m + g * l) / (2 * determinant),
  };
}

export function probeSurface(surface: Surface | ProceduralSurface, u: number, v: number): SurfaceProbe {
  return probeFace(worldSurfaceOf(surface), u, v);
}
