import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { readToOpen } from '../platform/disk.ts';
import { electronPackage, findElectron } from '../platform/find-electron.ts';
import { PACKAGE_FOLDER } from '../platform/installation.ts';
import { electronEnvironment, hasDisplay } from '../platform/runtimes.ts';
import { isSandboxFailure, SANDBOX_FLAGS, sandboxRemedy } from '../platform/sandbox.ts';

/** An app that fails sooner than this never started: it lacks a library, say. */
const START_UP_MS = 5000;
const LAST_OUTPUT_MS = 500;

/** Why the desktop app cannot run. */
interface Obstacle {
  readonly cause: string;
  readonly remedy?: string;
}

/** Runs the desktop app to its end, or says why it cannot. */
async function runOnDesktop(input: string | undefined): Promise<Obstacle | undefined> {
  const electron = findElectron();
  if (!electron) {
    const remedy = 'For the desktop app, install the package "electron" beside EvalMesh.';
    return { cause: 'Electron’s binary is not available', remedy: electronPackage() ? undefined : remedy };
  }
  if (!hasDisplay()) return { cause: 'There is no display' };

  const started = performance.now();
  const isStarting = (): boolean => performance.now() - started < START_UP_MS;
  const operands = input ? [PACKAGE_FOLDER, resolve(input)] : [PACKAGE_FOLDER];
  const child = spawn(electron, [...SANDBOX_FLAGS, ...operands], {
    stdio: ['inherit', 'inherit', 'pipe'],
    env: electronEnvironment(),
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    process.stderr.write(chunk);
    if (isStarting() || !stderr) stderr += chunk;
  });
  const outputEnded = once(child.stderr, 'close');
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => child.kill(signal));

  const [status] = await once(child, 'exit').catch(() => [1]);
  if (status === 0 || child.killed) process.exit(status ?? 1);
  const failedToStart = isStarting();
  await Promise.race([outputEnded, setTimeout(LAST_OUTPUT_MS)]);
  // The app runs other people's programs, so it does not go without a sandbox. A browser has its own.
  if (isSandboxFailure(stderr)) {
    return { cause: 'This system denies Electron its sandbox', remedy: sandboxRemedy(electron) };
  }
  if (failedToStart) return { cause: 'Electron did not start' };
  process.exit(status ?? 1);
}

export async function open(input: string | undefined, options: { browser?: boolean; port?: number }): Promise<void> {
  if (input) await readToOpen(input);
  const obstacle = options.browser ? undefined : await runOnDesktop(input);
  const { serveEditor } = await import('./editor-server.ts');
  const { url } = await serveEditor(input, options.port);
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => process.exit());
  if (obstacle) console.log(`${obstacle.cause}, so the app is served to your browser. ${obstacle.remedy ?? ''}`.trim());
  console.log(`EvalMesh is at ${url} until you press Ctrl+C.`);
  if (!hasDisplay()) return;
  const { default: openInBrowser } = await import('open');
  await openInBrowser(url).catch(() => console.log('Open that address in a browser.'));
}
