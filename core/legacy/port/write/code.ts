// Code as text: quoting, and the few things that are easier to see in it than in the tree.

const TOKEN = /'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|\/\/.*|\/\*[^]*?\*\/|[()[\]{},]/g;

const escapeCharacter = (character: string): string =>
  ({ '\n': '\\n', '\t': '\\t', '\r': '\\r' })[character] ??
  (character < '\u0100'
    ? `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`
    : `\\u{${character.charCodeAt(0).toString(16)}}`);

/** Text as it may stand between quotes of one kind. */
export const escaped = (text: string, delimiters: RegExp): string =>
  text
    .replaceAll('\\', '\\\\')
    .replace(delimiters, '\\$&')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, escapeCharacter);

export const quoted = (text: string): string => `'${escaped(text, /'/g)}'`;

export const sum = (a: string, b: string): string => (a === '0' ? b : b === '0' ? a : `(${a} + ${b})`);
export const product = (a: string, b: number): string => (a === '0' || b === 1 ? a : `(${a} * ${b})`);

/** The arguments, if the code is one call of that name and no more. With no name, what commas part in parentheses. */
export function argumentsIn(code: string, name = ''): string[] | undefined {
  if (!code.startsWith(`${name}(`)) return undefined;
  const commas = [name.length];
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(TOKEN)) {
    depth += Number('([{'.includes(token)) - Number(')]}'.includes(token));
    if (token === ',' && depth === 1) commas.push(index);
    if (depth === 0 && index < code.length - 1) return undefined;
  }
  return commas.map((start, index) => code.slice(start + 1, commas[index + 1] ?? -1).trim());
}

/** `(a, b)` as `a` and `b`. A comma between type arguments would mislead. */
export function sequenceIn(code: string): string[] {
  const parts = /\w</.test(code) ? undefined : argumentsIn(code);
  return parts && parts.length > 1 ? parts.flatMap(sequenceIn) : [code];
}
