// The scene's objects and groups as the rows of a tree.
import { computed, signal } from '@preact/signals';
import { groupKey, type GroupPath } from '../../../../core/scene/edits/groups.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { documentNumber, scene } from '../../document/state.ts';

export interface Row {
  /** An object's id, or a group's key. */
  readonly key: string;
  readonly depth: number;
  /** All that it stands for. */
  readonly objects: readonly SceneObject[];
  /** Absent for an object. */
  readonly group?: GroupPath;
}

export const filter = signal('');
/** The keys of the groups whose members are listed. */
const expanded = signal<ReadonlySet<string>>(new Set());

documentNumber.subscribe(() => {
  filter.value = '';
  expanded.value = new Set();
});

export function setExpanded(path: GroupPath, isOpen: boolean): void {
  const others = [...expanded.value].filter((key) => key !== groupKey(path));
  expanded.value = new Set(isOpen ? [...others, ...path.map((_, i) => groupKey(path.slice(0, i + 1)))] : others);
}

/** A group stands where its first member does. */
function rowsOf(objects: readonly SceneObject[], path: GroupPath, isOpen: (key: string) => boolean): Row[] {
  const depth = path.length;
  const members = new Map<string, SceneObject[]>();
  const rows: Row[] = [];
  for (const object of objects) {
    const name = object.group?.[depth];
    if (name === undefined) rows.push({ key: object.id, depth, objects: [object] });
    else if (members.has(name)) members.get(name)!.push(object);
    else {
      const [group, own] = [[...path, name], [object]];
      members.set(name, own);
      rows.push({ key: groupKey(group), depth, objects: own, group });
    }
  }
  if (members.size === 0) return rows;
  return rows.flatMap((row) => (row.group && isOpen(row.key) ? [row, ...rowsOf(row.objects, row.group, isOpen)] : row));
}

/** A filter looks inside every group. */
export const isExpanded = (key: string): boolean => filter.value.trim() !== '' || expanded.value.has(key);

export const rows = computed(() => {
  const wanted = filter.value.trim().toLowerCase();
  const { objects } = scene.value;
  const matches = ({ name, group = [] }: SceneObject): boolean =>
    [name, ...group].some((text) => text.toLowerCase().includes(wanted));
  return rowsOf(wanted ? objects.filter(matches) : objects, [], isExpanded);
});
