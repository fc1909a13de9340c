import type { Geometry, SceneObject } from './types.ts';

/** A filter that passes each geometry once for each transform. Programs often draw a shape filled, then in lines. */
export function firstOccurrenceFilter(): (object: SceneObject) => boolean {
  const transformsSeen = new Map<Geometry, Set<string>>();
  return ({ geometry, transform }) => {
    const known = transformsSeen.get(geometry) ?? new Set();
    transformsSeen.set(geometry, known);
    return known.size < known.add(transform.join()).size;
  };
}
