// Decides which files make up a program, and points their #include lines at files that exist.
import { InputError } from '../../errors.ts';
import { decodeText } from '../../formats/encoding.ts';
import { findPath, isProgramSource, type Program } from '../program.ts';
import { codeOf, functionOf, hasMain, lineAt, topLevelItems } from './c-text.ts';
import { standInFor } from './headers.ts';

export interface Sources {
  /** The translation units, the one with `main` first. */
  readonly units: readonly string[];
  /** The units and all that they include, by name. */
  readonly texts: Readonly<Record<string, string>>;
}

/** Where the sources lie in the compiler's own file system, which holds nothing of the machine's. */
export const PROGRAM_FOLDER = 'program';

const INCLUDE = /^([ \t]*#[ \t]*include[ \t]*)(["<])([^">\n]+)[">]/gm;
const stemOf = (name: string): string => name.replace(/^.*\/|\.[^.]*$/g, '').toLowerCase();

function findInclude(names: readonly string[], from: string, quote: string, path: string): string | undefined {
  const leaf = path.replace(/^.*[\\/]/, '');
  const local = findPath(names, from.replace(/[^/]*$/, '') + path) ?? findPath(names, path);
  const tail = `/${(quote === '"' ? leaf : path).toLowerCase()}`;
  // A project's include folders are unknown, so any folder may be one.
  const elsewhere = names.find((name) => `/${name}`.toLowerCase().endsWith(tail));
  return quote === '"' || leaf.includes('.') ? (local ?? elsewhere) : undefined;
}

function chooseEntry(sources: readonly string[], textOf: (name: string) => string): string {
  if (sources.length === 0) throw new InputError('The folder holds no C or C++ source file.');
  const mains = sources.filter((name) => hasMain(textOf(name)));
  const nearest = mains.some((name) => !name.includes('/')) ? mains.filter((name) => !name.includes('/')) : mains;
  if (nearest.length > 1) {
    throw new InputError(`The folder holds ${nearest.length} programs (${nearest.slice(0, 8).join(', ')}). Open one.`);
  }
  return nearest[0] ?? sources[0];
}

function refuseOutOfScope(file: string, text: string): void {
  const refuse = (index: number, reason: string): void => {
    if (index >= 0) throw new InputError(reason, { file, line: lineAt(text, index) });
  };
  const code = codeOf(text);
  const remedy = 'Paste its arrays and gl calls into a file with no main, which runs as a fragment.';
  refuse(code.search(/\bglCreate(?:Shader|Program)\w*\s*\(/), 'Shaders are not supported, only fixed-function OpenGL.');
  refuse(code.search(/#[ \t]*include[ \t]*<Q[A-Zt]/), `Qt programs are not supported. ${remedy}`);
}

export function gatherSources({ files, entry }: Program): Sources {
  const names = files.map(({ name }) => name);
  const decoded = new Map<string, string>();
  function textOf(name: string): string {
    const file = files[names.indexOf(name)];
    if (!file) throw new InputError('There is no such file in the program.', { file: name });
    if (!decoded.has(name)) decoded.set(name, decodeText(file.bytes).replace(/\r\n?/g, '\n').replaceAll('\x1a', ''));
    return decoded.get(name)!;
  }

  const texts: Record<string, string> = {};
  const included = new Set<string>();
  function add(name: string): void {
    if (Object.hasOwn(texts, name)) return;
    texts[name] = '';
    refuseOutOfScope(name, textOf(name));
    texts[name] = textOf(name).replace(INCLUDE, (line, directive: string, quote: string, path: string) => {
      const local = findInclude(names, name, quote, path);
      const standIn = standInFor(path, local !== undefined);
      if (standIn) return `${directive}<${standIn}>`;
      if (!local) return line.replaceAll('\\', '/');
      included.add(local);
      add(local);
      return `${directive}"/${PROGRAM_FOLDER}/${local}"`;
    });
  }

  const sources = names.filter((name) => isProgramSource(name) && !/(^|\/)(glad|gl3w)\.c$/.test(name));
  const units = [entry ?? chooseEntry(sources, textOf)];
  add(units[0]);

  // A neighbour belongs to the program if it goes with an included header, or defines what the program only declares.
  const others = new Set(sources.filter((name) => name !== units[0] && !hasMain(textOf(name))));
  const definitionsIn = (text: string): string[] => topLevelItems(text).flatMap((item) => functionOf(item)?.name ?? []);
  for (let count = 0; count < units.length;) {
    count = units.length;
    const code = Object.values(texts).map(codeOf).join('\n');
    const words = new Set(code.match(/\w+/g));
    const defined = new Set(Object.values(texts).flatMap(definitionsIn));
    const externs = [...code.matchAll(/\bextern\s[^;(]*?(\w+)\s*[[;]/g)].map((match) => match[1]);
    const isWanted = (name: string): boolean =>
      [...included].some((header) => stemOf(header) === stemOf(name)) ||
      definitionsIn(textOf(name)).some((each) => words.has(each) && !defined.has(each)) ||
      externs.some((each) => new RegExp(`^(?!extern)\\w[^;(\\n]*\\b${each}\\s*[[=;]`, 'm').test(textOf(name)));
    const next = [...others].find((name) => !included.has(name) && isWanted(name));
    if (!next) break;
    others.delete(next);
    units.push(next);
    add(next);
  }
  return { units: units.filter((name, index) => index === 0 || !included.has(name)), texts };
}

const RESOLVED_INCLUDE = new RegExp(`#[ \\t]*include[ \\t]*"/${PROGRAM_FOLDER}/([^"\\n]+)"`, 'g');
/** Only the preprocessor knows which file these name. */
const COMPUTED_INCLUDE = /^[ \t]*#[ \t]*(?:include(?![ \t]*["<])|import\b)|\b__has_include\b/m;

/** A unit and the files that it includes, directly or not, among the texts that `gatherSources` gave. */
export function dependenciesOf(unit: string, texts: Sources['texts']): Sources['texts'] {
  const names = new Set([unit]);
  for (const name of names) {
    if (COMPUTED_INCLUDE.test(texts[name])) return texts;
    for (const [, included] of texts[name].matchAll(RESOLVED_INCLUDE)) {
      if (Object.hasOwn(texts, included)) names.add(included);
    }
  }
  return Object.fromEntries([...names].map((name) => [name, texts[name]]));
}
