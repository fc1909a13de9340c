// C++'s streams.
import { isCharacter, isNumber, isPointerLike } from '../model/types.ts';
import { argumentsOf, libraryCallee, withoutCasts, type Node } from '../parse/ast.ts';
import { assignText, isDiscarded, place } from './assignments.ts';
import { NOTHING } from './c-library.ts';
import { callRuntime, escaped, quoted, refuse, type Context } from './context.ts';
import { textOf } from './conversions.ts';
import { characterOf, characterText, stringOf } from './literals.ts';
import { readBinary } from './memory.ts';
import { indexText } from './pointers.ts';

const MANIPULATORS: Readonly<Record<string, string>> = { fixed: "notation: 'f'", scientific: "notation: 'e'" };

/** The stream and the operands of `a << b << c`. */
function chainOf(node: Node, operator: string): [Node, ...Node[]] {
  return libraryCallee(node) === operator ? [...chainOf(node.inner[1], operator), node.inner[2]] : [node];
}

/** Literal text, or an expression that gives a string. Undefined for a float, which the stream itself formats. */
function pieceOf(context: Context, node: Node): { text: string } | { code: string } | undefined {
  const type = context.typeOf(node);
  const character = characterOf(context, node);
  if (node.referencedDecl?.name === 'endl') return { text: '\n' };
  if (node.referencedDecl?.name === 'flush') return { text: '' };
  if (character !== undefined) return { text: character };
  if (node.kind === 'StringLiteral') return { text: stringOf(node) };
  if (type.kind === 'float') return undefined;
  if (type.kind === 'bool') return { code: `Number(${context.value(node)})` };
  if (isCharacter(type)) return { code: characterText(context, node) };
  if (isNumber(type)) return { code: context.value(node) };
  const isText = type.kind === 'string' || (isPointerLike(type) && isCharacter(type.of!));
  return isText ? { code: textOf(context, node) } : refuse(`Printing ${node.referencedDecl?.name ?? type.name}`);
}

export function insertion(context: Context, call: Node): string {
  const [stream, ...operands] = chainOf(call, 'operator<<');
  let code = context.value(stream);
  let values: string[] = [];
  let pieces: ({ text: string } | { code: string })[] = [];
  let width: string | undefined;
  function endText(): void {
    const isLiteral = pieces.every((piece) => 'text' in piece);
    const parts = pieces.map((piece) =>
      'code' in piece ? `\${${piece.code}}` : isLiteral ? piece.text : escaped(piece.text, /[`$]/g),
    );
    if (pieces.length > 0) values.push(isLiteral ? quoted(parts.join('')) : `\`${parts.join('')}\``);
    pieces = [];
  }
  function endCall(): void {
    endText();
    if (values.length > 0) code += `.print(${values})`;
    values = [];
  }
  for (const node of operands) {
    const name = libraryCallee(node) ?? (node.target ? '' : (node.referencedDecl?.name ?? ''));
    if (name === 'setw') width = context.value(node.inner[1]);
    else if (name === 'setprecision' || Object.hasOwn(MANIPULATORS, name)) {
      endCall();
      code += `.format({ ${name === 'setprecision' ? `precision: ${context.value(node.inner[1])}` : MANIPULATORS[name]} })`;
    } else {
      const piece = pieceOf(context, node);
      if (width) {
        const text = !piece
          ? `${context.value(stream)}.textOf(${context.value(node)})`
          : 'text' in piece
            ? quoted(piece.text)
            : `String(${piece.code})`;
        pieces.push({ code: `${text}.padStart(${width})` });
      } else if (piece) pieces.push(piece);
      else {
        endText();
        values.push(context.value(node));
      }
      width = undefined;
    }
  }
  endCall();
  return code;
}

/** What reads from a stream gives the stream. */
const thenStream = (call: Node, code: string, stream: string): string =>
  isDiscarded(call) ? code : `(${code}, ${stream})`;

export function extraction(context: Context, call: Node): string {
  const [source, ...targets] = chainOf(call, 'operator>>');
  const stream = context.value(source);
  if (/\(/.test(stream) && targets.length > 1) refuse('Reading several values from a stream that has no name');
  const reads = targets.map((target) => {
    const type = context.typeOf(target);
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
      return `${stream}.ok`;
    case 'fail':
      return `(!${stream}.ok)`;
    case 'good':
      return `(${stream}.ok && !${stream}.eof)`;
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

export const standardStream = (context: Context, name: string): string | undefined => {
  const stream = /^(?:cout|stdout)$/.test(name)
    ? 'stdout'
    : /^(?:cerr|clog|stderr)$/.test(name)
      ? 'stderr'
      : /^(?:cin|stdin)$/.test(name)
        ? 'stdin'
        : undefined;
  return stream && context.runtime(stream);
};

export const numberText = (context: Context, node: Node): string =>
  context.typeOf(node).kind === 'float'
    ? callRuntime(context, 'sprintf', "'%f'", context.value(node))
    : `String(${context.value(node)})`;
