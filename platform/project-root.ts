// Finds a project's root: the lowest folder that holds what the opened code needs. A program sees nothing above it.
import { existsSync, realpathSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { hasMain } from '../core/legacy/compile/c-text.ts';
import { isBuildFile, isCode, isProgramSource } from '../core/legacy/program.ts';
import { targetsOf } from '../core/legacy/project/build-files.ts';
import { findDataFile } from '../core/legacy/project/data-paths.ts';
import type { FileTree } from '../core/legacy/project/file-tree.ts';
import { findInclude, INCLUDE } from '../core/legacy/project/includes.ts';
import { folderOf, isWithin, joinPath, leafOf } from '../core/legacy/project/paths.ts';
import type { Target } from '../core/legacy/project/target.ts';
import { MAX_ROOT_HEIGHT } from './limits.ts';
import { treeOf } from './list-files.ts';
import { readFolder } from './read-folder.ts';

const MAX_FILES_EXAMINED = 200;
const SOURCE_FOLDER = /^(src|sources?|code)$/i;
const PART_OF_PROJECT =
  /^(src|sources?|inc|includes?|headers?|libs?|common|shared|data|assets|res|resources|textures|models)$/i;
const PARENT_PATH = /"(\.\.[\\/][^"\n%]*)/g;
const DATA_PATH = /"((?:[\w -]+[\\/]+)+[\w -]+\.\w+)"/g;
/** EvalMesh has its own, wherever a project keeps a copy. */
const GL_HEADER = /^(gl|glu|glut|glew|glext|glaux|freeglut|glfw3|glad|sdl|windows|stdafx|pch)\.h$/i;

function realPath(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : resolve(path);
}

