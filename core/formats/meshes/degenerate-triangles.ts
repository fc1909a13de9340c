// A triangle whose corners lie on a line has no side to face, yet leaving it out would open a crack.
import { cross, distance, length, subtract, vec3At } from '../../geometry/vector.ts';
import type { WeldedMesh } from './welded-mesh.ts';

/** Height over length. Below this, rounding to float32 decides which way a triangle faces. */
const MIN_ASPECT = 1e-6;
/** One degenerate triangle may lie against another. */
const PASSES = 4;

/** The corners of a degenerate triangle, with the one that lies between the others first. */
function degenerateCorners(
  { indices, pointOf }: WeldedMesh,
  points: Float64Array,
  first: number,
): number[] | undefined {
  const corners = vec3At(indices, first);
  const [a, b, c] = corners.map((vertex) => vec3At(points, 3 * pointOf[vertex]));
  const sides = [distance(b, c), distance(c, a), distance(a, b)];
  const longest = Math.max(...sides);
  if (length(cross(subtract(b, a), subtract(c, a))) > MIN_ASPECT * longest * longest) return undefined;
  return [0, 1, 2].map((k) => corners[(sides.indexOf(longest) + k) % 3]);
}

/** False if there was nothing to repair. */
function splitNeighbours(welded: WeldedMesh, points: Float64Array): boolean {
  const { indices, pointOf } = welded;
  const sideKey = (a: number, b: number): number =>
    Math.min(pointOf[a], pointOf[b]) * points.length + Math.max(pointOf[a], pointOf[b]);
  const degenerates = new Map<number, { first: number; middle: number }>();
  const isDegenerate = new Set<number>();
  for (let first = 0; first < indices.length; first += 3) {
    const corners = degenerateCorners(welded, points, first);
    if (corners) degenerates.set(sideKey(corners[1], corners[2]), { first, middle: corners[0] });
    if (corners) isDegenerate.add(first);
  }
  const count = degenerates.size;
  for (let first = 0; first < indices.length && degenerates.size > 0; first += 3) {
    const corners = vec3At(indices, first);
    const side = isDegenerate.has(first)
      ? -1
      : corners.findIndex((from, k) => degenerates.has(sideKey(from, corners[(k + 1) % 3])));
    if (side < 0) continue;
    const key = sideKey(corners[side], corners[(side + 1) % 3]);
    const degenerate = degenerates.get(key)!;
    degenerates.delete(key);
    indices.set(corners, degenerate.first);
    indices[first + side] = degenerate.middle;
    indices[degenerate.first + ((side + 1) % 3)] = degenerate.middle;
  }
  return degenerates.size < count;
}

/** Splits the neighbour of each degenerate triangle at its middle corner, and lets the two halves stand for both. */
export function withoutDegenerateTriangles(welded: WeldedMesh, points: Float64Array): WeldedMesh {
  if (welded.mesh.primitive !== 'triangles') return welded;
  const repaired = { ...welded, indices: welded.indices.slice() };
  for (let pass = 0; pass < PASSES; pass++) if (!splitNeighbours(repaired, points)) break;
  return repaired;
}
