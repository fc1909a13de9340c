// Edits to a scene's list of objects.
import { withUniqueIds } from '../create.ts';
import type { Scene, SceneObject } from '../types.ts';

/** The scene itself if `change` gives every object back as it was. */
export function changeObjects(
  scene: Scene,
  ids: Iterable<string>,
  change: (object: SceneObject) => SceneObject,
): Scene {
  const chosen = new Set(ids);
  const objects = scene.objects.map((object) => (chosen.has(object.id) ? change(object) : object));
  return objects.every((object, i) => object === scene.objects[i]) ? scene : { ...scene, objects };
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
