// Gathers what a program may see: the ordinary files in its own folder.
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { isCode } from '../core/legacy/program.ts';
import type { NamedBytes } from '../renderer/host.ts';
import { fileError, isIgnoredName } from './disk.ts';
import { MAX_PROGRAM_BYTES, MAX_PROGRAM_DEPTH, MAX_PROGRAM_FILES } from './limits.ts';
import { readFolder } from './read-folder.ts';

/** The nearest first. */
async function namesUnder(folder: string): Promise<string[]> {
  const names: string[] = [];
  let level = [''];
  for (let depth = 0; depth <= MAX_PROGRAM_DEPTH && names.length < MAX_PROGRAM_FILES; depth++) {
    const deeper: string[] = [];
    for (const prefix of level.slice(0, MAX_PROGRAM_FILES)) {
      const { files, folders } = await readFolder(join(folder, prefix));
      for (const name of files) if (!isIgnoredName(name)) names.push(prefix + name);
      for (const name of folders) if (!isIgnoredName(name)) deeper.push(`${prefix}${name}/`);
    }
    level = deeper;
  }
  return names;
}

/** A source may lie in a crowded folder, such as Downloads, so what does not fit is left out and is no error. */
export async function readProgram(path: string): Promise<NamedBytes[]> {
  try {
    const isFolder = (await stat(path)).isDirectory();
    const folder = isFolder ? path : dirname(path);
    const files: NamedBytes[] = isFolder ? [] : [{ name: basename(path), bytes: await readFile(path) }];
    const others = (await namesUnder(folder)).filter((name) => name !== files[0]?.name);
    const codeFirst = [...others.filter(isCode), ...others.filter((other) => !isCode(other))];
    let room = MAX_PROGRAM_BYTES;
    for (const name of codeFirst.slice(0, MAX_PROGRAM_FILES)) {
      const file = join(folder, name);
      const bytes = await stat(file)
        .then(({ size }) => (size <= room ? readFile(file) : undefined))
        .catch(() => undefined);
      if (!bytes) continue;
      room -= bytes.length;
      files.push({ name, bytes });
    }
    return files;
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}
