import { FilePlus, FolderOpen, Import, Save, Share } from 'lucide-preact';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { createScene } from '../../../core/scene/create.ts';
import { chooseAndImport, chooseAndOpen, replaceWith, save } from '../files.ts';
import { dialog } from '../layout/panels.ts';
import type { Command } from './command.ts';

export const FILE = {
  new: {
    label: 'New',
    sceneless: true,
    icon: FilePlus,
    shortcut: 'CmdOrCtrl+N',
    run: () => replaceWith(createScene(), 'Untitled'),
  },
  open: { label: 'Open…', sceneless: true, icon: FolderOpen, shortcut: 'CmdOrCtrl+O', run: chooseAndOpen },
  save: { label: 'Save', sceneless: true, icon: Save, shortcut: 'CmdOrCtrl+S', run: () => save(false) },
  saveAs: { label: 'Save As…', sceneless: true, shortcut: 'CmdOrCtrl+Shift+S', run: () => save(true) },
  import: { label: 'Import…', icon: Import, shortcut: 'CmdOrCtrl+Shift+O', run: chooseAndImport },
  export: {
    label: 'Export…',
    sceneless: true,
    icon: Share,
    shortcut: 'CmdOrCtrl+E',
    run: () => (dialog.value = 'export'),
  },
} satisfies Record<string, Command>;

export const OPEN_EXAMPLE = EXAMPLES.map(({ title, scene }): Command => ({
  label: title,
  sceneless: true,
  run: () => replaceWith(scene(), title),
}));
