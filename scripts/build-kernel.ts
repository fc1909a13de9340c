import { readdirSync, statSync, writeFileSync } from 'node:fs';

const SOURCES = 'core/mesh/assembly';
const OUTPUT = 'core/mesh/kernel.generated.ts';

function isCurrent(): boolean {
  const changedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inputs = [
    import.meta.filename,
    'package-lock.json',
    ...readdirSync(SOURCES).map((name) => `${SOURCES}/${name}`),
  ];
  return inputs.every((input) => changedAt(input) < changedAt(OUTPUT));
}

/** Embeds the SIMD kernel in a module, so that tessellation needs no file and no await. */
export async function buildKernel(): Promise<void> {
  // The compiler takes many seconds just to load.
  if (isCurrent()) return;
  const { default: asc } = await import('assemblyscript/asc');
  const flags = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '-o', 'kernel.wasm'];
  const { error, stderr } = await asc.main([`${SOURCES}/kernel.ts`, ...flags], {
    writeFile(_, bytes) {
      // Before version 115, Chromium compiles no more than this synchronously on the main thread.
      if (bytes.length > 4096) throw new Error(`The kernel has ${bytes.length} bytes, and may have 4096.`);
      writeFileSync(OUTPUT, `export const KERNEL = Uint8Array.of(${Buffer.from(bytes).join()});\n`);
    },
  });
  if (error) throw new Error(`${error.message}\n${stderr.toString()}`);
}
