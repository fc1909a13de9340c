// Names, comments and lists that are safe and readable in both C and TypeScript.
import { oneLine } from '../text-output.ts';

export const LINE_WIDTH = 110;

/** The ASCII words of a name, in lower case. `fallback` leads where the first would be none, a number or GL's. */
export function wordsOf(name: string, fallback: string): string[] {
  const words = (
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? []
  ).slice(0, 6);
  return /^(?!glu?t?$)[a-z]/.test(words[0] ?? '') ? words : [fallback, ...words];
}

/** Text that cannot end its comment, open another, continue its line (by a trigraph either) or reorder it. */
export const commentText = (text: string): string =>
  oneLine(text)
    .replace(/\p{Cf}/gu, '')
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ')
    .replaceAll('\\', '∖');

export const floatLiteral = (text: string): string => (/[.e]/.test(text) ? `${text}f` : `${text}.0f`);

/** Fills lines with the items, each followed by a comma. */
export function filledLines(items: readonly string[], indent: string): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + item.length + 2 <= LINE_WIDTH) lines[last] += ` ${item},`;
    else lines.push(`${indent}${item},`);
  }
  return lines;
}
