import { InputError, type Place } from '../errors.ts';
import { HIGHEST_ORDER } from '../geometry/basis.ts';
import type { Vec3 } from '../geometry/vector.ts';
import { MAX_MAGNITUDE } from './limits.ts';
import { quoted } from './text.ts';

const PLAIN_WHOLE = /^-?\d+\.?$/;
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i;

/** Takes Fortran's exponents and a word processor's minus. NaN for anything else, and for what overflows. */
export function parseNumber(word: string): number {
  const quick = Number(word);
  // JavaScript also takes blanks for 0, and has other bases, which are whole.
  if (Number.isFinite(quick) && (!Number.isInteger(quick) || PLAIN_WHOLE.test(word))) return quick;
  const plain = word.replaceAll('−', '-');
  const value = NUMBER.test(plain) ? Number(plain.replace(/d/i, 'e')) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

export const tooLarge = (value: number): string => `${value} is past the limit of ${MAX_MAGNITUDE}`;

export const times = <T>(count: number, make: (index: number) => T): T[] => {
  const list: T[] = [];
  for (let index = 0; index < count; index++) list.push(make(index));
  return list;
};

/** Takes words in turn as numbers. `what` names the number that is due, for the message if it is not there. */
export class Numbers {
  protected next = 0;

  constructor(
    protected readonly words: readonly string[],
    /** What the words make up: "the file", "the statement". */
    private readonly subject: string,
    private readonly placeOf: (word: number) => Place,
  ) {}

  get left(): number {
    return Math.max(0, this.words.length - this.next);
  }

  /** At the word last taken. */
  fail(reason: string): never {
    throw new InputError(reason, this.placeOf(Math.max(0, Math.min(this.next, this.words.length) - 1)));
  }

  word(what: string): string {
    return this.words[this.next++] ?? this.fail(`${this.subject} ends where ${what} should be`);
  }

  read(what: string): number {
    const word = this.word(what);
    const value = this.parse(word);
    if (Math.abs(value) <= MAX_MAGNITUDE) return value;
    return this.fail(Number.isNaN(value) ? `${quoted(word)} stands where ${what} should be` : tooLarge(value));
  }

  protected parse(word: string): number {
    return parseNumber(word);
  }

  whole(what: string, least: number, most: number): number {
    const value = this.read(what);
    return Number.isInteger(value) && value >= least && value <= most
      ? value
      : this.fail(`${what} is ${value}, and here must be a whole number from ${least} to ${most}`);
  }

  /** A count of things that follow. Checking it against the words left keeps a false one from claiming memory. */
  count(what: string, least = 0): number {
    const value = this.whole(what, least, Number.MAX_SAFE_INTEGER);
    return value <= this.left
      ? value
      : this.fail(`${what} is ${value}, but ${this.subject} ends after ${this.left} more numbers`);
  }

  /** Files give the degree, which is one less. */
  order(): number {
    return this.whole('a degree', 0, HIGHEST_ORDER - 1) + 1;
  }

  list(count: number, what: string): number[] {
    return times(Math.min(count, this.left + 1), () => this.read(what));
  }

  point(): Vec3 {
    return [this.read('an x'), this.read('a y'), this.read('a z')];
  }
}
