import type { Host } from '../host.ts';
import { browserHost } from './browser.ts';

declare global {
  interface Window {
    /** Put there by Electron's preload script. */
    readonly desktopHost?: Host;
  }
}

export function connectHost(): Host {
  return window.desktopHost ?? browserHost();
}
