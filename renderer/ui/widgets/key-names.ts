// Shortcuts by name: as a key press gives one, and as the user reads it.
const MAC_KEYS: Readonly<Record<string, string>> = { 'CmdOrCtrl+': '⌘', 'Alt+': '⌥', 'Shift+': '⇧' };

export function shortcutText(shortcut: string): string {
  return navigator.userAgent.includes('Mac')
    ? shortcut.replace(/\w+\+/g, (key) => MAC_KEYS[key])
    : shortcut.replace('CmdOrCtrl', 'Ctrl');
}

/** Keys go by what they type, if that is ASCII. Digits go by their place, since some layouts need Shift for them. */
function keyName({ key, code }: KeyboardEvent): string {
  if (key === 'Backspace') return 'Delete';
  const digit = /^(?:Digit|Numpad)(\d)$/.exec(code)?.[1];
  if (/^[!-~]$/.test(key)) return digit ?? key.toUpperCase();
  return digit ?? /^Key(.)$/.exec(code)?.[1] ?? key.replace('Arrow', '');
}

export function shortcutOf(event: KeyboardEvent): string {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  return [(ctrlKey || metaKey) && 'CmdOrCtrl', altKey && 'Alt', shiftKey && 'Shift', keyName(event)]
    .filter(Boolean)
    .join('+');
}
