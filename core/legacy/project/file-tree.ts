import { SOURCE_EXTENSIONS } from '../program.ts';
import { folderOf, leafOf, nearestFirst } from './paths.ts';

const escaped = (text: string): string => text.replace(/[^\w*?]/g, '\\$&');

/** A project's files. Paths are found as Windows would find them, in any letter case. */
export class FileTree {
  private readonly byLeaf = new Map<string, string[]>();

  constructor(
    readonly names: readonly string[],
    readonly textOf: (name: string) => string = () => '',
  ) {
    for (const name of names) {
      const leaf = leafOf(name).toLowerCase();
      if (!this.byLeaf.has(leaf)) this.byLeaf.set(leaf, []);
      this.byLeaf.get(leaf)!.push(name);
    }
  }

  find(path: string): string | undefined {
    const namesakes = this.byLeaf.get(leafOf(path).toLowerCase()) ?? [];
    return namesakes.includes(path) ? path : namesakes.find((name) => name.toLowerCase() === path.toLowerCase());
  }

  /** Of the files whose paths end in `tail`, the nearest to a folder. */
  findByTail(tail: string, near: string): string | undefined {
    const namesakes = this.byLeaf.get(leafOf(tail).toLowerCase()) ?? [];
    const matches = namesakes.filter((name) => `/${name}`.toLowerCase().endsWith(`/${tail.toLowerCase()}`));
    return nearestFirst(near, matches)[0];
  }

  /** The files that match `*` and `?`. A plain path, or one that leads out of the root, is given back. */
  glob(pattern: string, isRecursive = false): string[] {
    if (!/[*?]/.test(pattern) || pattern.startsWith('..')) return [this.find(pattern) ?? pattern];
    const toRegExp = (text: string): string => escaped(text).replace(/\*+/g, '[^/]*').replaceAll('?', '[^/]');
    const folder = folderOf(pattern);
    const start = (folder && `${toRegExp(folder)}/`) + (isRecursive ? '(?:.*/)?' : '');
    const matcher = new RegExp(`^${start}${toRegExp(leafOf(pattern))}$`, 'i');
    return this.names.filter((name) => matcher.test(name));
  }

  sourcesNamed(stem: string): string[] {
    return SOURCE_EXTENSIONS.flatMap((extension) => this.byLeaf.get(`${stem}.${extension}`) ?? []);
  }
}
