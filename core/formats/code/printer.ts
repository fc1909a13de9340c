// Prints statements, and the arrays that they use, in one language.
import { nameGiver } from '../text-output.ts';
import type { Argument, Call, Numbers, Statement, Table } from './statements.ts';
import { commentText, filledLines, LINE_WIDTH } from './text.ts';

export interface Language {
  readonly indent: string;
  readonly brackets: readonly [open: string, close: string];
  /** A loop that counts with `i` or runs over an array, and how its body names the array's row. */
  loop(times: number, array?: string): { head: string; row: string };
  number(value: number): string;
  identifier(words: readonly string[]): string;
  comment(text: string): string;
  /** What comes before the array's `=`. */
  declare(name: string, type: Table['type'], sizes: readonly number[]): string;
  /** An array with so many dimensions, as an argument. */
  pass(array: string, dimensions: number): string;
}

/** The calls whose insides are indented, as GL programmers do. */
const OPENS = /^(glBegin|glPushMatrix|gluBegin\w+)$/;
const CLOSES = /^(glEnd|glPopMatrix|gluEnd\w+)$/;

const MAX_BY_CHANCE = 12;

const isFlat = (values: Numbers): values is readonly number[] => typeof values[0] !== 'object';
const sizesOf = (values: Numbers): number[] => [values.length, ...(isFlat(values) ? [] : sizesOf(values[0]))];

const countOf = (values: Numbers): number => sizesOf(values).reduce((a, b) => a * b);

/** What is this small beside the numbers around it came of rounding, as the sine of half a turn does. */
const NOISE = 1e-12;

const largestIn = (values: Numbers): number =>
  (values as readonly (number | Numbers)[]).reduce<number>(
    (most, value) => Math.max(most, typeof value === 'number' ? Math.abs(value) : largestIn(value)),
    0,
  );
const unlessNoise = (value: number, largest: number): number =>
  Math.abs(value) < NOISE * largest && largest < 1 / NOISE ? 0 : value;

const withoutNoise = (values: Numbers, largest = largestIn(values)): Numbers =>
  isFlat(values) ? values.map((value) => unlessNoise(value, largest)) : values.map((row) => withoutNoise(row, largest));

export class Printer {
  /** The lines that declare the arrays printed so far. */
  readonly declarations: string[] = [];
  private readonly names = new Map<string, string>();
  private readonly uniqueName = nameGiver('');

  constructor(private readonly language: Language) {}

  /** At one level of indentation. */
  print(statements: readonly Statement[]): string[] {
    const { indent, loop, comment } = this.language;
    let depth = 1;
    return statements.flatMap((statement, index) => {
      if ('heading' in statement) return [...(index > 0 ? [''] : []), indent + comment(commentText(statement.heading))];
      if ('times' in statement) {
        const margin = indent.repeat(depth);
        const table = statement.body.flatMap(({ args }) => args).find((arg): arg is Table => typeof arg === 'object');
        const { head, row } = loop(statement.times, table && this.nameOf(table));
        return [
          `${margin}${head} {`,
          ...statement.body.map((made) => this.call(made, margin + indent, row)),
          `${margin}}`,
        ];
      }
      if (CLOSES.test(statement.name)) depth--;
      return this.call(statement, indent.repeat(OPENS.test(statement.name) ? depth++ : depth));
    });
  }

  private call({ name, args }: Call, margin: string, row?: string): string {
    const inner = margin + ' '.repeat(name.length + 1);
    const largest = largestIn(args.filter((argument) => typeof argument === 'number'));
    const lines = filledLines(
      args.map((argument) =>
        this.argument(typeof argument === 'number' ? unlessNoise(argument, largest) : argument, row),
      ),
      inner,
    );
    return `${margin}${name}(${lines.join('\n').slice(inner.length, -1)});`;
  }

  private argument(argument: Argument, row?: string): string {
    if (typeof argument === 'string') return argument;
    if (typeof argument === 'number') return this.number(argument);
    const dimensions = sizesOf(argument.values).length;
    return row ? this.language.pass(row, dimensions - 1) : this.language.pass(this.nameOf(argument), dimensions);
  }

  private number(value: number): string {
    return Number.isFinite(Math.fround(value)) ? this.language.number(value) : '0';
  }

  private nameOf({ name, type, values }: Table): string {
    // Small arrays may be equal by chance, and one name for both would mislead whoever edits them.
    const key = JSON.stringify([countOf(values) > MAX_BY_CHANCE ? '' : name, type, values]);
    if (this.names.has(key)) return this.names.get(key)!;
    const { identifier, declare } = this.language;
    const unique = this.uniqueName(identifier(name.match(/[a-z\d]+/g)!));
    this.names.set(key, unique);
    const head = `${declare(unique, type, sizesOf(values))} = `;
    const lines = this.literal(withoutNoise(values), '', head.length);
    if (lines.length > 1 && this.declarations.at(-1)) this.declarations.push('');
    this.declarations.push(`${head}${lines.join('\n')};`, ...(lines.length > 1 ? [''] : []));
    return unique;
  }

  private inline(values: Numbers): string {
    const [open, close] = this.language.brackets;
    return (
      open +
      values.map((value) => (typeof value === 'number' ? this.number(value) : this.inline(value))).join(', ') +
      close
    );
  }

  /** On one line if it fits, and else with a line for each row of a net. */
  private literal(values: Numbers, margin: string, taken: number): string[] {
    const {
      brackets: [open, close],
      indent,
    } = this.language;
    const sizes = sizesOf(values);
    const whole = sizes.length < 3 && countOf(values) < LINE_WIDTH && this.inline(values);
    if (whole && taken + whole.length < LINE_WIDTH) return [whole];
    const inner = margin + indent;
    const rows =
      sizes.length < 3
        ? filledLines(
            values.map((value) => (typeof value === 'number' ? this.number(value) : this.inline(value))),
            inner,
          )
        : values.map((row) => `${inner}${this.literal(row as Numbers, inner, inner.length).join('\n')},`);
    return [open, ...rows, margin + close];
  }
}
