// Closed polygons in the plane of x and y, which for trims is that of u and v.
import type { TrimLoop } from './types.ts';
import type { Interval, Vec3 } from './vector.ts';

/** Positive if the corners run anticlockwise. It is summed from the first, so a small polygon far off keeps its digits. */
export function signedArea(corners: readonly (readonly number[])[]): number {
  const first = corners[0];
  let twice = 0;
  for (let at = 2; at < corners.length; at++) {
    const from = corners[at - 1];
    const to = corners[at];
    twice += (from[0] - first[0]) * (to[1] - first[1]) - (from[1] - first[1]) * (to[0] - first[0]);
  }
  return twice / 2;
}

/** How many times the corners wind anticlockwise around a point. */
export function windingNumber(corners: readonly Vec3[], x: number, y: number): number {
  let winding = 0;
  for (let at = 0; at < corners.length; at++) {
    const from = corners[at];
    const to = corners[(at + 1) % corners.length];
    const spansY = from[1] <= y !== to[1] <= y;
    if (spansY && x < from[0] + ((y - from[1]) / (to[1] - from[1])) * (to[0] - from[0]))
      winding += to[1] > from[1] ? 1 : -1;
  }
  return winding;
}

/** Anticlockwise from the lower left. */
export const rectangle = ([[left, right], [bottom, top]]: readonly Interval[]): Vec3[] => [
  [left, bottom, 0],
  [right, bottom, 0],
  [right, top, 0],
  [left, top, 0],
];

/** Of the loops' control polygons. It is positive if they have an outline, and negative if they are only holes. */
export const trimmedArea = (loops: readonly TrimLoop[]): number =>
  loops.reduce((sum, loop) => sum + signedArea(loop.flatMap(({ points }) => points)), 0);
