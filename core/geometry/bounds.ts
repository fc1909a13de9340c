import { IDENTITY, type Mat4, transformPoint } from './matrix.ts';
import { distance, lerp, type Vec3 } from './vector.ts';

export interface Bounds {
  readonly min: Vec3;
  readonly max: Vec3;
}

/** Points that are not finite do not count. Undefined if none is left. */
export function boundsOf(points: Iterable<Vec3>): Bounds | undefined {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    if (!Number.isFinite(point[0] + point[1] + point[2])) continue;
    for (let axis = 0; axis < 3; axis++) {
      const value = point[axis];
      if (value < min[axis]) min[axis] = value;
      if (value > max[axis]) max[axis] = value;
    }
  }
  return min[0] <= max[0] ? { min, max } : undefined;
}

/** Of `length` numbers, as points of 3, or of 4 with their weights multiplied in. Undefined unless all weights are positive and all numbers finite. */
export function controlPointBounds(
  numbers: Float64Array,
  start: number,
  length: number,
  size: number,
): Bounds | undefined {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (let at = start; at < start + length; at += size) {
    const weight = size === 4 ? numbers[at + 3] : 1;
    for (let axis = 0; axis < 3; axis++) {
      const value = numbers[at + axis] / weight;
      if (!(weight > 0 && Number.isFinite(value))) return undefined;
      if (value < min[axis]) min[axis] = value;
      if (value > max[axis]) max[axis] = value;
    }
  }
  return { min, max };
}

export function unite(boxes: readonly (Bounds | undefined)[]): Bounds | undefined {
  return boundsOf(boxes.flatMap((box) => (box ? [box.min, box.max] : [])));
}

/** Whether a point is in the box, or no farther outside than `margin` along any axis. */
export function boxHolds({ min, max }: Bounds, point: Vec3, margin = 0): boolean {
  for (let axis = 0; axis < 3; axis++)
    if (!(min[axis] - margin <= point[axis] && point[axis] <= max[axis] + margin)) return false;
  return true;
}

export function cornersOf({ min, max }: Bounds): Vec3[] {
  return Array.from({ length: 8 }, (_, i) => [(i & 1 ? max : min)[0], (i & 2 ? max : min)[1], (i & 4 ? max : min)[2]]);
}

export function transformBounds(matrix: Mat4, box: Bounds): Bounds | undefined {
  return matrix === IDENTITY ? box : boundsOf(cornersOf(box).map((corner) => transformPoint(matrix, corner)));
}

export const centreOf = ({ min, max }: Bounds): Vec3 => lerp(min, max, 0.5);
export const diagonalOf = ({ min, max }: Bounds): number => distance(min, max);
