// Expands GNU Make's variables and its functions on text. No command is ever run.
import type { FileTree } from './file-tree.ts';
import { folderOf, leafOf, withoutExtension } from './paths.ts';
import { MAX_EXPANSION_DEPTH, MAX_EXPANSION_LENGTH, MAX_EXPANSION_STEPS, resolvePath, ROOT } from './target.ts';
import { splitWords } from './words.ts';

export const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

/** What `%` stands for, if the word matches. */
function stemIn(pattern: string, word: string): string | undefined {
  const [start, end] = pattern.split('%');
  if (end === undefined) return word === pattern ? '' : undefined;
  return word.startsWith(start) && word.endsWith(end) ? word.slice(start.length, word.length - end.length) : undefined;
}

const eachWord = (text: string, change: (word: string) => string): string => wordsOf(text).map(change).join(' ');
const matchesAny = (patterns: string, word: string): boolean =>
  wordsOf(patterns).some((pattern) => stemIn(pattern, word) !== undefined);

const patsubst = (from: string, to = '', text = ''): string =>
  eachWord(text, (word) => {
    const stem = stemIn(from.trim(), word);
    return stem === undefined ? word : to.trim().replace('%', () => stem);
  });

const FUNCTIONS = new Map<string, (...values: string[]) => string>(
  Object.entries({
    patsubst,
    subst: (from: string, to = '', text = '') => text.split(from).join(to),
    addprefix: (prefix: string, text = '') => eachWord(text, (word) => prefix.trim() + word),
    addsuffix: (suffix: string, text = '') => eachWord(text, (word) => word + suffix.trim()),
    notdir: (text: string) => eachWord(text, leafOf),
    dir: (text: string) => eachWord(text, (word) => `${folderOf(word) || '.'}/`),
    basename: (text: string) => eachWord(text, withoutExtension),
    filter: (patterns: string, text = '') => eachWord(text, (word) => (matchesAny(patterns, word) ? word : '')),
    'filter-out': (patterns: string, text = '') => eachWord(text, (word) => (matchesAny(patterns, word) ? '' : word)),
    findstring: (part: string, text = '') => (text.includes(part) ? part : ''),
    if: (condition: string, then = '', otherwise = '') => (condition.trim() ? then : otherwise),
    sort: (text: string) => [...new Set(wordsOf(text))].sort().join(' '),
    strip: (text: string) => text.trim(),
    abspath: (text: string) => text,
    realpath: (text: string) => text,
  }),
);

/** Splits at the separators that stand outside any brackets. */
export function splitOutside(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    if ('({'.includes(character)) depth++;
    else if (')}'.includes(character)) depth--;
    if (character === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}

function closingBracket(text: string, open: number): number {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    if ('({'.includes(text[at])) depth++;
    else if (')}'.includes(text[at]) && --depth === 0) return at;
  }
  return text.length;
}

export class MakeVariables {
  readonly values = new Map<string, string>();
  private steps = 0;

  constructor(
    private readonly tree: FileTree,
    private readonly folder: string,
  ) {
    for (const name of ['CURDIR', 'PWD']) this.values.set(name, `${ROOT}/${folder}`);
  }

  assign(name: string, operator: string, value: string): void {
    const before = this.values.get(name);
    if (operator === '?=' && before !== undefined) return;
    if (operator === '+=') this.values.set(name, `${before ?? ''} ${value}`);
    else if (operator === '!=') this.values.set(name, this.shell(this.expand(value)));
    else this.values.set(name, operator.startsWith(':') ? this.expand(value) : value);
  }

  expand(text: string, depth = 0): string {
    let result = '';
    let from = 0;
    for (let at = text.indexOf('$'); at >= 0; at = text.indexOf('$', from)) {
      if (depth > MAX_EXPANSION_DEPTH || ++this.steps > MAX_EXPANSION_STEPS) return '';
      const isBracketed = /[({]/.test(text.charAt(at + 1));
      const end = isBracketed ? closingBracket(text, at + 1) : at + 1;
      const reference = isBracketed ? text.slice(at + 2, end) : text.charAt(end);
      result += text.slice(from, at) + this.valueOf(reference, depth + 1);
      if (result.length > MAX_EXPANSION_LENGTH) return '';
      from = end + 1;
    }
    return result + text.slice(from);
  }

  private valueOf(reference: string, depth: number): string {
    const expand = (text = ''): string => this.expand(text, depth);
    const [, call, rest] = /^([a-z-]+)\s+(.*)/.exec(reference) ?? [];
    if (!call) {
      const [, name, from, to] = /^([^:]*)(?::([^=]*)=(.*))?/.exec(expand(reference))!;
      const value = expand(this.values.get(name));
      if (from === undefined) return value;
      return from.includes('%') ? patsubst(from, to, value) : patsubst(`%${from}`, `%${to}`, value);
    }
    const parts = splitOutside(rest, ',');
    if (call === 'shell') return this.shell(expand(rest));
    if (call === 'wildcard') return eachWord(expand(rest), (pattern) => this.glob(pattern));
    if (call !== 'foreach') return FUNCTIONS.get(call)?.(...parts.map(expand)) ?? '';
    return eachWord(expand(parts[1]), (word) => {
      this.values.set(parts[0].trim(), word);
      return expand(parts[2]);
    });
  }

  /** Spelled as the pattern spells its folder, since later patterns match the text. */
  private glob(pattern: string, isRecursive = false): string {
    const spelled = pattern.slice(0, pattern.search(/[^/]*[*?]|[^/]*$/));
    const [start] = resolvePath(this.folder, spelled);
    const [path] = resolvePath(this.folder, pattern);
    if (start === undefined || path === undefined) return '';
    const names = this.tree.glob(path, isRecursive);
    const found = names.filter((name) => name.startsWith('..') || this.tree.find(name));
    return found.map((name) => spelled + name.slice(start ? start.length + 1 : 0)).join(' ');
  }

  /** What the commands that list sources or name the system would print. */
  private shell(command: string): string {
    const [name, ...words] = splitWords(command);
    if (name === 'uname') return 'Linux';
    if (name === 'pwd') return `${ROOT}/${this.folder}`;
    if (name === 'ls') return eachWord(words.join(' '), (pattern) => this.glob(pattern));
    if (name !== 'find') return '';
    const folders = words.slice(
      0,
      words.findIndex((word) => /^[-\\(]/.test(word)),
    );
    const patterns = words.filter((_, index) => /^-i?name$/.test(words[index - 1]));
    return folders.flatMap((folder) => patterns.map((pattern) => this.glob(`${folder}/${pattern}`, true))).join(' ');
  }
}
