import type { Signal } from '@preact/signals';
import type { LucideIcon } from 'lucide-preact';
import { attempt, clearError, hasProgram } from '../state.ts';
import { settleOperation } from '../viewport/operation.ts';

export interface Command {
  /** Fit to be searched for without its menu. */
  readonly label: string;
  /** Other words that the palette finds it by. */
  readonly keywords?: string;
  readonly icon?: LucideIcon;
  /** As Electron spells it: `CmdOrCtrl+Alt+Shift+S`, in that order. */
  readonly shortcut?: string;
  /** What must be true first, such as "Select a curve". Nothing if the command can run. */
  readonly needs?: () => string | false | undefined;
  /** It needs no scene, so it also works while a program is open. */
  readonly sceneless?: boolean;
  readonly checked?: () => boolean;
  /** Follows the label, as in "Undo Move". */
  readonly detail?: () => string | undefined;
  run(): unknown;
}

/** Commands in groups, with a rule between one group and the next. */
export interface CommandMenu {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly groups: readonly (readonly (Command | CommandMenu | 'recent-files')[])[];
}

export const titleOf = ({ label, detail }: Command): string => [label, detail?.()].filter(Boolean).join(' ');

export const needOf = ({ sceneless, needs }: Command): string | false | undefined =>
  hasProgram.value && !sceneless ? 'Capture the program’s frame as a scene' : needs?.();

/** A command that cannot run says why. */
export function runCommand(command: Command): void {
  clearError();
  void attempt(() => {
    const need = needOf(command);
    if (need) throw new Error(`${command.label.replace('…', '')}: ${need[0].toLowerCase()}${need.slice(1)}.`);
    settleOperation();
    return command.run();
  });
}

export function toggle(flag: Signal<boolean>, look: Omit<Command, 'run' | 'checked'>): Command {
  return { ...look, checked: () => flag.value, run: () => (flag.value = !flag.value) };
}

/** One of several commands that set the same signal. */
export function choice<T>(setting: Signal<T>, value: T, look: Omit<Command, 'run' | 'checked'>): Command {
  return { ...look, checked: () => setting.value === value, run: () => (setting.value = value) };
}
