// The one table behind the menus, the palette and the keyboard.
import { ANALYSE_MENU } from '../seeing/commands.ts';
import type { Command, CommandMenu } from './command.ts';
import { EDIT } from './edit.ts';
import { FILE, OPEN_EXAMPLE } from './file.ts';
import { DISPLAY_MODES, VIEW } from './view.ts';

export const MENUS: readonly CommandMenu[] = [
  {
    label: 'File',
    groups: [
      [FILE.new, FILE.open, 'recent-files', { label: 'Open Example', groups: [OPEN_EXAMPLE] }],
      [FILE.save, FILE.saveAs],
    ],
  },
  { label: 'Edit', groups: [[EDIT.undo, EDIT.redo]] },
  { label: 'View', groups: [DISPLAY_MODES, [VIEW.net], [VIEW.frameAll]] },
  ANALYSE_MENU,
];

export interface Entry {
  readonly command: Command;
  /** The menus that lead to it. */
  readonly path: readonly string[];
}

function entriesOf({ label, groups }: CommandMenu, above: readonly string[] = []): Entry[] {
  const path = [...above, label];
  return groups.flat().flatMap((item) => {
    if (item === 'recent-files') return [];
    return 'groups' in item ? entriesOf(item, path) : [{ command: item, path }];
  });
}

export const ENTRIES = MENUS.flatMap((menu) => entriesOf(menu));
export const COMMANDS = ENTRIES.map(({ command }) => command);
