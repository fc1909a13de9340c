// Makes meshes share their common edges. Boundary vertices that coincide are welded, and one that lies on another boundary's edge
// becomes a vertex there too. Only positions in space are compared, so it does not matter how each side is parametrised,
// which way it runs, or whether it is a border, a trim, or part of a longer edge.
import { distance } from '../../geometry/vector.ts';
import { nextHalfEdge } from '../domain/triangulation.ts';
import { type Bridge, bridgesOver } from './bridges.ts';
import { countEdgeUses, type EdgeUses, type WeldedEdge } from './edge-uses.ts';
import { closeSeams, splitAtTJunctions, type SplitMesh, type StitchedMesh } from './split-edges.ts';
import { findTJunctions, type TJunction } from './t-junctions.ts';
import { type BoundaryVertices, positionOf, weldBoundaries } from './weld.ts';
import { sagAlong, type WorldMesh } from './world-mesh.ts';

/** How many times wider than the widest weld a bridge may be, if the tolerance allows. */
const BRIDGE_WIDTH = 8;

/** `first` is the index of the domain mesh's first boundary vertex. */
function tJunctionsOf(
  boundaryVertices: BoundaryVertices,
  { domainMesh, boundary }: WorldMesh,
  first: number,
): SplitMesh['tJunctions'] {
  const { corners, parameters } = domainMesh;
  const vertices = new Int32Array(parameters.length / 2);
  for (const [edge, { halfEdge }] of boundary.entries()) vertices[corners[halfEdge]] = first + edge;
  return boundary.map(({ halfEdge, arc }, edge) =>
    findTJunctions(boundaryVertices, first + edge, vertices[corners[nextHalfEdge(halfEdge)]], arc),
  );
}

/**
 * Where a face's corner overshoots its neighbour's, three boundaries share the short edge between the two, and a slit starts
 * from it. These are one end of each such edge. Once it splits an edge nowhere, the edge is a side of the slit.
 */
function overshoots(
  { open, nonManifold }: EdgeUses,
  { world }: BoundaryVertices,
  widestOf: (meshIndex: number) => number,
): Set<number> {
  const onSlits = new Set(nonManifold.length > 0 ? open.flatMap(({ from, to }) => [from, to]) : []);
  const found = new Set<number>();
  for (const { meshIndex, from, to } of nonManifold) {
    if (found.has(from) || found.has(to) || distance(world[from], world[to]) > widestOf(meshIndex)) continue;
    const end = [from, to].find((vertex) => onSlits.has(vertex));
    if (end !== undefined) found.add(end);
  }
  return found;
}

/** For each domain mesh, the way to make its seams. It yields wherever the work can pause. */
export function* seamsOf(
  worldMeshes: readonly WorldMesh[],
  widestGap: number,
): Generator<void, Map<WorldMesh, () => StitchedMesh>> {
  const boundaryVertices = weldBoundaries(worldMeshes, widestGap);
  const widestOf = (meshIndex: number): number => Math.min(worldMeshes[meshIndex].tolerance, BRIDGE_WIDTH * widestGap);
  const firsts = [0];
  for (const { boundary } of worldMeshes) firsts.push(firsts.at(-1)! + boundary.length);
  const splitWith = (meshIndex: number, tJunctions: SplitMesh['tJunctions']): SplitMesh =>
    splitAtTJunctions(worldMeshes[meshIndex], boundaryVertices.weldTargets.subarray(firsts[meshIndex]), tJunctions);

  let splitMeshes: SplitMesh[] = [];
  for (const [meshIndex, worldMesh] of worldMeshes.entries()) {
    yield;
    splitMeshes.push(splitWith(meshIndex, tJunctionsOf(boundaryVertices, worldMesh, firsts[meshIndex])));
  }
  yield;
  let edgeUses = countEdgeUses(splitMeshes, boundaryVertices.world.length);
  const excluded = overshoots(edgeUses, boundaryVertices, widestOf);
  if (excluded.size > 0) {
    yield;
    const stays = ({ vertex }: TJunction): boolean => !excluded.has(vertex);
    splitMeshes = splitMeshes.map((splitMesh, meshIndex) =>
      splitMesh.tJunctions.every((some) => some.every(stays))
        ? splitMesh
        : splitWith(
            meshIndex,
            splitMesh.tJunctions.map((some) => some.filter(stays)),
          ),
    );
    edgeUses = countEdgeUses(splitMeshes, boundaryVertices.world.length);
  }

  const sagOf = ({ meshIndex, halfEdge }: WeldedEdge): number => {
    const { corners, boundaryEdges } = splitMeshes[meshIndex];
    return sagAlong(worldMeshes[meshIndex], boundaryEdges[corners[halfEdge]]);
  };
  const bridges = worldMeshes.map((): Bridge[] => []);
  for (const bridge of bridgesOver(edgeUses, boundaryVertices.world, widestOf, sagOf))
    bridges[bridge.edge.meshIndex].push(bridge);
  return new Map(
    worldMeshes.map((worldMesh, meshIndex) => [
      worldMesh,
      () =>
        closeSeams(splitMeshes[meshIndex], edgeUses.duplicateEdges[meshIndex], bridges[meshIndex], (vertex) =>
          positionOf(boundaryVertices, vertex, worldMesh),
        ),
    ]),
  );
}
