// Programs are compiled and run in a worker, which can be stopped whatever they do.
import { Worker } from 'node:worker_threads';
import type { Size } from '../../core/gl/rectangles.ts';
import { parseEvents } from '../../core/glut/events.ts';
import type { Recording } from '../../core/legacy/host/script.ts';
import { BUSY_MESSAGE, COMPILE_TIME_MESSAGE, MAX_BUSY_SECONDS, MAX_COMPILE_SECONDS } from '../../core/legacy/limits.ts';
import { ProgramError, type Executable, type Program } from '../../core/legacy/program.ts';
import type { Job, Reply } from './program-worker.ts';

export interface RunOptions {
  readonly events?: string;
  /** Of a recording. */
  readonly frame?: number;
  readonly args?: string;
  readonly entry?: string;
  /** A file's path. */
  readonly stdin?: string;
  readonly size?: Size;
  readonly listsCalls?: boolean;
  readonly onOutput?: (text: string) => void;
}

export interface Run extends Recording {
  readonly executable: Executable;
}

const WORKER_FILE = './program-worker.js';

/** Kept between jobs, with its compiler loaded. */
const idleWorkers: Worker[] = [];

/** A large project compiles for a minute, which would look like a hang. The line is written over, and then erased. */
function showStep(step = ''): void {
  if (process.stderr.isTTY) process.stderr.write(`\x1b[K${step.slice(0, process.stderr.columns - 1)}\r`);
}

function runInWorker<Result>(
  job: Job,
  seconds: number,
  timeoutMessage: string,
  onOutput?: RunOptions['onOutput'],
): Promise<Result> {
  const worker = idleWorkers.pop() ?? new Worker(new URL(WORKER_FILE, import.meta.url));
  return new Promise((resolve, reject) => {
    const timer = setTimeout(abandon, seconds * 1000, timeoutMessage);
    function abandon(message: string): void {
      clearTimeout(timer);
      void worker.terminate();
      reject(new ProgramError([{ message }]));
    }
    const onError = ({ message }: Error): void => abandon(`The program was stopped: ${message}`);
    function onReply(reply: Reply): void {
      if ('output' in reply) return onOutput?.(reply.output);
      if ('step' in reply) showStep(reply.step);
      if ('isAlive' in reply) return void timer.refresh();
      clearTimeout(timer);
      worker.off('message', onReply).off('error', onError).unref();
      idleWorkers.push(worker);
      if ('result' in reply) resolve(reply.result as Result);
      else reject(new ProgramError(reply.errors));
    }
    worker.on('message', onReply).on('error', onError).postMessage(job);
  });
}

export const buildProgram = (program: Program): Promise<Executable> =>
  runInWorker<Executable>({ program }, MAX_COMPILE_SECONDS, COMPILE_TIME_MESSAGE).finally(showStep);

export async function runProgram(
  program: Program,
  { events = '', size, listsCalls, onOutput }: RunOptions = {},
): Promise<Run> {
  const script = { events: parseEvents(events), size, listsCalls };
  const executable = await buildProgram(program);
  const recording = await runInWorker<Recording>({ executable, script }, MAX_BUSY_SECONDS, BUSY_MESSAGE, onOutput);
  return { ...recording, executable };
}
