import { FilePlus, FolderOpen, Save } from 'lucide-preact';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { createScene } from '../../../core/scene/create.ts';
import { chooseAndOpen, replaceWith, save } from '../files.ts';
import type { Command } from './command.ts';

export const FILE = {
  new: { label: 'New', icon: FilePlus, shortcut: 'CmdOrCtrl+N', run: () => replaceWith(createScene(), 'Untitled') },
  open: { label: 'Open…', icon: FolderOpen, shortcut: 'CmdOrCtrl+O', run: chooseAndOpen },
  save: { label: 'Save', icon: Save, shortcut: 'CmdOrCtrl+S', run: () => save(false) },
  saveAs: { label: 'Save As…', shortcut: 'CmdOrCtrl+Shift+S', run: () => save(true) },
} satisfies Record<string, Command>;

export const OPEN_EXAMPLE = EXAMPLES.map(({ title, scene }): Command => ({
  label: title,
  run: () => replaceWith(scene(), title),
}));
