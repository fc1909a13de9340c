// What every GL function shares: its faults, its array arguments and its type suffixes.
import { GL, nameOf } from './constants.ts';

/** A typed, flat or nested array, where C takes a pointer. */
export type Values = ArrayLike<number> | readonly Values[];

/** Where C takes a pointer to write through. */
export type Results = { [index: number]: number };

/** Ends a call with a GL error. The context catches it, so the caller sees only `glGetError` and a diagnostic. */
export class GlFault extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

export function invalidValue(message: string): never {
  throw new GlFault(GL.GL_INVALID_VALUE, message);
}

export function invalidOperation(message: string): never {
  throw new GlFault(GL.GL_INVALID_OPERATION, message);
}

export function invalidEnum(argument: string, value: number): never {
  throw new GlFault(GL.GL_INVALID_ENUM, `${nameOf(value)} is not a ${argument} that it takes`);
}

export function choose<T>(choices: Readonly<Record<number, T>>, argument: string, value: number): T {
  return choices[value] ?? invalidEnum(argument, value);
}

export function flatten(values: Values): ArrayLike<number> {
  if (typeof values !== 'object' || values === null) invalidValue('it needs an array');
  if (typeof values[0] !== 'object') return values as ArrayLike<number>;
  return (values as readonly Values[]).flatMap((inner) => Array.from(flatten(inner)));
}

export function take(values: Values, count: number): number[] {
  const flat = flatten(values);
  if (flat.length < count) invalidValue(`it reads ${count} numbers, and the array has ${flat.length}`);
  const taken = Array.from({ length: count }, (_, i) => flat[i]);
  return taken.every(Number.isFinite) ? taken : invalidValue('the array holds a value that is not a finite number');
}

export function put(values: readonly number[], results: Results): void {
  values.forEach((value, i) => (results[i] = value));
}

/** One function under a name for each suffix. */
export function suffixed<Name extends string, Suffix extends string, F>(
  name: Name,
  suffixes: readonly Suffix[],
  make: (suffix: Suffix) => F,
): Record<`${Name}${Suffix}`, F> {
  return Object.fromEntries(suffixes.map((suffix) => [name + suffix, make(suffix)])) as Record<`${Name}${Suffix}`, F>;
}

export const FLOATS = ['f', 'd'] as const;
export const FLOAT_VECTORS = ['fv', 'dv'] as const;

const BITS: Readonly<Record<string, number>> = { b: 8, s: 16, i: 32 };

/** Colours and normals given as integers span the type's whole range. */
export function normalized(value: number, type: string): number {
  const bits = BITS[type.slice(-1)];
  return bits ? (type[0] === 'u' ? value : 2 * value + 1) / (2 ** bits - 1) : value;
}
