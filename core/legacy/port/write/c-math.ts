// <math.h>, and the C library's random numbers.
import { isNumber, isObject } from '../model/types.ts';
import { argumentsOf, hasEffects, isUnary, type Node } from '../parse/ast.ts';
import { rounded } from './arithmetic.ts';
import { place } from './assignments.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { asTheyAre, type Library } from './library.ts';
import { indexText } from './operations.ts';

const MATH =
  /^(?:__builtin_)?(a?(?:sin|cos|tan)h?|atan2|sqrt|cbrt|exp|log|log2|log10|pow|floor|ceil|trunc|hypot|f?min|f?max|f?abs|l?labs|l?round|fmod)[fl]?$/;

/** A function that `Math` has, or nearly. */
export function mathCall(context: Context, call: Node, given: string): string | undefined {
  const name = MATH.exec(given)?.[1];
  if (!name || !isNumber(context.typeOf(call))) return undefined;
  const values = argumentsOf(call).map(
    (node) => `${isObject(context.typeOf(node)) ? '...' : ''}${context.value(node)}`,
  );
  if (name === 'fmod') return `(${values.join(' % ')})`;
  if (name.endsWith('round')) return callRuntime(context, 'round', ...values);
  const code = `Math.${name.replace(/^(?:f|l+)(?=min|max|abs)/, '')}(${values})`;
  return /min|max|abs|floor|ceil|trunc/.test(name) ? code : rounded(context, code, context.typeOf(call));
}

export const C_MATH: Library = {
  ...asTheyAre('rand', 'random', 'srandom', 'drand48', 'srand48', 'rint'),
  srand: (context, [seed]) => callRuntime(context, 'srand', indexText(context, seed)),
  lrand48: (context) => `Math.floor(${callRuntime(context, 'drand48')} * 2 ** 31)`,
  modf(context, [value, whole]) {
    if (hasEffects(value) || !isUnary(whole, '&')) refuse('This use of modf');
    const [code, target] = [context.value(value), place(context, whole.inner[0])];
    return `[${code} % 1, (${target} = Math.trunc(${code}))][0]`;
  },
  exp2: (context, [power]) => `(2 ** ${context.value(power)})`,
  copysign: (context, [size, sign]) => `(Math.abs(${context.value(size)}) * (${context.value(sign)} < 0 ? -1 : 1))`,
  isinf: (context, [value]) => `(Math.abs(${context.value(value)}) === Infinity)`,
  isnan: (context, [value]) => `Number.isNaN(${context.value(value)})`,
  isfinite: (context, [value]) => `Number.isFinite(${context.value(value)})`,
  __builtin_inff: () => 'Infinity',
  __builtin_nanf: () => 'NaN',
};
