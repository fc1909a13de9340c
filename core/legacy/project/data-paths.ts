import type { FileTree } from './file-tree.ts';
import { joinPath } from './paths.ts';

const MAX_PATH_PARTS = 32;

/**
 * The file that a program means by a path. Where it was run from is unknown: one of `folders`, a build folder some way
 * below, or any other. A path from the root of its author's machine ends in one that leads from there.
 */
export function findDataFile(tree: FileTree, folders: readonly string[], path: string): string | undefined {
  const parts = joinPath('', path)
    .split('/')
    .filter((part) => part !== '..')
    .slice(-MAX_PATH_PARTS);
  const fromFolders = (tail: string): string | undefined =>
    [...folders, ''].map((folder) => tree.find(joinPath(folder, tail))).find(Boolean);
  const [whole, ...tails] = parts.map((_, start) => parts.slice(start).join('/'));
  if (!whole) return undefined;
  return (
    fromFolders(path) ??
    fromFolders(whole) ??
    tree.findByTail(whole, folders[0] ?? '') ??
    tails.map(fromFolders).find(Boolean)
  );
}
