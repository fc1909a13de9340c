// Outlives the programs that it compiles, so that the compiler loads once.
import type { Diagnostic } from '../../core/gl/state.ts';
import { loadCompiler } from '../../core/legacy/compile/clang.ts';
import { compileProgram } from '../../core/legacy/compile/compile.ts';
import { findingsOfError, type Executable, type Program } from '../../core/legacy/program.ts';
import { browserCompileHost as host, evictOldest } from './compile-host.ts';

export type CompileRequest = Program | 'load';
export type CompileReply = { detail: string } | { executable: Executable } | { errors: readonly Diagnostic[] };

const reply = (message: CompileReply): void => postMessage(message);

addEventListener('message', ({ data }: MessageEvent<CompileRequest>) => {
  // Should loading fail, the next build says so.
  if (data === 'load') return void loadCompiler(host).catch(() => undefined);
  compileProgram(data, host, (detail) => reply({ detail }))
    .then(
      (executable) => reply({ executable }),
      (error: unknown) => reply({ errors: findingsOfError(error) }),
    )
    .then(async () => evictOldest(await caches.open('programs')))
    .catch(() => undefined);
});
