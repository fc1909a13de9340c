import { basename, resolve } from 'node:path';
import { isProgramSource } from '../core/legacy/program.ts';
import type { NamedBytes } from '../renderer/host.ts';
import type { ServedInput } from '../renderer/hosts/browser.ts';
import { readInput } from './disk.ts';
import { APP_FOLDER } from './installation.ts';
import { readProgram } from './read-program.ts';
import { type PageServer, servePages } from './server.ts';

/** A browser keeps its storage, and with it any unsaved work, by port. */
const USUAL_PORT = 41730;

/** Serves the editor to a browser, with `path` to open. It is read again each time that the page loads. */
export function serveEditor(path: string | undefined, port = USUAL_PORT): Promise<PageServer> {
  let files: readonly NamedBytes[] = [];

  async function describeInput(): Promise<ServedInput | null> {
    if (!path) return null;
    const name = basename(resolve(path));
    const bytes = await readInput(path);
    files = bytes && !isProgramSource(name) ? [{ name, bytes }] : await readProgram(path);
    return { name, isFolder: !bytes, files: files.map((file) => file.name) };
  }

  return servePages(
    APP_FOLDER,
    async (name) => {
      if (name === 'input.json') return { body: JSON.stringify(await describeInput()) };
      const file = files.find((candidate) => `input/${candidate.name}` === name);
      return file && { body: file.bytes };
    },
    port,
  );
}
