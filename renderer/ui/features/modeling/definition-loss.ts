import { createObject } from '../../../../core/scene/create.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { confirm } from '../../widgets/Confirmation.tsx';

/** Asks before an edit turns shapes into plain control points. True at once if there are none. */
export async function mayLoseDefinitions(label: string, objects: readonly SceneObject[]): Promise<boolean> {
  if (objects.length === 0) return true;
  const [{ name, geometry }] = objects;
  const others = objects.length > 1 ? `, and so will ${objects.length - 1} more` : '';
  return confirm({
    title: label,
    text: `“${name}” cannot take this change in its present form (${createObject(geometry).name}). It will become NURBS${others}, to be edited by control points and no longer by what defines it now.`,
    action: 'Convert to NURBS',
  });
}
