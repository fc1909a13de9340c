import { InputError, type Place } from '../../errors.ts';
import { Numbers, parseNumber } from '../numbers.ts';
import { HASH_COMMENT, quoted } from '../text.ts';

/** A name may hold a #, as in "Material #25". */
const COMMENT_AFTER_NAME = /\s#\s.*/s;

/** A keyword and its words. OBJ and MTL files are both made of these. */
export class Statement extends Numbers {
  constructor(
    readonly keyword: string,
    words: readonly string[],
    readonly place: Place,
  ) {
    super(words, `the ${keyword} statement`, () => place);
  }

  /** Programs in some locales print decimal commas. */
  protected override parse(word: string): number {
    return parseNumber(word.replace(',', '.'));
  }

  remainingWords(): string[] {
    return this.words.slice(this.next);
  }

  remainingNumbers(what: string): number[] {
    return this.list(this.left, what);
  }

  get name(): string {
    return this.words.join(' ');
  }

  /** OBJ counts from 1, or back from the latest if negative. */
  indexInto(list: readonly unknown[], word: string, what: string): number {
    const index = /^[-+]?\d+$/.test(word)
      ? Number(word)
      : this.fail(`${quoted(word)} stands where the number of a ${what} should be`);
    const at = index < 0 ? list.length + index : index - 1;
    return at >= 0 && at < list.length
      ? at
      : this.fail(`there is no ${what} ${index}: ${list.length} come before this line`);
  }
}

/** A line that ends in a backslash goes on in the next. */
export function* statementsOf(text: string, file: string): Generator<Statement> {
  let words: string[] = [];
  let start = 1;
  for (const [at, whole] of text.split('\n').entries()) {
    const line = whole
      .replace(/^\s*(o|g|usemtl|newmtl|mtllib)\s/.test(whole) ? COMMENT_AFTER_NAME : HASH_COMMENT, '')
      .trim();
    if (line === '') continue;
    if (words.length === 0) start = at + 1;
    for (const word of line.replace(/\\$/, '').split(/\s+/)) if (word) words.push(word);
    if (line.endsWith('\\')) continue;
    yield new Statement(words[0].toLowerCase(), words.slice(1), { file, line: start });
    words = [];
  }
  if (words.length > 0) throw new InputError('the file ends in a continued line', { file, line: start });
}
