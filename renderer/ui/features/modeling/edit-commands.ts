import { ClipboardPaste, Copy, CopyPlus, Eye, EyeOff, Pencil, Redo2, Trash2, Undo2 } from 'lucide-preact';
import { InputError } from '../../../../core/errors.ts';
import { isCurve } from '../../../../core/geometry/kinds.ts';
import { withoutPoints } from '../../../../core/scene/edits/points.ts';
import { withShape } from '../../../../core/scene/edits/reshape.ts';
import { redo, undo } from '../../../../core/scene/history.ts';
import type { SceneObject } from '../../../../core/scene/types.ts';
import { activeObject, history, scene, selectedObjects, selection, withoutHandles } from '../../document/state.ts';
import { pointer } from '../../viewport/pane.ts';
import type { Command, CommandMenu } from '../../widgets/command.ts';
import { outlinerPanel } from '../../widgets/panels.ts';
import { copySelection, pasteClipboard } from './clipboard.ts';
import { GROUP_COMMANDS } from './groups.ts';
import { selectedHandles } from './handles.ts';
import { addAndSelect, changeShapes, needsSelection, removeSelected, renamingId, setHidden } from './objects.ts';
import { startTransform } from './transform-operation.ts';

function withoutSelectedPoints(object: SceneObject): SceneObject {
  const keys = selectedHandles.value.filter((handle) => handle.object === object.id).map(({ key }) => key);
  if (!isCurve(object.geometry) || !keys.every((key) => key.startsWith('points.'))) {
    throw new InputError('Only a curve’s points can be deleted. To delete the object, press Escape first.');
  }
  return withShape(
    object,
    withoutPoints(object.geometry, new Set(keys.map((key) => Number(key.split('.')[1])))),
    false,
  );
}

function deleteSelection(): void {
  if (selectedHandles.value.length === 0) return removeSelected('Delete');
  const owners = selectedHandles.value.map(({ object }) => object);
  changeShapes('Delete Points', owners, withoutSelectedPoints, { select: withoutHandles });
}

function cut(): void {
  copySelection();
  removeSelected('Cut');
}

/** As in Blender, the copies then follow the pointer. */
function duplicate(): void {
  addAndSelect('Duplicate', selectedObjects.value);
  if (pointer.value) startTransform('Move');
}

function startRenaming(): void {
  outlinerPanel.open.value = true;
  renamingId.value = activeObject.value?.id;
}

function hideOthers(): void {
  const kept = new Set(selection.value.objects);
  setHidden(
    scene.value.objects.flatMap(({ id }) => (kept.has(id) ? [] : id)),
    true,
  );
}

export const EDIT = {
  undo: {
    label: 'Undo',
    icon: Undo2,
    shortcut: 'CmdOrCtrl+Z',
    detail: () => history.value.past.at(-1)?.label,
    disabledReason: () => history.value.past.length === 0 && 'There is nothing to undo',
    run: () => (history.value = undo(history.value)),
  },
  redo: {
    label: 'Redo',
    icon: Redo2,
    shortcut: 'CmdOrCtrl+Shift+Z',
    detail: () => history.value.future.at(-1)?.label,
    disabledReason: () => history.value.future.length === 0 && 'There is nothing to redo',
    run: () => (history.value = redo(history.value)),
  },
  cut: { label: 'Cut', shortcut: 'CmdOrCtrl+X', disabledReason: needsSelection, run: cut },
  copy: { label: 'Copy', icon: Copy, shortcut: 'CmdOrCtrl+C', disabledReason: needsSelection, run: copySelection },
  paste: { label: 'Paste', icon: ClipboardPaste, shortcut: 'CmdOrCtrl+V', run: pasteClipboard },
  duplicate: {
    label: 'Duplicate',
    icon: CopyPlus,
    shortcut: 'CmdOrCtrl+D',
    disabledReason: needsSelection,
    run: duplicate,
  },
  delete: { label: 'Delete', icon: Trash2, shortcut: 'Delete', disabledReason: needsSelection, run: deleteSelection },
  rename: { label: 'Rename', icon: Pencil, shortcut: 'F2', disabledReason: needsSelection, run: startRenaming },
  hide: {
    label: 'Hide',
    icon: EyeOff,
    shortcut: 'H',
    disabledReason: needsSelection,
    run: () => setHidden(selection.value.objects, true),
  },
  hideOthers: { label: 'Hide Others', shortcut: 'Shift+H', disabledReason: needsSelection, run: hideOthers },
  showAll: {
    label: 'Show All',
    icon: Eye,
    shortcut: 'Alt+H',
    disabledReason: () => !scene.value.objects.some(({ hidden }) => hidden) && 'Nothing is hidden',
    run: () =>
      setHidden(
        scene.value.objects.map(({ id }) => id),
        false,
      ),
  },
} satisfies Record<string, Command>;

export const EDIT_MENU: CommandMenu = {
  label: 'Edit',
  groups: [
    [EDIT.undo, EDIT.redo],
    [EDIT.cut, EDIT.copy, EDIT.paste, EDIT.duplicate, EDIT.delete],
    [EDIT.rename, EDIT.hide, EDIT.hideOthers, EDIT.showAll],
    GROUP_COMMANDS,
  ],
};
