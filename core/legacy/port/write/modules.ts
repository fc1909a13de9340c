// Writes each module: its imports, and its declarations in their order.
import type { Diagnostic } from '../../../gl/state.ts';
import { Declarations } from '../model/declarations.ts';
import { itemOf, itemsOf, type Item } from '../model/items.ts';
import { Macros } from '../model/macros.ts';
import { mayConfuseText } from '../model/type-confusion.ts';
import { bodyOf, isFunction, isRecord, parametersOf, type Node } from '../parse/ast.ts';
import type { ParsedProgram } from '../parse/parser.ts';
import { isUsersFile, PROGRAM_PREFIX } from '../parse/source-text.ts';
import type { Arithmetic } from '../result.ts';
import { quoted } from './code.ts';
import { withComments } from './comments.ts';
import { callRuntime, Facts, type Part } from './context.ts';
import { partsOf } from './definitions.ts';
import { elementSlot, formOf } from './forms.ts';
import { neededParameters } from './functions.ts';
import { findEarlyDeclarations, inLoadOrder } from './load-order.ts';
import { Names } from './names.ts';
import { Writer, type Analysis } from './writer.ts';

export interface WriteOptions {
  readonly arithmetic: Arithmetic;
  /** What the program is started with. */
  readonly dataFiles: readonly string[];
  readonly args: readonly string[];
  readonly input: string;
  /** Statements that follow the start. */
  readonly framing?: string;
}

export interface Translation {
  /** Unformatted, by name without an extension. */
  readonly modules: ReadonlyMap<string, string>;
  /** The one that calls `main`. */
  readonly entry: string;
  readonly gaps: readonly Diagnostic[];
}

const SHARED_NOTE = '// Modules that import each other need these as they load.\n';

/** Prototypes go, so their comments move to the functions. */
function prototypeComments({ comments, declarations }: Writer): Map<Node, string> {
  const described = declarations.topLevel.filter(isFunction).map((definition) => {
    const prototypes = declarations.redeclarations.get(definition)!.filter((each) => !bodyOf(each));
    return [definition, prototypes.map(({ span }) => comments.describing(span!)).join('')] as const;
  });
  return new Map(described);
}

function writeModule(
  writer: Writer,
  items: readonly Item[],
  all: readonly Item[],
  described: ReadonlyMap<Node, string>,
): string {
  const { comments, facts } = writer;
  const floorOf = ({ file, start }: Omit<Item, 'declaration'>): number =>
    Math.max(
      0,
      ...all.filter((item) => item.file === file && item.end <= start && item.end > item.start).map(({ end }) => end),
    );
  function outOfLine(member: Node, write: () => string): string {
    const { floor } = comments;
    comments.floor = floorOf(itemOf(member));
    const code = withComments(writer, member, write);
    comments.floor = floor;
    return code;
  }
  const exported = ({ name, code }: Part): string =>
    facts.exported.has(`${writer.module} ${name}`)
      ? code.replace(/^(?:\s*(?:\/\/.*|\/\*[^]*?\*\/))*\s*/, '$&export ')
      : code;

  function itemText(item: Item, index: number): string {
    const { declaration: declared, file, start, end } = item;
    const node = 'kind' in declared ? declared : undefined;
    const isWanted = file.startsWith(PROGRAM_PREFIX) || facts.mentioned.has(declared);
    if (!isWanted || (node && writer.declarations.owners.has(node))) return '';
    comments.floor = floorOf(item);
    writer.hoisted = [];
    const before = comments.before(file, start);
    const margin = node && (isFunction(node) || isRecord(node)) ? '\n' : '';
    const write = (): string => partsOf(writer, declared, outOfLine).map(exported).join(`\n${margin}`);
    const code = writer.writing(declared, write) + comments.after(file, end);
    const hoisted = writer.hoisted.length > 0 ? `\n${writer.hoisted.join('\n')}\n\n` : '';
    // The variables of `int a, b;` start at the same place.
    const blank = items[index - 1]?.start !== start && writer.texts.get(file)?.followsBlankLine(start) ? '\n' : '';
    return `${hoisted}${margin}${before}${blank}${(node && described.get(node)) ?? ''}${code}${code && '\n'}${margin}`;
  }
  return items.map(itemText).join('');
}

