// A program may lie in a folder full of other things, and its page is made to be handed on.
import type { ProgramFile } from '../../core/legacy/program.ts';

/** A name may be a printf format, such as `face%d.bmp`. */
const NAME = /[^\s\p{C}"/\\:]*\.[a-z]\w*/gu;
const LONGEST_PATH = 260;
const CONVERSION = /%[\d.]*l*[a-z]/;

const leafOf = ({ name }: ProgramFile): string => name.replace(/.*\//, '').toLowerCase();
const escaped = (text: string): string => text.replace(/[^\w]/g, '\\$&');
const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes).toLowerCase();

function namesIn(text: string): (leaf: string) => boolean {
  const words = text.split(/[\0\n]/).filter((word) => word.length < LONGEST_PATH && CONVERSION.test(word));
  const formats = words
    .flatMap((word) => word.match(NAME) ?? [])
    .filter((name) => CONVERSION.test(name))
    .map((format) => new RegExp(`^${format.split(CONVERSION).map(escaped).join('.+')}$`));
  return (leaf) =>
    (text.includes(leaf) && new RegExp(`(?<![\\w.-])${escaped(leaf)}(?![\\w.-])`).test(text)) ||
    formats.some((format) => format.test(leaf));
}

/** The files that the program names, and those that they name in turn, as a model does its materials. */
export function filesNamedBy(wasm: Uint8Array, candidates: readonly ProgramFile[]): ProgramFile[] {
  const named = new Set<ProgramFile>();
  const texts = [textOf(wasm)];
  for (const text of texts) {
    const isNamed = namesIn(text);
    for (const file of candidates.filter((each) => !named.has(each) && isNamed(leafOf(each)))) {
      named.add(file);
      if (!file.bytes.includes(0)) texts.push(textOf(file.bytes));
    }
  }
  return [...named];
}
