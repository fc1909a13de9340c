// What stands at the top of the modules, in its order.
import { enclosing, isFunction, isRecord, type Node } from '../parse/ast.ts';
import type { Macro } from '../parse/source-text.ts';
import { fileOf, type Declarations } from './declarations.ts';

export interface Item {
  readonly declaration: Node | Macro;
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

/** What the build calls a `main` that an entry takes the place of. */
const REPLACED_MAIN = 'unused_main';

export function itemOf(node: Node): Item {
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

export function itemsOf(declarations: Declarations, macros: readonly Macro[]): Item[] {
  const outOfLine = [...declarations.owners.keys()].filter((member) => !enclosing(member, isRecord));
  const nodes = [...declarations.topLevel, ...outOfLine].filter((node) => fileOf(node) && node.name !== REPLACED_MAIN);
  const items = [
    ...nodes.map(itemOf),
    ...macros.map((macro) => ({ declaration: macro, file: macro.body[0].file, start: macro.start, end: macro.end })),
  ];
  const isHeader = ({ file }: Item): number => Number(/\.h\w*$/i.test(file));
  return items.sort(
    (a, b) => isHeader(b) - isHeader(a) || a.file.localeCompare(b.file) || a.start - b.start || a.end - b.end,
  );
}
