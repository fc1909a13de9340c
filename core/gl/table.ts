// A GL function is its C prototype and its implementation. Headers, bindings and the context all come from these.
import { GL } from './enums.ts';

export { GL };
export type { Functions, WindowFunctions } from './functions.generated.ts';
export type EnumName = keyof typeof GL;
export type GlFunction = readonly [prototype: string, implementation: (...values: never[]) => unknown];
/** Where C takes a pointer to read: a typed, flat or nested array. */
export type Numbers = ArrayLike<number> | readonly Numbers[];
/** One of GLU's objects, which only GLU's functions look into. */
export interface Handle<Type extends string> {
  readonly type?: Type;
}
/** Where C takes a pointer to write to: a typed or plain array. */
export type Output = { [index: number]: number };

/** Abandons the call, as GL does. Without a code it is a finding that `glGetError` does not see. */
export class GlError extends Error {
  constructor(
    readonly code: EnumName | undefined,
    message: string,
  ) {
    super(message);
  }
}

export function check(holds: unknown, code: EnumName | undefined, message: string): asserts holds {
  if (!holds) throw new GlError(code, message);
}

export function areFinite(values: readonly number[]): boolean {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return Number.isFinite(sum);
}

export function refuseNotFinite(): never {
  throw new GlError(undefined, 'a value is NaN or infinite, so nothing is drawn. Look for a division by zero.');
}

const NAMES = new Map(
  Object.entries(GL)
    .reverse()
    .map(([name, value]) => [value, name]),
);
/** Many enums are 0 or 1, and a program that passes either has rarely named one. */
export const enumName = (value: number): string =>
  value === 0 || value === 1 ? String(value) : (NAMES.get(value) ?? `0x${Number(value).toString(16)}`);

/** `names('FRONT BACK')` is GL_FRONT and GL_BACK. */
export const enumNames = (list: string, ending = ''): string[] => list.split(' ').map((name) => `GL_${name}${ending}`);

export function refuseEnum(value: number, allowed: readonly string[]): never {
  throw new GlError('GL_INVALID_ENUM', `${enumName(value)} is not allowed here. Use one of ${allowed.join(', ')}.`);
}

/** The one of the named enums that has the value. */
export function expectEnum<Name extends string>(value: number, allowed: readonly Name[]): Name {
  const usual = NAMES.get(value) as Name;
  const name = allowed.includes(usual) ? usual : allowed.find((each) => GL[each as EnumName] === value);
  return name ?? refuseEnum(value, allowed);
}

export function flatten(values: Numbers): ArrayLike<number> {
  check(values, 'GL_INVALID_VALUE', 'the array is null.');
  if (typeof values[0] !== 'object') return values as ArrayLike<number>;
  return (values as Numbers[]).flatMap((each) => Array.from(flatten(each)));
}

export function readNumbers(values: Numbers, count: number, start = 0): number[] {
  const flat = flatten(values);
  if (flat.length < start + count)
    throw new GlError('GL_INVALID_VALUE', `it reads ${start + count} numbers, and the array has ${flat.length}`);
  check(count >= 0, 'GL_INVALID_VALUE', 'the count is negative.');
  const taken = Array<number>(count);
  for (let i = 0; i < count; i++) taken[i] = flat[start + i];
  return taken;
}

export function writeNumbers(out: Output, values: ArrayLike<number>): void {
  check(out, 'GL_INVALID_VALUE', 'the array to write to is null.');
  for (let i = 0; i < values.length; i++) out[i] = values[i];
}

/** By suffix: the C type, and the value that stands for 1 in a colour or normal. */
export const TYPES: Record<string, readonly [type: string, unit: number]> = {
  b: ['GLbyte', 127],
  ub: ['GLubyte', 255],
  s: ['GLshort', 32767],
  us: ['GLushort', 65535],
  i: ['GLint', 2 ** 31 - 1],
  ui: ['GLuint', 2 ** 32 - 1],
  f: ['GLfloat', 1],
  d: ['GLdouble', 1],
};

/** `parameters('GLint', 'x y')` is `GLint x, GLint y`. */
export const parameterList = (type: string, list: string): string =>
  list.replace(/\w+/g, `${type} $&`).replace(/(\w+ \w+) /g, '$1, ');

/** `glVertex3f`, `glVertex3fv` and all their kin. `list` names the parameters of the largest size. */
export function typedVariants(
  stem: string,
  list: string,
  sizes: readonly number[],
  suffixes: string,
  call: (values: number[], unit: number) => void,
): GlFunction[] {
  return sizes.flatMap((size) =>
    suffixes.split(' ').flatMap((suffix): GlFunction[] => {
      const [type, unit] = TYPES[suffix];
      return [
        [
          `void ${stem}${size}${suffix}(${parameterList(type, list.split(' ', size).join(' '))})`,
          (...values: number[]) => call(values.slice(0, size), unit),
        ],
        [
          `void ${stem}${size}${suffix}v(const ${type} *values)`,
          (values: Numbers) => call(readNumbers(values, size), unit),
        ],
      ];
    }),
  );
}
