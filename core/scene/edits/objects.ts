// Edits to a scene's list of objects.
import { withUniqueIds } from '../create.ts';
import type { Scene, SceneObject } from '../types.ts';

let places = new Map<string, number>();
let indexed: WeakRef<Scene['objects']> | undefined;

/** An object's index, or -1. Most edits leave every object in its place, so the index is made again only when it is wrong. */
export function indexOfObject({ objects }: Pick<Scene, 'objects'>, id: string): number {
  if (objects[places.get(id) ?? -1]?.id !== id && indexed?.deref() !== objects) {
    places = new Map(objects.map((object, at) => [object.id, at]));
    indexed = new WeakRef(objects);
  }
  return places.get(id) ?? -1;
}

/** The scene itself if `change` gives every object back as it was. */
export function changeObjects(
  scene: Scene,
  ids: Iterable<string>,
  change: (object: SceneObject) => SceneObject,
): Scene {
  let objects: SceneObject[] | undefined;
  for (const at of [...new Set(ids)].map((id) => indexOfObject(scene, id)).sort((a, b) => a - b)) {
    const changed = at >= 0 && change(scene.objects[at]);
    if (!changed || changed === scene.objects[at]) continue;
    objects ??= scene.objects.slice();
    objects[at] = changed;
  }
  return objects ? { ...scene, objects } : scene;
}

/** Appends objects, numbering any id or name that is taken. */
export function addObjects(scene: Scene, added: readonly SceneObject[]): Scene {
  const names = new Set(scene.objects.map(({ name }) => name));
  const counts = new Map<string, number>();
  const named = added.map((object) => {
    const stem = object.name.replace(/ \d+$/, '');
    let { name } = object;
    while (names.has(name)) {
      counts.set(stem, (counts.get(stem) ?? 1) + 1);
      name = `${stem} ${counts.get(stem)}`;
    }
    names.add(name);
    return { ...object, name };
  });
  const taken = scene.objects.map(({ id }) => id);
  return { ...scene, objects: [...scene.objects, ...withUniqueIds(named, taken)] };
}

export function removeObjects(scene: Scene, ids: Iterable<string>): Scene {
  const removed = new Set(ids);
  return { ...scene, objects: scene.objects.filter(({ id }) => !removed.has(id)) };
}
