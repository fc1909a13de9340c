// An old source goes back to its old compiler, so an edit keeps its encoding and its line ends.
import { decode } from '../../../core/formats/encoding.ts';

const BYTE_ORDER_MARK = '\ufeff';
const END_OF_FILE_MARK = '\x1a';
const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

function utf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Browsers only decode code pages, so this asks the decoder about every character of one or two bytes. */
function tableOf(encoding: string): Map<string, number[]> {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number[]>();
  function learn(...bytes: number[]): boolean {
    const character = decoder.decode(Uint8Array.from(bytes));
    if (character.includes('\ufffd')) return false;
    if (!table.has(character)) table.set(character, bytes);
    return true;
  }
  for (let first = 0; first < 256; first++) {
    if (!learn(first)) for (let second = 0; second < 256; second++) learn(first, second);
  }
  return table;
}

/** Some files mix their line ends. Each line keeps its own if none was added or removed, and so does DOS's end mark. */
function withLineEndsOf(original: string, text: string): string {
  const ends = original.match(/\r\r\n|\r\n?|\n/g) ?? [];
  const lines = text.split('\n');
  const endOf = (line: number): string => ends[lines.length === ends.length + 1 ? line : 0] ?? '\n';
  const joined = lines.map((line, at) => (at > 0 ? endOf(at - 1) : '') + line).join('');
  return original.endsWith(END_OF_FILE_MARK) ? joined + END_OF_FILE_MARK : joined;
}

/** A text that the code page cannot hold becomes UTF-8, with the mark that tells Visual C++ so. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const { text: before, encoding } = decode(original);
  const lines = withLineEndsOf(before, text);
  const hasByteOrderMark = new TextDecoder(encoding, { ignoreBOM: true })
    .decode(original.subarray(0, 3))
    .startsWith(BYTE_ORDER_MARK);
  const whole = hasByteOrderMark ? BYTE_ORDER_MARK + lines : lines;
  if (encoding === 'utf-8') return utf8(whole);
  if (encoding.startsWith('utf-16')) return utf16(whole, encoding === 'utf-16le');
  const table = tableOf(encoding);
  const characters = Array.from(lines, (character) => table.get(character));
  return characters.every((bytes) => bytes !== undefined)
    ? Uint8Array.from(characters.flat())
    : utf8(BYTE_ORDER_MARK + lines);
}
