// Loads a page with no window, in an installed browser or in Electron.
import { spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { findElectron } from '../../platform/find-electron.ts';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import {
  electronEnvironment,
  findBrowsers,
  findCommand,
  hasDisplay,
  QUIET_BROWSER_FLAGS,
  SOFTWARE_GL_FLAG,
} from '../../platform/runtimes.ts';
import { IS_ROOT, isSandboxFailure, sandboxRemedy } from '../../platform/sandbox.ts';

export interface HeadlessPage {
  /** Rejects, saying why, when the browser ends. */
  readonly ended: Promise<never>;
  close(): void;
}

interface Browser {
  readonly executable: string;
  readonly command: readonly string[];
}

interface BrowserProcess {
  /** Resolves with what it printed, or else with how it ended. */
  readonly ended: Promise<string>;
  close(): void;
}

const ADVICE = 'Install Chrome, Chromium or Edge, or name one in EVALMESH_BROWSER.';
const HAS_PROCESS_GROUPS = process.platform !== 'win32';
const KEPT_STDERR_CHARACTERS = 20_000;

/** Chromium without its user interface, which starts in a third of the time. */
const HEADLESS_SHELLS = ['chrome-headless-shell', 'chromium-headless-shell'];

const HEADLESS_FLAGS = [
  '--headless=new',
  '--disable-extensions',
  '--password-store=basic',
  '--use-mock-keychain',
  // From an Administrator's terminal, Chrome and Edge would otherwise start a copy of themselves and exit.
  '--do-not-de-elevate',
  '--edge-skip-compat-layer-relaunch',
  // The page draws off screen, so the browser's toolbars, services and spare processes would only delay it.
  '--disable-component-extensions-with-background-pages',
  '--disable-default-apps',
  '--disable-field-trial-config',
  '--disable-gpu-compositing',
  '--enable-features=NetworkServiceInProcess2',
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,OptimizationHints,MediaRouter,Translate',
  '--window-size=1,1',
];

function electronAsBrowser(): Browser {
  const executable = findElectron();
  if (!executable) throw new InputError(`drawing needs Electron or a browser, and neither was found. ${ADVICE}`);
  const app = [executable, join(PACKAGE_FOLDER, 'dist', 'electron', 'picture.cjs')];
  if (hasDisplay()) return { executable, command: app };
  const command = findCommand('xvfb-run') ? ['xvfb-run', '-a', ...app] : [...app, '--ozone-platform=headless'];
  return { executable, command };
}

/** The best first. */
function availableBrowsers(): Browser[] {
  const shells = process.env.EVALMESH_BROWSER ? [] : HEADLESS_SHELLS.flatMap((name) => findCommand(name) ?? []);
  const executables = [...shells, ...findBrowsers()].filter((executable) => executable !== 'electron');
  if (executables.length === 0) return [electronAsBrowser()];
  return executables.map((executable) => ({ executable, command: [executable, ...HEADLESS_FLAGS] }));
}

function launch({ command: [program, ...words] }: Browser, extraWords: readonly string[]): BrowserProcess {
  const profile = mkdtempSync(join(tmpdir(), 'evalmesh-'));
  const flags = [...QUIET_BROWSER_FLAGS, SOFTWARE_GL_FLAG, '--no-proxy-server', `--user-data-dir=${profile}`];
  // In a process group of its own, so that its helpers end with it; and with its temporary files where ours are.
  const child = spawn(program, [...words, ...flags, ...extraWords], {
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: HAS_PROCESS_GROUPS,
    env: { ...electronEnvironment(), TMPDIR: profile },
  });
  // xvfb-run sends standard error to standard output.
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => (printed = (printed + chunk).slice(-KEPT_STDERR_CHARACTERS)));
  }

  // A signal ends the browser, and then this process, once the profile is gone.
  let isInterrupted = false;
  function interrupt(): void {
    isInterrupted = true;
    close();
  }
  function close(): void {
    process.off('exit', close).off('SIGINT', interrupt).off('SIGTERM', interrupt);
    if (!HAS_PROCESS_GROUPS || !child.pid) return void child.kill();
    try {
      // SIGTERM lets a virtual display remove its lock file.
      process.kill(-child.pid, program === 'xvfb-run' ? 'SIGTERM' : 'SIGKILL');
    } catch {
      // It has ended already.
    }
  }
  process.on('exit', close).on('SIGINT', interrupt).on('SIGTERM', interrupt);
  // Helpers that outlive it would hold its output open.
  child.on('exit', close);
  child.on('error', (error) => (printed = error.message));

  const ended = new Promise<string>((resolve) => {
    child.on('close', async (status, signal) => {
      // On Windows a helper or a virus scanner may still hold a file. That leaves a temporary folder, and is no failure.
      await rm(profile, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined);
      if (isInterrupted) process.exit(130);
      resolve(printed.trim() || `exit ${signal ?? status}`);
    });
  });
  return { ended, close };
}

export function openHeadless(url: string): HeadlessPage {
  const browsers = availableBrowsers();
  let running: BrowserProcess | undefined;
  let isClosed = false;

  async function run(browser: Browser, flags: readonly string[]): Promise<string> {
    running = launch(browser, [...flags, url]);
    return running.ended;
  }
  function failure({ executable }: Browser, printed: string): InputError {
    return new InputError(`${basename(executable)} stopped before it drew (${printed.split('\n').pop()}). ${ADVICE}`);
  }
  async function runUntilEnd(): Promise<never> {
    for (const browser of IS_ROOT ? [] : browsers) {
      const printed = await run(browser, []);
      if (isClosed || !isSandboxFailure(printed)) throw failure(browser, printed);
    }
    // The page runs only our own code, on plain data: a program has already run, in this process.
    const [browser] = browsers;
    const name = basename(browser.executable);
    if (!IS_ROOT) {
      const cause = 'this system denies it user namespaces';
      console.error(`warning: ${name} draws without its sandbox, as ${cause}. ${sandboxRemedy(browser.executable)}`);
    } else if (process.stderr.isTTY) {
      console.error(`warning: ${name} draws without its sandbox, which root cannot have.`);
    }
    throw failure(browser, await run(browser, ['--no-sandbox']));
  }

  const ended = runUntilEnd();
  ended.catch(() => undefined);
  return {
    ended,
    close() {
      isClosed = true;
      running?.close();
    },
  };
}
