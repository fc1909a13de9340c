// What is chosen in the workbench. Objects go by their indices in the inspected frame's scene.
import { batch, computed, signal } from '@preact/signals';
import type { Handle } from '../../../../core/legacy/inspect/write-back.ts';
import type { Scene } from '../../../../core/scene/types.ts';
import type { OrbitCamera } from '../../../../core/scene/view.ts';
import { recording } from '../../document/state.ts';
import { inspectedFrame, isPaused, isWatched } from '../program/inspection.ts';
import { goTo } from '../program/source-state.ts';

/** A recording always is. */
export const isStill = computed(() => isPaused.value || recording.value !== undefined);
/** Undefined while the program just runs. */
export const frame = computed(() => (isStill.value || isWatched.value ? inspectedFrame.value : undefined));
export const callLog = computed(() => (isStill.value ? frame.value?.inspection.log : undefined));

/** The picture is built up to this call. */
export const chosenCall = signal<number | undefined>(undefined);
/** The state marks what has changed after this call. */
export const earlierCall = signal(-1);
export const chosenObjects = signal<readonly number[]>([]);
export const chosenHandle = signal<Handle | undefined>(undefined);
/** In place of the program's own. */
export const freeCamera = signal<OrbitCamera | undefined>(undefined);
/** The scene with a change that is being dragged or checked, or that the source could not take. */
export const trial = signal<Scene | undefined>(undefined);
export const editedScene = computed(() => frame.value && (trial.value ?? frame.value.scene));

/** The object that the Net tab and the status bar speak of. */
export const mainObject = computed(() => {
  const object = chosenHandle.value?.object ?? chosenObjects.value.at(0);
  return object !== undefined && frame.value?.scene.objects[object] ? object : undefined;
});

export function chooseObjects(objects: readonly number[], handle?: Handle): void {
  batch(() => {
    chosenObjects.value = objects;
    chosenHandle.value = handle;
  });
}

/** Steps that skip calls mark all that those changed. */
export function chooseCall(index: number, since = index - 1): void {
  const { calls, drawnBy } = callLog.value!;
  batch(() => {
    chosenCall.value = index;
    earlierCall.value = since;
    chooseObjects([...drawnBy.keys()].filter((object) => drawnBy[object] === index));
  });
  if (calls[index].line) goTo(calls[index], false);
}

/** To the next or the previous call that drew. From the whole frame, the next is the first. */
export function stepDraw(direction: 1 | -1): void {
  const { calls, drawnBy } = callLog.value!;
  const draws = [...new Set(drawnBy)].filter((index) => index >= 0).sort((a, b) => a - b);
  const from = chosenCall.value ?? (direction > 0 ? -1 : calls.length);
  const at = direction > 0 ? draws.findIndex((index) => index > from) : draws.findLastIndex((index) => index < from);
  if (at >= 0) chooseCall(draws[at], draws[at - 1] ?? -1);
  else if (direction > 0) chosenCall.value = undefined;
}
