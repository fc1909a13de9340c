// Counts the triangles on each edge between boundary vertices, to find the edges that have too many or too few.
import type { Vec2 } from '../../geometry/vector.ts';
import { nextHalfEdge } from '../domain/triangulation.ts';

export interface WeldedMesh {
  readonly corners: Int32Array;
  /** For each point, the welded vertex that it is, or -1 off the boundary. */
  readonly weldTargets: Int32Array;
}

export interface WeldedEdge {
  readonly meshIndex: number;
  /** Welded vertices, in the direction that the edge runs. */
  readonly from: number;
  readonly to: number;
  readonly halfEdge: number;
}

export interface EdgeUses {
  /**
   * For each domain mesh, its inner edges that a neighbour has too, as across a thin lens, each as its two half-edges.
   * Halving such an edge lifts it onto its own surface.
   */
  readonly duplicateEdges: readonly (readonly Vec2[])[];
  /** The boundary edges that no other domain mesh shares. */
  readonly open: readonly WeldedEdge[];
  /** The boundary edges that two others share. */
  readonly nonManifold: readonly WeldedEdge[];
  /** Whether an edge joins two welded vertices. */
  readonly joins: (a: number, b: number) => boolean;
}

/** Points in a plane are joined by fewer than three edges each, and an edge has two sides. */
const mostUses = ({ weldTargets }: WeldedMesh): number =>
  weldTargets.reduce((count, weldTarget) => count + (weldTarget < 0 ? 0 : 6), 0);

/** Each use of an edge is four numbers, chained under its lesser vertex: the use before, greater vertex, domain mesh and half-edge. */
function usesOf(meshes: readonly WeldedMesh[], vertexCount: number): { latest: Int32Array; uses: Int32Array } {
  const latest = new Int32Array(vertexCount).fill(-1);
  const uses = new Int32Array(4 * meshes.reduce((count, meshIndex) => count + mostUses(meshIndex), 0));
  let next = 0;
  const note = (from: number, to: number, third: number, meshIndex: number, halfEdge: number): void => {
    if (from < 0 || to < 0 || from === to || third === from || third === to) return;
    const lesser = Math.min(from, to);
    uses[next] = latest[lesser];
    uses[next + 1] = Math.max(from, to);
    uses[next + 2] = meshIndex;
    uses[next + 3] = halfEdge;
    latest[lesser] = next;
    next += 4;
  };
  meshes.forEach(({ corners, weldTargets }, meshIndex) => {
    for (let halfEdge = 0; halfEdge < corners.length; halfEdge += 3) {
      const a = weldTargets[corners[halfEdge]];
      const b = weldTargets[corners[halfEdge + 1]];
      const c = weldTargets[corners[halfEdge + 2]];
      note(a, b, c, meshIndex, halfEdge);
      note(b, c, a, meshIndex, halfEdge + 1);
      note(c, a, b, meshIndex, halfEdge + 2);
    }
  });
  return { latest, uses };
}

export function countEdgeUses(meshes: readonly WeldedMesh[], vertexCount: number): EdgeUses {
  const { latest, uses } = usesOf(meshes, vertexCount);
  const countOf = (lesser: number, greater: number): number => {
    let count = 0;
    for (let use = latest[lesser]; use >= 0; use = uses[use]) if (uses[use + 1] === greater) count++;
    return count;
  };
  /** The uses of each edge that has not just two. */
  const irregular = new Map<number, WeldedEdge[]>();
  for (let lesser = 0; lesser < vertexCount; lesser++) {
    for (let use = latest[lesser]; use >= 0; use = uses[use]) {
      if (countOf(lesser, uses[use + 1]) === 2) continue;
      const [greater, meshIndex, halfEdge] = [uses[use + 1], uses[use + 2], uses[use + 3]];
      const from = meshes[meshIndex].weldTargets[meshes[meshIndex].corners[halfEdge]];
      const key = lesser * vertexCount + greater;
      irregular.set(key, [{ meshIndex, from, to: lesser + greater - from, halfEdge }, ...(irregular.get(key) ?? [])]);
    }
  }

  const areTwins = (a: WeldedEdge, b: WeldedEdge): boolean => {
    const { corners } = meshes[a.meshIndex];
    return (
      a.meshIndex === b.meshIndex &&
      corners[a.halfEdge] === corners[nextHalfEdge(b.halfEdge)] &&
      corners[b.halfEdge] === corners[nextHalfEdge(a.halfEdge)]
    );
  };
  const duplicateEdges = meshes.map((): Vec2[] => []);
  const open: WeldedEdge[] = [];
  const nonManifold: WeldedEdge[] = [];
  for (const edges of irregular.values()) {
    const onBoundaries: WeldedEdge[] = [];
    for (const edge of edges) {
      const twin = edges.find((other) => areTwins(edge, other));
      if (!twin) onBoundaries.push(edge);
      else if (twin.halfEdge > edge.halfEdge) duplicateEdges[edge.meshIndex].push([edge.halfEdge, twin.halfEdge]);
    }
    if (onBoundaries.length === 1) open.push(onBoundaries[0]);
    if (onBoundaries.length === 3) nonManifold.push(onBoundaries[0]);
  }
  // A domain mesh's seams must not depend on which meshes are stitched along with it, nor so on how vertices are numbered.
  for (const list of duplicateEdges) list.sort((a, b) => a[0] - b[0]);
  open.sort((a, b) => a.meshIndex - b.meshIndex || a.halfEdge - b.halfEdge);
  return { duplicateEdges, open, nonManifold, joins: (a, b) => countOf(Math.min(a, b), Math.max(a, b)) > 0 };
}
