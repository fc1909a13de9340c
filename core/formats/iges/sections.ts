// An IGES file is a deck of 80-column cards. Column 73 names the section, and the last seven number the card.
import { InputError } from '../../errors.ts';
import { quoted } from '../text.ts';

export interface Card {
  readonly text: string;
  readonly line: number;
}

export type Sections = Readonly<Record<'S' | 'G' | 'D' | 'P' | 'T', Card[]>>;

export const CARD_WIDTH = 80;
export const TEXT_WIDTH = 72;
/** A parameter card's last columns point back to its entity. */
export const PARAMETER_WIDTH = 64;

const NAMES = { S: 'start', G: 'global', D: 'directory', P: 'parameter', T: 'terminate' } as const;
/** Found from the right, since a name in another encoding, or an editor that trims, shifts the columns. */
const LABEL = /^[SGDPT][ \d]{6}\d$/;

export const isIges = (text: string): boolean =>
  /^\s*(.{0,72}[SG][ 0]{6}1\s*$|.{72}[SGC][ 0]{6}1)/m.test(text.slice(0, 1000));

/** Some files come with no line ends at all. */
function cardsOf(text: string): Card[] {
  const lines = text.trimEnd().includes('\n')
    ? text.split('\n')
    : (text.match(new RegExp(`.{1,${CARD_WIDTH}}`, 'g')) ?? []);
  return lines.map((one, at) => ({ text: one.trimEnd(), line: at + 1 })).filter((card) => card.text);
}

export function sectionsOf(text: string, file: string): Sections {
  const sections: Sections = { S: [], G: [], D: [], P: [], T: [] };
  const cards = cardsOf(text.replaceAll('\0', ' '));
  const fail = (reason: string, line?: number): never => {
    throw new InputError(reason, { file, line });
  };
  if (/^.{72}[CB]/.test(cards[0].text)) fail('this IGES file is compressed or binary. Export it as plain ASCII', 1);
  for (const card of cards) {
    const label = card.text.slice(TEXT_WIDTH - CARD_WIDTH);
    if (!LABEL.test(label)) {
      if (sections.G.length === 0 && card !== cards.at(-1)) continue;
      if (card.text.startsWith('S') && sections.P.length > 0) return sections;
      fail(
        card === cards.at(-1)
          ? 'the file is cut short in this line'
          : `the line ends in ${quoted(label)}, not in a section letter and a number`,
        card.line,
      );
    }
    const letter = label[0] as keyof Sections;
    const due = sections[letter].push({ text: card.text.slice(0, -label.length), line: card.line });
    if ('DP'.includes(letter) && Number(label.slice(1)) !== due)
      fail(`line ${due} of the ${NAMES[letter]} section should be here, not line ${Number(label.slice(1))}`, card.line);
    if (letter === 'T') return sections;
  }
  return fail('the file is cut short: it has no terminate section', cards.at(-1)?.line);
}
