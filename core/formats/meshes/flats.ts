// A triangle whose corners lie on a line has no side to face, yet leaving it out would open a crack.
import { cross, distance, length, subtract, vec3At } from '../../geometry/vector.ts';
import type { Piece } from './piece.ts';

/** Height over length. Below this, rounding to float32 decides which way a triangle faces. */
const FLATNESS = 1e-6;
/** One flat triangle may lie against another. */
const PASSES = 4;

/** The corners of a flat triangle, with the one that lies between the others first. */
function flatCorners({ indices, pointOf }: Piece, points: Float64Array, first: number): number[] | undefined {
  const corners = vec3At(indices, first);
  const [a, b, c] = corners.map((vertex) => vec3At(points, 3 * pointOf[vertex]));
  const sides = [distance(b, c), distance(c, a), distance(a, b)];
  const longest = Math.max(...sides);
  if (length(cross(subtract(b, a), subtract(c, a))) > FLATNESS * longest * longest) return undefined;
  return [0, 1, 2].map((k) => corners[(sides.indexOf(longest) + k) % 3]);
}

/** False if there was nothing to mend. */
function mend(piece: Piece, points: Float64Array): boolean {
  const { indices, pointOf } = piece;
  const sideKey = (a: number, b: number): number =>
    Math.min(pointOf[a], pointOf[b]) * points.length + Math.max(pointOf[a], pointOf[b]);
  const flats = new Map<number, { first: number; middle: number }>();
  const isFlat = new Set<number>();
  for (let first = 0; first < indices.length; first += 3) {
    const corners = flatCorners(piece, points, first);
    if (corners) flats.set(sideKey(corners[1], corners[2]), { first, middle: corners[0] });
    if (corners) isFlat.add(first);
  }
  const count = flats.size;
  for (let first = 0; first < indices.length && flats.size > 0; first += 3) {
    const corners = vec3At(indices, first);
    const side = isFlat.has(first)
      ? -1
      : corners.findIndex((from, k) => flats.has(sideKey(from, corners[(k + 1) % 3])));
    if (side < 0) continue;
    const key = sideKey(corners[side], corners[(side + 1) % 3]);
    const flat = flats.get(key)!;
    flats.delete(key);
    indices.set(corners, flat.first);
    indices[first + side] = indices[flat.first + ((side + 1) % 3)] = flat.middle;
  }
  return flats.size < count;
}

/** Splits the neighbour of each flat triangle at its middle corner, and lets the two halves stand for both. */
export function withoutFlats(piece: Piece, points: Float64Array): Piece {
  if (piece.mesh.primitive !== 'triangles') return piece;
  const mended = { ...piece, indices: piece.indices.slice() };
  for (let pass = 0; pass < PASSES; pass++) if (!mend(mended, points)) break;
  return mended;
}
