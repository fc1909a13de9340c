import { CircleDot } from 'lucide-preact';
import { viewObjects } from '../../document/active-view.ts';
import { select, selection } from '../../document/state.ts';
import type { Command, CommandMenu } from '../../widgets/command.ts';
import { editingPoints, handleId, rowThrough, selectedHandles, shownHandles } from './handles.ts';
import { needsSelection } from './objects.ts';
import { selectHandles } from './picking.ts';

const needsHandles = (): string | false => selectedHandles.value.length === 0 && 'Select a control point first';
const visibleIds = (): string[] => viewObjects.value.flatMap(({ id, hidden }) => (hidden ? [] : id));

/** Steps through a list from the last item that is chosen. */
function neighbour<T>(items: readonly T[], isChosen: (item: T) => boolean, by: number): T[] {
  const at = items.findIndex(isChosen);
  return items.length > 0 ? [items.at(at < 0 ? Math.min(by, 0) : (at + by) % items.length)!] : [];
}

function stepPoint(label: string, shortcut: string, by: number): Command {
  return {
    label,
    shortcut,
    disabledReason: () => shownHandles.value.length === 0 && 'Select an object that has control points',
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

function rowCommand(label: string, shortcut: string, direction: 'u' | 'v'): Command {
  const run = (): void => selectHandles(selectedHandles.value.flatMap((handle) => rowThrough(handle, direction)));
  return { label, shortcut, disabledReason: needsHandles, run };
}

function invert(): void {
  const { objects, handles } = selection.value;
  const chosen = new Set(handles.length > 0 ? handles.map(handleId) : objects);
  if (handles.length > 0) selectHandles(shownHandles.value.filter((handle) => !chosen.has(handleId(handle))));
  else select(visibleIds().filter((id) => !chosen.has(id)));
}

export const ROWS = [rowCommand('Select Row Along U', 'U', 'u'), rowCommand('Select Row Along V', 'V', 'v')];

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
        disabledReason: needsSelection,
        run: () => select(selection.value.handles.length > 0 ? selection.value.objects : []),
      },
      { label: 'Invert Selection', shortcut: 'CmdOrCtrl+I', run: invert },
    ],
    [
      EDIT_POINTS,
      {
        label: 'Select All Points',
        shortcut: 'A',
        disabledReason: needsSelection,
        run: () => selectHandles(shownHandles.value),
      },
      ...ROWS,
      stepPoint('Select Next Point', '.', 1),
      stepPoint('Select Previous Point', ',', -1),
    ],
  ],
};
