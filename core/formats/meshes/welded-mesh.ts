// One object's mesh between welding and the building of its final vertices.
import { mirrors } from '../../geometry/matrix.ts';
import { cross, dot, normalize, subtract, type Vec3, vec3At } from '../../geometry/vector.ts';
import { CORNERS } from '../../mesh/topology.ts';
import type { Mesh } from '../../mesh/types.ts';
import type { Report } from '../report.ts';
import { normalTransformer, valueAt } from './attributes.ts';

export interface WeldedMesh {
  readonly mesh: Mesh;
  /** Those of the mesh's primitives that are to be written. */
  readonly indices: Uint32Array;
  /** The welded point of each of the mesh's vertices. */
  readonly pointOf: Uint32Array;
}

/** The unit normal of the side from which three points run counterclockwise. Zero if they lie on a line. */
export function faceNormal(points: Float64Array, a: number, b: number, c: number): Vec3 {
  const first = vec3At(points, 3 * a);
  return normalize(cross(subtract(vec3At(points, 3 * b), first), subtract(vec3At(points, 3 * c), first)));
}

/** Whether the normals are the object's own, not just GL's initial one. */
export const hasNormals = ({ normals }: Mesh): boolean => normals.length > 3;

/** For each triangle, how far its normals, or else its front face, agree with counterclockwise winding. */
export function facingsOf({ mesh, indices, pointOf }: WeldedMesh, points: Float64Array): Float32Array {
  const { transform, appearance } = mesh.object;
  const facings = new Float32Array(indices.length / 3);
  const front = mirrors(transform) === (appearance.clockwiseFront ?? false) ? 1 : -1;
  const toWorld = normalTransformer(transform);
  return facings.map((_, triangle) => {
    const [a, b, c] = vec3At(indices, 3 * triangle);
    const facing = dot(
      faceNormal(points, pointOf[a], pointOf[b], pointOf[c]),
      toWorld(valueAt<Vec3>(mesh.normals, 3, c)),
    );
    const counts = hasNormals(mesh) ? facing !== 0 : appearance.lighting && Math.abs(facing) > 0.99;
    return counts ? facing : front;
  });
}

/** Welding collapses the triangles along a pole to lines. */
function withoutCollapsed(welded: WeldedMesh): WeldedMesh {
  const { indices, pointOf, mesh } = welded;
  const size = CORNERS[mesh.primitive];
  if (size === 1) return welded;
  const kept = indices.filter((_, at) => {
    const first = at - (at % size);
    const [a, b, c] = [pointOf[indices[first]], pointOf[indices[first + 1]], pointOf[indices[first + size - 1]]];
    return a !== b && a !== c && (size === 2 || b !== c);
  });
  return { ...welded, indices: kept };
}

/** Leaves out empty pieces, and faces drawn again in the same place, as in a second pass: they would spoil a solid. */
export function withoutRepeats(weldedMeshes: readonly WeldedMesh[], report: Report): WeldedMesh[] {
  const earlier = new Map<string, Uint32Array[]>();
  return weldedMeshes.map(withoutCollapsed).filter(({ mesh, indices, pointOf }) => {
    if (indices.length === 0) report.leaveOut('objects with no extent');
    if (indices.length === 0 || mesh.primitive !== 'triangles') return indices.length > 0;
    const corners = indices.map((vertex) => pointOf[vertex]);
    const key = `${corners.length} ${corners.subarray(0, 3).join()}`;
    const alike = earlier.get(key) ?? [];
    const repeats = alike.some((other) => other.every((point, at) => point === corners[at]));
    if (repeats) report.leaveOut('objects that repeat the faces of an earlier one');
    else earlier.set(key, [...alike, corners]);
    return !repeats;
  });
}
