// C++'s streams.
import { isCharacter, isNumber, isPointerLike } from '../model/types.ts';
import { argumentsOf, contains, libraryCallee, withoutCasts, type Node } from '../parse/ast.ts';
import { assignText, isDiscarded, place } from './assignments.ts';
import { escaped, quoted, sequenceIn } from './code.ts';
import { callRuntime, NOTHING, refuse, type Context, type RuntimeName } from './context.ts';
import { textOf } from './conversions.ts';
import { characterOf, characterText, stringOf } from './literals.ts';
import { readBinary } from './memory.ts';
import { indexText } from './operations.ts';
import { receiverOf } from './pointers.ts';

const MANIPULATORS = new Map([
  ['fixed', "notation: 'f'"],
  ['scientific', "notation: 'e'"],
  ['defaultfloat', "notation: 'g'"],
  ['showpoint', 'keepsZeros: true'],
  ['noshowpoint', 'keepsZeros: false'],
  ['left', "align: 'left'"],
  ['right', "align: 'right'"],
  ['skipws', 'skipsSpace: true'],
  ['noskipws', 'skipsSpace: false'],
]);
const STANDARD_STREAMS = new Map<string, RuntimeName>([
  ['cout', 'stdout'],
  ['stdout', 'stdout'],
  ['cerr', 'stderr'],
  ['clog', 'stderr'],
  ['stderr', 'stderr'],
  ['cin', 'stdin'],
  ['stdin', 'stdin'],
]);

/** Literal text, or an expression that gives a string or an integer. */
type Piece = { text: string } | { code: string; isText?: boolean };

/** The argument of `Stream.format`, if the operand is a manipulator. */
function settingOf(context: Context, node: Node): string | undefined {
  if (libraryCallee(node) === 'setprecision') return `precision: ${context.value(node.inner[1])}`;
  if (libraryCallee(node) === 'setiosflags') return settingOf(context, withoutCasts(node.inner[1]));
  if (
    libraryCallee(node) === 'resetiosflags' &&
    contains(node, ({ referencedDecl }) => /^(?:fixed|scientific|floatfield)$/.test(referencedDecl?.name ?? ''))
  )
    return MANIPULATORS.get('defaultfloat');
  if (libraryCallee(node) === 'setfill') return `fill: ${characterText(context, node.inner[1])}`;
  return node.target ? undefined : MANIPULATORS.get(node.referencedDecl?.name ?? '');
}

/** The stream and the operands of `a << b << c`. */
function chainOf(node: Node, operator: string): [Node, ...Node[]] {
  return libraryCallee(node) === operator ? [...chainOf(node.inner[1], operator), node.inner[2]] : [node];
}

/** Undefined for a float, which the stream itself formats. */
function pieceOf(context: Context, node: Node): Piece | undefined {
  if (libraryCallee(node) === 'rdbuf') return { code: `${receiverOf(context, node.inner[0])}.readRest()` };
  const type = context.typeOf(node);
  const character = characterOf(context, node);
  if (node.referencedDecl?.name === 'endl') return { text: '\n' };
  if (!node.target && /^(?:flush|ends)$/.test(node.referencedDecl?.name ?? '')) return { text: '' };
  if (character !== undefined) return { text: character };
  if (node.kind === 'StringLiteral') return { text: stringOf(node) };
  if (type.kind === 'float') return undefined;
  if (type.kind === 'bool') return { code: `Number(${context.value(node)})` };
  if (isCharacter(type)) return { code: characterText(context, node), isText: true };
  if (isNumber(type)) return { code: context.value(node) };
  const isText = type.kind === 'string' || (isPointerLike(type) && isCharacter(type.of!));
  return isText
    ? { code: textOf(context, node), isText }
    : refuse(`Printing ${node.referencedDecl?.name ?? type.name}`);
}

