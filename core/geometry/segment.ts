import { clamp, distance, lengthOf, type Vec3 } from './vector.ts';

/** How far along the line from `a` at 0 to `b` at 1 it comes nearest to a point. */
function shareAlong(point: Vec3, a: Vec3, b: Vec3): number {
  const x = b[0] - a[0];
  const y = b[1] - a[1];
  const z = b[2] - a[2];
  const along = (point[0] - a[0]) * x + (point[1] - a[1]) * y + (point[2] - a[2]) * z;
  return along / (x * x + y * y + z * z) || 0;
}

export function distanceToSegment(point: Vec3, a: Vec3, b: Vec3): number {
  const share = clamp(shareAlong(point, a, b), 0, 1);
  const x = a[0] + share * (b[0] - a[0]) - point[0];
  const y = a[1] + share * (b[1] - a[1]) - point[1];
  const z = a[2] + share * (b[2] - a[2]) - point[2];
  return lengthOf(x, y, z);
}

/**
 * Where a nearly straight curve, which runs from `a` at 0 to `b` at 1, is nearest to a point. It is found well enough to
 * compare the miss with `gap`, by Gauss–Newton steps with a secant for the tangent.
 */
export function projectOntoCurve(
  curve: (t: number) => Vec3,
  a: Vec3,
  b: Vec3,
  point: Vec3,
  gap: number,
): { t: number; miss: number } {
  let t = clamp(shareAlong(point, a, b), 0, 1);
  let here = curve(t);
  let before = t < 0.5 ? 1 : 0;
  let there = t < 0.5 ? b : a;
  for (let round = 0; round < 24; round++) {
    const share = shareAlong(point, here, there);
    const next = clamp(t + share * (before - t), 0, 1);
    if (!(Math.abs(share) * distance(here, there) > 0.05 * gap) || next === t) break;
    before = t;
    there = here;
    t = next;
    here = curve(t);
  }
  return { t, miss: distance(here, point) };
}
