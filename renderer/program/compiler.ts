import { COMPILE_TIME_MESSAGE, MAX_COMPILE_SECONDS } from '../../core/legacy/limits.ts';
import { ProgramError, type Executable, type Program } from '../../core/legacy/program.ts';
import type { CompileReply, CompileRequest } from './compile-worker.ts';

export interface BuildControl {
  readonly signal?: AbortSignal;
  readonly onProgress?: (detail: string) => void;
}

/** Only ending the worker stops the compiler, which must then load again. So a build that is given up may finish. */
const GRACE_MILLISECONDS = 10_000;

let worker: Worker | undefined;
let lastBuild: Promise<unknown> = Promise.resolve();

function ask(request: CompileRequest): Worker {
  worker ??= new Worker(new URL('./compile-worker.ts', import.meta.url), { type: 'module' });
  worker.postMessage(request);
  return worker;
}

/** A program that came from the cache has not needed the compiler, but will as soon as it is edited. */
export const preloadCompiler = (): void => void ask('load');

function build(program: Program, { signal, onProgress }: BuildControl): Promise<Executable> {
  signal?.throwIfAborted();
  const compiler = ask(program);
  const timers: ReturnType<typeof setTimeout>[] = [];
  return new Promise<Executable>((resolve, reject) => {
    function abandon(message: string): void {
      compiler.terminate();
      worker = undefined;
      reject(new ProgramError([{ message }]));
    }
    /** The limit is for each file, since a project may have any number. */
    function restartLimit(): void {
      clearTimeout(timers[0]);
      timers[0] = setTimeout(abandon, MAX_COMPILE_SECONDS * 1000, COMPILE_TIME_MESSAGE);
    }
    restartLimit();
    if (signal) signal.onabort = () => timers.push(setTimeout(abandon, GRACE_MILLISECONDS, 'Compiling was stopped.'));
    compiler.onerror = ({ message }) => abandon(`The compiler could not run: ${message}`);
    compiler.onmessage = ({ data }: MessageEvent<CompileReply>) => {
      restartLimit();
      if ('detail' in data) onProgress?.(data.detail);
      else if ('executable' in data) resolve(data.executable);
      else reject(new ProgramError(data.errors));
    };
  }).finally(() => {
    timers.forEach(clearTimeout);
    if (signal) signal.onabort = null;
  });
}

/** Compiles off the page's thread, one program at a time. */
export function buildProgram(program: Program, control: BuildControl = {}): Promise<Executable> {
  const built = lastBuild.then(() => build(program, control));
  lastBuild = built.catch(() => undefined);
  return built;
}
