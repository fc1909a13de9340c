import { definedFields } from '../defined-fields.ts';
import { InputError } from '../errors.ts';
import type { Appearance } from '../scene/appearance.ts';
import { createObject, createScene, curveAppearance } from '../scene/create.ts';
import { withoutIdleGroups } from '../scene/edits/groups.ts';
import type { Geometry, Scene, SceneObject } from '../scene/types.ts';
import { MAX_MAGNITUDE } from './limits.ts';
import { quoted } from './text.ts';
import type { Job } from './types.ts';

/** With whatever the file says of it. A curve takes only the colour of a surface's appearance. */
export function importedObject(geometry: Geometry, name?: string, appearance?: Appearance): SceneObject {
  const object = createObject(geometry, name ? { name } : {});
  if (!appearance) return object;
  return { ...object, appearance: object.appearance.lighting ? appearance : curveAppearance(appearance.color) };
}

function isInRange(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true;
  const items: readonly unknown[] = Array.isArray(value) ? value : Object.values(value);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (!(typeof item === 'number' ? Math.abs(item) <= MAX_MAGNITUDE : isInRange(item))) return false;
  }
  return true;
}

/** Tells apart the objects that their file gave no name. */
function numbered(objects: readonly SceneObject[]): readonly SceneObject[] {
  const isUnnamed = ({ name, geometry }: SceneObject): boolean => name === createObject(geometry).name;
  if (objects.filter(isUnnamed).length < 2) return objects;
  return objects.map((object, at) => (isUnnamed(object) ? { ...object, name: `${object.name} ${at + 1}` } : object));
}

export function importedScene(
  objects: readonly SceneObject[],
  { file, report }: Job,
  { up, unit }: { readonly up: 'y' | 'z'; readonly unit?: Scene['unit'] },
): Scene {
  if (objects.length === 0)
    throw new InputError(['there is no geometry to read', ...report.warnings].join('; '), { file });
  // Sound numbers can still multiply past the limit, or divide by next to nothing.
  const inRange = new Set([...new Set(objects.map(({ geometry }) => geometry))].filter(isInRange));
  const outOfRange = objects.find(({ geometry, transform }) => !inRange.has(geometry) || !isInRange(transform));
  if (outOfRange)
    throw new InputError(`${quoted(outOfRange.name)} comes out with a number past the limit of ${MAX_MAGNITUDE}`, {
      file,
    });
  // Some programs blank the only entity that they write.
  const allHidden = objects.every(({ hidden }) => hidden);
  if (allHidden) report.note('objects shown, though the file hides them all', objects.length);
  const shown = allHidden ? objects.map(({ hidden: _hidden, ...object }) => object) : objects;
  return definedFields({ ...createScene(numbered(withoutIdleGroups(shown)), { up }), unit });
}
