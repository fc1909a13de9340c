import type { Vec2, Vec3 } from '../../geometry/vector.ts';
import { Triangles, type Triangulation } from '../domain/triangulation.ts';
import type { Bridge } from './bridges.ts';
import { flipFoldedTriangles } from './edge-flips.ts';
import type { WeldedMesh } from './edge-uses.ts';
import type { TJunction } from './t-junctions.ts';
import type { WorldMesh } from './world-mesh.ts';

/** A domain mesh that shares its neighbours' vertices, and no more than its boundary's edges. */
export type StitchedMesh = Required<Triangulation>;

/** A domain mesh whose boundary has taken in its neighbours' vertices. They are numbered after its own points. */
export interface SplitMesh extends WeldedMesh, Triangulation {
  /** For each boundary edge, in order along it. */
  readonly tJunctions: readonly (readonly TJunction[])[];
  /** For each point on the boundary, the boundary edge that it starts or splits an edge on. */
  readonly boundaryEdges: Int32Array;
}

type Side = readonly number[];
/** Points to put on edges, by the half-edges of the edges. */
type Insertions = (number[] | undefined)[];

const NONE: Side = [];

/** Adds the triangles, split at the points on their edges. The parts stay in their cell, and so within its bound. */
function addSplit(triangles: Triangles, corners: Int32Array, added: Insertions): void {
  const split = (a: number, b: number, c: number, ab = NONE, bc = NONE, ca = NONE): void => {
    if (ab.length < Math.max(bc.length, ca.length)) return split(b, c, a, bc, ca, ab);
    if (ab.length === 0) return triangles.add(a, b, c);
    const middle = ab.length >> 1;
    split(a, ab[middle], c, middle > 0 ? ab.slice(0, middle) : NONE, NONE, ca);
    split(ab[middle], b, c, ab.length > 2 ? ab.slice(middle + 1) : NONE, bc, NONE);
  };
  for (let at = 0; at < corners.length; at += 3)
    split(corners[at], corners[at + 1], corners[at + 2], added[at], added[at + 1], added[at + 2]);
}

function withRoom(parameters: Float64Array, points: number): Float64Array {
  const longer = new Float64Array(parameters.length + 2 * points);
  longer.set(parameters);
  return longer;
}

/** `starts` has the welded vertex at the start of each boundary edge. */
export function splitAtTJunctions(
  { domainMesh, boundary }: WorldMesh,
  starts: Int32Array,
  tJunctions: SplitMesh['tJunctions'],
): SplitMesh {
  const tJunctionCount = tJunctions.reduce((count, { length }) => count + length, 0);
  const parameters = withRoom(domainMesh.parameters, tJunctionCount);
  const weldTargets = new Int32Array(parameters.length / 2).fill(-1);
  const boundaryEdges = new Int32Array(weldTargets.length);
  const added: Insertions = Array(domainMesh.corners.length);
  let point = domainMesh.parameters.length / 2;
  boundary.forEach(({ halfEdge }, edge) => {
    weldTargets[domainMesh.corners[halfEdge]] = starts[edge];
    boundaryEdges[domainMesh.corners[halfEdge]] = edge;
    for (const { vertex, at } of tJunctions[edge]) {
      weldTargets[point] = vertex;
      boundaryEdges[point] = edge;
      parameters[2 * point] = at[0];
      parameters[2 * point + 1] = at[1];
      added[halfEdge] ??= [];
      added[halfEdge].push(point);
      point++;
    }
  });
  const triangles = new Triangles(domainMesh.corners.length / 3 + tJunctionCount);
  addSplit(triangles, domainMesh.corners, added);
  const splitMesh = { parameters, corners: triangles.corners, weldTargets, tJunctions, boundaryEdges };
  if (tJunctionCount > 0) flipFoldedTriangles(splitMesh);
  return splitMesh;
}

/** Halves the duplicate edges and adds the bridges. A bridge's corners have the parameters of a point beside its slit. */
export function closeSeams(
  splitMesh: SplitMesh,
  duplicateEdges: readonly Vec2[],
  bridges: readonly Bridge[],
  positionOf: (vertex: number) => Vec3,
): StitchedMesh {
  const { weldTargets, corners } = splitMesh;
  const welds: (Vec3 | undefined)[] = [];
  for (const weldTarget of weldTargets) welds.push(weldTarget < 0 ? undefined : positionOf(weldTarget));
  const extra = bridges.reduce((count, bridge) => count + bridge.corners.length, duplicateEdges.length);
  if (extra === 0) return { parameters: splitMesh.parameters, corners, welds };

  const parameters = withRoom(splitMesh.parameters, extra);
  const addBetween = (halfEdge: number, other: number, weld?: Vec3): number => {
    for (const axis of [0, 1])
      parameters[2 * welds.length + axis] =
        (parameters[2 * corners[halfEdge] + axis] + parameters[2 * corners[other] + axis]) / 2;
    return welds.push(weld) - 1;
  };
  const middles: Insertions = Array(corners.length);
  for (const [halfEdge, twin] of duplicateEdges) {
    middles[halfEdge] = [addBetween(halfEdge, twin)];
    middles[twin] = middles[halfEdge];
  }
  const triangles = new Triangles(corners.length / 3 + 2 * extra);
  addSplit(triangles, corners, middles);
  for (const { edge, corners: vertices } of bridges) {
    const points = vertices.map((vertex) => addBetween(edge.halfEdge, edge.halfEdge, positionOf(vertex)));
    for (let at = 0; at < points.length; at += 3) triangles.add(points[at], points[at + 1], points[at + 2]);
  }
  return { parameters, corners: triangles.corners, welds };
}
