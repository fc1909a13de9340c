// The replay of the open recording, as the panels see it.
import { batch, effect, signal } from '@preact/signals';
import { proxy, wrap } from 'comlink';
import { messageOf } from '../../../../core/errors.ts';
import type { FileRef } from '../../../host.ts';
import type { InspectedReplay, TraceWorker } from '../../../program/trace-worker.ts';
import { host, recording } from '../../document/state.ts';

/** Going back means replaying from the start, so the frames that were just seen are kept. */
const FRAMES_KEPT = 16;

/** 0 until the file has been read through. */
export const frameCount = signal(0);
/** The frame that the user has asked for. The one shown follows it. */
export const wantedFrame = signal(0);
export const shownFrame = signal<InspectedReplay | undefined>(undefined);
export const failure = signal<string | undefined>(undefined);
/** Where the next recording opens, in place of its last frame. */
export const startingFrame = signal<number | undefined>(undefined);

export function goToFrame(index: number): void {
  wantedFrame.value = Math.max(Math.min(Math.round(index), frameCount.value - 1), 0);
}

/** Returns the function that stops the replay. */
function startReplay({ path }: FileRef): () => void {
  const worker = new Worker(new URL('../../../program/trace-worker.ts', import.meta.url), { type: 'module' });
  const player = wrap<TraceWorker>(worker);
  const seen = new Map<number, InspectedReplay>();
  let isBusy = true;
  const fail = (error: unknown): void => void (failure.value = messageOf(error));
  worker.addEventListener('error', ({ message }) => fail(message ?? 'The replay has stopped.'));

  /** One request at a time, so that dragging the slider leaves no backlog. */
  async function catchUp(): Promise<void> {
    isBusy = true;
    failure.value = undefined;
    try {
      while (shownFrame.peek()?.index !== wantedFrame.peek()) {
        const index = wantedFrame.peek();
        const frame = seen.get(index) ?? (await player.frame(index));
        seen.set(index, frame);
        if (seen.size > FRAMES_KEPT) seen.delete(seen.keys().next().value!);
        shownFrame.value = frame;
      }
    } finally {
      isBusy = false;
    }
  }
  async function open(): Promise<void> {
    frameCount.value = await player.open(proxy((offset, length) => host.readRange(path, offset, length)));
    goToFrame(startingFrame.peek() ?? Infinity);
    startingFrame.value = undefined;
    await catchUp();
  }
  open().catch(fail);
  const unsubscribe = wantedFrame.subscribe(() => isBusy || catchUp().catch(fail));
  return () => {
    unsubscribe();
    worker.terminate();
    batch(() => {
      frameCount.value = 0;
      shownFrame.value = undefined;
      failure.value = undefined;
    });
  };
}

effect(() => recording.value && startReplay(recording.value));
