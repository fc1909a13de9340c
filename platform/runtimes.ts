// Finds the browsers of the Chromium family on this machine, and knows how to start them and Electron.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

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

/** The one that the user named, or else all that are installed. */
export function findBrowsers(): string[] {
  const { EVALMESH_BROWSER, PROGRAMFILES, 'PROGRAMFILES(X86)': PROGRAMFILES_X86, LOCALAPPDATA } = process.env;
  if (EVALMESH_BROWSER) return [EVALMESH_BROWSER];
  return [
    ...BROWSER_COMMANDS.map(findCommand),
    ...MAC_BROWSERS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...[PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((root) =>
      root ? WINDOWS_BROWSERS.map((path) => join(root, path)) : [],
    ),
  ].filter((path): path is string => path !== undefined && existsSync(path));
}

export const findBrowser = (): string | undefined => findBrowsers()[0];

/** Editors built on Electron leave ELECTRON_RUN_AS_NODE in their terminals. */
export function electronEnvironment(): Record<string, string> {
  const { ELECTRON_RUN_AS_NODE: _, ...rest } = process.env;
  return rest as Record<string, string>;
}

/** Without a usable GPU, WebGL falls back on software only if asked to. Our pages run no one else's shaders. */
export const SOFTWARE_GL_FLAG = '--enable-unsafe-swiftshader';
