// Build files are read, and never run.
import { readCMake } from './cmake.ts';
import type { FileTree } from './file-tree.ts';
import { readMakefile } from './makefile.ts';
import { leafOf, nearestFirst } from './paths.ts';
import { readQmake } from './qmake.ts';
import type { Target } from './target.ts';
import { readDsp, readVcxproj } from './visual-studio.ts';

type Reader = (tree: FileTree, file: string, filesRead: Set<string>) => Target[];

/** Where a folder has several, the earlier counts. A Makefile is last, since the others generate one. */
const READERS: readonly (readonly [RegExp, Reader])[] = [
  [/^CMakeLists\.txt$/i, readCMake],
  [/\.vcx?proj$/i, readVcxproj],
  [/\.dsp$/i, readDsp],
  [/\.pro$/i, readQmake],
  [/^(GNU)?makefile(\.\w+)?$/i, readMakefile],
];
const MAX_BUILD_FILES = 40;

/** The targets of the build files nearest to a folder, the nearest first. */
export function targetsOf(tree: FileTree, near: string): Target[] {
  const candidates = READERS.flatMap(([pattern]) => tree.names.filter((name) => pattern.test(leafOf(name))));
  const files = nearestFirst(near, candidates).slice(0, MAX_BUILD_FILES);
  const filesRead = new Set<string>();
  const targets = new Map<string, Target[]>();
  // From the top, since a CMakeLists.txt that another adds means nothing by itself.
  for (const file of nearestFirst('', files)) {
    const [, read] = READERS.find(([pattern]) => pattern.test(leafOf(file)))!;
    if (!filesRead.has(file)) targets.set(file, read(tree, file, filesRead));
  }
  return files.flatMap((file) => targets.get(file) ?? []);
}
