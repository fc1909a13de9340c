// The vertices of a small mesh as handles, so that a program's polygons and lines can be edited too.
import type { Handle } from '../../geometry/handles.ts';
import { indices, type Vec3, vec3At } from '../../geometry/vector.ts';
import { MAX_EDITED_VERTICES } from '../limits.ts';
import type { Primitives } from '../types.ts';

export function vertexHandles({ positions }: Primitives): Handle[] {
  const count = positions.length / 3;
  return indices(count > MAX_EDITED_VERTICES ? 0 : count).map((i) => {
    const position = vec3At(positions, 3 * i);
    return { key: `vertices.${i}`, role: 'point', position, value: position };
  });
}

export function moveVertices(mesh: Primitives, places: ReadonlyMap<string, Vec3>): Primitives {
  return { ...mesh, positions: vertexHandles(mesh).flatMap(({ key, position }) => places.get(key) ?? position) };
}
