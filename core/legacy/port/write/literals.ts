// Numbers, characters and strings, as their author wrote them.
import { CONSTANTS } from '../../api.ts';
import { GLUT_FONTS } from '../../../glut-shapes/font-names.ts';
import { isFloat32 } from '../model/types.ts';
import { initializerOf, isCast, isUnary, withoutCasts, type Node } from '../parse/ast.ts';
import { isUsersFile } from '../parse/source-text.ts';
import { FLT_EPSILON, FLT_MAX, FLT_MIN, INT_MAX, RAND_MAX } from '../runtime/numbers.ts';
import { EOF } from '../runtime/stream.ts';
import { CLOCKS_PER_SEC } from '../runtime/time.ts';
import { argumentsIn, quoted } from './code.ts';
import { callRuntime, refuse, type Context, type RuntimeName } from './context.ts';

const ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const MATH_CONSTANTS: readonly (readonly [number, string])[] = [
  [Math.PI, 'Math.PI'],
  [Math.PI / 2, '(Math.PI / 2)'],
  [Math.PI / 4, '(Math.PI / 4)'],
  [Math.E, 'Math.E'],
  [Number.MAX_VALUE, 'Number.MAX_VALUE'],
  [Number.EPSILON, 'Number.EPSILON'],
  [Math.SQRT2, 'Math.SQRT2'],
  [Math.SQRT1_2, 'Math.SQRT1_2'],
];

const RUNTIME_CONSTANTS = new Map(
  Object.entries({ RAND_MAX, INT_MAX, FLT_MAX, FLT_MIN, FLT_EPSILON, EOF, CLOCKS_PER_SEC }),
);

export function stringOf(literal: Node): string {
  const printed = String(literal.value);
  if (!/^(?:u8)?"/.test(printed)) refuse('A wide string');
  const bytes = printed
    .slice(printed.indexOf('"') + 1, -1)
    .replace(/\\([0-7]{3}|[^])/g, (_, escape: string) =>
      escape.length === 3 ? String.fromCharCode(Number.parseInt(escape, 8)) : (ESCAPES[escape] ?? escape),
    );
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    return bytes;
  }
}

/** The value of an expression that is plainly constant. */
export function constantOf(node: Node): number | undefined {
  if (node.constant !== undefined) return Number(node.constant === 'true' || node.constant);
  if (/^(?:Integer|Floating|Character)Literal$|^CXXBoolLiteralExpr$/.test(node.kind)) return Number(node.value);
  if (node.target?.kind === 'EnumConstantDecl') return enumeratorValue(node.target);
  const [a, b] = isCast(node) || node.kind.endsWith('aryOperator') ? node.inner.map(constantOf) : [];
  if (a === undefined) return undefined;
  if (isCast(node)) return node.castKind === 'FloatingToIntegral' ? Math.trunc(a) : a;
  if (isUnary(node, '-')) return -a;
  if (b === undefined) return undefined;
  return { '+': a + b, '-': a - b, '*': a * b, '|': a | b }[node.opcode!];
}

export function enumeratorValue(enumerator: Node): number {
  let value = -1;
  for (const each of enumerator.parent!.inner.filter(({ kind }) => kind === 'EnumConstantDecl')) {
    const initializer = initializerOf(each);
    value = initializer ? (constantOf(initializer) ?? NaN) : value + 1;
    if (each === enumerator) break;
  }
  return value;
}

export function isNull(node: Node): boolean {
  if (node.castKind === 'NullToPointer' || /^(?:GNUNull|CXXNullPtrLiteral)Expr$/.test(node.kind)) return true;
  return node.castKind === 'BitCast' && isNull(node.inner[0]);
}

/** The name of a constant of GL, GLU or GLUT, or of the C library's that the runtime has. */
export function libraryConstant(context: Context, node: Node): string | undefined {
  const name = context.macros.libraryName(node) ?? '';
  if (Object.hasOwn(GLUT_FONTS, name)) return context.gl(name);
  if (node.kind === 'IntegerLiteral' && Object.hasOwn(CONSTANTS, name)) return context.gl(name);
  const value = constantOf(node);
  const known = RUNTIME_CONSTANTS.get(name);
  return known !== undefined && value !== undefined && Math.fround(value) === Math.fround(known)
    ? context.runtime(name as RuntimeName)
    : undefined;
}

export function numberLiteral(context: Context, node: Node): string {
  const isFloat = isFloat32(context.typeOf(node));
  const value = isFloat ? Math.fround(Number(node.value)) : Number(node.value);
  if (node.kind === 'IntegerLiteral' && !Number.isSafeInteger(value)) refuse('An integer of more than 53 bits');
  const token = node.span!.begin.spelling ?? node.span!.begin;
  const spelled = isUsersFile(token.file) ? (context.macros.textOf(token) ?? '') : '';
  const known = spelled ? undefined : MATH_CONSTANTS.find(([constant]) => constant === value);
  if (known) return known[1];
  const written = spelled.replace(/^0x/i.test(spelled) ? /[ul]+$/i : /[ulf]+$/i, '');
  const isSame = /^(?!0\d)[\d.]/.test(written) && (isFloat ? Math.fround(Number(written)) : Number(written)) === value;
  const text = isSame ? written : String(value);
  if (isFloat && context.roundsFloats && Number(text) !== value) return `Math.fround(${text})`;
  return text;
}

/** The character that an expression is the literal of. */
export function characterOf(context: Context, node: Node): string | undefined {
  const literal = withoutCasts(node);
  const value = Number(literal.value);
  const isPlain =
    literal.kind === 'CharacterLiteral' && value < 128 && context.macros.expandingTo(literal).length === 0;
  return isPlain ? String.fromCharCode(value) : undefined;
}

export function characterLiteral(context: Context, node: Node): string {
  const value = Number(node.value) | 0;
  return value > 0 && value < 128 ? callRuntime(context, 'code', quoted(String.fromCharCode(value))) : `(${value})`;
}

/** For comparing with a character other than 0: `codeAt(text, i)` is then `text.charAt(i)`. */
export function asCharacter(context: Context, code: string): string {
  const [text, index = '0'] = argumentsIn(code, context.freeName('codeAt')) ?? [];
  return text ? `${text}.charAt(${index})` : `String.fromCharCode(${code})`;
}

/** A character's code as a string of one. */
export function characterText(context: Context, node: Node): string {
  const character = characterOf(context, node);
  return character === undefined ? `String.fromCharCode(${context.value(node)})` : quoted(character);
}
