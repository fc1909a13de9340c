// Gives each corner of each triangle a vertex. A point on a crease has one for each side on which its normal differs.
import { findSpan } from '../../geometry/basis.ts';
import type { SurfaceSpline } from '../../geometry/coefficients.ts';
import { PointEvaluator } from '../../geometry/point-evaluator.ts';
import { distance, dot, length, type Vec3, vec3At } from '../../geometry/vector.ts';
import { creasesOf, jumpsOf, nudgeOf } from '../creases.ts';
import { nextHalfEdge, type Triangulation } from './triangulation.ts';

export interface DomainVertices {
  /** The vertex at each half-edge. */
  readonly indices: Uint32Array;
  /** u v for each vertex. */
  readonly parameters: Float64Array;
  readonly positions: Float32Array;
  readonly normals: Float32Array;
}

/** Sides are bits: 1 for before a crease in u, and 2 for before one in v. */
const SIDES = 4;
const UNUSED = -1;

/** For each point, the bits of the directions in which it lies on one of the knots. */
function marks(parameters: Float64Array, knots: readonly number[][]): Uint8Array {
  const marked = new Uint8Array(parameters.length / 2);
  knots.forEach((values, axis) => {
    if (values.length === 0) return;
    const spans = { order: 1, knots: [-Infinity, ...values, Infinity] };
    for (let point = 0; point < marked.length; point++) {
      const value = parameters[2 * point + axis];
      if (spans.knots[findSpan(spans, value)] === value) marked[point] |= 1 << axis;
    }
  });
  return marked;
}

/** The bits of the directions in which a triangle lies before its corner. */
function sideOf({ parameters, corners }: Triangulation, halfEdge: number): number {
  const here = 2 * corners[halfEdge];
  const a = 2 * corners[nextHalfEdge(halfEdge)];
  const b = 2 * corners[nextHalfEdge(nextHalfEdge(halfEdge))];
  const before = (axis: number): boolean =>
    parameters[a + axis] - parameters[here + axis] + (parameters[b + axis] - parameters[here + axis]) < 0;
  return (before(0) ? 1 : 0) | (before(1) ? 2 : 0);
}

/** A vertex's key is its point times `sides`, plus its side. `made` is by key, and marks those that no half-edge has. */
function keysOf(
  triangulation: Triangulation,
  creases: Uint8Array,
  sides: number,
): { keys: Uint32Array; made: Int32Array } {
  const { corners } = triangulation;
  const keys = new Uint32Array(corners.length);
  const made = new Int32Array(sides * creases.length).fill(UNUSED);
  for (let halfEdge = 0; halfEdge < corners.length; halfEdge++) {
    const point = corners[halfEdge];
    keys[halfEdge] = sides * point + (creases[point] && creases[point] & sideOf(triangulation, halfEdge));
    made[keys[halfEdge]] = 0;
  }
  return { keys, made };
}

function renumber(keys: Uint32Array, numbers: Int32Array): Uint32Array {
  for (let halfEdge = 0; halfEdge < keys.length; halfEdge++) keys[halfEdge] = numbers[keys[halfEdge]];
  return keys;
}

export function verticesOf(spline: SurfaceSpline, triangulation: Triangulation): DomainVertices {
  const { parameters: points, welds } = triangulation;
  const knots = spline.bases.map(creasesOf);
  const creases = marks(points, knots);
  const jumps = marks(points, spline.bases.map(jumpsOf));
  const nudges = spline.bases.map(nudgeOf);
  const sides = knots.some(({ length }) => length > 0) ? SIDES : 1;
  const { keys, made } = keysOf(triangulation, creases, sides);
  let most = 0;
  for (let key = 0; key < made.length; key++) if (made[key] !== UNUSED) most++;
  const parameters = new Float64Array(2 * most);
  const positions = new Float32Array(3 * most);
  const normals = new Float32Array(3 * most);
  const evaluator = new PointEvaluator(spline);
  let count = 0;
  const vertexAt = (point: number, side: number): number => {
    const u = points[2 * point] - (side & 1) * nudges[0];
    const v = points[2 * point + 1] - (side >> 1) * nudges[1];
    const { normal } = evaluator.moveTo(u, v);
    // Seams are found on the far side of a jump.
    let position: Vec3 = (side & jumps[point] ? undefined : welds?.[point]) ?? evaluator.point;
    for (let other = 0; other < side; other++) {
      const sibling = made[sides * point + other];
      if (sibling === UNUSED) continue;
      const at = vec3At(positions, 3 * sibling);
      if (distance(at, position) > 2e-7 * length(at) + 1e-12) continue;
      if (dot(vec3At(normals, 3 * sibling), normal) > 1 - 1e-6) return sibling;
      position = at;
    }
    parameters[2 * count] = u;
    parameters[2 * count + 1] = v;
    for (let axis = 0; axis < 3; axis++) {
      positions[3 * count + axis] = position[axis];
      normals[3 * count + axis] = normal[axis];
    }
    return count++;
  };
  // In the order of the points, which is the one that costs the evaluator least.
  for (let point = 0, key = 0; key < made.length; point++)
    for (let side = 0; side < sides; side++, key++) if (made[key] !== UNUSED) made[key] = vertexAt(point, side);
  return {
    indices: renumber(keys, made),
    parameters: parameters.subarray(0, 2 * count),
    positions: positions.subarray(0, 3 * count),
    normals: normals.subarray(0, 3 * count),
  };
}
