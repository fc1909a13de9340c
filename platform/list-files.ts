import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../core/formats/encoding.ts';
import { FileTree } from '../core/legacy/project/file-tree.ts';
import { isIgnoredName } from './disk.ts';
import { MAX_PROGRAM_DEPTH, MAX_PROGRAM_NAMES } from './limits.ts';
import { readFolder } from './read-folder.ts';

const MAX_TEXT_BYTES = 4 * 2 ** 20;

/** The ordinary files under a folder, the shallowest first. Each name starts with `prefix`. */
export async function namesUnder(root: string, prefix = ''): Promise<string[]> {
  const names: string[] = [];
  let level = [prefix && `${prefix}/`];
  let room = MAX_PROGRAM_NAMES;
  for (let depth = 0; depth <= MAX_PROGRAM_DEPTH; depth++) {
    const deeper: string[] = [];
    for (const start of level) {
      if (room <= 0) return names;
      const { files, folders } = await readFolder(join(root, start));
      for (const name of files) if (!isIgnoredName(name)) names.push(start + name);
      for (const name of folders) if (!isIgnoredName(name)) deeper.push(`${start}${name}/`);
      room -= files.length + folders.length;
    }
    level = deeper;
  }
  return names;
}

/** Reads a file only when its text is asked for. */
export async function treeOf(root: string): Promise<FileTree> {
  return new FileTree(await namesUnder(root), (name) => {
    try {
      const path = join(root, name);
      return statSync(path).size > MAX_TEXT_BYTES ? '' : decodeText(readFileSync(path)).replace(/\r\n?/g, '\n');
    } catch {
      return '';
    }
  });
}
