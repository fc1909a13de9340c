// Gathers what a program may see: the ordinary files in its own folder.
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { isCode } from '../core/legacy/program.ts';
import type { NamedBytes } from '../renderer/host.ts';
import { fileError, isIgnoredName } from './disk.ts';
import { MAX_PROGRAM_BYTES, MAX_PROGRAM_DEPTH, MAX_PROGRAM_FILES } from './limits.ts';

/** The nearest first. Links are left out, since they may lead anywhere; so is whatever is hidden. */
async function namesUnder(folder: string): Promise<string[]> {
  const names: string[] = [];
  let level = [''];
  for (let depth = 0; depth <= MAX_PROGRAM_DEPTH && names.length < MAX_PROGRAM_FILES; depth++) {
    const deeper: string[] = [];
    for (const prefix of level.slice(0, MAX_PROGRAM_FILES)) {
      for (const entry of await readdir(join(folder, prefix), { withFileTypes: true }).catch(() => [])) {
        if (isIgnoredName(entry.name)) continue;
        if (entry.isFile()) names.push(prefix + entry.name);
        else if (entry.isDirectory()) deeper.push(`${prefix}${entry.name}/`);
      }
    }
    level = deeper;
  }
  return names;
}

/** A source may lie in a crowded folder, such as Downloads, so what does not fit is left out and is no fault. */
export async function readProgram(path: string): Promise<NamedBytes[]> {
  try {
    const isFolder = (await stat(path)).isDirectory();
    const folder = isFolder ? path : dirname(path);
    const files: NamedBytes[] = isFolder ? [] : [{ name: basename(path), bytes: await readFile(path) }];
    const others = (await namesUnder(folder)).filter((name) => name !== files[0]?.name);
    let room = MAX_PROGRAM_BYTES;
    for (const name of [...others.filter(isCode), ...others.filter((other) => !isCode(other))].slice(
      0,
      MAX_PROGRAM_FILES,
    )) {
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
