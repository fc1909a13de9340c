// CMake's commands, with their blocks, and its conditions.

export interface Command {
  readonly name: string;
  /** As written, with any quotes. */
  readonly words: readonly string[];
  /** Of `if`, `foreach`, `function` and the like. An `if` has its `elseif` and `else` among them. */
  readonly body: Command[];
}

const TOKEN = /#\[(=*)\[[^]*?\]\1\]|#.*|[()]|(?:"(?:\\[^]|[^"\\])*"|\\.|[^\s()#"])+/g;
const BLOCK = /^(if|foreach|while|function|macro)$/;

export function parseCMake(text: string): Command[] {
  const blocks: Command[][] = [[]];
  let name = '';
  let words: string[] = [];
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token.startsWith('#')) continue;
    if (token === '(') depth++;
    else if (token === ')') depth = Math.max(0, depth - 1);
    else if (depth === 0) name = token.toLowerCase();
    else words.push(token);
    if (token !== ')' || depth > 0) continue;
    const command = { name, words, body: [] };
    words = [];
    if (name.startsWith('end') && blocks.length > 1) blocks.pop();
    else blocks.at(-1)!.push(command);
    if (BLOCK.test(name)) blocks.push(command.body);
  }
  return blocks[0];
}

function splitAt(words: readonly string[], keyword: string): string[][] {
  const parts: string[][] = [[]];
  for (const word of words) {
    if (word === keyword) parts.push([]);
    else parts.at(-1)!.push(word);
  }
  return parts;
}

/** Brackets are not heeded. Every package counts as found. */
export function holds(condition: readonly string[], variables: ReadonlyMap<string, string>): boolean {
  const valueOf = (word = ''): string => variables.get(word) ?? word;
  function test([first = '', ...rest]: readonly string[]): boolean {
    const [operator, second] = rest;
    if (first === 'NOT') return !test(rest);
    if (first === 'DEFINED') return variables.has(operator);
    if (first === 'EXISTS' || /_FOUND$/i.test(first)) return true;
    if (operator === 'STREQUAL' || operator === 'EQUAL') return valueOf(first) === valueOf(second);
    if (operator === 'MATCHES')
      return valueOf(second)
        .split('|')
        .some((part) => valueOf(first).includes(part));
    if (operator) return operator.includes('GREATER');
    if (/^(1|on|yes|true|y)$/i.test(first)) return true;
    return !/^(0|off|no|false|n|.*notfound|)$/i.test(variables.get(first) ?? '');
  }
  return splitAt(condition, 'OR').some((terms) => splitAt(terms, 'AND').every(test));
}
