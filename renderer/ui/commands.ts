// The one table behind the menus, the toolbar and the keyboard.
import { computed } from '@preact/signals';
import { EXAMPLES } from '../../assets/examples/index.ts';
import { createScene } from '../../core/scene/create.ts';
import type { DisplayMode } from '../../core/scene/types.ts';
import type { Menu, MenuItem } from '../host.ts';
import { chooseAndOpen, replaceWith, save } from './files.ts';
import { attempt, scene } from './state.ts';
import { frameAll, setDisplay } from './view.ts';

interface Command {
  readonly label: string;
  readonly shortcut?: string;
  readonly checked?: () => boolean;
  run(): unknown;
}

const display = computed(() => scene.value.display);

function modeCommand(mode: DisplayMode, label: string, shortcut: string): Command {
  return {
    label,
    shortcut,
    checked: () => (display.value?.mode ?? 'shaded') === mode,
    run: () => setDisplay({ mode }),
  };
}

export const COMMANDS: Readonly<Record<string, Command>> = {
  new: { label: 'New', shortcut: 'CmdOrCtrl+N', run: () => replaceWith(createScene(), 'Untitled') },
  open: { label: 'Open…', shortcut: 'CmdOrCtrl+O', run: chooseAndOpen },
  save: { label: 'Save', shortcut: 'CmdOrCtrl+S', run: () => save(false) },
  saveAs: { label: 'Save As…', shortcut: 'CmdOrCtrl+Shift+S', run: () => save(true) },
  shaded: modeCommand('shaded', 'Shaded', '1'),
  edges: modeCommand('shaded-wireframe', 'Shaded with Wireframe', '2'),
  wireframe: modeCommand('wireframe', 'Wireframe', '3'),
  points: modeCommand('points', 'Points', '4'),
  net: {
    label: 'Control Net',
    shortcut: 'N',
    checked: () => !!display.value?.controlNet,
    run: () => setDisplay({ controlNet: !display.value?.controlNet }),
  },
  frame: { label: 'Frame All', shortcut: 'Home', run: frameAll },
  ...Object.fromEntries(
    EXAMPLES.map((example) => [
      example.title,
      { label: example.title, run: () => replaceWith(example.scene(), example.title) },
    ]),
  ),
};

export const runCommand = (id: string): void => void attempt(() => COMMANDS[id].run());

function items(...ids: string[]): MenuItem[] {
  return ids.map((id) => ({
    id,
    label: COMMANDS[id].label,
    shortcut: COMMANDS[id].shortcut,
    checked: COMMANDS[id].checked?.(),
  }));
}

export const menus = computed((): Menu[] => [
  { label: 'File', items: [...items('new', 'open'), 'recent-files', 'separator', ...items('save', 'saveAs')] },
  { label: 'View', items: [...items('shaded', 'edges', 'wireframe', 'points'), 'separator', ...items('net', 'frame')] },
  { label: 'Examples', items: items(...EXAMPLES.map(({ title }) => title)) },
]);

export function runShortcut(event: KeyboardEvent): void {
  const control = event.ctrlKey || event.metaKey;
  if (event.altKey || (!control && event.target instanceof HTMLInputElement)) return;
  const pressed =
    `${control ? 'CmdOrCtrl+' : ''}${control && event.shiftKey ? 'Shift+' : ''}${event.key}`.toLowerCase();
  const id = Object.keys(COMMANDS).find((one) => COMMANDS[one].shortcut?.toLowerCase() === pressed);
  if (!id) return;
  event.preventDefault();
  runCommand(id);
}
