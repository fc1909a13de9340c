// An IGES file is a list of 80-column lines, called cards here as in the days of punched ones.
// Column 73 names the section, and the last seven number the card.
import { InputError } from '../../errors.ts';
import { times } from '../numbers.ts';
import { quoted } from '../text.ts';

/** The cards of a section, without their labels. A file has so many that they are kept as places in its text. */
export class Section {
  length = 0;
  /** For each card, its start, its end and its line. */
  private offsets = new Int32Array(3);

  constructor(private readonly source: string) {}

  add(start: number, end: number, line: number): void {
    const at = 3 * this.length++;
    if (at === this.offsets.length) {
      const full = this.offsets;
      this.offsets = new Int32Array(4 * at);
      this.offsets.set(full);
    }
    this.offsets[at] = start;
    this.offsets[at + 1] = end;
    this.offsets[at + 2] = line;
  }

  lineOf(card: number): number {
    return this.offsets[3 * card + 2];
  }

  /** As many of some columns as a card has. */
  unpadded(card: number, column: number, width: number): string {
    const start = this.offsets[3 * card] + column;
    return this.source.slice(start, Math.min(start + width, this.offsets[3 * card + 1]));
  }

  /** Some columns of a card, with blanks for those that it lacks. */
  text(card: number, column: number, width: number): string {
    return this.unpadded(card, column, width).padEnd(width);
  }
}

export type Sections = Readonly<Record<keyof typeof NAMES, Section>>;

export const CARD_WIDTH = 80;
export const TEXT_WIDTH = 72;
/** A parameter card's last columns point back to its entity. */
export const PARAMETER_WIDTH = 64;

const NAMES = { S: 'start', G: 'global', D: 'directory', P: 'parameter', T: 'terminate' } as const;
/** Found from the right, since a name in another encoding, or an editor that trims, shifts the columns. */
const LABEL = /[SGDPT][ \d]{6}\d/y;
const LABEL_WIDTH = CARD_WIDTH - TEXT_WIDTH;
const BLANK = 32;

export const isIges = (text: string): boolean =>
  /^\s*(.{0,72}[SG][ 0]{6}1\s*$|.{72}[SGC][ 0]{6}1)/m.test(text.slice(0, 1000));

/** Some files come with no line ends at all. */
function inLines(text: string): string {
  return text.includes('\n') ? text : text.replace(new RegExp(`.{${CARD_WIDTH}}(?!$)`, 'g'), '$&\n');
}

/** Of digits and blanks, which count as 0. */
function numberAt(text: string, start: number, end: number): number {
  let number = 0;
  for (let at = start; at < end; at++) number = 10 * number + (text.charCodeAt(at) & 15);
  return number;
}

export function sectionsOf(whole: string, file: string): Sections {
  const text = inLines(whole.replaceAll('\0', ' ').trimEnd());
  const [S, G, D, P, T] = times(5, () => new Section(text));
  const sections: Sections = { S, G, D, P, T };
  const fail = (reason: string, line: number): never => {
    throw new InputError(reason, { file, line });
  };
  if (/^\n*.{72}[CB]/.test(text)) fail('this IGES file is compressed or binary. Export it as plain ASCII', 1);
  let line = 0;
  for (let start = 0, next = 0; start < text.length; start = next) {
    line++;
    next = text.indexOf('\n', start) + 1 || text.length + 1;
    let end = next - 1;
    while (end > start && text.charCodeAt(end - 1) <= BLANK) end--;
    if (end === start) continue;
    const label = Math.max(start, end - LABEL_WIDTH);
    LABEL.lastIndex = label;
    if (end - label < LABEL_WIDTH || !LABEL.test(text)) {
      const isLast = next > text.length;
      if (G.length === 0 && !isLast) continue;
      if (text[start] === 'S' && P.length > 0) return sections;
      if (isLast) fail('the file is cut short in this line', line);
      fail(`the line ends in ${quoted(text.slice(label, end))}, not in a section letter and a number`, line);
    }
    const letter = text[label] as keyof Sections;
    const section = sections[letter];
    section.add(start, label, line);
    const number = numberAt(text, label + 1, end);
    if ((section === D || section === P) && number !== section.length)
      fail(`line ${section.length} of the ${NAMES[letter]} section should be here, not line ${number}`, line);
    if (section === T) return sections;
  }
  return fail('the file is cut short: it has no terminate section', line);
}
