// The features' menus in order. The palette and the keyboard take their commands from here too.
import { ANALYSE_MENU } from '../features/analysis/commands.ts';
import { FILE_MENU } from '../features/files/commands.ts';
import { INTERSECT_MENU } from '../features/intersections/commands.ts';
import { ADD_MENU, BUILD_MENU } from '../features/modeling/add-commands.ts';
import { EDIT, EDIT_MENU } from '../features/modeling/edit-commands.ts';
import { GROUP_COMMANDS } from '../features/modeling/groups.ts';
import { ROWS, SELECT_MENU } from '../features/modeling/select-commands.ts';
import { CONVERT_MENU, JOIN_MENU, RESHAPE_GROUPS } from '../features/modeling/shape-commands.ts';
import { TRANSFORM_MENU } from '../features/modeling/transform-commands.ts';
import { PORT } from '../features/port/commands.ts';
import { PROGRAM_MENU } from '../features/program/commands.ts';
import { RECORDING_MENU } from '../features/recording/commands.ts';
import { TRIM_MENU } from '../features/trims/commands.ts';
import { VIEW, VIEW_MENU } from '../features/view/commands.ts';
import { HELP_MENU } from '../features/welcome/commands.ts';
import { WORKBENCH_MENU } from '../features/workbench/commands.ts';
import type { Command, CommandMenu } from '../widgets/command.ts';

const SHAPE_MENU: CommandMenu = {
  label: 'Shape',
  groups: [...RESHAPE_GROUPS, [CONVERT_MENU, TRIM_MENU, INTERSECT_MENU, JOIN_MENU]],
};

export const MENUS: readonly CommandMenu[] = [
  FILE_MENU,
  EDIT_MENU,
  SELECT_MENU,
  ADD_MENU,
  TRANSFORM_MENU,
  SHAPE_MENU,
  VIEW_MENU,
  ANALYSE_MENU,
  { ...PROGRAM_MENU, groups: [...PROGRAM_MENU.groups, [PORT], [RECORDING_MENU]] },
  WORKBENCH_MENU,
  HELP_MENU,
];

const CONTEXT_MENU_ITEMS: CommandMenu['groups'] = [
  [...ROWS, VIEW.frameSelection],
  [ADD_MENU, ...BUILD_MENU.groups.flat(), SHAPE_MENU, JOIN_MENU],
  [EDIT.cut, EDIT.copy, EDIT.paste, EDIT.duplicate, EDIT.delete],
  [EDIT.rename, EDIT.hide, EDIT.showAll, ...GROUP_COMMANDS],
];

function isUsable(item: CommandMenu['groups'][number][number]): boolean {
  if (item === 'recent-files') return false;
  return 'groups' in item ? item.groups.flat().some(isUsable) : !item.disabledReason?.();
}

/** Only what can be done with the selection as it is. */
export function contextMenu(): CommandMenu {
  const groups = CONTEXT_MENU_ITEMS.map((group) => group.filter(isUsable));
  return { label: 'Selection', groups: groups.filter((group) => group.length > 0) };
}

export interface CommandEntry {
  readonly command: Command;
  /** The menus that lead to it. */
  readonly path: readonly string[];
}

function entriesOf({ label, groups }: CommandMenu, above: readonly string[] = []): CommandEntry[] {
  const path = [...above, label];
  return groups.flat().flatMap((item) => {
    if (item === 'recent-files') return [];
    return 'groups' in item ? entriesOf(item, path) : [{ command: item, path }];
  });
}

export const COMMAND_ENTRIES = MENUS.flatMap((menu) => entriesOf(menu));
export const COMMANDS = COMMAND_ENTRIES.map(({ command }) => command);
