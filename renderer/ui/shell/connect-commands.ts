// Puts the table on the keyboard and in the native menus.
import { computed, effect } from '@preact/signals';
import type { Menu, MenuItem } from '../../host.ts';
import { attempt, host } from '../document/state.ts';
import { pasteText } from '../features/modeling/clipboard.ts';
import { EDIT } from '../features/modeling/edit-commands.ts';
import { type CommandMenu, disabledReasonOf, runCommand, titleOf } from '../widgets/command.ts';
import { commandForKey, isTyping } from '../widgets/shortcuts.ts';
import { COMMANDS, MENUS } from './menus.ts';

const MIDDLE_BUTTON = 1;

function hostItem(item: CommandMenu['groups'][number][number]): MenuItem {
  if (item === 'recent-files') return item;
  if ('groups' in item) return hostMenu(item);
  const { shortcut, checked } = item;
  return {
    id: String(COMMANDS.indexOf(item)),
    label: titleOf(item),
    shortcut,
    enabled: !disabledReasonOf(item),
    checked: checked?.(),
  };
}

function hostMenu({ label, groups }: CommandMenu): Menu {
  return { label, items: groups.flatMap((group): MenuItem[] => ['separator', ...group.map(hostItem)]).slice(1) };
}

/** A field takes its text on losing the focus. Save must not leave out what the user has just typed. */
function commitField(target: EventTarget | null): void {
  if (!(target instanceof HTMLInputElement) || !isTyping(target)) return;
  target.blur();
  target.focus();
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (isTyping(target) || isTyping(document.activeElement) || document.querySelector('dialog[open]')) return;
  void attempt(() => pasteText(clipboardData?.getData('text/plain') ?? ''));
}

export function connectCommands(): void {
  addEventListener('keydown', (event) => {
    const command = commandForKey(event, COMMANDS);
    // Only the browser's own paste event may read the clipboard unasked.
    if (!command || command === EDIT.paste) return;
    event.preventDefault();
    commitField(event.target);
    runCommand(command);
  });
  // In the capture phase: by the time that the event bubbles, the source editor may have removed its target.
  addEventListener('paste', onPaste, { capture: true });
  // On Linux a middle click pastes, but here the middle button orbits.
  addEventListener('mouseup', (event) => {
    if (event.button === MIDDLE_BUTTON && !isTyping(event.target)) event.preventDefault();
  });
  if (!host.nativeMenus) return;
  host.on('command', (id) => {
    commitField(document.activeElement);
    runCommand(COMMANDS[Number(id)]);
  });
  // As text, the menus compare equal through a drag, and are not built again at every step.
  const menus = computed(() => JSON.stringify(MENUS.map(hostMenu)));
  effect(() => void host.setMenus(JSON.parse(menus.value)));
}
