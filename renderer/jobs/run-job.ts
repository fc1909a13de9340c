// Runs jobs on a pool of workers, one for each core. Cancelling a job ends its worker.
import { type Remote, transfer, wrap } from 'comlink';
import { InputError } from '../../core/errors.ts';
import { chunksOf } from '../../core/scene/bounds.ts';
import { PacketAssembler, packetsOf } from './packets.ts';
import type { JobArguments, Objects, ResultOf, Jobs } from './job-table.ts';
import type { JobWorker } from './worker.ts';

export interface JobControl {
  readonly signal?: AbortSignal;
  /** The fraction that is done. Undefined while that cannot be known. */
  readonly onProgress?: (fraction: number | undefined) => void;
}

interface PooledWorker {
  readonly thread: Worker;
  readonly remote: Remote<JobWorker>;
}

export const CORES = Math.max(navigator.hardwareConcurrency, 2);

const idle: PooledWorker[] = [];

function startWorker(): PooledWorker {
  const thread = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return { thread, remote: wrap<JobWorker>(thread) };
}

async function exchange(
  remote: PooledWorker['remote'],
  name: keyof Jobs,
  objects: Objects,
  jobArguments: readonly unknown[],
  { onProgress }: JobControl,
): Promise<{ result: unknown; objects: Objects }> {
  let sent = 0;
  for (const packet of packetsOf(objects)) {
    await remote.put(packet);
    sent += packet.length;
    onProgress?.(sent / objects.length);
  }
  onProgress?.(undefined);
  const { result, count } = await remote.run(
    name,
    transfer(
      jobArguments,
      jobArguments.flatMap((one) => (one instanceof Uint8Array ? [one.buffer] : [])),
    ),
  );
  const assembler = new PacketAssembler();
  while (assembler.objects.length < count) {
    // The first frame needs every hull: finding them now spreads that work out.
    chunksOf(assembler.add((await remote.take())!));
    onProgress?.(assembler.objects.length / count);
  }
  return { result, objects: assembler.objects };
}

/** Bytes among the arguments are handed over, which leaves the caller's empty. */
export async function runJob<Name extends keyof Jobs>(
  name: Name,
  objects: Objects,
  jobArguments: JobArguments<Name>,
  control: JobControl = {},
): Promise<{ result: ResultOf<Name>; objects: Objects }> {
  const { signal } = control;
  signal?.throwIfAborted();
  const worker = idle.pop() ?? startWorker();
  const finished = new AbortController();
  const interrupted = new Promise<never>((_, reject) => {
    const untilFinished = { signal: finished.signal };
    signal?.addEventListener('abort', () => reject(signal.reason), untilFinished);
    const crashed = (): void => reject(new Error('The work stopped unexpectedly. It may have run out of memory.'));
    worker.thread.addEventListener('error', crashed, untilFinished);
  });
  let reusable = false;
  try {
    const outcome = await Promise.race([exchange(worker.remote, name, objects, jobArguments, control), interrupted]);
    reusable = idle.length < CORES;
    return outcome as { result: ResultOf<Name>; objects: Objects };
  } catch (error) {
    // An error's class does not survive the trip.
    throw error instanceof Error && error.name === 'InputError' ? new InputError(error.message) : error;
  } finally {
    finished.abort();
    if (reusable) idle.push(worker);
    else worker.thread.terminate();
  }
}
