// What the readers of text formats share.

/** A # starts a comment, but not in 1.#INF or -1.#IND, as Microsoft's C prints what is not finite. */
export const HASH_COMMENT = /#(?!(?<=1\.#)(?:IN[DF]|[QS]NAN)).*/s;
export const COMMENT = new RegExp(`${HASH_COMMENT.source}|//.*`, 's');

/** The start of a text, without its blank lines and comments: enough to tell its format by. */
export function openingLines(text: string): string[] {
  return text
    .slice(0, 2 ** 16)
    .split('\n')
    .map((line) => withoutComment(line).trim())
    .filter(Boolean);
}

/** For a text copied with the fence of Markdown around it. Its lines keep their numbers. */
export const withoutCodeFence = (text: string): string =>
  /^\s*```/.test(text) ? text.replace(/^[ \t]*```.*/gm, '') : text;

export const withoutComment = (line: string): string => line.replace(COMMENT, '');

/** A piece of the user's file, short and printable, for a message. */
export const quoted = (text: string): string =>
  `"${text.slice(0, 24).replace(/\p{Cc}/gu, '?')}${text.length > 24 ? '…' : ''}"`;

/** One at a time, since a list of millions of lines takes many times the memory of their text. */
export function* linesOf(text: string): Generator<string, void> {
  let start = 0;
  while (start < text.length) {
    const lineBreak = text.indexOf('\n', start);
    const end = lineBreak < 0 ? text.length : lineBreak;
    yield text.slice(start, end);
    start = end + 1;
  }
}

/** Whether a global pattern matches more than `most` times. It is quick, so a reader can refuse a file before reading it. */
export function matchesMoreThan(text: string, pattern: RegExp, most: number): boolean {
  if (text.length <= most) return false;
  pattern.lastIndex = 0;
  let count = 0;
  while (count <= most && pattern.test(text)) count++;
  return count > most;
}
