import { Redo2, Undo2 } from 'lucide-preact';
import { redo, undo } from '../../../core/scene/history.ts';
import { history } from '../state.ts';
import type { Command } from './command.ts';

export const EDIT = {
  undo: {
    label: 'Undo',
    icon: Undo2,
    shortcut: 'CmdOrCtrl+Z',
    detail: () => history.value.past.at(-1)?.label,
    needs: () => history.value.past.length === 0 && 'There is nothing to undo',
    run: () => (history.value = undo(history.value)),
  },
  redo: {
    label: 'Redo',
    icon: Redo2,
    shortcut: 'CmdOrCtrl+Shift+Z',
    detail: () => history.value.future.at(-1)?.label,
    needs: () => history.value.future.length === 0 && 'There is nothing to redo',
    run: () => (history.value = redo(history.value)),
  },
} satisfies Record<string, Command>;
