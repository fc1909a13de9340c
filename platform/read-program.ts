// Gathers what a program may see: the ordinary files in its project.
import { readFile, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../core/errors.ts';
import { isBuildFile, isCode } from '../core/legacy/program.ts';
import type { NamedBytes, ProjectFiles } from '../renderer/host.ts';
import { fileError } from './disk.ts';
import { MAX_PROGRAM_BYTES, MAX_PROGRAM_FILES, MAX_PROGRAM_SOURCES } from './limits.ts';
import { namesUnder } from './list-files.ts';
import { findRoot, isTooWide, nameWithin } from './project-root.ts';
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
async function namesInProject(root: string, folder: string): Promise<string[]> {
  const inner = root === folder ? [] : await namesUnder(root, nameWithin(root, folder));
  const names = [...new Set([...inner, ...(await namesUnder(root))])].filter((name) => !BUILD_PRODUCT.test(name));
  const isData = (name: string): boolean => !isCode(name) && !isBuildFile(name);
  return [
    ...names.filter((name) => !isData(name)).slice(0, MAX_PROGRAM_SOURCES),
    ...names.filter(isData).slice(0, MAX_PROGRAM_FILES),
  ];
}

/**
 * A source may lie in a crowded folder, such as Downloads, so what does not fit is left out and is no error.
 * `mayWiden` is asked before a root above the opened folder is taken.
 */
export async function readProgram(
  path: string,
  mayWiden = async (_root: string): Promise<boolean> => true,
): Promise<ProjectFiles> {
  const whole = resolve(path);
  const refuse = (error: unknown): Promise<never> => Promise.reject(fileError(error, 'read', path));
  const isFolder = (await stat(whole).catch(refuse)).isDirectory();
  const folder = isFolder ? whole : dirname(whole);
  const isLoose = isTooWide(folder);
  if (isLoose && isFolder)
    throw new InputError('is no project’s own folder, and a program would see all of it. Open a folder within it.', {
      file: path,
    });

  const found = isLoose ? folder : await findRoot(whole, folder);
  const root = found === folder || (await mayWiden(found)) ? found : folder;
  const opened = nameWithin(root, whole);
  const names = isLoose
    ? (await readFolder(folder)).files.filter(isCode).slice(0, MAX_PROGRAM_SOURCES)
    : await namesInProject(root, folder);
  const first = isFolder ? [] : [{ name: opened, bytes: await readFile(whole).catch(refuse) }];
  const others = await readWithinLimit(
    root,
    names.filter((name) => name !== opened),
  );
  return { root, opened, files: [...first, ...others] };
}
