import { InputError } from '../../errors.ts';
import type { Interval } from '../../geometry/vector.ts';
import { Numbers, parseNumber, times } from '../numbers.ts';
import { CARD_WIDTH, PARAMETER_WIDTH, type Section } from './sections.ts';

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

/** Where each field ends, up to the end of the record. A string may hold delimiters. */
function endsOf(text: string, delimiters: Delimiters): number[] {
  const ends: number[] = [];
  for (let at = 0; at === 0 || text[at - 1] !== delimiters.record; at++) {
    HOLLERITH.lastIndex = at;
    const string = HOLLERITH.exec(text);
    if (string) at = stringEnd(text, HOLLERITH.lastIndex, Number(string[1]), delimiters);
    while (at < text.length && text[at] !== delimiters.field && text[at] !== delimiters.record) at++;
    if (at >= text.length) break;
    ends.push(at);
  }
  return ends;
}

/** The free-format parameters of an entity or of the global section, and the line of each. */
export interface Fields {
  readonly words: readonly string[];
  readonly lineOf: (word: number) => number;
}

/** Some cards that follow one another, and how many of their columns hold fields. */
export interface Cards {
  readonly section: Section;
  readonly first: number;
  readonly count: number;
  readonly width: number;
}

export function fieldsOf({ section, first, count, width }: Cards, delimiters: Delimiters, file: string): Fields {
  const joined = (): string => times(count, (card) => section.text(first + card, 0, width)).join('');
  const lineOf = (word: number): number =>
    section.lineOf(first + Math.floor(endsOf(joined(), delimiters)[word] / width));
  // Most entities hold no string, and no blank but at the ends of their cards.
  let packed = '';
  for (let card = first; card < first + count; card++) packed += section.unpadded(card, 0, width).trim();
  const end = packed.indexOf(delimiters.record);
  if (end >= 0 && !/[h\s]/i.test(packed)) return { words: packed.slice(0, end).split(delimiters.field), lineOf };
  const text = joined();
  const ends = endsOf(text, delimiters);
  // Writers often miscount a string of the global section, of which little matters.
  if (width === PARAMETER_WIDTH && text[ends.at(-1) ?? -1] !== delimiters.record)
    throw new InputError(`the entity's parameters do not end in "${delimiters.record}"`, {
      file,
      line: section.lineOf(first + count - 1),
    });
  return { words: ends.map((to, word) => text.slice(word && ends[word - 1] + 1, to).trim()), lineOf };
}

/** An empty parameter is 0, or the empty string. */
export class Parameters extends Numbers {
  constructor({ words, lineOf }: Fields, subject: string, file: string) {
    super(words, subject, (word) => ({ file, line: lineOf(word) }));
  }

  protected override parse(word: string): number {
    if (word === '') return 0;
    const value = parseNumber(word);
    return Number.isNaN(value) ? parseNumber(word.replaceAll(' ', '')) : value;
  }

  skip(count: number): this {
    this.next += count;
    return this;
  }

  /** Trailing parameters may be left off. */
  optional(what: string, fallback: number): number {
    if (this.words[this.next]) return this.read(what);
    this.next++;
    return fallback;
  }

  range(): Interval {
    return [this.optional('the start of a range', 0), this.optional('the end of a range', 0)];
  }

  string(): string {
    return (this.words[this.next++] ?? '').replace(/^\d+H/i, '').trim();
  }
}
