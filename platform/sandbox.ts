// Chromium's sandbox on Linux needs user namespaces or a setuid helper. Ubuntu 23.10 and later deny the first by default.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const IS_ROOT = process.getuid?.() === 0;

/** Chromium refuses to start its sandbox as root. Everyone else keeps it. */
export const SANDBOX_FLAGS = IS_ROOT ? ['--no-sandbox'] : [];

/** Whether this is what Chromium or Electron prints when it cannot make its sandbox. */
export const isSandboxFailure = (stderr: string): boolean =>
  /No usable sandbox|SUID sandbox helper|Failed to move to new namespace|FATAL:\S*credentials\.cc/.test(stderr);

const shellQuoted = (path: string): string => `'${path.replaceAll("'", `'\\''`)}'`;

/** What gives `executable` its sandbox. */
export function sandboxRemedy(executable: string): string {
  const helper = existsSync(executable) && join(dirname(realpathSync(executable)), 'chrome-sandbox');
  if (helper && existsSync(helper)) {
    return `To give it one, run: sudo chown root ${shellQuoted(helper)} && sudo chmod 4755 ${shellQuoted(helper)}`;
  }
  return 'To give it one, install its setuid helper (on Debian: sudo apt install chromium-sandbox), or Google Chrome’s own package.';
}
