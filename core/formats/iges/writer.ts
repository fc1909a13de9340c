// Lays entities out on cards.
import { CARD_WIDTH, PARAMETER_WIDTH, TEXT_WIDTH } from './sections.ts';

/** Blank, subordinate, use and hierarchy flags, two digits each. */
export const STATUS = {
  shown: '00000000',
  hidden: '01000000',
  part: '00010000',
  inParameters: '00010500',
  definition: '00000200',
} as const;

interface Entry {
  readonly status: string;
  readonly form?: number;
  /** A pointer to a colour definition. */
  readonly color?: number;
}

/** A number is an integer or a pointer. Reals and strings come ready spelled. */
export type Field = number | string;

/** The shortest decimal that reads back exactly, with the point that marks a real. */
export const real = (value: number): string =>
  String(value)
    .replace(/^(-?\d+)(?=e|$)/, '$1.')
    .toUpperCase();

/** IGES holds printable ASCII only. */
export const ascii = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/g, '_');

export const hollerith = (text: string): string => (text ? `${ascii(text).length}H${ascii(text)}` : '');

/** Only a string may run on from one card to the next. */
function wrapped(fields: readonly Field[], width: number): string[] {
  const lines = [''];
  fields.forEach((field, at) => {
    const word = `${field}${at === fields.length - 1 ? ';' : ','}`;
    if (lines.at(-1)!.length + word.length <= width) lines[lines.length - 1] += word;
    else for (let start = 0; start < word.length; start += width) lines.push(word.slice(start, start + width));
  });
  return lines;
}

const numbered = (letter: string, number: number): string =>
  letter + String(number).padStart(CARD_WIDTH - TEXT_WIDTH - 1);
const columns = (fields: readonly Field[]): string => fields.map((field) => String(field).padStart(8)).join('');

export class IgesWriter {
  private readonly directory: string[] = [];
  private readonly parameters: string[] = [];

  /** Gives the pointer to the new entity. */
  add(type: number, fields: readonly Field[], { status, form = 0, color = 0 }: Entry): number {
    const pointer = this.directory.length + 1;
    const lines = wrapped([type, ...fields], PARAMETER_WIDTH);
    this.directory.push(
      columns([type, this.parameters.length + 1, 0, 0, 0, 0, 0, 0, status]),
      columns([type, 0, -color, lines.length, form, '', '', '', 0]),
    );
    for (const line of lines) this.parameters.push(line.padEnd(PARAMETER_WIDTH) + columns([pointer]));
    return pointer;
  }

  text(start: string, global: readonly Field[]): string {
    const sections = Object.entries({
      S: ascii(start).match(new RegExp(`.{1,${TEXT_WIDTH}}`, 'g')) ?? [],
      G: wrapped(global, TEXT_WIDTH),
      D: this.directory,
      P: this.parameters,
    });
    const counts = sections.map(([letter, lines]) => numbered(letter, lines.length)).join('');
    return [...sections, ['T', [counts]] as const]
      .flatMap(([letter, lines]) => lines.map((line, at) => `${line.padEnd(TEXT_WIDTH)}${numbered(letter, at + 1)}\n`))
      .join('');
  }
}
