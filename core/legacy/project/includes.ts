import type { FileTree } from './file-tree.ts';
import { folderOf, joinPath, leafOf } from './paths.ts';

/** Captures the directive, the opening quote and the path. */
export const INCLUDE = /^([ \t]*#[ \t]*include[ \t]*)(["<])([^">\n]+)[">]/gm;

/** A project's `String.h` or `Time.h` is not the system's. */
const SYSTEM_HEADER =
  /^((std\w+|math|strings?|time|ctype|assert|malloc|memory|float|limits|errno|locale|signal|unistd|complex)\.h|sys\/.*|\w+)$/;

/** Looks where a compiler would. Failing that, any folder may be an include folder, the nearest first. */
export function findInclude(
  tree: FileTree,
  from: string,
  quote: string,
  path: string,
  includeFolders: readonly string[],
): string | undefined {
  const own = folderOf(from);
  if (SYSTEM_HEADER.test(path)) {
    const found = quote === '"' ? [own, ...includeFolders].map((folder) => tree.find(joinPath(folder, path))) : [];
    const exact = found.find((name) => name && (path.includes('.') || leafOf(name) === path));
    return (
      exact ?? (quote === '"' && path.includes('.') ? tree.names.find((name) => leafOf(name) === path) : undefined)
    );
  }
  for (const folder of quote === '"' ? [own, ...includeFolders] : [...includeFolders, own]) {
    const found = tree.find(joinPath(folder, path));
    if (found) return found;
  }
  const tail = joinPath('', path).replace(/^(\.\.\/)+/, '');
  const mayHaveMoved = quote === '"' && !/^(boost|opencv2?|Qt\w*)\//.test(tail);
  return tree.findByTail(tail, own) ?? (mayHaveMoved ? tree.findByTail(leafOf(path), own) : undefined);
}
