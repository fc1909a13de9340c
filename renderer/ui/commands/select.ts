import { CircleDot } from 'lucide-preact';
import { editingPoints, handleId, lineThrough, selectedHandles, shownHandles } from '../editing/handles.ts';
import { needsSelection } from '../editing/objects.ts';
import { selectHandles } from '../editing/selecting.ts';
import { select, selection } from '../state.ts';
import { editedObjects } from '../viewport/edited-view.ts';
import type { Command, CommandMenu } from './command.ts';

const needsHandles = (): string | false => selectedHandles.value.length === 0 && 'Select a control point first';
const visibleIds = (): string[] => editedObjects.value.flatMap(({ id, hidden }) => (hidden ? [] : id));

/** Steps through a list from the last item that is chosen. */
function neighbour<T>(items: readonly T[], isChosen: (item: T) => boolean, by: number): T[] {
  const at = items.findIndex(isChosen);
  return items.length > 0 ? [items.at(at < 0 ? Math.min(by, 0) : (at + by) % items.length)!] : [];
}

function stepPoint(label: string, shortcut: string, by: number): Command {
  return {
    label,
    shortcut,
    needs: () => shownHandles.value.length === 0 && 'Select an object that has control points',
    run() {
      const last = selection.value.handles.at(-1);
      const next = neighbour(shownHandles.value, (handle) => !!last && handleId(handle) === handleId(last), by);
      select(
        selection.value.objects,
        next.map(({ object, key }) => ({ object, key })),
      );
    },
  };
}

function line(label: string, shortcut: string, direction: 'u' | 'v'): Command {
  const run = (): void => selectHandles(selectedHandles.value.flatMap((handle) => lineThrough(handle, direction)));
  return { label, shortcut, needs: needsHandles, run };
}

function invert(): void {
  const { objects, handles } = selection.value;
  const chosen = new Set(handles.length > 0 ? handles.map(handleId) : objects);
  if (handles.length > 0) selectHandles(shownHandles.value.filter((handle) => !chosen.has(handleId(handle))));
  else select(visibleIds().filter((id) => !chosen.has(id)));
}

export const ROWS = [line('Select Row Along U', 'U', 'u'), line('Select Row Along V', 'V', 'v')];

export const EDIT_POINTS: Command = {
  label: 'Edit Points',
  icon: CircleDot,
  shortcut: 'E',
  checked: () => editingPoints.value,
  run() {
    editingPoints.value = !editingPoints.value;
    select(selection.value.objects);
  },
};

export const SELECT_MENU: CommandMenu = {
  label: 'Select',
  groups: [
    [
      { label: 'Select All', shortcut: 'CmdOrCtrl+A', run: () => select(visibleIds()) },
      {
        label: 'Deselect',
        shortcut: 'Escape',
        needs: needsSelection,
        run: () => select(selection.value.handles.length > 0 ? selection.value.objects : []),
      },
      { label: 'Invert Selection', shortcut: 'CmdOrCtrl+I', run: invert },
    ],
    [
      EDIT_POINTS,
      {
        label: 'Select All Points',
        shortcut: 'A',
        needs: needsSelection,
        run: () => selectHandles(shownHandles.value),
      },
      ...ROWS,
      stepPoint('Select Next Point', '.', 1),
      stepPoint('Select Previous Point', ',', -1),
    ],
  ],
};
