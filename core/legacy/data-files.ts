// A program may lie in a folder full of other things, and its page or its port is made to be handed on.
import type { Invocation, ProgramFile } from './program.ts';

const LONGEST_PATH = 260;
const CONVERSION = /%[\d.]*l*[a-z]/;
/** A printf format that numbers files, such as `face%d.bmp`. One with `%s` could stand for any file. */
const NUMBERED_NAME = /[\w-]*%[\d.]*l*[diu][\w%.-]*\.\w+/g;

const leafOf = ({ name }: ProgramFile): string => name.replace(/.*\//, '').toLowerCase();
const escaped = (text: string): string => text.replace(/\W/g, '\\$&');
const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes).toLowerCase();

function namesIn(text: string): (leaf: string) => boolean {
  const formats = text
    .split(/[\0\n]/)
    .flatMap((line) => (line.length < LONGEST_PATH && line.match(NUMBERED_NAME)) || [])
    .map((format) => new RegExp(`^${format.split(CONVERSION).map(escaped).join('\\d+')}$`));
  // A name with no extension is also a plain word, so it must be the whole of a string or the end of a path.
  const mention = (leaf: string): RegExp =>
    new RegExp(leaf.includes('.') ? `(?<![\\w.-])${escaped(leaf)}(?![\\w.-])` : `[\\0/\\\\]${escaped(leaf)}\\0`);
  return (leaf) => (text.includes(leaf) && mention(leaf).test(text)) || formats.some((format) => format.test(leaf));
}

/** The files that the program names, and those that they name in turn, as a model does its materials. */
export function filesNamedBy(
  wasm: Uint8Array,
  candidates: readonly ProgramFile[],
  { arguments: words = [], input = '' }: Invocation = {},
): ProgramFile[] {
  const named = new Set<ProgramFile>();
  const texts = [textOf(wasm), ['', ...words, ...input.split(/\s+/), ''].join('\0').toLowerCase()];
  for (const text of texts) {
    const isNamed = namesIn(text);
    for (const file of candidates.filter((each) => !named.has(each) && isNamed(leafOf(each)))) {
      named.add(file);
      if (!file.bytes.includes(0)) texts.push(textOf(file.bytes));
    }
  }
  return [...named];
}
