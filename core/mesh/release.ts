// A mesh is cached for as long as its geometry lives, and a history of edits keeps every old geometry alive.
import { type Block, blocksOf } from '../scene/bounds.ts';
import type { Geometry, Scene } from '../scene/types.ts';
import { forget } from './cache.ts';

function geometriesOnlyIn(blocks: ReadonlySet<Block>, others: ReadonlySet<Block>): Geometry[] {
  return [...blocks].flatMap((block) => (others.has(block) ? [] : block.objects.map(({ geometry }) => geometry)));
}

/** Gives a function to call on each state of a scene. It frees the meshes of the shapes that have left. */
export function meshReleaser(): (scene: Scene) => void {
  let before = new Set<Block>();
  return ({ objects }) => {
    const now = new Set(blocksOf(objects));
    const staying = new Set(geometriesOnlyIn(now, before));
    for (const geometry of geometriesOnlyIn(before, now)) if (!staying.has(geometry)) forget(geometry);
    before = now;
  };
}
