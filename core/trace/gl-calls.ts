// From a recorded call to one of the context's own functions.
import { type Recorder, TABLE } from '../context/context.ts';
import type { Parameter, Prototype } from '../gl/prototype.ts';
import type { Call, Value } from './parser.ts';

const PROTOTYPES = new Map<string, Prototype>(
  TABLE.flatMap(({ entries }) =>
    entries.filter(({ name }) => /^gl[A-Z]/.test(name)).map((entry) => [entry.name, entry]),
  ),
);
const MAX_NAMES_REMEMBERED = 10_000;
const plainNames = new Map<string, string>();

/** An extension's function stands for the one that it became. */
export function plainNameOf(name: string): string {
  let plain = plainNames.get(name);
  if (plain === undefined) {
    plain = name.replace(/(?:ARB|EXT|OES|KHR|SGIS?|SGIX|OML)$/, '');
    if (plainNames.size < MAX_NAMES_REMEMBERED) plainNames.set(name, plain);
  }
  return plain;
}

export const numberOf = (value: Value): number => (typeof value === 'number' ? value : 0);

export const numbersOf = (value: Value): number[] => (Array.isArray(value) ? value.flat().map(numberOf) : []);

function argumentOf({ kind, name }: Parameter, value: Value): unknown {
  if (kind === 'value') return numberOf(value);
  if (Array.isArray(value)) return numbersOf(value);
  if (value instanceof Uint8Array) return value;
  // An offset into a buffer object. Any other address meant something only to the application.
  return (name === 'pointer' || name === 'indices') && typeof value === 'number' ? value : undefined;
}

/** The arguments as the context takes them, or undefined if it has no such function. */
export function argumentsOf(name: string, { values }: Call): unknown[] | undefined {
  return PROTOTYPES.get(name)?.parameters.map((parameter, index) => argumentOf(parameter, values[index]));
}

export function invoke({ gl, state }: Recorder, name: string, values: readonly unknown[], line: number): void {
  state.location = { line };
  (gl[name as keyof typeof gl] as (...values: unknown[]) => unknown)(...values);
}
