// The statement or declaration that an error lies in. `code` has no comments, literals or directives.
import { closingOf } from '../outline.ts';

export interface Span {
  readonly start: number;
  readonly end: number;
}

const GUARD =
  /\s*(?:(?:if|for|while|switch)\s*(?=\()|(?:else|do)\b|(?:case\b(?:[^:]|::)*|default\s*|public\s*|protected\s*|private\s*):(?!:))/y;
const opensBlock = (code: string, at: number): boolean =>
  /(?:[);{}:]|\b(?:else|do|try|const|override))\s*$/.test(code.slice(Math.max(0, at - 200), at));

/** Past the conditions and labels that come before the error, and the spaces. */
function skipGuards(code: string, from: number, offset: number): number {
  for (let start = from; ;) {
    GUARD.lastIndex = start;
    const isGuard = GUARD.test(code);
    const end = code[GUARD.lastIndex] === '(' ? closingOf(code, GUARD.lastIndex) + 1 : GUARD.lastIndex;
    if (!isGuard || end > offset) return start + Math.max(0, code.slice(start, offset + 1).search(/\S/));
    start = end;
  }
}

export function endFrom(code: string, start: number): number {
  const continues = (at: number): boolean =>
    /^(?:if|try)\b/.test(code.slice(start, start + 4)) && /^\s*(?:else|catch)\b/.test(code.slice(at, at + 200));
  for (let at = start; at < code.length; at++) {
    const character = code[at];
    const isBlock = character === '{' && opensBlock(code, at);
    if (character === '}') return at;
    if (character === '(' || character === '{') at = closingOf(code, at);
    if ((character === ';' || isBlock) && !continues(at + 1)) return at + 1;
  }
  return code.length;
}

/** `body` is the offset of the function's opening brace. */
export function statementAround(code: string, body: number, offset: number): Span {
  let from = body + 1;
  for (let at = from; at < offset; at++) {
    if (code[at] === '(' || (code[at] === '{' && !opensBlock(code, at))) at = closingOf(code, at);
    else if ('{};'.includes(code[at])) from = at + 1;
  }
  const start = skipGuards(code, from, offset);
  return { start, end: endFrom(code, start) };
}

/** `definition` is the function whose head the error lies in, if any. */
export function declarationAround(code: string, offset: number, definition?: Span): Span {
  if (definition) return { start: skipGuards(code, definition.start, offset), end: definition.end };
  let from = offset;
  const endsAnother = (at: number): boolean =>
    code[at] === ';' ||
    (code[at] === '}' && !/^\s*[,}]/.test(code.slice(at + 1, at + 200))) ||
    (code[at] === '{' && !/[=,{]\s*$/.test(code.slice(Math.max(0, at - 200), at)));
  while (from > 0 && !endsAnother(from - 1)) from--;
  const start = skipGuards(code, from, offset);
  return { start, end: endFrom(code, start) };
}
