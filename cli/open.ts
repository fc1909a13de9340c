import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import openInBrowser from 'open';
import { readInput } from '../platform/disk.ts';
import { serveEditor } from './editor-server.ts';
import { PACKAGE_FOLDER } from '../platform/installation.ts';
import { electronEnvironment, findElectron, hasDisplay, SANDBOX_FLAGS } from '../platform/runtimes.ts';

/** An app that fails sooner than this never started: it lacks a library, say, or the right to make its sandbox. */
const START_UP_MS = 5000;

/** Runs the desktop app to its end, or says why it cannot. */
async function runOnDesktop(input: string | undefined): Promise<string | undefined> {
  const electron = findElectron();
  if (!electron) return 'Electron’s binary is not available';
  if (!hasDisplay()) return 'There is no display';
  const started = performance.now();
  const operands = [PACKAGE_FOLDER, ...(input ? [resolve(input)] : [])];
  const child = spawn(electron, [...SANDBOX_FLAGS, ...operands], { stdio: 'inherit', env: electronEnvironment() });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => child.kill(signal));
  const [status] = await once(child, 'exit').catch(() => [1]);
  if (status !== 0 && !child.killed && performance.now() - started < START_UP_MS) return 'Electron did not start';
  process.exit(status ?? 1);
}

export async function open(input: string | undefined, options: { browser?: boolean; port?: number }): Promise<void> {
  if (input) await readInput(input);
  const obstacle = options.browser ? undefined : await runOnDesktop(input);
  const { url } = await serveEditor(input, options.port);
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => process.exit());
  if (obstacle) console.log(`${obstacle}, so the app is served to your browser.`);
  console.log(`EvalMesh is at ${url} until you press Ctrl+C.`);
  if (hasDisplay()) await openInBrowser(url).catch(() => console.log('Open that address in a browser.'));
}
