// What the workbench reads from a source file: its calls, its initialisers and its writes, with their positions.
// It needs no compiler, so it knows no types and expands no macros.
import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/cpp';
import { numberIn } from './literals.ts';

export interface Span {
  readonly file: string;
  readonly from: number;
  readonly to: number;
}

export interface Expression extends Span {
  readonly text: string;
  /** The variable or member that it names: `net` in `&net[0][0]`. */
  readonly variable?: string;
}

export interface SourceCall extends Span {
  readonly name: string;
  readonly arguments: readonly Expression[];
  /** The function that it is in. */
  readonly caller?: string;
  /** Where the statement starts that holds it and stands directly in a block. */
  readonly statement: number;
}

/** One number of an initialiser. */
export interface Element extends Span {
  /** Undefined where only the compiler knows it. */
  readonly value?: number;
  /** The literal to change: the whole element, or a factor of it, as 2 is in `2 * W`. */
  readonly literal?: Span;
  /** It is one of the zeros that a short list leaves out, and its span is where it would go. */
  readonly isImplicit?: boolean;
  /** Its indices, as the braces give them. */
  readonly path: readonly number[];
}

/** Its span is its name's. */
export interface Initializer extends Span {
  readonly name: string;
  /** The function that it is local to. */
  readonly owner?: string;
  /** In the order of memory. */
  readonly elements: readonly Element[];
  readonly end: number;
}

export interface Write extends Span {
  readonly variable: string;
  readonly isInput: boolean;
  /** The variable that is assigned, as `net` is in `p = &net[0][0]`. */
  readonly source?: string;
}

const DEFINED_CONSTANT =
  /(?:#[ \t]*define[ \t]+(\w+)[ \t]+\(?|\bconst(?:expr)?\b[\w ]*? (\w+)\s*=\s*)(\d+)\)?[ \t]*(?:[;/]|$)/gm;
const NOT_CODE = /^(\W+|\w*Comment|Preproc\w*)$/;
const TWO_ARGUMENT_MATH = /^(std::)?(pow|atan2|fmod|hypot|f?min|f?max)f?$/;
const GROWS = /\.(push_back|emplace_back|insert|assign|resize)$/;
const MAX_IMPLICIT_ELEMENTS = 100_000;

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling)
    if (!NOT_CODE.test(child.name)) children.push(child);
  return children;
}

