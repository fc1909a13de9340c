import { joinPath } from './paths.ts';

/** A program, as a build file describes it. A path may name nothing, or lead out of the root. */
export interface Target extends Flags {
  readonly buildFile: string;
  readonly sources: readonly string[];
  /** The sources of its libraries, of which it takes what it needs. */
  readonly librarySources: readonly string[];
}

export interface Flags {
  readonly includeFolders: readonly string[];
  /** Each is `NAME` or `NAME=VALUE`. */
  readonly defines: readonly string[];
}

/** Build files may expand to any size, and are not to be trusted to end. */
export const MAX_EXPANSION_STEPS = 100_000;
export const MAX_EXPANSION_LENGTH = 250_000;
export const MAX_EXPANSION_DEPTH = 24;

/** Stands for the root in the variables that hold an absolute path. */
export const ROOT = '/<root>';

/** Stands for a space that a backslash has made a part of its word. */
export const ESCAPED_SPACE = '\0';
const withSpaces = (word: string): string => word.replaceAll(ESCAPED_SPACE, ' ');

/** Empty for a path on the author's machine. */
export function resolvePath(folder: string, word: string): string[] {
  const path = withSpaces(word);
  if (path.startsWith(ROOT)) return [joinPath('', path.slice(ROOT.length))];
  return /^([\\/$%]|\w:)/.test(path) ? [] : [joinPath(folder, path)];
}

/** Reads a compiler's `-I` and `-D`. */
export function flagsIn(words: readonly string[], folder: string): Flags {
  const valuesOf = (option: RegExp): string[] =>
    words.flatMap((word, index) => (option.test(word) ? [word.replace(option, '') || words[index + 1] || ''] : []));
  return {
    includeFolders: valuesOf(/^(-I|-isystem|-iquote|\/I$)/).flatMap((path) => resolvePath(folder, path)),
    defines: valuesOf(/^(-D|\/D$)/).map(withSpaces),
  };
}

export const mergeFlags = (all: readonly Flags[]): Flags => ({
  includeFolders: [...new Set(all.flatMap(({ includeFolders }) => includeFolders))],
  defines: [...new Set(all.flatMap(({ defines }) => defines))],
});
