import quickhull from 'quickhull3d';
import { cross, distance, dot, length, normalize, subtract, type Vec3 } from '../vector.ts';

const FLAT = 1e-9;

function farthest(points: readonly Vec3[], measure: (point: Vec3) => number): number {
  const values = points.map(measure);
  return values.reduce((best, value, i) => (value > values[best] ? i : best), 0);
}

/** Andrew's monotone chain, in the plane of the axes x and y. */
function flatHull(points: readonly Vec3[], x: Vec3, y: Vec3, slack: number): number[] {
  const flat = points.map((point, index) => ({ index, x: dot(point, x), y: dot(point, y) }));
  flat.sort((a, b) => a.x - b.x || a.y - b.y);
  return [flat, [...flat].reverse()].flatMap((sweep) => {
    const chain: typeof flat = [];
    for (const c of sweep) {
      while (chain.length > 1) {
        const [a, b] = chain.slice(-2);
        if ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x) > slack) break;
        chain.pop();
      }
      chain.push(c);
    }
    return chain.slice(0, -1).map(({ index }) => index);
  });
}

/**
 * The hull's faces, each a list of indices into the points, anticlockwise from outside.
 * Points in a plane give one face, and points on a line one face of two corners.
 */
export function convexHull(points: readonly Vec3[]): number[][] {
  if (points.length === 0) return [];
  const a = farthest(points, (point) => distance(point, points[0]));
  const b = farthest(points, (point) => distance(point, points[a]));
  const size = distance(points[a], points[b]);
  if (size === 0) return [[a]];
  const axis = normalize(subtract(points[b], points[a]));
  const offLine = (point: Vec3): Vec3 => cross(axis, subtract(point, points[a]));
  const widest = offLine(points[farthest(points, (point) => length(offLine(point)))]);
  if (length(widest) <= FLAT * size) return [[a, b]];
  const normal = normalize(widest);
  if (points.every((point) => Math.abs(dot(subtract(point, points[a]), normal)) <= FLAT * size)) {
    return [flatHull(points, axis, cross(normal, axis), (FLAT * size) ** 2)];
  }
  return quickhull(
    points.map(([x, y, z]) => [x, y, z]),
    { skipTriangulation: true },
  );
}