/** Whether `path` is the folder, or lies anywhere below it. */
export function holds(folder: string, path: string): boolean {
  const steps = relative(realPath(folder), realPath(path));
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

export const isHomeOrAbove = (folder: string): boolean =>
  holds(folder, homedir()) || realPath(folder) === dirname(realPath(folder));

/** The home folder and those above it are never a root, and nor is the one for temporary files. */
export const isTooWide = (folder: string): boolean => isHomeOrAbove(folder) || realPath(folder) === realPath(tmpdir());

const isRepository = (folder: string): boolean => ['.git', '.hg'].some((name) => existsSync(join(folder, name)));
export const nameWithin = (root: string, path: string): string => relative(root, path).replaceAll(sep, '/');

/** The opened code, as seen from one folder. */
class View {
  readonly files: string[];
  readonly targets: Target[];

  constructor(
    readonly tree: FileTree,
    private readonly opened: string,
  ) {
    const isFile = tree.find(opened) !== undefined;
    const folder = isFile ? folderOf(opened) : opened;
    const code = tree.names.filter((name) => isCode(name) && isWithin(folder, name)).slice(0, MAX_FILES_EXAMINED);
    // A neighbour with a main of its own is another program.
    const isPart = (name: string): boolean =>
      folderOf(name) === folder && name !== opened && !hasMain(tree.textOf(name));
    const standsAlone = isCode(opened) && !/#[ \t]*include[ \t]*"/.test(tree.textOf(opened));
    this.files = isFile && isCode(opened) ? [opened, ...(standsAlone ? [] : code.filter(isPart))] : code;
    const isOpened = (name: string): boolean => (isCode(opened) ? name === opened : isWithin(folder, name));
    this.targets = targetsOf(tree, folder).filter(
      ({ buildFile, sources, librarySources }) => isOpened(buildFile) || [...sources, ...librarySources].some(isOpened),
    );
  }

  /** What the build files name. */
  builtPaths(): string[] {
    return this.targets.flatMap((target) => [
      target.buildFile,
      ...target.sources,
      ...target.librarySources,
      ...target.includeFolders,
    ]);
  }

  includes(): { from: string; quote: string; path: string }[] {
    const all = this.files.flatMap((from) =>
      Array.from(this.tree.textOf(from).matchAll(INCLUDE), ([, , quote, path]) => ({ from, quote, path })),
    );
    return all.filter(({ path }) => !GL_HEADER.test(leafOf(path)));
  }

  /** The paths in its strings that start with `..`, from the source's folder. */
  parentPaths(): string[] {
    return this.files.flatMap((file) =>
      Array.from(this.tree.textOf(file).matchAll(PARENT_PATH), ([, path]) => joinPath(folderOf(file), path)),
    );
  }

  /** The paths in its strings that lead into a folder, such as `data/teapot.bez`, and are not found. */
  lackingData(): string[] {
    const paths = this.files.flatMap((file) =>
      Array.from(this.tree.textOf(file).matchAll(DATA_PATH), ([, path]) => joinPath('', path)),
    );
    return paths.filter((path) => !isCode(path) && !findDataFile(this.tree, [], path));
  }

  /** Whether a solution here builds a folder's project together with another, which may be its library. */
  sharesSolution(folder: string): boolean {
    return [...this.tree.glob('*.sln'), ...this.tree.glob('*.dsw')].some((solution) => {
      const paths = this.tree.textOf(solution).match(/[^"=]*\.(?:vcx?proj|dsp)\b/g) ?? [];
      return paths.length > 1 && paths.some((path) => isWithin(folder, joinPath('', path)));
    });
  }

  /** A part of a program, with no program around it. */
  lacksMain(): boolean {
    const sources = this.tree.names.filter(isProgramSource).slice(0, MAX_FILES_EXAMINED);
    const isPart = isCode(this.opened) ? this.files.length > 1 : true;
    const headers = this.includes().flatMap(
      ({ from, quote, path }) => findInclude(this.tree, from, quote, path, []) ?? [],
    );
    return isPart && ![...this.files, ...headers, ...sources].some((name) => hasMain(this.tree.textOf(name)));
  }
}

/** Whether a folder shows that it is a project's, and not merely one that happens to lie above. */
async function looksLikeProject(folder: string, child: string): Promise<boolean> {
  const { files, folders } = await readFolder(folder);
  const parts = folders.filter((name) => PART_OF_PROJECT.test(name));
  const hasReadme = files.some((name) => /^readme/i.test(name));
  const hasParts = SOURCE_FOLDER.test(child)
    ? parts.length > 1 || hasReadme
    : parts.some((name) => /^(src|inc|common|shared)/i.test(name));
  return isRepository(folder) || files.some(isBuildFile) || hasParts;
}

/** Whether the wider view has something of the program's that lies outside `inner`, the root so far. */
function gains(narrow: View, wide: View, inner: string): boolean {
  const isNew = (path: string | undefined): boolean =>
    path !== undefined && !isWithin(inner, path) && wide.tree.names.some((name) => isWithin(path, name));
  const lacking = narrow.includes().filter(({ from, quote, path }) => !findInclude(narrow.tree, from, quote, path, []));
  return (
    wide.builtPaths().some(isNew) ||
    wide.parentPaths().some(isNew) ||
    narrow.lackingData().some((path) => isNew(wide.tree.findByTail(path, ''))) ||
    lacking.some(({ from, quote, path }) => isNew(findInclude(wide.tree, joinPath(inner, from), quote, path, []))) ||
    (wide.sharesSolution(inner) && narrow.files.length > 1) ||
    (narrow.lacksMain() && !wide.lacksMain())
  );
}

/** `path` is the file or folder that was opened, and `start` its folder. Both are absolute. */
export async function findRoot(path: string, start: string): Promise<string> {
  const viewFrom = async (folder: string): Promise<View> => new View(await treeOf(folder), nameWithin(folder, path));
  let root = start;
  let view: View | undefined;
  let child = start;
  for (let height = 1; height <= MAX_ROOT_HEIGHT && !isRepository(child) && !isTooWide(dirname(child)); height++) {
    const parent = dirname(child);
    view ??= await viewFrom(root);
    // A data file's path alone proves nothing: a program could name any file that way.
    const included = view.includes().map(({ from, path: header }) => joinPath(folderOf(from), header));
    const named = [...view.builtPaths(), ...included.filter(isCode)].map((name) => resolve(root, name));
    const isNamed = named.some(
      (file) =>
        !nameWithin(parent, file).startsWith('..') && nameWithin(child, file).startsWith('..') && existsSync(file),
    );
    const isProject = await looksLikeProject(parent, basename(child));
    const wide = isNamed || isProject ? await viewFrom(parent) : undefined;
    const holdsSources = child === root && SOURCE_FOLDER.test(basename(child));
    if (wide && (isNamed || holdsSources || gains(view, wide, nameWithin(parent, root)))) {
      root = parent;
      view = wide;
    }
    child = parent;
  }
  return root;
}
