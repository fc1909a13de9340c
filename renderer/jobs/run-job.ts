// Runs tasks on a pool of workers, one for each core. Cancelling a job ends its worker.
import { type Remote, transfer, wrap } from 'comlink';
import { InputError } from '../../core/errors.ts';
import { chunksOf } from '../../core/scene/bounds.ts';
import { Delivery, parcelsOf } from './parcels.ts';
import type { Details, Objects, ResultOf, Tasks } from './tasks.ts';
import type { JobWorker } from './worker.ts';

export interface JobControl {
  readonly signal?: AbortSignal;
  /** The share that is done. Undefined while that cannot be known. */
  readonly onProgress?: (share: number | undefined) => void;
}

interface Hand {
  readonly thread: Worker;
  readonly remote: Remote<JobWorker>;
}

export const CORES = Math.max(navigator.hardwareConcurrency, 2);

const idle: Hand[] = [];

function hire(): Hand {
  const thread = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { thread, remote: wrap<JobWorker>(thread) };
}

async function converse(
  remote: Hand['remote'],
  name: keyof Tasks,
  objects: Objects,
  details: readonly unknown[],
  { onProgress }: JobControl,
): Promise<{ result: unknown; objects: Objects }> {
  let sent = 0;
  for (const parcel of parcelsOf(objects)) {
    await remote.put(parcel);
    onProgress?.((sent += parcel.length) / objects.length);
  }
  onProgress?.(undefined);
  const { result, count } = await remote.run(
    name,
    transfer(
      details,
      details.flatMap((one) => (one instanceof Uint8Array ? [one.buffer] : [])),
    ),
  );
  const delivery = new Delivery();
  while (delivery.objects.length < count) {
    // The first frame needs every hull: finding them now spreads that work out.
    chunksOf(delivery.add((await remote.take())!));
    onProgress?.(delivery.objects.length / count);
  }
  return { result, objects: delivery.objects };
}

/** Bytes among the details are handed over, which leaves the caller's empty. */
export async function runJob<Name extends keyof Tasks>(
  name: Name,
  objects: Objects,
  details: Details<Name>,
  control: JobControl = {},
): Promise<{ result: ResultOf<Name>; objects: Objects }> {
  const { signal } = control;
  signal?.throwIfAborted();
  const hand = idle.pop() ?? hire();
  const finished = new AbortController();
  const interrupted = new Promise<never>((_, reject) => {
    const untilFinished = { signal: finished.signal };
    signal?.addEventListener('abort', () => reject(signal.reason), untilFinished);
    const crashed = (): void => reject(new Error('The work stopped unexpectedly. It may have run out of memory.'));
    hand.thread.addEventListener('error', crashed, untilFinished);
  });
  let reusable = false;
  try {
    const outcome = await Promise.race([converse(hand.remote, name, objects, details, control), interrupted]);
    reusable = idle.length < CORES;
    return outcome as { result: ResultOf<Name>; objects: Objects };
  } catch (error) {
    // An error's class does not survive the trip.
    throw error instanceof Error && error.name === 'InputError' ? new InputError(error.message) : error;
  } finally {
    finished.abort();
    if (reusable) idle.push(hand);
    else hand.thread.terminate();
  }
}
