// Shows a page to no one, in an installed browser or in Electron.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { InputError } from '../core/errors.ts';
import { PACKAGE_FOLDER } from '../platform/installation.ts';
import {
  electronEnvironment,
  findBrowser,
  findCommand,
  findElectron,
  hasDisplay,
  QUIET_BROWSER_FLAGS,
  SANDBOX_FLAGS,
  SOFTWARE_GL_FLAG,
} from '../platform/runtimes.ts';

export interface HiddenPage {
  /** Rejects, saying why, when the browser ends. */
  readonly ended: Promise<never>;
  close(): void;
}

const ADVICE = 'Install Chrome, Chromium or Edge, or name one in EVALMESH_BROWSER.';
const GROUPS = process.platform !== 'win32';

function commandLine(): string[] {
  const browser = findBrowser();
  if (browser && browser !== 'electron')
    return [browser, '--headless=new', '--disable-extensions', '--password-store=basic', '--use-mock-keychain'];
  const electron = findElectron();
  if (!electron) throw new InputError(`drawing needs Electron or a browser, and neither was found. ${ADVICE}`);
  const app = [electron, join(PACKAGE_FOLDER, 'dist', 'electron', 'picture.cjs')];
  if (hasDisplay()) return app;
  return findCommand('xvfb-run') ? ['xvfb-run', '-a', ...app] : [...app, '--ozone-platform=headless'];
}

export function showHidden(url: string): HiddenPage {
  const [command, ...words] = commandLine();
  const profile = mkdtempSync(join(tmpdir(), 'evalmesh-'));
  const flags = [
    ...SANDBOX_FLAGS,
    ...QUIET_BROWSER_FLAGS,
    SOFTWARE_GL_FLAG,
    '--no-proxy-server',
    `--user-data-dir=${profile}`,
  ];
  // In a process group of its own, so that its helpers end with it; and with its temporary files where ours are.
  const child = spawn(command, [...words, ...flags, url], {
    stdio: ['ignore', 'ignore', 'pipe'],
    detached: GROUPS,
    env: { ...electronEnvironment(), TMPDIR: profile },
  });
  let lastWords = '';
  child.stderr.on('data', (chunk) => (lastWords = String(chunk).trim().split('\n').pop() ?? ''));
  const ended = new Promise<never>((_resolve, reject) => {
    const fail = (why: string): void =>
      reject(new InputError(`${basename(command)} stopped before it drew (${why}). ${ADVICE}`));
    child
      .on('error', (error) => fail(error.message))
      .on('exit', (status, signal) => fail(lastWords || `exit ${signal ?? status}`));
  });
  ended.catch(() => {});

  // A signal ends the browser, and then this process, once the profile is gone.
  const interrupt = (): void => {
    child.on('close', () => process.exit(130));
    close();
  };
  function close(): void {
    process.off('exit', close).off('SIGINT', interrupt).off('SIGTERM', interrupt);
    try {
      // SIGTERM lets a virtual display remove its lock file.
      if (child.pid) process.kill(GROUPS ? -child.pid : child.pid, command === 'xvfb-run' ? 'SIGTERM' : 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }
  process.on('exit', close).on('SIGINT', interrupt).on('SIGTERM', interrupt);
  child.on('close', () => rmSync(profile, { recursive: true, force: true, maxRetries: 10 }));
  return { ended, close };
}
