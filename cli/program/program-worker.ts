import { parentPort } from 'node:worker_threads';
import type { Diagnostic } from '../../core/gl/state.ts';
import { compileProgram } from '../../core/legacy/compile/compile.ts';
import { playScript, type Recording, type Script } from '../../core/legacy/host/script.ts';
import { findingsOfError, type Executable, type Program } from '../../core/legacy/program.ts';
import { diskCache, userCacheFolder } from '../../platform/compile-cache.ts';
import { compileHost } from '../../platform/compile-host.ts';

export type Job = { program: Program } | { executable: Executable; script: Script };
export type Reply =
  | { output: string }
  | { isAlive: true; step?: string }
  | { result: Executable | Recording }
  | { errors: readonly Diagnostic[] };

const host = compileHost(diskCache(userCacheFolder()));
const reply = (message: Reply): void => parentPort!.postMessage(message);

parentPort!.on('message', (job: Job) => {
  const work =
    'program' in job
      ? compileProgram(job.program, host, (step) => reply({ isAlive: true, step }))
      : playScript(
          job.executable,
          job.script,
          (output) => reply({ output }),
          () => reply({ isAlive: true }),
        );
  work.then(
    (result) => reply({ result }),
    (error: unknown) => reply({ errors: findingsOfError(error) }),
  );
});
