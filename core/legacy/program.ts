import { InputError, messageOf, withPlace } from '../errors.ts';
import type { Diagnostic } from '../gl/state.ts';

export const SOURCE_EXTENSIONS = ['c', 'cc', 'cpp', 'cxx', 'c++', 'cp'];

export const isProgramSource = (name: string): boolean =>
  SOURCE_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
/** A source or a header. */
export const isCode = (name: string): boolean => isProgramSource(name) || /\.(h|hh|hpp|hxx|inl|inc)$/i.test(name);

export const BUILD_FILE_EXTENSIONS = ['sln', 'vcxproj', 'vcproj', 'dsw', 'dsp', 'pro'];
export const isBuildFile = (name: string): boolean =>
  /(^|[\\/])(CMakeLists\.txt|(GNU)?makefile(\.\w+)?)$/i.test(name) ||
  BUILD_FILE_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
/** Opening it opens a program. */
export const isProjectFile = (name: string): boolean => isCode(name) || isBuildFile(name);

/** An entry is a file of its own, so that its errors and findings have their own lines. */
export const ENTRY_FILE = '--entry';

export interface ProgramFile {
  /** From the project's root, with forward slashes. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What a program is started with. */
export interface Invocation {
  /** From `argv[1]` on. */
  readonly arguments?: readonly string[];
  /** Console input, which it reads before anything that is typed. */
  readonly input?: string;
}

export interface Program extends Invocation {
  readonly files: readonly ProgramFile[];
  /** The source or header that the user opened. */
  readonly entry?: string;
  /** What they opened, if that is a folder or a build file. By default, the root. */
  readonly opened?: string;
  /** The source with the `main` to run, where there is a choice. */
  readonly main?: string;
  /** Statements that run as the display function, after the opened source and in place of any `main`. */
  readonly entryCode?: string;
}

/** All that is needed to run a program without the compiler. */
export interface Executable extends Invocation {
  readonly wasm: Uint8Array;
  /** What it may read. */
  readonly files: readonly ProgramFile[];
  /** Where it may have been run from, besides the root. */
  readonly folders?: readonly string[];
  /** It had no `main`, so its frames may need a camera. */
  readonly fragment: boolean;
  /** The names of the files that it was compiled from. */
  readonly sources?: readonly string[];
}

/** A program that does not compile, or that crashed. */
export class ProgramError extends InputError {
  constructor(readonly findings: readonly Diagnostic[]) {
    const [{ message, ...place }, ...others] = findings;
    super([message, ...others.map((other) => withPlace(other.message, other))].join('\n'), place);
  }
}

export function findingsOfError(error: unknown): readonly Diagnostic[] {
  if (error instanceof ProgramError) return error.findings;
  if (error instanceof InputError) return [{ ...error.place, message: error.reason }];
  return [{ message: messageOf(error) }];
}