function joined(pieces: readonly Piece[]): string {
  if (pieces.every((piece) => 'text' in piece)) return quoted(pieces.map(({ text }) => text).join(''));
  const [only] = pieces;
  if (pieces.length === 1 && 'code' in only && only.isText) return only.code;
  const parts = pieces.map((piece) => ('code' in piece ? `\${${piece.code}}` : escaped(piece.text, /[`$]/g)));
  return `\`${parts.join('')}\``;
}

export function insertion(context: Context, call: Node): string {
  const [stream, ...operands] = chainOf(call, 'operator<<');
  let code = context.value(stream);
  /** The arguments of the next `print`: runs of pieces, and floats. */
  let values: (Piece[] | string)[] = [];
  let width: string | undefined;
  const textOfValue = (value: Piece[] | string): string => (typeof value === 'string' ? value : joined(value));
  function append(method: string): void {
    if (values.length > 0) code += `.print(${values.map(textOfValue)})`;
    values = [];
    code += method;
  }
  for (const node of operands) {
    const setting = settingOf(context, node);
    if (setting) append(`.format({ ${setting} })`);
    else if (libraryCallee(node) === 'setw') width = context.value(node.inner[1]);
    else {
      const piece = pieceOf(context, node);
      const [value, last] = [piece ? [piece] : context.value(node), values.at(-1)];
      if (width) append(`.pad(${textOfValue(value)}, ${width})`);
      else if (piece && Array.isArray(last)) last.push(piece);
      else values.push(value);
      width = undefined;
    }
  }
  append('');
  return code;
}

/** What reads from a stream gives the stream. */
const thenStream = (call: Node, code: string, stream: string): string =>
  isDiscarded(call) ? code : `(${code}, ${stream})`;

/** Whether no read has failed, after those that the code makes. */
export function streamState(code: string): string {
  const parts = sequenceIn(code);
  return `(${[...parts.slice(0, -1), `${parts.at(-1)}.ok`]})`;
}

export function extraction(context: Context, call: Node): string {
  const [source, ...targets] = chainOf(call, 'operator>>');
  const stream = context.value(source);
  if (/\(/.test(stream) && targets.length > 1) refuse('Reading several values from a stream that has no name');
  const reads = targets.map((target) => {
    const type = context.typeOf(target);
    const setting = settingOf(context, target);
    if (setting) return `${stream}.format({ ${setting} })`;
    if (target.referencedDecl?.name === 'ws' && !target.target) return `${stream}.skipSpace()`;
    if (type.kind === 'string' || isPointerLike(type))
      return assignText(context, target, `${stream}.readWord() ?? ${textOf(context, target)}`);
    if (type.kind === 'bool') return `(${place(context, target)} = Boolean(${stream}.readInt()))`;
    const variable = place(context, target);
    const old = /\+\+|--/.test(variable) ? '0' : variable;
    return `(${variable} = ${stream}.${type.kind === 'float' ? 'readFloat' : isCharacter(type) ? 'readChar' : 'readInt'}() ?? ${old})`;
  });
  return thenStream(call, `(${reads})`, stream);
}

export function getline(context: Context, call: Node, stream: string, target: Node, delimiter?: Node): string {
  return thenStream(
    call,
    assignText(context, target, `${stream}.readLine(${delimiter ? characterText(context, delimiter) : ''})`),
    stream,
  );
}

/** The arguments of `Stream.open`, for a stream of this class. */
function openArguments(context: Context, stream: Node, [path, mode]: readonly Node[]): string {
  const writes =
    /ofstream/.test(stream.type!.qualType) ||
    (mode && /"(?:out|app)"/.test(JSON.stringify(mode, ['inner', 'referencedDecl', 'name'])));
  return textOf(context, path) + (writes ? ", 'w'" : '');
}

export function newStream(context: Context, node: Node): string {
  const values = argumentsOf(node);
  const stream = context.runtime('Stream');
  if (values.length === 0) return `new ${stream}()`;
  return /stringstream/.test(node.type!.qualType)
    ? `new ${stream}(${textOf(context, values[0])})`
    : `new ${stream}().open(${openArguments(context, node, values)})`;
}

export function streamMethod(context: Context, call: Node, stream: string, name: string): string | undefined {
  const values = argumentsOf(call);
  const [first, second, third] = values;
  switch (name) {
    case 'open':
      return `${stream}.open(${openArguments(context, call.inner[0].inner[0], values)})`;
    case 'is_open':
      return `${stream}.isOpen`;
    case 'eof':
      return `${stream}.eof`;
    case 'operator bool':
      return streamState(stream);
    case 'fail':
      return `(!${stream}.ok)`;
    case 'good':
      return `(${stream}.ok && !${stream}.eof)`;
    case 'bad':
      return 'false';
    case 'rdstate':
      return `(2 * Number(${stream}.eof) + 4 * Number(!${stream}.ok))`;
    case 'gcount':
      return `${stream}.lastCount`;
    case 'tellg':
      return `${stream}.position`;
    case 'unget':
    case 'putback':
      return `${stream}.seek(-1, 1)`;
    case 'put':
      return `${stream}.print(${characterText(context, first)})`;
    case 'setf': {
      const setting = settingOf(context, withoutCasts(first));
      return setting && `${stream}.format({ ${setting} })`;
    }
    case 'str':
      return first ? `${stream}.reset(${textOf(context, first)})` : `${stream}.contents`;
    case 'close':
    case 'clear':
    case 'peek':
      return `${stream}.${name}()`;
    case 'ignore':
      return `${stream}.ignore(${values.map((node) => context.value(node))})`;
    case 'get':
      if (second) return undefined;
      return first ? thenStream(call, `(${place(context, first)} = ${stream}.get())`, stream) : `${stream}.get()`;
    case 'getline':
      return getline(context, call, stream, first, third);
    case 'read':
      return thenStream(call, readBinary(context, first, '1', indexText(context, second), stream), stream);
    case 'seekg': {
      const origin = second ? ['beg', 'cur', 'end'].indexOf(withoutCasts(second).referencedDecl?.name ?? '') : 0;
      return origin < 0
        ? undefined
        : `${stream}.seek(${indexText(context, first.ctorType ? first.inner[0] : first)}, ${origin})`;
    }
    case 'precision':
      return first && `${stream}.format({ precision: ${indexText(context, first)} })`;
    case 'flush':
    case 'tie':
      return NOTHING;
    default:
      return undefined;
  }
}

/** `cout` and the like, and the constants of `std::ios` that `rdstate` gives. */
export function streamVariable(context: Context, name: string): string | undefined {
  const stream = STANDARD_STREAMS.get(name);
  if (stream) return context.runtime(stream);
  const bit = ['goodbit', 'badbit', 'eofbit', 'failbit'].indexOf(name);
  return bit < 0 ? undefined : String((1 << bit) >> 1);
}

export const numberText = (context: Context, node: Node): string =>
  context.typeOf(node).kind === 'float'
    ? callRuntime(context, 'sprintf', "'%f'", context.value(node))
    : `String(${context.value(node)})`;
