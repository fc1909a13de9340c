import { transformPoint } from '../../geometry/matrix.ts';
import { distance, type Vec3 } from '../../geometry/vector.ts';
import { WELD_SHARE } from '../limits.ts';
import { KdTree } from './kd-tree.ts';
import type { WorldMesh } from './world-mesh.ts';

/** Every boundary vertex of every domain mesh, in the order of the meshes and their boundary edges. */
export interface BoundaryVertices {
  readonly owners: readonly WorldMesh[];
  readonly local: readonly Vec3[];
  readonly world: readonly Vec3[];
  readonly tree: KdTree;
  /** For each vertex, the one whose position it takes. */
  readonly weldTargets: Int32Array;
  readonly gapOf: (worldMesh: WorldMesh) => number;
}

export function weldBoundaries(worldMeshes: readonly WorldMesh[], widestGap: number): BoundaryVertices {
  const owners: WorldMesh[] = [];
  const local: Vec3[] = [];
  const world: Vec3[] = [];
  for (const worldMesh of worldMeshes) {
    worldMesh.boundary.forEach(({ start }, i) => {
      owners.push(worldMesh);
      local.push(start);
      world.push(worldMesh.world[i]);
    });
  }
  const gapOf = ({ tolerance }: WorldMesh): number => Math.min(WELD_SHARE * tolerance, widestGap);
  const tree = new KdTree(world);
  const weldTargets = new Int32Array(world.length).fill(-1);
  world.forEach((point, vertex) => {
    if (weldTargets[vertex] >= 0) return;
    weldTargets[vertex] = vertex;
    const gap = gapOf(owners[vertex]);
    tree.near(point, point, gap, (other) => {
      if (weldTargets[other] < 0 && distance(point, world[other]) <= Math.min(gap, gapOf(owners[other])))
        weldTargets[other] = vertex;
    });
  });
  return { owners, local, world, tree, weldTargets, gapOf };
}

/** A weld target's position in a domain mesh's own space. Under the same transform it is equal to the last bit. */
export function positionOf(
  { owners, local, world }: BoundaryVertices,
  weldTarget: number,
  { transform, toObject }: WorldMesh,
): Vec3 {
  const theirs = owners[weldTarget].transform;
  const same = theirs === transform || theirs.every((value, i) => value === transform[i]);
  return same ? local[weldTarget] : transformPoint(toObject, world[weldTarget]);
}
