import { Group, Ungroup } from 'lucide-preact';
import { InputError } from '../../../../core/errors.ts';
import { commonGroup, grouped, type GroupPath, renamedGroup } from '../../../../core/scene/edits/groups.ts';
import { edit, selectedObjects, selection } from '../../document/state.ts';
import type { Command } from '../../widgets/command.ts';
import { needsSelection } from './objects.ts';

export function renameGroup(path: GroupPath, text: string): void {
  if (!text.trim()) throw new InputError('Enter a name.');
  edit('Rename', (scene) => renamedGroup(scene, path, text.trim()));
}

export const GROUP_COMMANDS: readonly Command[] = [
  {
    label: 'Group',
    icon: Group,
    shortcut: 'CmdOrCtrl+G',
    disabledReason: needsSelection,
    run: () => edit('Group', (scene) => grouped(scene, selection.value.objects)),
  },
  {
    label: 'Ungroup',
    icon: Ungroup,
    shortcut: 'CmdOrCtrl+Shift+G',
    disabledReason: () => needsSelection() || (commonGroup(selectedObjects.value).length === 0 && 'Select a group'),
    run: () => edit('Ungroup', (scene) => renamedGroup(scene, commonGroup(selectedObjects.value))),
  },
];
