// Finds what can show a page on this machine: Electron, or a browser of the Chromium family.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

const DOWNLOAD_PATIENCE_MS = 300_000;

const BROWSER_COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  'brave-browser',
];
const MAC_BROWSERS = ['Google Chrome', 'Chromium', 'Microsoft Edge', 'Brave Browser'];
const WINDOWS_BROWSERS = [
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
  'Chromium/Application/chrome.exe',
  'BraveSoftware/Brave-Browser/Application/brave.exe',
];

/** Chromium refuses to start its sandbox as root. Everyone else keeps it. */
export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

export const QUIET_BROWSER_FLAGS = [
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

export function findCommand(name: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

export function findBrowser(): string | undefined {
  const { EVALMESH_BROWSER, PROGRAMFILES, 'PROGRAMFILES(X86)': PROGRAMFILES_X86, LOCALAPPDATA } = process.env;
  if (EVALMESH_BROWSER) return EVALMESH_BROWSER;
  return [
    ...BROWSER_COMMANDS.map(findCommand),
    ...MAC_BROWSERS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...[PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((root) =>
      root ? WINDOWS_BROWSERS.map((path) => join(root, path)) : [],
    ),
  ].find((path) => path && existsSync(path));
}

/** Electron's package downloads its binary when first asked for it. A child asks, so that a failure stays quiet. */
export function findElectron(): string | undefined {
  let entry: string;
  try {
    entry = createRequire(import.meta.url).resolve('electron');
  } catch {
    return undefined;
  }
  const { stdout, status } = spawnSync(process.execPath, ['-p', 'require(process.argv[1])', entry], {
    encoding: 'utf8',
    timeout: DOWNLOAD_PATIENCE_MS,
  });
  const path = stdout.trim().split('\n').pop();
  return status === 0 && path && existsSync(path) ? path : undefined;
}

/** Editors built on Electron leave ELECTRON_RUN_AS_NODE in their terminals. */
export function electronEnvironment(): Record<string, string> {
  const { ELECTRON_RUN_AS_NODE: _, ...rest } = process.env;
  return rest as Record<string, string>;
}

/** Without a usable GPU, WebGL falls back on software only if asked to. Our pages run no one else's shaders. */
export const SOFTWARE_GL_FLAG = '--enable-unsafe-swiftshader';
