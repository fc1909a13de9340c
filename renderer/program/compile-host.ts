// What compiling needs, in a browser's worker.
import type { CompileCache } from '../../core/legacy/compile/cache.ts';
import type { CompileHost } from '../../core/legacy/compile/clang.ts';
import { MAX_CACHE_BYTES, MAX_CACHE_ENTRIES } from '../../core/legacy/limits.ts';

// The package exports neither file.
const LLVM_URL = new URL('../../node_modules/@yowasp/clang/gen/llvm.core.wasm', import.meta.url);
const SYSROOT_URL = new URL('../../node_modules/@yowasp/clang/gen/llvm-resources.tar', import.meta.url);

// The Cache API keys by web address. This one is only a name, and is never requested.
const addressOf = (key: string): string => `https://programs.invalid/${key}`;

const fetchPrecompiled = (name: string): Promise<Response> => fetch(new URL(`../precompiled/${name}`, location.href));

/** Of the entries that were compiled when EvalMesh was built. The development server has none. */
const precompiledKeys: Promise<string[]> = fetchPrecompiled('keys.json')
  .then((response) => response.json())
  .catch(() => []);

export async function evictOldest(store: Cache): Promise<void> {
  let bytes = 0;
  for (const [index, request] of (await store.keys()).toReversed().entries()) {
    bytes += Number(request.headers.get('X-Size'));
    if (index >= MAX_CACHE_ENTRIES || bytes > MAX_CACHE_BYTES) await store.delete(request);
  }
}

const cache: CompileCache = {
  async get(key) {
    const isPrecompiled = (await precompiledKeys).includes(key);
    const response = await (isPrecompiled ? fetchPrecompiled(key) : caches.match(addressOf(key)));
    return response && new Uint8Array(await response.arrayBuffer());
  },
  async set(key, entry) {
    const store = await caches.open('programs');
    const request = new Request(addressOf(key), { headers: { 'X-Size': String(entry.length) } });
    await store.put(request, new Response(entry as BufferSource));
  },
};

export const browserCompileHost: CompileHost = {
  cache,
  async loadToolchain() {
    const llvm = WebAssembly.compileStreaming(fetch(LLVM_URL));
    const [sysroot] = await Promise.all([fetch(SYSROOT_URL).then((response) => response.arrayBuffer()), llvm]);
    return { llvm, sysroot };
  },
};
