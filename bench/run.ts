// Runs every file in rows/, or those named on the command line. Each gets a process, so none inherits another's heap.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import type { Rows } from './measure.ts';

const names = process.argv.slice(2);

if (names.length === 1) {
  const { rows }: { rows: Rows } = await import(`./rows/${names[0]}.ts`);
  for await (const { work, result, target, met } of rows()) {
    console.log(`${work}\n  ${result}${target ? `\n  ${met ? 'Meets' : 'MISSES'} the target of ${target}` : ''}`);
  }
} else {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
  const all = readdirSync(new URL('rows', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
  for (const name of names.length ? names : all) {
    const command = [...process.execArgv, fileURLToPath(import.meta.url), name];
    if (spawnSync(process.execPath, command, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  }
}
