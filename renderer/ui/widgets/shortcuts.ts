import { type Command, disabledReasonOf } from './command.ts';
import { shortcutOf } from './key-names.ts';

/** A text field keeps these for itself. */
const TEXT_SHORTCUT = /^CmdOrCtrl\+(Shift\+)?([ACVXYZ]|Left|Right|Up|Down|Home|End|Backspace|Delete)$/;

const NAVIGATION_KEY = /^(Shift\+)?(Left|Right|Up|Down|Home|End|Page\w+)$/;

const ALIASES: Readonly<Record<string, string>> = {
  'CmdOrCtrl+Y': 'CmdOrCtrl+Shift+Z',
  'CmdOrCtrl+Shift+P': 'CmdOrCtrl+K',
  '+': '=',
  'Shift++': '=',
};

export function isTyping(target: EventTarget | null): boolean {
  const fields = 'textarea, select, [contenteditable], input:not([type=checkbox], [type=range], [type=color])';
  return target instanceof Element && target.closest(fields) !== null;
}

/** Of commands that share a shortcut, the first that can run. */
export function commandForKey(event: KeyboardEvent, commands: readonly Command[]): Command | undefined {
  if (event.defaultPrevented || document.querySelector('dialog[open]')) return undefined;
  const pressed = ALIASES[shortcutOf(event)] ?? shortcutOf(event);
  if (isTyping(event.target) && (!/^(CmdOrCtrl|F\d)/.test(pressed) || TEXT_SHORTCUT.test(pressed))) return undefined;
  if (pressed === 'CmdOrCtrl+C' && getSelection()?.toString()) return undefined;
  // A control or a list that has the focus needs the keys that move about in it.
  if (NAVIGATION_KEY.test(pressed) && (event.target as Element).closest?.('.panel, .welcome, input')) return undefined;
  return commands.find((command) => command.shortcut === pressed && !disabledReasonOf(command));
}
