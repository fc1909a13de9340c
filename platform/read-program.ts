// Gathers what a program may see: the ordinary files in its project.
import { readFile, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../core/errors.ts';
import { filesNamedBy } from '../core/legacy/data-files.ts';
import { isBuildFile, isCode } from '../core/legacy/program.ts';
import { isWithin } from '../core/legacy/project/paths.ts';
import type { NamedBytes, ProjectFiles } from '../renderer/host.ts';
import { fileError, isIgnoredName } from './disk.ts';
import { MAX_PROGRAM_BYTES, MAX_PROGRAM_FILES, MAX_PROGRAM_SOURCES } from './limits.ts';
import { namesUnder } from './list-files.ts';
import { findRoot, holds, isHomeOrAbove, isTooWide, nameWithin } from './project-root.ts';
import { readFolder } from './read-folder.ts';

/** What a build leaves behind is often most of a project's bytes. */
const BUILD_PRODUCT = /\.(o|a|so|dylib|lib|dll|exe|pdb|idb|ilk|pch|ipch|gch|sdf|ncb|suo|tlog|VC\.db)$/i;
const FILES_READ_AT_ONCE = 64;

async function readWithinLimit(root: string, names: readonly string[]): Promise<NamedBytes[]> {
  const files: NamedBytes[] = [];
  let room = MAX_PROGRAM_BYTES;
  for (let at = 0; at < names.length; at += FILES_READ_AT_ONCE) {
    const batch = names.slice(at, at + FILES_READ_AT_ONCE);
    const statuses = await Promise.all(batch.map((name) => stat(join(root, name)).catch(() => undefined)));
    const fitting = batch.filter((_, index) => {
      const size = statuses[index]?.size ?? Infinity;
      if (size > room) return false;
      room -= size;
      return true;
    });
    const contents = await Promise.all(fitting.map((name) => readFile(join(root, name)).catch(() => undefined)));
    for (const [index, bytes] of contents.entries()) if (bytes) files.push({ name: fitting[index], bytes });
  }
  return files;
}

/** Code comes before data, and the opened folder's files before the others. */
async function namesInProject(root: string, folder: string, profile?: string): Promise<string[]> {
  const inner = root === folder ? [] : await namesUnder(root, nameWithin(root, folder));
  const own = profile && holds(root, profile) ? nameWithin(root, profile) : undefined;
  const isOurs = (name: string): boolean => own !== undefined && isWithin(own, name) && !isCode(name);
  const names = [...new Set([...inner, ...(await namesUnder(root))])].filter(
    (name) => !BUILD_PRODUCT.test(name) && !isOurs(name),
  );
  const isData = (name: string): boolean => !isCode(name) && !isBuildFile(name);
  return [
    ...names.filter((name) => !isData(name)).slice(0, MAX_PROGRAM_SOURCES),
    ...names.filter(isData).slice(0, MAX_PROGRAM_FILES),
  ];
}

/** A source in a folder that is no project's sees the code beside it. In the one for temporary files, also what it names. */
async function readLooseSource(root: string, source: NamedBytes): Promise<ProjectFiles> {
  const names = (await readFolder(root)).files.filter((name) => name !== source.name && !isIgnoredName(name));
  const code = await readWithinLimit(root, names.filter(isCode).slice(0, MAX_PROGRAM_SOURCES));
  const unread = names.filter((name) => !isCode(name)).map((name) => ({ name, bytes: new Uint8Array() }));
  const named = filesNamedBy(source.bytes, unread).map(({ name }) => name);
  const project = { root, opened: source.name, files: [source, ...code] };
  if (!isHomeOrAbove(root)) return { ...project, files: [...project.files, ...(await readWithinLimit(root, named))] };
  if (named.length === 0) return project;
  const notice = `A program may read no data from your home folder. Move ${source.name} and ${named.join(', ')} to a folder of their own.`;
  return { ...project, notice };
}

export interface ReadOptions {
  /** Asked before a root above the opened folder is taken. */
  mayWiden?(root: string): Promise<boolean>;
  /** The app's own folder. It is private, and changes whenever a program is compiled. */
  readonly profile?: string;
}

/** A source may lie in a crowded folder, such as Downloads, so what does not fit is left out and is no error. */
export async function readProgram(path: string, { mayWiden, profile }: ReadOptions = {}): Promise<ProjectFiles> {
  const whole = resolve(path);
  const refuse = (error: unknown): Promise<never> => Promise.reject(fileError(error, 'read', path));
  const isFolder = (await stat(whole).catch(refuse)).isDirectory();
  const folder = isFolder ? whole : dirname(whole);
  const bytes = isFolder ? undefined : await readFile(whole).catch(refuse);
  if (isTooWide(folder)) {
    if (bytes) return readLooseSource(folder, { name: nameWithin(folder, whole), bytes });
    throw new InputError('is no project’s own folder, and a program would see all of it. Open a folder within it.', {
      file: path,
    });
  }

  const found = await findRoot(whole, folder);
  const root = found === folder || !mayWiden || (await mayWiden(found)) ? found : folder;
  const opened = nameWithin(root, whole);
  const names = (await namesInProject(root, folder, profile)).filter((name) => name !== opened);
  return {
    root,
    opened,
    files: [...(bytes ? [{ name: opened, bytes }] : []), ...(await readWithinLimit(root, names))],
  };
}
