// What compiling needs, in Node.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { CompileCache } from '../core/legacy/compile/cache.ts';
import type { CompileHost } from '../core/legacy/compile/clang.ts';
import type { ToolchainFiles } from '../core/legacy/compile/toolchain.ts';
import { PRECOMPILED_FOLDER } from './installation.ts';
import { COMPILER_V8_FLAGS } from './v8-flags.ts';

export async function loadToolchain(): Promise<ToolchainFiles> {
  for (const flag of COMPILER_V8_FLAGS) setFlagsFromString(flag);
  const folder = dirname(createRequire(import.meta.url).resolve('@yowasp/clang'));
  const llvm = readFile(join(folder, 'llvm.core.wasm')).then((bytes) => WebAssembly.compile(bytes));
  return { llvm, sysroot: await readFile(join(folder, 'llvm-resources.tar')) };
}

/** Looks first among what was compiled when EvalMesh was built. */
export const compileHost = (cache: CompileCache): CompileHost => ({
  loadToolchain,
  cache: {
    get: (key) => readFile(join(PRECOMPILED_FOLDER, key)).catch(() => cache.get(key)),
    set: (key, entry) => cache.set(key, entry),
  },
});
