import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const NO_MESA = 'not measured (it needs cc, libosmesa6-dev and libglu1-mesa-dev)';

/** Builds one of the C programs here and runs it. Undefined where it cannot be built. */
export function runMesa(
  input: readonly (string | number)[],
  source = 'mesa.c',
): { time: number; output: number[] } | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'evalmesh-bench-'));
  try {
    const program = join(folder, 'mesa');
    if (spawnSync('cc', ['-O2', `bench/peers/${source}`, '-o', program, '-lOSMesa', '-lGLU', '-lm']).status !== 0)
      return undefined;
    const printed = execFileSync(program, { input: input.join(' '), encoding: 'utf8', maxBuffer: 2 ** 26 });
    const [time, ...output] = printed.trim().split(' ').map(Number);
    return { time, output };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
