// Just enough reading of C to find things in it. Every rewrite keeps each line at its number.

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

export const blanked = (text: string): string => text.replace(/[^\n]/g, ' ');

/** The text with comments and literals blanked, so that offsets still hold. */
export const codeOf = (text: string): string => text.replace(COMMENT_OR_LITERAL, blanked);

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

export const hasMain = (text: string): boolean =>
  /main\s*\(/i.test(text) &&
  /\b(?:main|_tmain|wmain|(?:_t|w)?WinMain)\s*\([^()]*\)(?:\s*(?:int|char)\b[^;{]*;)*\s*(?:try\s*)?\{/.test(
    codeOf(text).replace(/^\s*#.*/gm, ''),
  );

export interface TopLevelItem {
  readonly start: number;
  readonly end: number;
  readonly code: string;
}

/** The directives, declarations, definitions and statements that stand outside any braces. */
export function topLevelItems(text: string): TopLevelItem[] {
  const code = codeOf(text);
  const items: TopLevelItem[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(/^[ \t]*#(?:.*\\\n)*.*|[(){};]/gm)) {
    const end = index + token.length;
    if ('({'.includes(token)) depth++;
    else if (')}'.includes(token)) depth--;
    if (depth > 0 || token === ')') continue;
    const piece = code.slice(start, end).trim();
    if (token === '}' && /^(?:[^({]*=|(?:typedef|struct|class|enum|union)\b[^(]*\{)/.test(piece)) continue;
    items.push({ start, end, code: piece });
    start = end;
  }
  return items;
}

/** The name and parameters of the function that an item defines. */
export function functionOf({ code }: TopLevelItem): { name: string; parameters: string } | undefined {
  const match = /^(?!(?:for|while|if|else|switch|do)\b)[\w\s:*&<>,]*?(\w+)\s*\(([^{;]*)\)\s*(?:const\s*)?\{/.exec(code);
  return match ? { name: match[1], parameters: match[2].trim().replace(/^void$/, '') } : undefined;
}
