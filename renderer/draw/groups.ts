import { dimensionOf } from '../../core/geometry/kinds.ts';
import { memoize } from '../../core/geometry/memoize.ts';
import type { Indices, Mesh } from '../../core/mesh/types.ts';
import { hasOwnColors } from '../../core/batch/vertex-arrays.ts';
import { idOf } from '../../core/identity.ts';
import type { MeshGroup } from './runs.ts';
import { lodGridOf } from './grid-lod.ts';

/** Past this, a draw call costs little beside its vertices, and copying them would cost more. */
const MAX_VERTICES = 0xffff;

/** A constant goes by its value, since each frame may give it anew. */
const nameOfConstant = memoize((list: Float32Array | Indices) => list.join());
const nameOf = (list?: Float32Array | Indices): string =>
  !list ? '' : list.length > 4 ? `#${idOf(list)}` : nameOfConstant(list);

function keyOf(mesh: Mesh): string {
  const { positions, indices, normals, texCoords, texCoordsRQ, colors } = mesh;
  return [positions, indices, normals, texCoords, texCoordsRQ, hasOwnColors(mesh) ? colors : undefined]
    .map(nameOf)
    .join(' ');
}

const passesAlike = (a: Mesh, b: Mesh): boolean =>
  a.primitive === b.primitive &&
  hasOwnColors(a) === hasOwnColors(b) &&
  dimensionOf(a.object.geometry) === dimensionOf(b.object.geometry);

/** Whether two groups of one appearance take the same passes. */
export const sameKind = (a: MeshGroup, b: MeshGroup): boolean => passesAlike(a.meshes[0], b.meshes[0]);

/** Splits meshes, in order, into groups of one primitive that fit 16-bit indices. A large one stands alone. */
export function groupsOf(meshes: readonly Mesh[]): MeshGroup[] {
  const lists: Mesh[][] = [];
  let vertices = 0;
  for (const mesh of meshes) {
    if (mesh.indices.length === 0) continue;
    const previous = lists.at(-1)?.[0];
    const count = mesh.positions.length / 3;
    const alike = previous !== undefined && passesAlike(previous, mesh);
    if (!alike || lodGridOf(mesh) || lodGridOf(previous) || vertices + count > MAX_VERTICES) {
      lists.push([]);
      vertices = 0;
    }
    lists.at(-1)!.push(mesh);
    vertices += count;
  }
  return lists.map((list) => ({ meshes: list, key: `${list[0].primitive} ${list.map(keyOf).join(';')}` }));
}
