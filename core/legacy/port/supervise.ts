// A port is made in a worker, which is stopped if either program overstays the time limit.
import type { Diagnostic } from '../../gl/state.ts';
import { BUSY_MESSAGE, COMPILE_TIME_MESSAGE, MAX_BUSY_SECONDS, MAX_COMPILE_SECONDS } from '../limits.ts';
import { ProgramError, type Program } from '../program.ts';
import { notCompared, type Port, type PortOptions, type Progress } from './result.ts';

export interface PortJob {
  readonly program: Program;
  readonly options: PortOptions;
}

export type PortReply = Progress | { readonly port: Port } | { readonly errors: readonly Diagnostic[] };

/** `start` sends the job to a worker. Whoever called ends that worker once this has settled. */
export function supervise(
  start: (onReply: (reply: PortReply) => void, onCrash: (message: string) => void) => void,
): Promise<Port> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let draft: Port | undefined;
  let stage: Progress['stage'] = 'translating';
  return new Promise<Port>((resolve, reject) => {
    function abandon(message: string): void {
      if (!draft) return reject(new ProgramError([{ message }]));
      const comparison = draft.comparison.difference
        ? draft.comparison
        : notCompared({ message }, stage === 'original' ? stage : 'translation');
      resolve({ ...draft, comparison });
    }
    function onReply(reply: PortReply): void {
      clearTimeout(timer);
      if ('port' in reply) return resolve(reply.port);
      if ('errors' in reply) return reject(new ProgramError(reply.errors));
      if ('draft' in reply) draft = reply.draft;
      stage = reply.stage;
      const isRunning = stage === 'original' || stage === 'translation';
      timer = setTimeout(
        abandon,
        1000 * (isRunning ? MAX_BUSY_SECONDS : MAX_COMPILE_SECONDS),
        isRunning ? BUSY_MESSAGE : COMPILE_TIME_MESSAGE,
      );
    }
    start(onReply, abandon);
  }).finally(() => clearTimeout(timer));
}
