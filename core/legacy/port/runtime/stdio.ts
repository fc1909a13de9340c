// <stdio.h>. What C's functions write through pointers, these return.
import { sprintf, type Printable } from './format.ts';
import { EOF, stdin, stdout, Stream } from './stream.ts';

export function fprintf(stream: Stream, format: string, ...values: Printable[]): number {
  const text = sprintf(format, ...values);
  stream.print(text);
  return text.length;
}

export const printf = (format: string, ...values: Printable[]): number => fprintf(stdout, format, ...values);

/** Only `fopen` fails, so this is always WASI's number for a missing file. */
export const errno: number = 44;

export function fopen(path: string, mode: string): Stream | null {
  const stream = new Stream().open(path, mode);
  return stream.isOpen ? stream : null;
}

/** The next line with its newline, or an empty text at the end. */
export function fgets(size: number, stream: Stream): string {
  return stream.take(/[^\n]*\n?/y, size - 1) ?? '';
}

/** The values in order, and how many of them were read: EOF if the input ended first. */
export type Scanned<Values> = Values & { readonly count: number };

const DIRECTIVE = /%(\*?)(\d*)[hlLz]*([diuxXfeEgGsc]|\[\^?\]?[^\]]*\])|%%|\s+|[^]/g;
const DECIMAL = /[+-]?\d+/y;
const HEXADECIMAL = /[+-]?(?:0x)?[\da-f]+/iy;
const FLOAT = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;

function scanOne(stream: Stream, conversion: string, width: number): number | string | undefined {
  if (conversion === 'c') return stream.take(/[^]/y)?.charCodeAt(0);
  if (conversion[0] === '[')
    return stream.take(new RegExp(`[${conversion.slice(1, -1).replace(/[\\\]]/g, '\\$&')}]+`, 'y'), width);
  stream.skipSpace();
  if (conversion === 's') return stream.take(/\S+/y, width);
  const isHexadecimal = 'xX'.includes(conversion);
  const text = stream.take('diu'.includes(conversion) ? DECIMAL : isHexadecimal ? HEXADECIMAL : FLOAT, width);
  if (text === undefined) return undefined;
  return isHexadecimal ? Number.parseInt(text, 16) : Number(text);
}

/** `[x, y] = fscanf(file, '%f %f', x, y)`. What cannot be read keeps the value that it had. */
export function fscanf<Values extends unknown[]>(stream: Stream, format: string, ...values: Values): Scanned<Values> {
  let count = 0;
  for (const [directive, skips, width, conversion] of format.matchAll(DIRECTIVE)) {
    if (conversion) {
      const value = scanOne(stream, conversion, Number(width) || Infinity);
      if (value === undefined) break;
      if (!skips) values[count++] = value;
    } else if (directive.trim() === '') stream.skipSpace();
    else if (stream.peek() === directive.charCodeAt(0)) stream.get();
    else break;
  }
  if (stream !== stdin) stream.peek();
  return Object.assign(values, { count: count === 0 && stream.eof ? EOF : count });
}

export function scanf<Values extends unknown[]>(format: string, ...values: Values): Scanned<Values> {
  return fscanf(stdin, format, ...values);
}

export function sscanf<Values extends unknown[]>(text: string, format: string, ...values: Values): Scanned<Values> {
  return fscanf(new Stream(text), format, ...values);
}

export type BinaryType = 'Int8' | 'Uint8' | 'Int16' | 'Uint16' | 'Int32' | 'Uint32' | 'Float32' | 'Float64';

const bytesIn = (type: BinaryType): number => Number(/\d+/.exec(type)) / 8;
const scratch = new DataView(new ArrayBuffer(8));

/** `*(int *)&bytes[start]`, little-endian. */
export function readAs(type: BinaryType, bytes: readonly number[], start = 0): number {
  for (let index = 0; index < bytesIn(type); index++) scratch.setUint8(index, bytes[start + index]);
  return scratch[`get${type}`](0, true);
}

/** `*(int *)&value`: the same bits, as another type. */
export function bitCast(from: BinaryType, to: BinaryType, value: number): number {
  scratch[`set${from}`](0, value, true);
  return scratch[`get${to}`](0, true);
}

/** `layout` is what one element holds, with a number for so many bytes of padding. Returns how many items were read. */
export function fread(
  target: { [index: number]: number },
  layout: BinaryType | readonly (BinaryType | number)[],
  size: number,
  count: number,
  stream: Stream,
): number {
  const text = stream.take(/[^]*/y, size * count) ?? '';
  stream.lastCount = text.length;
  if (text.length < size * count) stream.get();
  const bytes = Array.from(text, (character) => character.charCodeAt(0));
  const parts = [layout].flat();
  for (let start = 0, part = 0, index = 0; start < bytes.length; part++) {
    const type = parts[part % parts.length];
    if (typeof type === 'string') target[index++] = readAs(type, bytes, start);
    start += typeof type === 'string' ? bytesIn(type) : type;
  }
  return size && Math.floor(text.length / size);
}
