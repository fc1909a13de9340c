// Writes each module: its imports, and its declarations in their order.
import type { Diagnostic } from '../../../gl/state.ts';
import { Declarations, fileOf } from '../model/declarations.ts';
import { constantsNeededBy } from '../model/initialization.ts';
import { Macros } from '../model/macros.ts';
import { bodyOf, childrenOf, enclosing, initializerOf, isFunction, isRecord, type Node } from '../parse/ast.ts';
import type { ParsedProgram } from '../parse/parser.ts';
import { isUsersFile, type Macro } from '../parse/source-text.ts';
import type { Arithmetic } from '../result.ts';
import { callRuntime, Facts, quoted } from './context.ts';
import { value } from './expressions.ts';
import { enumeratorValue } from './literals.ts';
import { Names } from './names.ts';
import { recordParts } from './records.ts';
import { withComments } from './statements.ts';
import { declaration, gapDeclaration } from './variables.ts';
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

interface Item {
  readonly declaration: Node | Macro;
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

/** What the build calls a `main` that an entry takes the place of. */
const REPLACED_MAIN = 'unused_main';
const NUMBER = /^\(?-?(?:0x[\da-f]+|(?!0\d)(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?=f?\)?$)/i;

function itemOf(node: Node): Item {
  // What is declared inside a function or a class goes before it.
  const outer = (each: Node): Node =>
    enclosing(each, (around) => isFunction(around) || isRecord(around)) ? outer(each.parent!) : each;
  const { begin, end } = outer(node).span!;
  const isInner = outer(node) !== node;
  return {
    declaration: node,
    file: begin.file,
    start: begin.offset,
    end: isInner ? begin.offset : end.offset + end.length,
  };
}

/** A constant that only array lengths use, or nothing, is in no expression. */
function plainNumberOf({ macros }: Writer, macro: Macro): string | undefined {
  const number = NUMBER.exec(macro.body.map((token) => macros.textOf(token)).join(''))?.[0];
  return macros.named(macro.name).length === 1 ? number?.replace('(', '') : undefined;
}

function macroText(writer: Writer, macro: Macro): string | undefined {
  const node = writer.facts.macroValues.get(macro);
  const code = node
    ? writer.orGap(
        node,
        () => value(writer, node, macro),
        (call) => call,
      )
    : plainNumberOf(writer, macro);
  return code && `const ${writer.nameOf(macro)} = ${code};`;
}

function partsOf(
  writer: Writer,
  node: Node,
  outOfLine: (member: Node, write: () => string) => string,
): [string, string][] {
  if (node.kind === 'EnumDecl') {
    return childrenOf(node, 'EnumConstantDecl').map((each) => {
      const initializer = initializerOf(each);
      const code = (): string =>
        `const ${writer.nameOf(each)} = ${initializer ? writer.value(initializer) : enumeratorValue(each)};`;
      return [writer.nameOf(each), withComments(writer, each, code).trimEnd()];
    });
  }
  if (!isRecord(node) && !isFunction(node) && node.kind !== 'VarDecl') return [];
  const name = writer.nameOf(node);
  if (node.kind === 'VarDecl')
    return [
      [
        name,
        writer.orGap(
          node,
          () => declaration(writer, node),
          (call) => gapDeclaration(writer, node, call),
        ),
      ],
    ];
  if (isFunction(node))
    return [
      [
        name,
        writer.orGap(
          node,
          () => `function ${name}${writer.functionText(node)}`,
          (call) => `function ${name}(..._: unknown[]): any { ${call}; }`,
        ),
      ],
    ];
  let parts: [string, string][] = [];
  const gap = writer.orGap(
    node,
    () => ((parts = recordParts(writer, node, outOfLine)), ''),
    () => `type ${name} = any;`,
  );
  return gap ? [[name, gap]] : parts;
}

function writeModule(writer: Writer, items: readonly Item[], all: readonly Item[]): string {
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
  const exported = ([name, code]: [string, string]): string =>
    facts.exported.has(`${writer.module} ${name}`)
      ? code.replace(/^(?:\s*(?:\/\/.*|\/\*[^]*?\*\/))*\s*/, '$&export ')
      : code;

  return items
    .map((item) => {
      const { declaration: declared, file, start, end } = item;
      const isForeign = !isUsersFile(file);
      if (
        'kind' in declared &&
        (writer.declarations.owners.has(declared) || (isForeign && !facts.mentioned.has(declared)))
      )
        return '';
      comments.floor = floorOf(item);
      writer.hoisted = [];
      const before = comments.before(file, start);
      const macro = 'body' in declared ? macroText(writer, declared) : undefined;
      const parts =
        'kind' in declared
          ? partsOf(writer, declared, outOfLine)
          : macro
            ? [[writer.nameOf(declared), macro] as [string, string]]
            : [];
      const isBlock = 'kind' in declared && (isFunction(declared) || isRecord(declared));
      const code = parts.map(exported).join(isBlock ? '\n\n' : '\n') + comments.after(file, end);
      const hoisted = writer.hoisted.length > 0 ? `\n${writer.hoisted.join('\n')}\n\n` : '';
      const blank = writer.texts.get(file)?.followsBlankLine(start) ? '\n' : '';
      return `${hoisted}${isBlock ? '\n' : ''}${before}${blank}${code}${code && '\n'}${isBlock ? '\n' : ''}`;
    })
    .join('');
}

function startText(writer: Writer, main: Node, { dataFiles, args, input, framing = '' }: WriteOptions): string {
  const options = [];
  if (args.length > 0) options.push(`args: [${args.map(quoted)}]`);
  if (input) options.push(`input: ${quoted(input)}`);
  const running = callRuntime(writer, 'run', writer.nameOf(main), options.length > 0 ? `{ ${options} }` : '');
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

function writePass(analysis: Analysis, items: readonly Item[], main: Node, options: WriteOptions): Translation {
  const writer = new Writer(analysis);
  const entry = writer.moduleOf(main);
  const byModule = new Map<string, Item[]>();
  for (const item of items) {
    const module = writer.moduleOf(item.declaration);
    byModule.set(module, [...(byModule.get(module) ?? []), item]);
  }
  const modules = new Map<string, string>();
  for (const [name, own] of byModule) {
    writer.module = name;
    writer.imports = new Map();
    const opening = openingComments(writer, own);
    const body = writeModule(writer, own, items) + (name === entry ? startText(writer, main, options) : '');
    const imports = [...writer.imports].sort(
      ([a], [b]) => Number(a[0] === '.') - Number(b[0] === '.') || a.localeCompare(b),
    );
    const lines = imports.map(
      ([from, names]) => `import { ${[...names].sort((a, b) => a.localeCompare(b))} } from ${quoted(from)};\n`,
    );
    if (/^\s*(?:export )?\w/m.test(body.replace(/\/\*[^]*?\*\//g, '')))
      modules.set(name, `${opening}\n${lines.join('')}\n${body}`);
  }
  return { modules, entry, gaps: writer.gaps };
}

/** In the order of the text, but for the constants that an earlier variable's constructor reads. */
function inInitializationOrder(items: readonly Item[], declarations: Declarations): Item[] {
  const ordered = items.flatMap((item) => {
    const needed = 'kind' in item.declaration ? constantsNeededBy(item.declaration, declarations) : new Set();
    const isNeeded = (other: Item): boolean => other.file === item.file && needed.has(other.declaration);
    return needed.size > 0 ? [...items.filter(isNeeded), item] : [item];
  });
  return [...new Set(ordered)];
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
  };
  const main = declarations.topLevel.find((node) => node.name === 'main' && bodyOf(node))!;
  const outOfLineMembers = [...declarations.owners.keys()].filter((member) => !enclosing(member, isRecord));
  const isHeader = ({ file }: Item): number => Number(/\.h\w*$/i.test(file));
  const items = [
    ...[...declarations.topLevel, ...outOfLineMembers]
      .filter((node) => fileOf(node) && node.name !== REPLACED_MAIN)
      .map(itemOf),
    ...macros.map((macro): Item => ({
      declaration: macro,
      file: macro.body[0].file,
      start: macro.start,
      end: macro.end,
    })),
  ].sort((a, b) => isHeader(b) - isHeader(a) || a.file.localeCompare(b.file) || a.start - b.start || a.end - b.end);

  const ordered = inInitializationOrder(items, declarations);
  for (;;) {
    const known = analysis.facts.count;
    const translation = writePass(analysis, ordered, main, options);
    if (analysis.facts.count === known) return translation;
  }
}
