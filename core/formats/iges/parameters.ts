import { InputError } from '../../errors.ts';
import type { Interval } from '../../geometry/vector.ts';
import { Numbers, parseNumber } from '../numbers.ts';
import { type Card, CARD_WIDTH, PARAMETER_WIDTH } from './sections.ts';

export interface Delimiters {
  readonly field: string;
  readonly record: string;
}

const HOLLERITH = /\s*(\d+)H/iy;

/** The first two parameters of the global section may each name a delimiter, as `1H,`. */
export function delimitersOf(global: string): Delimiters {
  const [, field = ',', record = ';'] = /^\s*(?:1H(.))?.\s*(?:1H(.))?/i.exec(global) ?? [];
  return { field, record };
}

/** Where a string ends. Its count is of bytes, which past ASCII can be more than its characters. */
function stringEnd(text: string, start: number, count: number, { field, record }: Delimiters): number {
  const endIf = (bytesOfWide: number): number => {
    let at = start;
    for (let bytes = 0; bytes < count && at < text.length; at++) bytes += text[at] > '~' ? bytesOfWide : 1;
    return at;
  };
  const ends = [3, 2, 1].map(endIf);
  return ends.find((end) => [field, record].includes(text.slice(end, end + CARD_WIDTH).trimStart()[0])) ?? ends[0];
}

/** The free-format parameters of an entity or of the global section, and the line of each. */
export interface Fields {
  readonly words: readonly string[];
  readonly lines: readonly number[];
}

export function fieldsOf(cards: readonly Card[], width: number, delimiters: Delimiters, file: string): Fields {
  const text = cards.map((card) => card.text.slice(0, width).padEnd(width)).join('');
  const hasStrings = /h/i.test(text);
  const words: string[] = [];
  const lines: number[] = [];
  for (let at = 0; text[at - 1] !== delimiters.record || at === 0; at++) {
    HOLLERITH.lastIndex = at;
    const string = hasStrings && HOLLERITH.exec(text);
    const start = at;
    if (string) at = stringEnd(text, HOLLERITH.lastIndex, Number(string[1]), delimiters);
    while (at < text.length && text[at] !== delimiters.field && text[at] !== delimiters.record) at++;
    // Writers often miscount a string of the global section, of which little matters.
    if (at >= text.length && width !== PARAMETER_WIDTH) break;
    if (at >= text.length)
      throw new InputError(`the entity's parameters do not end in "${delimiters.record}"`, {
        file,
        line: cards.at(-1)?.line,
      });
    words.push(text.slice(start, at).trim());
    lines.push(cards[Math.floor(at / width)].line);
  }
  return { words, lines };
}

/** An empty parameter is 0, or the empty string. */
export class Parameters extends Numbers {
  constructor({ words, lines }: Fields, subject: string, file: string) {
    super(words, subject, (word) => ({ file, line: lines[word] }));
  }

  protected override parse(word: string): number {
    return word === '' ? 0 : parseNumber(word.includes(' ') ? word.replaceAll(' ', '') : word);
  }

  skip(count: number): this {
    this.next += count;
    return this;
  }

  /** Trailing parameters may be left off. */
  optional(what: string, fallback: number): number {
    return this.words[this.next] ? this.read(what) : (this.next++, fallback);
  }

  range(): Interval {
    return [this.optional('the start of a range', 0), this.optional('the end of a range', 0)];
  }

  string(): string {
    return (this.words[this.next++] ?? '').replace(/^\d+H/i, '').trim();
  }
}