export class SourceFile {
  readonly calls: SourceCall[] = [];
  readonly initializers: Initializer[] = [];
  readonly writes: Write[] = [];
  /** By function, the names of its parameters. */
  readonly parameters = new Map<string, (string | undefined)[]>();
  private readonly lineStarts = [0];
  private readonly constants = new Map<string, number>();
  private readonly functions: (string | undefined)[] = [];

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    for (const { index } of text.matchAll(/\n/g)) this.lineStarts.push(index + 1);
    for (const [, macro, constant, value] of text.matchAll(DEFINED_CONSTANT))
      this.constants.set(macro ?? constant, Number(value));
    parser.parse(text).iterate({
      enter: ({ node }) => this.visit(node),
      leave: ({ name }) => void (name === 'FunctionDefinition' && this.functions.pop()),
    });
  }

  /** From 1. */
  lineAt(position: number): number {
    return this.lineStarts.findLastIndex((start) => start <= position) + 1;
  }

  /** Without its indentation or its end. */
  lineSpan(line: number): Span {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    const to = (this.lineStarts[line] ?? this.text.length + 1) - 1;
    return { file: this.file, from: start + Math.max(this.text.slice(start, to).search(/\S/), 0), to };
  }

  /** A call that runs over several lines is on them all. */
  callsOn(line: number): SourceCall[] {
    const { from, to } = this.lineSpan(line);
    return this.calls.filter((call) => call.from <= to && call.to > from);
  }

  private textOf({ from, to }: SyntaxNode): string {
    return this.text.slice(from, to);
  }

  private spanOf({ from, to }: SyntaxNode): Span {
    return { file: this.file, from, to };
  }

  /** False if nothing in it is of interest. */
  private visit(node: SyntaxNode): boolean {
    switch (node.name) {
      case 'FunctionDefinition':
        this.enterFunction(node);
        break;
      case 'CallExpression':
        this.addCall(node);
        break;
      case 'InitializerList':
        this.addInitializer(node);
        return false;
      case 'InitDeclarator':
        if (!node.getChild('InitializerList')) this.addWrite(node, node.firstChild, false, node.lastChild);
        break;
      case 'AssignmentExpression':
        this.addWrite(node, node.firstChild, false, node.getChild('UpdateOp') ? null : node.lastChild);
        break;
      case 'UpdateExpression':
        this.addWrite(
          node,
          childrenOf(node).find(({ name }) => name !== 'UpdateOp'),
          false,
        );
        break;
      case 'BinaryExpression': {
        const operator = node.getChild('BitOp');
        if (operator && this.textOf(operator) === '>>') this.addWrite(node, node.lastChild, true);
      }
    }
    return true;
  }

  private variableIn(node?: SyntaxNode | null): SyntaxNode | undefined {
    if (!node) return undefined;
    if (/^(Field)?Identifier$/.test(node.name)) return node;
    const children = childrenOf(node);
    if (node.name === 'FieldExpression')
      return this.variableIn(
        /^([xyzw]|data|front|at|begin)$/.test(this.textOf(node.lastChild!)) ? children[0] : children.at(-1),
      );
    if (/^(Subscript|Binary)Expression$|^(Array|Function)Declarator$/.test(node.name))
      return this.variableIn(children[0]);
    if (node.name === 'CallExpression')
      return this.variableIn(
        children[0].name === 'FieldExpression'
          ? children[0]
          : /_cast\b/.test(this.textOf(children[0]))
            ? children[1]
            : null,
      );
    return /^(Pointer|Cast|Parenthesized|Reference|Scoped|ParameterDecl|ArgumentList)/.test(node.name)
      ? this.variableIn(children.at(-1))
      : undefined;
  }

  private nameIn(node?: SyntaxNode | null): string | undefined {
    const variable = this.variableIn(node);
    return variable && this.textOf(variable);
  }

  private enterFunction(node: SyntaxNode): void {
    const declarator =
      node.getChild('FunctionDeclarator') ?? node.getChild('PointerDeclarator')?.getChild('FunctionDeclarator');
    const name = this.nameIn(declarator);
    this.functions.push(name);
    const parameters = declarator?.getChild('ParameterList')?.getChildren('ParameterDeclaration') ?? [];
    if (name)
      this.parameters.set(
        name,
        parameters.map((parameter) => this.nameIn(parameter)),
      );
  }

  private addCall(node: SyntaxNode): void {
    const list = node.getChild('ArgumentList');
    if (!list) return;
    const callee = this.textOf(node.firstChild!);
    const given = childrenOf(list);
    let statement = node;
    while (statement.parent && !/^(Compound|Case)Statement$|^Program$/.test(statement.parent.name))
      statement = statement.parent;
    this.calls.push({
      ...this.spanOf(node),
      name: /\w*$/.exec(callee)![0],
      arguments: given.map((each) => ({ ...this.spanOf(each), text: this.textOf(each), variable: this.nameIn(each) })),
      caller: this.functions.at(-1),
      statement: statement.from,
    });
    if (/scanf(_s)?$|^fread$/.test(callee)) for (const each of given) this.addWrite(node, each, true);
    else if (/^mem(cpy|move|set)$/.test(callee)) this.addWrite(node, given[0], false, given[1]);
    else if (GROWS.test(callee)) this.addWrite(node, node.firstChild!.firstChild, false);
  }

  private addWrite(
    node: SyntaxNode,
    target: SyntaxNode | null | undefined,
    isInput: boolean,
    source?: SyntaxNode | null,
  ): void {
    const variable = this.nameIn(target);
    // A sum leads to an array only where it is a pointer.
    const isArithmetic = source?.name === 'BinaryExpression' && /^(Subscript|Field)/.test(target?.name ?? '');
    if (variable)
      this.writes.push({
        ...this.spanOf(node),
        variable,
        isInput,
        source: isArithmetic ? undefined : this.nameIn(source),
      });
  }

  private addInitializer(list: SyntaxNode): void {
    let declarator = list.prevSibling;
    while (declarator && NOT_CODE.test(declarator.name)) declarator = declarator.prevSibling;
    const name = this.variableIn(declarator);
    const lengths: (number | undefined)[] = [];
    for (let array = declarator; array?.name === 'ArrayDeclarator'; array = array.firstChild) {
      const length = childrenOf(array)[1];
      lengths.unshift(length && (numberIn(this.textOf(length)) ?? this.constants.get(this.textOf(length))));
    }
    const elements: Element[] = [];
    this.addElements(list, lengths, [], elements);
    if (!elements.some(({ literal }) => literal)) return;
    const [span, owner] = [this.spanOf(name ?? list.firstChild!), this.functions.at(-1)];
    this.initializers.push({ ...span, name: name ? this.textOf(name) : '', owner, elements, end: list.to });
  }

  /** `lengths` are the dimensions that are left, where they are known. */
  private addElements(
    list: SyntaxNode,
    lengths: readonly (number | undefined)[],
    path: readonly number[],
    elements: Element[],
  ): void {
    const first = elements.length;
    const children = childrenOf(list);
    children.forEach((child, index) => {
      const inner = this.listIn(child);
      if (inner) this.addElements(inner, lengths.slice(1), [...path, index], elements);
      else elements.push(this.elementOf(child, [...path, ...indicesOf(index, lengths)]));
    });
    if (path.length === 0) return;
    const size = lengths.reduce<number>((product, length) => product * (length ?? 0), 1);
    const at = children.at(-1)?.to ?? list.from + 1;
    // Only the innermost braces take a number at their end.
    const isImplicit = lengths.length === 1 && children.length > 0;
    for (let index = elements.length - first; index < Math.min(size, MAX_IMPLICIT_ELEMENTS); index++)
      elements.push({
        file: this.file,
        from: at,
        to: at,
        value: 0,
        isImplicit,
        path: [...path, ...indicesOf(index, lengths)],
      });
  }

  /** Braces, or a constructor's arguments, as in `Point(1, 2, 3)`. */
  private listIn(node: SyntaxNode): SyntaxNode | null {
    if (node.name === 'InitializerList') return node;
    if (node.name !== 'CallExpression') return node.getChild('InitializerList');
    const list = node.getChild('ArgumentList');
    return list && childrenOf(list).length > 1 && !TWO_ARGUMENT_MATH.test(this.textOf(node.firstChild!)) ? list : null;
  }

  private elementOf(node: SyntaxNode, path: readonly number[]): Element {
    let inner = node;
    while (/^(Cast|Parenthesized)Expression$/.test(inner.name)) inner = childrenOf(inner).at(-1)!;
    const value = numberIn(this.textOf(inner));
    const literal = value === undefined ? this.factorIn(inner) : inner;
    return { ...this.spanOf(node), value, literal: literal && this.spanOf(literal), path };
  }

  private factorIn(node: SyntaxNode): SyntaxNode | undefined {
    if (node.name !== 'BinaryExpression') return undefined;
    const [left, operator, right] = childrenOf(node);
    const factors = { '*': [left, right], '/': [left] }[this.textOf(operator)];
    return factors?.find((factor) => numberIn(this.textOf(factor)));
  }
}

/** Where the inner braces are left out, the dimensions still give each number its indices. */
function indicesOf(offset: number, lengths: readonly (number | undefined)[]): number[] {
  const inner = lengths.slice(1);
  if (inner.length === 0 || inner.some((length) => !length)) return [offset];
  const step = inner.reduce<number>((product, length) => product * length!, 1);
  return [Math.floor(offset / step), ...indicesOf(offset % step, inner)];
}
