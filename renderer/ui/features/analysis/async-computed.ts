import { effect, type ReadonlySignal, signal } from '@preact/signals';
import { messageOf } from '../../../../core/errors.ts';
import { runTask } from '../../document/tasks.ts';

export interface AsyncResult<Result> {
  /** While `pending`, that of the input before. */
  readonly result?: Result;
  readonly error?: string;
  readonly pending: boolean;
}

/** Work that takes longer shows in the status bar, and gives way to newer input. Quicker work finishes first. */
const SLOW_JOB_MS = 400;

/** Keeps a worker's result up to date with its input, for as long as anything looks at it. */
export function asyncComputed<Input, Result>(
  label: string,
  input: () => Input,
  work: (input: Input, control: { signal: AbortSignal }) => Promise<Result>,
): ReadonlySignal<AsyncResult<Result>> {
  let running: { readonly controller: AbortController; slow: boolean } | undefined;
  let next: { readonly input: Input } | undefined;
  let stop: (() => void) | undefined;

  async function run(): Promise<void> {
    if (running || !next) return;
    const job = { controller: new AbortController(), slow: false };
    running = job;
    const done = work(next.input, job.controller);
    next = undefined;
    const timer = setTimeout(() => {
      job.slow = true;
      if (next) return job.controller.abort();
      void runTask(label, async (cancel) => {
        cancel.addEventListener('abort', () => job.controller.abort());
        await done.catch(() => {});
      });
    }, SLOW_JOB_MS);
    const outcome = await done.then(
      (result) => ({ result }),
      (error) =>
        job.controller.signal.aborted ? { error: next ? undefined : 'Cancelled.' } : { error: messageOf(error) },
    );
    clearTimeout(timer);
    running = undefined;
    latest.value = { ...outcome, pending: next !== undefined };
    void run();
  }

  const latest = signal<AsyncResult<Result>>(
    { pending: true },
    {
      watched() {
        stop = effect(() => {
          next = { input: input() };
          if (running?.slow) running.controller.abort();
          // Not at once: the signal may be in the middle of being read.
          queueMicrotask(() => {
            if (next) latest.value = { ...latest.peek(), pending: true };
            void run();
          });
        });
      },
      unwatched() {
        stop?.();
        next = undefined;
        running?.controller.abort();
      },
    },
  );
  return latest;
}
