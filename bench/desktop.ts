// Starts Electron for a row, on a display of its own if the machine has none.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { findElectron } from '../platform/find-electron.ts';
import { electronEnvironment, findCommand, hasDisplay } from '../platform/runtimes.ts';
import { SANDBOX_FLAGS } from '../platform/sandbox.ts';

export const EMPTY_WINDOW = 'bench/peers/empty-window.cjs';
export const NO_DESKTOP = 'not measured (it needs Electron, and a display or Xvfb)';

const electron = findElectron();

export async function provideDesktop(): Promise<boolean> {
  if (!electron || hasDisplay() || !findCommand('Xvfb')) return !!electron && hasDisplay();
  const server = spawn('Xvfb', ['-displayfd', '1', '-noreset', '-screen', '0', '1920x1200x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  // Xvfb dies if the pipe is closed before it has ended its line.
  process.env.DISPLAY = `:${Number((await once(createInterface(server.stdout), 'line'))[0])}`;
  server.stdout.destroy();
  server.unref();
  process.on('exit', () => server.kill());
  return true;
}

export interface Launch {
  /** How long to leave the window alone at first, in milliseconds. A debugger slows its start, and may hang on it. */
  readonly undisturbed?: number;
  /** A profile to keep, as a user's is kept between starts. */
  readonly profile?: string;
  /** Leaves Chromium to choose how it draws. Otherwise it must use the system's OpenGL, as Mesa's side does. */
  readonly plain?: boolean;
}

/** `use` is given the window's page, and the time at which Electron was started. */
export async function inElectron<T>(
  words: readonly string[],
  use: (page: Page, startedAt: number) => Promise<T>,
  { undisturbed = 2500, profile, plain }: Launch = {},
): Promise<T> {
  const folder = profile ?? mkdtempSync(join(tmpdir(), 'evalmesh-bench-'));
  const flags = [
    ...SANDBOX_FLAGS,
    ...(plain ? [] : ['--ignore-gpu-blocklist']),
    '--remote-debugging-port=0',
    `--user-data-dir=${folder}`,
  ];
  const startedAt = Date.now();
  const child = spawn(electron!, [...flags, ...words], {
    env: electronEnvironment(),
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'exit');
  try {
    const address = await new Promise<string>((resolve, reject) => {
      child.stderr.on('data', (text) => /ws:\/\/\S+/.exec(text)?.forEach(resolve));
      void exited.then(() => reject(new Error('Electron did not start.')));
    });
    await setTimeout(undisturbed);
    const browser = await chromium.connectOverCDP(address, { noDefaults: true });
    const [context] = browser.contexts();
    return await use(context.pages()[0] ?? (await context.waitForEvent('page')), startedAt);
  } finally {
    child.kill('SIGKILL');
    await exited;
    child.stderr.destroy();
    if (!profile) await rm(folder, { recursive: true, force: true, maxRetries: 10 });
  }
}
