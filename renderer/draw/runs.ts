// Groups neighbouring objects that are drawn alike, and remembers the groups from frame to frame.
import { equal } from '../../core/equal.ts';
import { type Bounds, unite } from '../../core/geometry/bounds.ts';
import type { Mesh } from '../../core/mesh/types.ts';
import { type ObjectChunk, chunksOf, objectBounds } from '../../core/scene/bounds.ts';
import type { SceneObject } from '../../core/scene/types.ts';

/** Consecutive objects that show, with one view, appearance and transform. */
export interface ObjectRun {
  readonly objects: readonly SceneObject[];
  /** In world space. */
  readonly bounds?: Bounds;
  /** Filled in as objects come into view. */
  readonly meshes: Map<SceneObject, Mesh>;
  /** Derived from the meshes, and dropped when they change. */
  groups?: readonly MeshGroup[];
}

/** Meshes that share GPU buffers. */
export interface MeshGroup {
  readonly meshes: readonly Mesh[];
  /** The same for the same data, even in another run or frame. */
  readonly key: string;
}

export function drawnAlike(a: SceneObject, b: SceneObject): boolean {
  if (a.geometry.kind === 'raster' || b.geometry.kind === 'raster') return false;
  return a.view === b.view && equal(a.transform, b.transform) && equal(a.appearance, b.appearance);
}

function runsIn({ objects, bounds }: ObjectChunk): ObjectRun[] {
  const lists: SceneObject[][] = [];
  for (const object of objects) {
    if (object.hidden) continue;
    if (lists.length === 0 || !drawnAlike(lists.at(-1)![0], object)) lists.push([]);
    lists.at(-1)!.push(object);
  }
  return lists.map((list) => ({
    objects: list,
    bounds: lists.length === 1 ? bounds : unite(list.map(objectBounds)),
    meshes: new Map(),
  }));
}

export class ObjectRuns {
  #objects?: readonly SceneObject[];
  #byBlock = new Map<ObjectChunk, ObjectRun[]>();
  #runs: ObjectRun[] = [];

  /** Runs end where blocks do, so that an edit disturbs and uploads only its own. */
  of(objects: readonly SceneObject[]): readonly ObjectRun[] {
    if (objects === this.#objects) return this.#runs;
    this.#objects = objects;
    this.#byBlock = new Map(chunksOf(objects).map((block) => [block, this.#byBlock.get(block) ?? runsIn(block)]));
    return (this.#runs = [...this.#byBlock.values()].flat());
  }
}
