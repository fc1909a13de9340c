import { stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { isProjectFile } from '../core/legacy/program.ts';
import { isRecording } from '../core/trace/file.ts';
import type { NamedBytes, ProjectFiles } from '../renderer/host.ts';
import type { ServedInput } from '../renderer/hosts/served-input.ts';
import { readRange, readToOpen } from '../platform/disk.ts';
import { APP_FOLDER } from '../platform/installation.ts';
import { readMaterials } from '../platform/read-materials.ts';
import { readProgram } from '../platform/read-program.ts';
import { type PageServer, servePages } from '../platform/server.ts';

/** A browser keeps its storage, and with it any unsaved work, by port. */
const USUAL_PORT = 41730;

/** Differs whenever one of the files does. */
async function stampOf(paths: readonly string[]): Promise<string> {
  const statuses = await Promise.all(paths.map((path) => stat(path).catch(() => undefined)));
  return statuses.map((status) => `${status?.mtimeMs} ${status?.size}`).join();
}

/** Serves the editor to a browser, with `path` to open. It is read again each time that the page loads. */
export function serveEditor(path: string | undefined, port = USUAL_PORT): Promise<PageServer> {
  let files: readonly NamedBytes[] = [];
  let hasChanged = async (): Promise<boolean> => false;

  async function describeInput(): Promise<ServedInput | null> {
    if (!path) return null;
    const name = basename(resolve(path));
    const bytes = await readToOpen(path);
    const project: ProjectFiles =
      bytes && !isProjectFile(name)
        ? { root: dirname(path), opened: name, files: [{ name, bytes }, ...(await readMaterials(path, bytes))] }
        : await readProgram(path);
    const { root, opened, notice } = project;
    if (notice) console.error(notice);
    files = project.files;
    const paths = files.map((file) => join(root, file.name));
    const stamp = await stampOf(paths);
    hasChanged = async () => (await stampOf(paths)) !== stamp;
    return { name, isFolder: !bytes, root, opened, files: files.map((file) => file.name) };
  }

  return servePages(
    APP_FOLDER,
    async (name) => {
      if (name === 'input.json') return { body: JSON.stringify(await describeInput()) };
      if (name === 'input.changed') return { body: JSON.stringify(await hasChanged()) };
      const range = /^input\.range\/(\d+)\/(\d+)$/.exec(name);
      if (range && path && isRecording(path))
        return { body: await readRange(path, Number(range[1]), Number(range[2])) };
      const file = files.find((candidate) => `input/${candidate.name}` === name);
      return file && { body: file.bytes };
    },
    port,
  );
}
