import { InputError, messageOf, withPlace } from '../errors.ts';
import type { Diagnostic } from '../gl/state.ts';

export const SOURCE_EXTENSIONS = ['c', 'cc', 'cpp', 'cxx', 'c++', 'cp'];

export const isProgramSource = (name: string): boolean =>
  SOURCE_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(`.${extension}`));
/** A source or a header. */
export const isCode = (name: string): boolean => isProgramSource(name) || /\.(h|hh|hpp|hxx|inl|inc)$/i.test(name);

export interface ProgramFile {
  /** From the program's folder, with forward slashes. */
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
  /** The source that the user opened. If absent, the folder must hold just one program. */
  readonly entry?: string;
}

/** All that is needed to run a program without the compiler. */
export interface Executable extends Invocation {
  readonly wasm: Uint8Array;
  /** What it may read. */
  readonly files: readonly ProgramFile[];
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

/** Finds a path as Windows would, in any letter case and with either slash. None leads out of the folder. */
export function findPath(names: readonly string[], path: string): string | undefined {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]+/)) {
    if (part === '..') {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== '.') parts.push(part);
  }
  const wanted = parts.join('/');
  return names.includes(wanted) ? wanted : names.find((name) => name.toLowerCase() === wanted.toLowerCase());
}
