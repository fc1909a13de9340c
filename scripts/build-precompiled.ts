// Compiles what every program needs, so that no user waits for it: the C++ library's headers and the support library.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import type { CompileCache } from '../core/legacy/compile/cache.ts';
import type * as ClangModule from '../core/legacy/compile/clang.ts';
import { diskCache } from '../platform/compile-cache.ts';
import { loadToolchain } from '../platform/compile-host.ts';
import { PRECOMPILED_FOLDER } from '../platform/installation.ts';

export async function buildPrecompiled(): Promise<void> {
  const earlierBuilds = diskCache('node_modules/.cache/evalmesh');
  const used = new Map<string, Uint8Array>();
  const cache: CompileCache = {
    async get(key) {
      const entry = await earlierBuilds.get(key);
      if (entry) used.set(key, entry);
      return entry;
    },
    set(key, entry) {
      used.set(key, entry);
      return earlierBuilds.set(key, entry);
    },
  };
  const { module } = await runnerImport<typeof ClangModule>('./core/legacy/compile/clang.ts', { logLevel: 'warn' });
  const clang = new module.Clang({ cache, loadToolchain });
  await clang.precompiledHeader('c++14');
  await clang.supportObject();

  rmSync(PRECOMPILED_FOLDER, { recursive: true, force: true });
  mkdirSync(PRECOMPILED_FOLDER, { recursive: true });
  for (const [key, entry] of used) writeFileSync(join(PRECOMPILED_FOLDER, key), entry);
  writeFileSync(join(PRECOMPILED_FOLDER, 'keys.json'), JSON.stringify([...used.keys()]));
}
