import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { PACKAGE_FOLDER } from '../platform/installation.ts';

/** Runs a command line in the project's root, with its tools on the path. If it fails, so does this process. */
export function run(commandLine: string): void {
  const PATH = [join(PACKAGE_FOLDER, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  const env = { ...process.env, [process.platform === 'win32' ? 'Path' : 'PATH']: PATH };
  const { status } = spawnSync(commandLine, { cwd: PACKAGE_FOLDER, env, shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
