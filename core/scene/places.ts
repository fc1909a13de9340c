import type { Geometry, SceneObject } from './types.ts';

/** A filter that passes each geometry once for each transform. Programs often draw a shape filled, then in lines. */
export function newPlaces(): (object: SceneObject) => boolean {
  const places = new Map<Geometry, Set<string>>();
  return ({ geometry, transform }) => {
    const known = places.get(geometry) ?? new Set();
    places.set(geometry, known);
    return known.size < known.add(transform.join()).size;
  };
}
