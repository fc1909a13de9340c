// Electron's package downloads its binary when it is first asked for it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const DOWNLOAD_TIMEOUT_MS = 300_000;

/** Runs the package's installer, which alone would print a stack trace that says only "fetch failed". */
const INSTALL_AND_PRINT_CAUSES = `
  const { subscribe } = require('node:diagnostics_channel');
  for (const channel of ['undici:client:connectError', 'undici:request:error'])
    subscribe(channel, ({ error }) => console.log(error.message || error.code));
  console.error = (stack) => console.log(String(stack).split('\\n')[0]);
  process.on('uncaughtException', (error) => (console.error(error), process.exit(1)));
  require(process.argv[1]);`;

const NETWORK_ADVICE =
  'Behind a proxy, set HTTPS_PROXY and ELECTRON_GET_USE_PROXY=1. ELECTRON_MIRROR names another server.';

/** Undefined where EvalMesh was installed from npm without Electron beside it. */
export function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron'));
  } catch {
    return undefined;
  }
}

function installedBinary(folder: string): string | undefined {
  const pathFile = join(folder, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const binary = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(folder, 'dist'), name);
  return existsSync(binary) ? binary : undefined;
}

function download(folder: string): void {
  console.error('Downloading Electron, once. This can take a few minutes.');
  const { status, stdout, error } = spawnSync(
    process.execPath,
    ['-e', INSTALL_AND_PRINT_CAUSES, join(folder, 'install.js')],
    // Its progress bar goes to standard error.
    { encoding: 'utf8', timeout: DOWNLOAD_TIMEOUT_MS, stdio: ['ignore', 'pipe', 'inherit'] },
  );
  if (status === 0) return;
  const causes = error
    ? `no end after ${DOWNLOAD_TIMEOUT_MS / 1000} s`
    : [...new Set(stdout.trim().split('\n'))].join('; ');
  console.error(`Electron could not be downloaded: ${causes}.\n${NETWORK_ADVICE}`);
}

/** The path of Electron's binary, which is downloaded if need be. */
export function findElectron(folder = electronPackage()): string | undefined {
  if (!folder) return undefined;
  if (!installedBinary(folder) && !process.env.ELECTRON_OVERRIDE_DIST_PATH) download(folder);
  return installedBinary(folder);
}
