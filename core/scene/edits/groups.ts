// A group is no object of its own: it is all the objects whose `group` starts with its path.
import { InputError } from '../../errors.ts';
import { MAX_GROUP_DEPTH } from '../limits.ts';
import type { Scene, SceneObject } from '../types.ts';
import { changeObjects } from './objects.ts';

export type GroupPath = readonly string[];

export const groupKey = (path: GroupPath): string => JSON.stringify(path);

const isIn = ({ group = [] }: SceneObject, path: GroupPath): boolean => path.every((name, i) => group[i] === name);

export function inGroup(object: SceneObject, path: GroupPath): SceneObject {
  const { group: _group, ...loose } = object;
  return path.length > 0 ? { ...loose, group: path.slice(0, MAX_GROUP_DEPTH) } : loose;
}

/** The innermost group that holds them all. It is empty if none does. */
export function commonGroup(objects: readonly SceneObject[]): GroupPath {
  const { group = [] } = objects[0];
  const depth = group.findIndex((name, i) => objects.some((object) => object.group?.[i] !== name));
  return depth < 0 ? group : group.slice(0, depth);
}

const exists = ({ objects }: Scene, path: GroupPath): boolean => objects.some((object) => isIn(object, path));

/** Puts objects in a new group. A group that is wholly among them goes in as it is. */
export function grouped(scene: Scene, ids: readonly string[]): Scene {
  const chosen = new Set(ids);
  const outside = new Set(
    scene.objects.flatMap(({ id, group = [] }) =>
      chosen.has(id) ? [] : group.map((_, i) => groupKey(group.slice(0, i + 1))),
    ),
  );
  const firstWhole = (path: GroupPath): number =>
    path.filter((_, i) => outside.has(groupKey(path.slice(0, i + 1)))).length;
  const common = commonGroup(scene.objects.filter(({ id }) => chosen.has(id)));
  const parent = common.slice(0, firstWhole(common));
  let name = 'Group';
  for (let number = 2; exists(scene, [...parent, name]); number++) name = `Group ${number}`;
  return changeObjects(scene, ids, (object) => {
    const { group = [] } = object;
    return inGroup(object, [...parent, name, ...group.slice(firstWhole(group))]);
  });
}

/** Gives a group another name. With none, its members move up into the group around it. */
export function renamedGroup(scene: Scene, path: GroupPath, name?: string): Scene {
  if (name === path.at(-1)) return scene;
  const renamed = [...path.slice(0, -1), ...(name === undefined ? [] : [name])];
  if (name !== undefined && exists(scene, renamed)) throw new InputError(`There is already a group “${name}” here.`);
  const objects = scene.objects.map((object) =>
    isIn(object, path) ? inGroup(object, [...renamed, ...object.group!.slice(path.length)]) : object,
  );
  return { ...scene, objects };
}

/** A file's group that holds one object of its own name says nothing. */
export function withoutIdleGroups(objects: readonly SceneObject[]): readonly SceneObject[] {
  const sizes = new Map<string, number>();
  for (const { group = [] } of objects) {
    for (const key of group.map((_, i) => groupKey(group.slice(0, i + 1)))) sizes.set(key, (sizes.get(key) ?? 0) + 1);
  }
  return objects.map((object) => {
    const { group, name } = object;
    if (!group) return object;
    const lone = group.findIndex((_, i) => sizes.get(groupKey(group.slice(0, i + 1))) === 1);
    return lone >= 0 && group.slice(lone).includes(name) ? inGroup(object, group.slice(0, lone)) : object;
  });
}
