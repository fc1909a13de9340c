import { memoize } from '../geometry/memoize.ts';
import { isMap } from '../scene/sampling.ts';
import type { SceneObject } from '../scene/types.ts';
import type { GridShape, Topology } from './topology.ts';
import type { Indices, Mesh } from './types.ts';
import type { MeshData } from './vertices.ts';

type TextureParts = Pick<Mesh, 'texCoords' | 'texCoordsRQ'>;

const FACING_Z = [0, 0, 1];
const NO_TEXTURE = [0, 0, 0, 1];

/** Shared, since a typed array costs as much to make as a small patch does to evaluate. */
const constant = memoize((value: readonly number[]) => new Float32Array(value));

const topologies = new WeakMap<Indices, Topology>();

const splitTexCoords = memoize((strq: ArrayLike<number>): TextureParts => {
  const [st, rq] = [new Float32Array(strq.length / 2), new Float32Array(strq.length / 2)];
  for (let at = 0; at < st.length; at++) {
    const first = 4 * (at >> 1);
    st[at] = strq[first + (at & 1)] / (strq[first + 3] || 1);
    rq[at] = strq[first + 2 + (at & 1)];
  }
  return { texCoords: st, texCoordsRQ: rq.some((value, at) => value !== (at & 1)) ? rq : undefined };
});

/** Fills in what does not vary from vertex to vertex. */
export function meshFrom(object: SceneObject, { vertices, topology }: MeshData): Mesh {
  const { normal, texCoord } = object.attributes ?? {};
  const strq = vertices.texCoords ?? (isMap(texCoord) ? undefined : texCoord) ?? NO_TEXTURE;
  const { texCoords, texCoordsRQ } = splitTexCoords(strq);
  if (!topologies.has(topology.indices)) topologies.set(topology.indices, topology);
  return {
    object,
    primitive: topology.primitive,
    indices: topology.indices,
    positions: vertices.positions,
    normals: vertices.normals ?? constant((isMap(normal) ? undefined : normal) ?? FACING_Z),
    colors: vertices.colors ?? constant(object.appearance.color),
    texCoords,
    texCoordsRQ,
  };
}

export const gridShapeOf = (mesh: Mesh): GridShape | undefined => topologies.get(mesh.indices)?.grid;

/** The sides of a mesh's quads or polygons, as pairs of indices, with no diagonals. */
export function edgesOf(mesh: Mesh): Indices {
  return topologies.get(mesh.indices)?.edges() ?? new Uint16Array(0);
}
