import { signal } from '@preact/signals';
import { Keyboard, Search, Sparkles } from 'lucide-preact';
import type { Command, CommandMenu } from '../../widgets/command.ts';
import { dialog } from '../../widgets/panels.ts';

/** The gallery covers the workspace until there is a document to work on. */
export const welcomeShown = signal(false);

export const HELP = {
  palette: {
    label: 'Command Palette…',
    worksWithoutScene: true,
    icon: Search,
    shortcut: 'CmdOrCtrl+K',
    run: () => (dialog.value = 'palette'),
  },
  keys: {
    label: 'Mouse and Keys',
    worksWithoutScene: true,
    icon: Keyboard,
    shortcut: 'F1',
    run: () => (dialog.value = 'keys'),
  },
  welcome: { label: 'Welcome', worksWithoutScene: true, icon: Sparkles, run: () => (welcomeShown.value = true) },
} satisfies Record<string, Command>;

export const HELP_MENU: CommandMenu = { label: 'Help', groups: [[HELP.palette, HELP.keys, HELP.welcome]] };
