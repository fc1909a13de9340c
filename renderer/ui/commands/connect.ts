// Puts the table on the keyboard and in the native menus.
import { computed, effect } from '@preact/signals';
import type { Menu, MenuItem } from '../../host.ts';
import { host } from '../state.ts';
import { type CommandMenu, runCommand, titleOf } from './command.ts';
import { commandForKey } from './shortcuts.ts';
import { COMMANDS, MENUS } from './table.ts';

function hostItem(item: CommandMenu['groups'][number][number]): MenuItem {
  if (item === 'recent-files') return item;
  if ('groups' in item) return hostMenu(item);
  const { shortcut, needs, checked } = item;
  return {
    id: String(COMMANDS.indexOf(item)),
    label: titleOf(item),
    shortcut,
    enabled: !needs?.(),
    checked: checked?.(),
  };
}

function hostMenu({ label, groups }: CommandMenu): Menu {
  return { label, items: groups.flatMap((group): MenuItem[] => ['separator', ...group.map(hostItem)]).slice(1) };
}

export function connectCommands(): void {
  addEventListener('keydown', (event) => {
    const command = commandForKey(event, COMMANDS);
    if (!command) return;
    event.preventDefault();
    runCommand(command);
  });
  if (!host.nativeMenus) return;
  host.on('command', (id) => runCommand(COMMANDS[Number(id)]));
  // As text, the menus compare equal through a drag, and are not built again at every step.
  const menus = computed(() => JSON.stringify(MENUS.map(hostMenu)));
  effect(() => void host.setMenus(JSON.parse(menus.value)));
}