function startText(writer: Writer, main: Node, { dataFiles, args, input, framing = '' }: WriteOptions): string {
  const options = [];
  if (args.length > 0) options.push(`args: [${args.map(quoted)}]`);
  if (input) options.push(`input: ${quoted(input)}`);
  const [, words] = parametersOf(main);
  const word = words && neededParameters(writer, main, false).includes(words) ? writer.typeOf(words).of : undefined;
  const takesCodes = word && formOf(writer, word, elementSlot(word)) === 'array';
  const start = takesCodes
    ? `(argc, argv) => ${writer.nameOf(main)}(argc, argv.map((each) => ${callRuntime(writer, 'codesOf', 'each')}))`
    : writer.nameOf(main);
  const running = callRuntime(writer, 'run', start, options.length > 0 ? `{ ${options} }` : '');
  if (dataFiles.length === 0) return `\n${running};\n${framing}`;
  return `\nawait ${callRuntime(writer, 'loadFiles', `[${dataFiles.map(quoted)}]`)};\n${running};\n${framing}`;
}

/** What stands before a file's first directive stays before the imports. */
function openingComments({ comments, texts }: Writer, items: readonly Item[]): string {
  comments.floor = 0;
  const files = new Set(items.map(({ file }) => file));
  const openings = [...files].map((file) => {
    const directive = /^(?:\s*(?:\/\/.*\n|\/\*(?:(?!\*\/)[^])*\*\/))*\s*(?=#)/.exec(texts.get(file)?.bytes ?? '');
    return directive ? comments.before(file, directive[0].length) : '';
  });
  return [...new Set(openings)].join('\n');
}

/** Packages come first. A way of writing something that was tried and given up may have asked for more than is used. */
function importsOf({ imports }: Writer, body: string): { from: string; names: string[] }[] {
  const words = new Set(body.match(/[\p{ID_Continue}$]+/gu));
  const isUsed = (name: string): boolean => words.has(name.split(' ').at(-1)!);
  return [...imports]
    .map(([from, names]) => ({ from, names: [...names].filter(isUsed).sort((a, b) => a.localeCompare(b)) }))
    .filter(({ names }) => names.length > 0)
    .sort((a, b) => Number(a.from[0] === '.') - Number(b.from[0] === '.') || a.from.localeCompare(b.from));
}

function writePass(analysis: Analysis, items: readonly Item[], main: Node, options: WriteOptions): Translation {
  const writer = new Writer(analysis);
  const entry = writer.moduleOf(main);
  const byModule = new Map<string, Item[]>();
  for (const item of items) {
    const module = writer.moduleOf(item.declaration);
    byModule.set(module, [...(byModule.get(module) ?? []), item]);
  }
  const modules = new Map<string, string>();
  const described = prototypeComments(writer);
  const imported = new Map<string, string[]>();
  for (const [name, own] of byModule) {
    writer.module = name;
    writer.imports = new Map();
    const opening = analysis.facts.early.has(own[0].declaration) ? SHARED_NOTE : openingComments(writer, own);
    const body =
      writeModule(writer, inLoadOrder(writer, own), items, described) +
      (name === entry ? startText(writer, main, options) : '');
    const imports = importsOf(writer, body);
    imported.set(
      name,
      imports.map(({ from }) => from.replace(/^\.\/|\.ts$/g, '')),
    );
    const head = imports.map(({ from, names }) => `import { ${names} } from ${quoted(from)};\n`).join('');
    const hasCode = /^\s*(?:export )?\w/m.test(body.replace(/\/\*[^]*?\*\//g, ''));
    if (hasCode) modules.set(name, `${opening}\n${head}\n${body}`);
  }
  findEarlyDeclarations(writer, byModule, imported, entry);
  return { modules, entry, gaps: writer.gaps };
}

export function translate({ units, texts }: ParsedProgram, options: WriteOptions): Translation {
  const declarations = new Declarations(units);
  const macros = [...texts.values()].flatMap((text) => (isUsersFile(text.file) ? text.macros : []));
  const analysis = {
    declarations,
    texts,
    macros: new Macros(texts),
    names: new Names(declarations, macros),
    facts: new Facts(),
    arithmetic: options.arithmetic,
    mayConfuseText: mayConfuseText(declarations),
  };
  const main = declarations.topLevel.find((node) => node.name === 'main' && bodyOf(node))!;
  // `run` gives it an array, whatever the program does with it.
  for (const parameter of parametersOf(main)) analysis.facts.arrays.add(parameter);
  const items = itemsOf(declarations, macros);
  for (;;) {
    const known = analysis.facts.count;
    const translation = writePass(analysis, items, main, options);
    if (analysis.facts.count === known) return translation;
  }
}
