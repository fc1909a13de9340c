import { addTriangleMoments, type MomentFrame, MOMENTS } from '../geometry/analysis/moments.ts';
import { transformPoint } from '../geometry/matrix.ts';
import { type Vec3, vec3At } from '../geometry/vector.ts';
import { meshOf } from '../mesh/tessellate.ts';
import type { SceneObject } from '../scene/types.ts';

/** The corners of an object's mesh in world space, in the order of its indices. */
export interface Facets {
  readonly primitive: 'points' | 'lines' | 'triangles';
  readonly corners: readonly Vec3[];
}

export function facetsOf(object: SceneObject): Facets {
  const { primitive, indices, positions } = meshOf(object);
  return {
    primitive,
    corners: Array.from(indices, (index) => transformPoint(object.transform, vec3At(positions, 3 * index))),
  };
}

export function triangleMoments(corners: readonly Vec3[], frame: MomentFrame): Float64Array {
  const sum = new Float64Array(2 * MOMENTS);
  for (let at = 0; at < corners.length; at += 3)
    addTriangleMoments(sum, corners[at], corners[at + 1], corners[at + 2], frame);
  return sum;
}

/** Whether every side is run along as often in one direction as in the other. */
export function trianglesClose(corners: readonly Vec3[], frame: MomentFrame): boolean {
  const keys = corners.map((corner) => corner.map((x) => Math.round((x / frame.size) * 1e6)).join());
  const balance = new Map<string, number>();
  keys.forEach((from, at) => {
    const to = keys[at % 3 === 2 ? at - 2 : at + 1];
    const side = from < to ? `${from} ${to}` : `${to} ${from}`;
    if (from !== to) balance.set(side, (balance.get(side) ?? 0) + (from < to ? 1 : -1));
  });
  return [...balance.values()].every((count) => count === 0);
}
