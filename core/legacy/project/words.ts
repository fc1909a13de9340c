/** Splits at spaces, as a shell does, except within quotes. A backslash is an ordinary character, as in a Windows path. */
export const splitWords = (line: string): string[] =>
  (line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
