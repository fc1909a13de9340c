import { writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

/** Embeds the SIMD kernel in a module, so that tessellation needs no file and no await. */
export async function buildKernel(): Promise<void> {
  const flags = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '-o', 'kernel.wasm'];
  const { error, stderr } = await asc.main(['core/mesh/assembly/kernel.ts', ...flags], {
    writeFile(_, bytes) {
      // Before version 115, Chromium compiles no more than this synchronously on the main thread.
      if (bytes.length > 4096) throw new Error(`The kernel has ${bytes.length} bytes, and may have 4096.`);
      writeFileSync(
        'core/mesh/kernel.generated.ts',
        `export const KERNEL = Uint8Array.of(${Buffer.from(bytes).join()});\n`,
      );
    },
  });
  if (error) throw new Error(`${error.message}\n${stderr.toString()}`);
}
