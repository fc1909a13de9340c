import { COMPILE_TIME_MESSAGE, MAX_COMPILE_SECONDS } from '../../core/legacy/limits.ts';
import { ProgramError, type Executable, type Program } from '../../core/legacy/program.ts';
import type { CompileReply } from './compile-worker.ts';

let worker: Worker | undefined;

/** Compiles off the page's thread. Rejects with a ProgramError. */
export function buildProgram(program: Program, onProgress?: (detail: string) => void): Promise<Executable> {
  const compiler = (worker ??= new Worker(new URL('./compile-worker.ts', import.meta.url), { type: 'module' }));
  const { port1, port2 } = new MessageChannel();
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Executable>((resolve, reject) => {
    function abandon(message: string): void {
      compiler.terminate();
      if (worker === compiler) worker = undefined;
      reject(new ProgramError([{ message }]));
    }
    timer = setTimeout(abandon, MAX_COMPILE_SECONDS * 1000, COMPILE_TIME_MESSAGE);
    compiler.onerror = ({ message }) => abandon(`The compiler could not run: ${message}`);
    port1.onmessage = ({ data }: MessageEvent<CompileReply>) => {
      if ('detail' in data) onProgress?.(data.detail);
      else if ('executable' in data) resolve(data.executable);
      else reject(new ProgramError(data.errors));
    };
    compiler.postMessage(program, [port2]);
  }).finally(() => {
    clearTimeout(timer);
    port1.close();
  });
}
