import { FilePlus, FolderOpen, Import, Save, Share } from 'lucide-preact';
import { EXAMPLES } from '../../../../assets/examples/index.ts';
import { createScene } from '../../../../core/scene/create.ts';
import { chooseAndOpen, replaceWith, save } from '../../document/files.ts';
import { host } from '../../document/state.ts';
import type { Command, CommandMenu } from '../../widgets/command.ts';
import { dialog } from '../../widgets/panels.ts';
import { chooseAndImport } from '../modeling/import.ts';
import { OPEN_EXAMPLE_PROGRAM } from '../program/commands.ts';
import { EXPORT_FORMATS } from './export.ts';

export const FILE = {
  new: {
    label: 'New',
    worksWithoutScene: true,
    icon: FilePlus,
    // A browser keeps Ctrl+N for itself.
    shortcut: host.nativeMenus ? 'CmdOrCtrl+N' : 'Alt+N',
    run: () => replaceWith(createScene(), 'Untitled'),
  },
  open: { label: 'Open…', worksWithoutScene: true, icon: FolderOpen, shortcut: 'CmdOrCtrl+O', run: chooseAndOpen },
  save: { label: 'Save', worksWithoutScene: true, icon: Save, shortcut: 'CmdOrCtrl+S', run: () => save(false) },
  saveAs: { label: 'Save As…', worksWithoutScene: true, shortcut: 'CmdOrCtrl+Shift+S', run: () => save(true) },
  import: { label: 'Import…', icon: Import, shortcut: 'CmdOrCtrl+Shift+O', run: chooseAndImport },
  export: {
    label: 'Export…',
    keywords: EXPORT_FORMATS.map(({ name, extension }) => `${name} ${extension}`).join(' '),
    worksWithoutScene: true,
    icon: Share,
    shortcut: 'CmdOrCtrl+E',
    run: () => (dialog.value = 'export'),
  },
} satisfies Record<string, Command>;

export const EXAMPLE_GROUPS = [...new Set(EXAMPLES.map(({ group }) => group))];

export function examplesIn(wanted: string): Command[] {
  return EXAMPLES.filter(({ group }) => group === wanted).map(({ title, scene }) => ({
    label: title,
    worksWithoutScene: true,
    run: () => replaceWith(scene(), title),
  }));
}

/** The first group is at hand, and the others are a step further. */
export const EXAMPLE_MENU: CommandMenu = {
  label: 'Open Example',
  groups: [
    examplesIn(EXAMPLE_GROUPS[0]),
    EXAMPLE_GROUPS.slice(1).map((label) => ({ label, groups: [examplesIn(label)] })),
  ],
};

export const FILE_MENU: CommandMenu = {
  label: 'File',
  groups: [
    [FILE.new, FILE.open, 'recent-files', { ...EXAMPLE_MENU, groups: [...EXAMPLE_MENU.groups, OPEN_EXAMPLE_PROGRAM] }],
    [FILE.save, FILE.saveAs],
    [FILE.import, FILE.export],
  ],
};
