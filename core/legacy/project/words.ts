/** Splits at spaces, as a shell does, except within quotes. Only a quote can be escaped, so Windows paths stay whole. */
export const splitWords = (line: string): string[] =>
  (line.match(/(?:\\"|"(?:\\"|[^"])*"|'[^']*'|\S)+/g) ?? []).map((word) =>
    word.replace(/\\"|"((?:\\"|[^"])*)"|'([^']*)'/g, (_, double?: string, single?: string) =>
      double === undefined ? (single ?? '"') : double.replaceAll('\\"', '"'),
    ),
  );
