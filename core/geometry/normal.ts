import { domainOf } from './basis.ts';
import type { SurfaceSpline } from './coefficients.ts';
import { surfaceSplineDerivatives } from './evaluate.ts';
import { addScaled, cross, dot, length, normalize, scale, type Vec3, vec3At } from './vector.ts';

/** The unit normal. Where a derivative vanishes, as on a collapsed edge, it is the limit from inside the patch. */
export function surfaceNormal(spline: SurfaceSpline, u: number, v: number): Vec3 {
  const [towardU, towardV] = spline.bases
    .map(domainOf)
    .map(([from, to], i) => (from + to) / 2 - (i ? v : u) || (to - from) / 2);
  for (const step of [0, 1e-4, 1e-2, 0.5]) {
    const d = surfaceSplineDerivatives(spline, u + step * towardU, v + step * towardV, 2);
    let [du, dv] = [vec3At(d[1][0], 0), vec3At(d[0][1], 0)];
    const speeds = dot(du, du) + dot(dv, dv);
    const twist = vec3At(d[1][1], 0);
    if (dot(du, du) < 1e-12 * speeds) du = scale(twist, towardV);
    else if (dot(dv, dv) < 1e-12 * speeds) dv = addScaled(dv, twist, towardU);
    const normal = cross(du, dv);
    if (length(normal) > 1e-9 * speeds) return normalize(normal);
  }
  return [0, 0, 1];
}
