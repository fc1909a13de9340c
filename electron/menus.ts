// Turns the editor's menus into native ones, by each platform's habits.
import type { MenuItemConstructorOptions as Item } from 'electron';
import type { Menu, MenuCommand, MenuItem } from '../renderer/host.ts';

export type TextAction = 'undo' | 'redo' | 'cut' | 'copy' | 'paste' | 'selectAll';

export interface MenuContext {
  readonly platform: NodeJS.Platform;
  readonly recentFiles: readonly string[];
  run(id: string): void;
  editText(action: TextAction): void;
  openRecent(path: string): void;
  clearRecent(): void;
}

const SEPARATOR: Item = { type: 'separator' };

/** On macOS a text field gets these keys only by way of the menu. */
const TEXT_KEYS: Readonly<Record<TextAction, string>> = {
  undo: 'CmdOrCtrl+Z',
  redo: 'CmdOrCtrl+Shift+Z',
  cut: 'CmdOrCtrl+X',
  copy: 'CmdOrCtrl+C',
  paste: 'CmdOrCtrl+V',
  selectAll: 'CmdOrCtrl+A',
};

/** A lone ampersand would mark a mnemonic. */
const literal = (label: string): string => label.replaceAll('&', '&&');

/** Labels whose first letter is another menu's too. */
const MNEMONICS: Readonly<Record<string, string>> = { Select: 'Se&lect', Analyse: 'A&nalyse' };

/**
 * macOS always registers accelerators, and raises those that the page saw and left alone, as while typing.
 * Electron sets `triggeredByAccelerator` for any choice not made by mouse, so only a held modifier tells them apart.
 */
function isMacAccelerator(event: Electron.KeyboardEvent | undefined, { platform }: MenuContext): boolean {
  return platform === 'darwin' && Boolean(event?.triggeredByAccelerator && (event.metaKey || event.altKey));
}

function commandItem({ id, label, shortcut, enabled = true, checked }: MenuCommand, context: MenuContext): Item {
  const mac = context.platform === 'darwin';
  const textAction = (Object.keys(TEXT_KEYS) as TextAction[]).find((action) => TEXT_KEYS[action] === shortcut);
  // A key with no modifier could not be told from a choice by keyboard, so macOS gets it as part of the label.
  const keyInLabel = mac && shortcut !== undefined && !/^(CmdOrCtrl|Alt)\+/.test(shortcut);
  return {
    id,
    label: literal(keyInLabel ? `${label} (${shortcut})` : label),
    type: checked === undefined ? 'normal' : 'checkbox',
    checked: checked ?? false,
    enabled: enabled || (mac && textAction !== undefined),
    accelerator: keyInLabel ? undefined : shortcut,
    registerAccelerator: false,
    click(_item, _window, event) {
      if (!isMacAccelerator(event, context)) context.run(id);
      else if (textAction) context.editText(textAction);
    },
  };
}

function recentMenu({ recentFiles, openRecent, clearRecent }: MenuContext): Item {
  const files = recentFiles.map((path): Item => ({ label: literal(path), click: () => openRecent(path) }));
  const clear: Item = { label: 'Clear Recent', enabled: files.length > 0, click: () => clearRecent() };
  return { label: 'Open Recent', submenu: files.length > 0 ? [...files, SEPARATOR, clear] : [clear] };
}

function nativeItem(item: MenuItem, context: MenuContext): Item {
  if (item === 'separator') return SEPARATOR;
  if (item === 'recent-files') return recentMenu(context);
  if ('id' in item) return commandItem(item, context);
  return { label: literal(item.label), submenu: item.items.map((inner) => nativeItem(inner, context)) };
}

export function menuTemplate(menus: readonly Menu[], context: MenuContext): Item[] {
  const mac = context.platform === 'darwin';
  const additions: Record<string, Item[]> = {
    File: [{ role: mac ? 'close' : 'quit' }],
    View: [{ role: 'togglefullscreen' }],
    Help: mac ? [] : [{ role: 'about' }],
  };
  const topLevel = (label: string): Item => {
    const own = menus.find((menu) => menu.label === label)?.items.map((item) => nativeItem(item, context)) ?? [];
    const added = additions[label] ?? [];
    const between = own.length > 0 && added.length > 0 ? [SEPARATOR] : [];
    return {
      label: mac ? literal(label) : (MNEMONICS[label] ?? `&${literal(label)}`),
      submenu: [...own, ...between, ...added],
    };
  };
  const main = menus.filter(({ label }) => label !== 'Help').map(({ label }) => topLevel(label));
  const help: Item = { ...topLevel('Help'), role: 'help' };
  return mac ? [{ role: 'appMenu' }, ...main, { role: 'windowMenu' }, help] : [...main, help];
}
