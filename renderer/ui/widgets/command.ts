import type { Signal } from '@preact/signals';
import type { LucideIcon } from 'lucide-preact';
import { finishDrag } from '../document/drag.ts';
import { attempt, clearError, hasScene, recording } from '../document/state.ts';

export interface Command {
  /** Fit to be searched for without its menu. */
  readonly label: string;
  /** Other words that the palette finds it by. */
  readonly keywords?: string;
  readonly icon?: LucideIcon;
  /** As Electron spells it: `CmdOrCtrl+Alt+Shift+S`, in that order. */
  readonly shortcut?: string;
  /** What must be true first, such as "Select a curve". Nothing if the command can run. */
  readonly disabledReason?: () => string | false | undefined;
  /** It needs no scene, so it also works while a program is open. */
  readonly worksWithoutScene?: boolean;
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

export const disabledReasonOf = ({ worksWithoutScene, disabledReason }: Command): string | false | undefined =>
  !hasScene.value && !worksWithoutScene
    ? `Capture the ${recording.value ? 'recording' : 'program'}’s frame as a scene`
    : disabledReason?.();

/** A command that cannot run says why. */
export function runCommand(command: Command): void {
  clearError();
  void attempt(() => {
    const reason = disabledReasonOf(command);
    if (reason) throw new Error(`${command.label.replace('…', '')}: ${reason[0].toLowerCase()}${reason.slice(1)}.`);
    finishDrag();
    return command.run();
  });
}

export function toggleCommand(flag: Signal<boolean>, fields: Omit<Command, 'run' | 'checked'>): Command {
  return { ...fields, checked: () => flag.value, run: () => (flag.value = !flag.value) };
}

/** One of several commands that set the same signal. */
export function radioCommand<T>(setting: Signal<T>, value: T, fields: Omit<Command, 'run' | 'checked'>): Command {
  return { ...fields, checked: () => setting.value === value, run: () => (setting.value = value) };
}
