import type { Bounds } from '../bounds.ts';
import { endsOf } from '../parametric.ts';
import { addScaled, clamp, cross, dot, length, subtract, type Vec2, type Vec3 } from '../vector.ts';
import type { WorldSurface } from './world-shapes.ts';

export interface Ray {
  readonly origin: Vec3;
  readonly direction: Vec3;
}

/** Where the ray enters the box grown by a margin, by the slab test. Infinity if it misses. */
export function enterBox({ origin, direction }: Ray, { min, max }: Bounds, margin: number): number {
  let enter = 0;
  let leave = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const low = (min[axis] - margin - origin[axis]) / direction[axis];
    const high = (max[axis] + margin - origin[axis]) / direction[axis];
    // Comparisons pass over the NaN of a ray that lies in a face of the box.
    if (Math.min(low, high) > enter) enter = Math.min(low, high);
    if (Math.max(low, high) < leave) leave = Math.max(low, high);
  }
  return enter <= leave ? enter : Infinity;
}

/** Möller–Trumbore, from either side. Infinity if it misses. */
export function hitTriangle({ origin, direction }: Ray, a: Vec3, b: Vec3, c: Vec3): number {
  const [first, second, offset] = [subtract(b, a), subtract(c, a), subtract(origin, a)];
  const [p, q] = [cross(direction, second), cross(offset, first)];
  const determinant = dot(first, p);
  const [u, v, along] = [dot(offset, p) / determinant, dot(direction, q) / determinant, dot(second, q) / determinant];
  return u >= -1e-6 && v >= -1e-6 && u + v <= 1 + 1e-6 && along >= 0 ? along : Infinity;
}

/** The point of a segment that is nearest to a ray of unit direction. */
export function nearestOnSegment({ origin, direction }: Ray, a: Vec3, b: Vec3): Vec3 {
  const [side, offset] = [cross(subtract(b, a), direction), cross(subtract(origin, a), direction)];
  return addScaled(a, subtract(b, a), clamp(dot(side, offset) / dot(side, side) || 0, 0, 1));
}

export const missBy = ({ origin, direction }: Ray, point: Vec3): number =>
  length(cross(subtract(point, origin), direction));

/** Newton's method, from parameters near the crossing to the crossing itself. */
export function refineCrossing(ray: Ray, face: WorldSurface, start: Vec2): Vec2 {
  let best = { parameters: start, miss: Infinity };
  let [u, v] = start;
  for (let step = 0; step < 12; step++) {
    const [[point, dv], [du]] = face.derivatives(u, v, 1);
    const miss = missBy(ray, point);
    if (!(miss < best.miss)) break;
    best = { parameters: [u, v], miss };
    const offset = subtract(ray.origin, point);
    const determinant = dot(cross(du, dv), ray.direction);
    u = clamp(u + dot(cross(offset, dv), ray.direction) / determinant, ...endsOf(face.breaks[0]));
    v = clamp(v + dot(cross(du, offset), ray.direction) / determinant, ...endsOf(face.breaks[1]));
  }
  return best.parameters;
}
