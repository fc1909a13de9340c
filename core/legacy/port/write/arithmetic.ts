// C's arithmetic in doubles: what is truncated, wrapped and rounded, and what can be left alone.
import { isFloat32, type CType } from '../model/types.ts';
import { contains, isCast, isOperator, libraryCallee, withoutCasts, type Node } from '../parse/ast.ts';
import { argumentsIn } from './code.ts';
import { callRuntime, refuse, type Context } from './context.ts';
import { constantOf } from './literals.ts';

/** A factor beyond this marks a hash or a random number generator, which means to overflow. */
const LARGE_FACTOR = 0xffff;

/** Lengths are unsigned in C, but nobody means them to wrap. */
const isAboutLengths = (node: Node): boolean =>
  contains(node, (each) => each.name === 'sizeof' || /^(?:size|length|strlen)$/.test(libraryCallee(each) ?? ''));

function fits(value: number | undefined, { bits, isUnsigned }: CType): boolean {
  if (value === undefined) return false;
  return isUnsigned ? value >= 0 && value < 2 ** bits! : Math.abs(value + 0.5) < 2 ** (bits! - 1);
}

/** What is wrapped afterwards need not be wrapped before. In exact arithmetic wrapping also truncates. */
function unwrapped(context: Context, code: string): string {
  const [inner, other] = argumentsIn(code) ?? [];
  return !context.isExact && !other && inner?.endsWith(' >>> 0') ? inner.slice(0, -' >>> 0'.length) : code;
}

/** Brings any whole number into an integer type's range. */
export function wrap(context: Context, code: string, { bits, isUnsigned }: CType): string {
  if (bits === 8) return callRuntime(context, isUnsigned ? 'uint8' : 'int8', code);
  if (bits === 16) return callRuntime(context, isUnsigned ? 'uint16' : 'int16', code);
  if (bits === 64) return code;
  return `(${unwrapped(context, code)} ${isUnsigned ? '>>>' : '|'} 0)`;
}

export const rounded = (context: Context, code: string, type: CType): string =>
  isFloat32(type) && context.roundsFloats ? `Math.fround(${code})` : code;

/** `source` is the expression, where there is one to look at. */
export function convertNumber(context: Context, code: string, from: CType, to: CType, source?: Node): string {
  const constant = source && constantOf(source);
  if (to.kind === 'bool') return from.kind === 'bool' ? code : `(${code} !== 0)`;
  if (from.kind === 'bool') return constant === undefined ? `Number(${code})` : String(constant);
  if (to.kind === 'float') {
    const isKept =
      isFloat32(from) || constant === Math.fround(constant ?? NaN) || (from.kind !== 'float' && !context.isExact);
    return isKept ? code : rounded(context, code, to);
  }
  if (from.kind === 'float') {
    if (Number.isInteger(constant) && fits(constant, to)) return code;
    // In floats 0.29 * 100 is 29, and in doubles just under.
    const mayBeJustUnder =
      isFloat32(from) && !context.roundsFloats && (!source || isOperator(source, '+', '-', '*', '/'));
    const value = mayBeJustUnder ? `Math.fround(${code})` : code;
    return to.bits! < 32 || (context.isExact && to.bits === 32) ? wrap(context, value, to) : `Math.trunc(${value})`;
  }
  const isWider =
    to.bits! > from.bits!
      ? !to.isUnsigned || from.isUnsigned
      : to.bits === from.bits && to.isUnsigned === from.isUnsigned;
  if (to.bits === 32 && !to.isUnsigned && /^r?find$/.test((source && libraryCallee(source)) ?? ''))
    return code.replace(/ >>> 0\)$/, ')');
  if (isWider || fits(constant, to) || (to.bits === 32 && [from.name, to.name].includes('enum'))) return code;
  if (to.bits! >= 32 && from.bits === 32 && source && !context.isExact) {
    const operation = source.parent?.parent;
    if (isAboutLengths(operation?.kind === 'BinaryOperator' ? operation : source)) return code;
    if (to.name === 'unsigned long' && operation?.kind.endsWith('Expr')) return code;
  }
  return wrap(context, code, to);
}

/** `operands` are the expressions, where there are any to look at. */
export function operate(
  context: Context,
  opcode: string,
  [left, right]: readonly string[],
  type: CType,
  operands: readonly Node[],
): string {
  const plain = `(${left} ${opcode} ${right})`;
  if (type.kind === 'float') return rounded(context, plain, type);
  if (type.kind !== 'integer') refuse(`Arithmetic on ${type.name}`);
  const [a, b] = operands.map(constantOf);
  if (opcode === '/') {
    if (a !== undefined && b && a % b === 0) return plain;
    return context.isExact && type.bits === 32 ? wrap(context, plain, type) : `Math.trunc${plain}`;
  }
  const isBitwise = /^(?:[&|^]|<<|>>)$/.test(opcode);
  if (type.bits === 64) return isBitwise ? refuse('An operation on the bits of a 64-bit integer') : plain;
  if (opcode === '%') return context.isExact ? wrap(context, plain, type) : plain;
  if (!type.isUnsigned) {
    const isHash = !fits(a! * b!, type) && [a, b].some((factor) => Math.abs(factor ?? 0) > LARGE_FACTOR);
    if (opcode === '*' && (isHash || context.isExact)) return `Math.imul(${left}, ${right})`;
    const addsToHash = [left, right].some((code) => code.startsWith('Math.imul'));
    return !isBitwise && (context.isExact || addsToHash) ? wrap(context, plain, type) : plain;
  }
  if (opcode === '>>') return `(${left} >>> ${right})`;
  if (opcode === '&' && [a, b].some((mask) => mask !== undefined && mask >= 0 && mask < 2 ** 31)) return plain;
  if (!context.isExact) {
    const isSimple = (node: Node): boolean =>
      !(isCast(node) && node.castKind === 'IntegralCast' && constantOf(node) === undefined) &&
      !withoutCasts(node).opcode;
    const isSmallStep =
      opcode === '+' &&
      [a, b].some((step) => step !== undefined && step >= 0 && step <= LARGE_FACTOR) &&
      operands.every(isSimple);
    if (isSmallStep || operands.some(isAboutLengths)) return plain;
  }
  const [first, second] = [left, right].map((code) => unwrapped(context, code));
  return wrap(context, opcode === '*' ? `Math.imul(${first}, ${second})` : `(${first} ${opcode} ${second})`, type);
}
