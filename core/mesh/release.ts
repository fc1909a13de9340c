// A mesh is cached for as long as its geometry and sampling live, and a history of edits keeps all the old ones alive.
import { chunksOf, type ObjectChunk } from '../scene/bounds.ts';
import type { Sampling } from '../scene/sampling.ts';
import type { Geometry, Scene, SceneObject } from '../scene/types.ts';
import { forget } from './cache.ts';

function objectsOnlyIn(chunks: ReadonlySet<ObjectChunk>, others: ReadonlySet<ObjectChunk>): SceneObject[] {
  return [...chunks].flatMap((chunk) => (others.has(chunk) ? [] : chunk.objects));
}

/** Gives a function to call on each state of a scene. It frees the meshes of shapes that have left or been resampled. */
export function meshReleaser(): (scene: Scene) => void {
  let before = new Set<ObjectChunk>();
  return ({ objects }) => {
    const now = new Set(chunksOf(objects));
    const left = objectsOnlyIn(before, now);
    const came = left.length > 0 ? objectsOnlyIn(now, before) : [];
    const staying = new Map<Geometry, Set<Sampling | undefined>>();
    for (const { geometry, sampling } of came)
      staying.set(geometry, (staying.get(geometry) ?? new Set<Sampling | undefined>()).add(sampling));
    for (const { geometry, sampling } of left) if (!staying.get(geometry)?.has(sampling)) forget(geometry);
    before = now;
  };
}
