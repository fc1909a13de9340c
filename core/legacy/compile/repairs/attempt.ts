import type { Place } from '../../../errors.ts';
import type { Diagnostic } from '../../../gl/state.ts';

export interface AbsentHeader {
  readonly path: string;
  readonly place: Place;
  /** Those that include it. */
  readonly files: readonly string[];
  isNeeded: boolean;
  /** The classes that have lost their base class with it. */
  readonly orphans: Set<string>;
}

/** The repairs of one unit so far. */
export interface Attempt {
  readonly unit: string;
  /** It was cut from something larger, which declared its loops' variables. */
  readonly fragment: boolean;
  readonly texts: Record<string, string>;
  /** Lines that go before the unit. */
  readonly preamble: Set<string>;
  /** Lines that go before every unit that has a certain word, each with its word. */
  readonly shared: Map<string, string>;
  readonly absent: AbsentHeader[];
  needsCpp17?: boolean;
}

export interface CompileError extends Diagnostic {
  /** What the compiler adds about other places in the program. */
  readonly notes?: readonly Diagnostic[];
}

/** `name` is what the error's pattern captured. */
export type Repair = (name: string, error: CompileError, attempt: Attempt) => void;

/** The file's text before a place, and from it on. */
export function textAround({ file = '', line = 1, column = 1 }: Place, { texts }: Attempt): [string, string] {
  const text = texts[file] ?? '';
  const lines = text.split('\n');
  // Clang counts bytes.
  const start = new TextDecoder().decode(new TextEncoder().encode(lines[line - 1]).subarray(0, column - 1));
  const before = [...lines.slice(0, line - 1), start].join('\n');
  return [before, text.slice(before.length)];
}

export const lineOf = (error: CompileError, attempt: Attempt): string =>
  textAround({ ...error, column: 1 }, attempt)[1].split('\n', 1)[0];

export const wordAt = (place: Place, attempt: Attempt): string => /^\w*/.exec(textAround(place, attempt)[1])![0];

/** Rewrites what follows a place. Errors come from right to left, so the columns of the others still hold. */
export function editAt(place: Place, attempt: Attempt, edit: (rest: string) => string): void {
  const [before, rest] = textAround(place, attempt);
  if (place.file && place.column && rest) attempt.texts[place.file] = before + edit(rest);
}

export function editAll({ texts }: Attempt, edit: (text: string) => string): void {
  for (const [file, text] of Object.entries(texts)) texts[file] = edit(text);
}

export const mentions = ({ texts }: Attempt, pattern: RegExp): boolean =>
  Object.values(texts).some((text) => pattern.test(text));

export const USES_WIN32 = /\b(?:WinMain|WNDCLASS(?:EX)?|HWND)\b/;
