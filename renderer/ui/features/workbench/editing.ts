// Changing a control point, a weight or a knot: the picture follows at once, and the source once a rerun agrees.
import { batch, signal } from '@preact/signals';
import { sceneOfFrames } from '../../../../core/batch/scene-builder.ts';
import { shortestFloat } from '../../../../core/legacy/inspect/arguments.ts';
import { areClose, glNetOf, netText } from '../../../../core/legacy/inspect/nets.ts';
import type { InspectedFrame } from '../../../../core/legacy/inspect/objects.ts';
import { applyEdits, type TextEdit } from '../../../../core/legacy/inspect/text-edits.ts';
import {
  type Handle,
  type NetChange,
  type Refusal,
  sceneWith,
  sharersOf,
  valuesOf,
  writeBack,
} from '../../../../core/legacy/inspect/write-back.ts';
import type { Scene } from '../../../../core/scene/types.ts';
import { preloadCompiler } from '../../../program/compiler.ts';
import type { Rehearsal } from '../../../program/rehearsal.ts';
import { withText } from '../../document/program-draft.ts';
import { attempt, program } from '../../document/state.ts';
import { statusMessage } from '../../document/tasks.ts';
import { staleFiles } from '../program/inspection.ts';
import { adoptRehearsal, pauseProgram, rehearseDraft } from '../program/session.ts';
import { goTo, setTexts } from '../program/source-state.ts';
import { chooseObjects, editedScene, frame, trial } from './state.ts';

export const isChecking = signal(false);
/** Why the last change is not in the source. */
export const refusal = signal<Refusal | undefined>(undefined);

const STALE: Refusal = { reason: 'The source has been edited since it ran. Run it, and drag again.' };

export interface Gesture {
  /** The handle's numbers as it began. */
  readonly start: readonly number[];
  update(values: readonly number[]): void;
  finish(): void;
  cancel(): void;
}

/** Rounds to the power of ten just below `size`, so that the source gets no digits that the pointer did not mean. */
export function roundedTo(size: number, value: number): number {
  const step = 10 ** Math.floor(Math.log10(size));
  return step > 0 && step < Infinity ? Math.round(value / step) * step : value;
}

export function discardTrial(): void {
  batch(() => {
    trial.value = undefined;
    refusal.value = undefined;
  });
}

/** The net as it has been dragged, in C. */
export function editedArray(object: number): string {
  const { inspection, source } = frame.value!;
  const call = inspection.netCalls[object]!;
  return netText(call, glNetOf(editedScene.value!.objects[object].geometry)!, source.variablesOf(call)[0]);
}

async function commit(inspected: InspectedFrame, change: NetChange): Promise<void> {
  const { source } = inspected;
  const draft = program.value!;
  let rehearsal: Rehearsal | undefined;
  async function rerun(edits: readonly TextEdit[]): Promise<Scene | undefined> {
    rehearsal?.run.stop();
    const texts = [...applyEdits(source.texts, edits)];
    rehearsal = await rehearseDraft(texts.reduce((edited, [name, text]) => withText(edited, name, text), draft));
    return rehearsal?.frames.length ? sceneOfFrames(rehearsal.frames) : undefined;
  }
  const outcome = staleFiles.value.length > 0 ? STALE : await writeBack(inspected, change, rerun);
  // The user may have typed, run it again or opened something else meanwhile.
  const isOvertaken = frame.value?.source !== source || staleFiles.value.length > 0;
  if ('reason' in outcome || isOvertaken) {
    rehearsal?.run.stop();
    refusal.value = 'reason' in outcome ? outcome : STALE;
    return;
  }
  setTexts(applyEdits(source.texts, outcome));
  const [{ file, from }] = outcome;
  const line = source.file(file)!.lineAt(from);
  await adoptRehearsal(rehearsal!);
  trial.value = undefined;
  // With the focus there, Undo is the editor's.
  goTo({ file, line }, !document.activeElement?.closest('[role=tabpanel]'));
  statusMessage.value = `Changed ${outcome.length} ${outcome.length === 1 ? 'number' : 'numbers'} in ${file}, line ${line}`;
}

/** Undefined while the last change is being checked. */
export function beginGesture(handle: Handle, isAlone = false): Gesture | undefined {
  const inspected = frame.value;
  if (!inspected || isChecking.value) return undefined;
  const before = trial.value;
  // Changes that the source has refused add up, so that the array to copy holds them all.
  const start = valuesOf(editedScene.value!, handle).map((value) => shortestFloat(Math.fround(value)));
  const [base, handles] = [editedScene.value!, sharersOf(inspected, handle, isAlone)];
  let values = start;
  chooseObjects([handle.object], handle);
  pauseProgram();
  if (program.value) preloadCompiler();
  const cancel = (): void => void (trial.value = before);
  return {
    start,
    cancel,
    update(given) {
      values = given.map((value) => Number(value.toPrecision(12)));
      trial.value = sceneWith(base, handles, values);
    },
    finish() {
      if (areClose(values, start)) return cancel();
      refusal.value = undefined;
      isChecking.value = true;
      void attempt(() => commit(inspected, { ...handle, values, isAlone }).finally(() => (isChecking.value = false)));
    },
  };
}

export function setValues(handle: Handle, values: readonly number[]): void {
  const gesture = beginGesture(handle);
  if (!gesture) throw new Error('The last change is still being checked.');
  gesture.update(values);
  gesture.finish();
}
