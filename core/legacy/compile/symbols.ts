// From a symbol that the linker lacks to the sources that define it, and the places that use it.
import type { Place } from '../../errors.ts';
import { ENTRY_FILE } from '../program.ts';
import { codeOf, lineAt } from './c-text.ts';
import { flattened, outlineOf } from './outline.ts';
import type { Sources } from './sources.ts';

/** Another program's function of the same name is no help, and a repository may hold many. */
const MAX_DEFINERS = 3;

/** `geo::Patch<float>::draw(int) const` is `draw` in `Patch`. */
function parseSymbol(symbol: string): { name: string; scope?: string; isOfClass: boolean } {
  const [, table, path, operator] = /^(.* for )?(.*?)(operator\W.*?(?=\())?(?:\(.*)?$/.exec(
    symbol.replace('[abi:cxx11]', ''),
  )!;
  const parts = flattened(path)
    .replace(/.* (?=\S)(?!::)/, '')
    .split('::')
    .map((part) => part.trim());
  return { name: operator?.replace(/\s/g, '') ?? parts.at(-1)!, scope: parts.at(-2), isOfClass: Boolean(table) };
}

export function sourcesDefining(symbol: string, { base, candidates, texts }: Sources): string[] {
  const { name, scope, isOfClass } = parseSymbol(symbol);
  if (!/\w/.test(name)) return [];
  const hasMethods = (source: string): boolean =>
    base.tree.textOf(source).includes(name) &&
    base.outline(source).functions.some(({ scopes }) => scopes.at(-1) === name);
  // With an entry, a main is put out of the way, and its file's other definitions may be used.
  const mayJoin = (source: string): boolean => ENTRY_FILE in texts || !base.hasMain(source);
  return candidates
    .filter((source) => (isOfClass ? hasMethods(source) : base.defines(source, name, scope)) && mayJoin(source))
    .slice(0, MAX_DEFINERS);
}

/** The linker knows no lines. This is the first mention within a function, or else the first of all. */
export function placeOfSymbol(symbol: string, texts: Sources['texts']): Place {
  const word = /\w+/.exec(parseSymbol(symbol).name)?.[0];
  const mentions = Object.entries(texts)
    .filter(([, text]) => word && text.includes(word))
    .flatMap(([file, text]) => {
      const { functions } = outlineOf(text);
      return Array.from(codeOf(text).matchAll(new RegExp(`\\b${word}\\b`, 'g')), ({ index }) => ({
        file,
        index,
        isUse: file === ENTRY_FILE || functions.some(({ body, end }) => body < index && index < end),
      }));
    });
  const mention = mentions.find(({ isUse }) => isUse) ?? mentions[0];
  return mention ? { file: mention.file, line: lineAt(texts[mention.file], mention.index) } : {};
}
