import { InputError } from '../errors.ts';
import type { Appearance } from '../scene/appearance.ts';
import { createObject, createScene, curveAppearance } from '../scene/create.ts';
import type { Geometry, Scene, SceneObject } from '../scene/types.ts';
import type { Job } from './types.ts';

/** With whatever the file says of it. A curve takes only the colour of a surface's appearance. */
export function importedObject(geometry: Geometry, name?: string, appearance?: Appearance): SceneObject {
  const object = createObject(geometry, name ? { name } : {});
  if (!appearance) return object;
  return { ...object, appearance: object.appearance.lighting ? appearance : curveAppearance(appearance.color) };
}

export function importedScene(
  objects: readonly SceneObject[],
  { file, report }: Job,
  { up, unit }: { readonly up: 'y' | 'z'; readonly unit?: Scene['unit'] },
): Scene {
  if (objects.length === 0)
    throw new InputError(['there is no geometry to read', ...report.warnings].join('; '), { file });
  return { ...createScene(objects, { up }), ...(unit && { unit }) };
}
