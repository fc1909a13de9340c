// Finds the macro that an expression is the whole of. The AST has only where each token was spelled.
import { descendants, type Node, type Span, type Token } from '../parse/ast.ts';
import { isUsersFile, type Macro, type SourceText } from '../parse/source-text.ts';

const keyOf = ({ file, offset }: Token): string => `${file}:${offset}`;

/** A use of a macro with parameters. */
export interface MacroCall {
  readonly macro: Macro;
  /** For each parameter, the expressions that its argument became. */
  readonly values: readonly (readonly Node[])[];
}

/** An implicit cast has the span of its operand, but was not written. */
const spansOf = ({ parentheses = [], span, kind }: Node): Span[] =>
  [...parentheses, ...(span && kind !== 'ImplicitCastExpr' ? [span] : [])].filter(
    ({ begin, end }) => begin.spelling && end.spelling,
  );

const isAt = (spelling?: Token, token?: Token): boolean =>
  spelling !== undefined && token !== undefined && keyOf(spelling) === keyOf(token);

export class Macros {
  private readonly withParameters: Macro[] = [];
  private readonly byName = new Map<string, Macro[]>();
  private readonly byEndToken = new Map<string, Macro>();

  constructor(private readonly texts: ReadonlyMap<string, SourceText>) {
    for (const { file, macros } of texts.values()) {
      const own = isUsersFile(file) ? macros : [];
      this.withParameters.push(...own.filter(({ parameters }) => parameters));
      for (const macro of own.filter(({ parameters }) => !parameters)) {
        this.byName.set(macro.name, [...this.named(macro.name), macro]);
        this.byEndToken.set(keyOf(macro.body[0]), macro).set(keyOf(macro.body.at(-1)!), macro);
      }
    }
  }

  /** Of those without parameters. */
  named(name: string): readonly Macro[] {
    return this.byName.get(name) ?? [];
  }

  textOf({ file, offset, length }: Token): string | undefined {
    return this.texts.get(file)?.slice(offset, offset + length);
  }

  /** The program's own macros that expand to just this expression, the outermost first. */
  expandingTo(node: Node): Macro[] {
    const found = [...(node.parentheses ?? []), node.span].flatMap((span) => {
      if (!span?.begin.spelling || !span.end.spelling || span.begin.offset !== span.end.offset) return [];
      const written = this.named(this.textOf(span.begin) ?? '').filter((macro) => this.covers(macro, span, true));
      const inner = [span.end, span.begin].flatMap(({ spelling }) => this.byEndToken.get(keyOf(spelling!)) ?? []);
      return [...written, ...inner.filter((macro) => this.covers(macro, span, false))];
    });
    // Two macros may begin and end with the same tokens, where both use a third.
    const isOwnNumber = ({ kind, span }: Node): boolean =>
      /^(?:Integer|Floating)Literal$/.test(kind) && isUsersFile(span!.begin.spelling?.file ?? '');
    const isWhole = (macro: Macro): boolean => {
      const count = this.numbersIn(macro);
      return Number.isNaN(count) || count === [...descendants(node)].filter(isOwnNumber).length;
    };
    return [...new Set(found)].filter(isWhole);
  }

  /** The name of the library's macro that a literal was spelled in, such as GL_LINES, or else written as. */
  libraryName({ span }: Node): string | undefined {
    const spelling = span?.begin.spelling;
    if (!spelling || isUsersFile(spelling.file) || span.begin.offset !== span.end.offset) return undefined;
    const line = this.texts.get(spelling.file)?.lineBefore(spelling.offset);
    return line === undefined ? this.textOf(span.begin) : /^#define (\w+) /.exec(line)?.[1];
  }

  /** The macro with parameters that a node is the whole of. */
  callAt(node: Node): MacroCall | undefined {
    for (const { begin, end } of spansOf(node)) {
      for (const macro of this.withParameters) {
        const isNamed = this.textOf(begin) === macro.name;
        if (!isNamed && !isAt(begin.spelling, macro.body[0])) continue;
        const written = isNamed ? this.texts.get(begin.file)!.argumentsAfter(begin.offset + begin.length) : [];
        const body = macro.body.slice(0, macro.body.findLastIndex((token) => this.textOf(token) !== ';') + 1);
        const endsAt = (side: 0 | -1, spelling: Token): boolean =>
          body.length > 0 &&
          (this.reaches({ ...macro, body }, side, spelling, true) ||
            isAt(spelling, written[macro.parameters!.indexOf(this.textOf(body.at(side)!)!)]?.at(side)));
        const values = endsAt(0, begin.spelling!) && endsAt(-1, end.spelling!) && this.valuesIn(node, macro, written);
        if (values) return { macro, values };
      }
    }
    return undefined;
  }

  /** An argument is known by the parentheses that the macro puts around it, or else by where it was written. */
  private valuesIn(root: Node, { parameters = [], body }: Macro, written: readonly Token[][]): Node[][] | undefined {
    const words = body.map((token) => this.textOf(token));
    const values = parameters.map((): Node[] => []);
    const parameterAt = ({ begin, end }: Span): number => {
      const opening = body.findIndex((token) => isAt(begin.spelling, token));
      if (words[opening] === '(' && isAt(end.spelling, body[opening + 2]))
        return parameters.indexOf(words[opening + 1]!);
      return written.findIndex((tokens) => isAt(begin.spelling, tokens[0]) && isAt(end.spelling, tokens.at(-1)));
    };
    // The precedence of an operator may have torn an argument apart.
    const collect = (node: Node): boolean => {
      const index = spansOf(node)
        .map(parameterAt)
        .find((each) => each >= 0);
      if (index !== undefined) return values[index]?.push(node) > 0;
      if (node.inner.length > 0) return node.inner.every(collect);
      return !written.flat().some((token) => isAt(node.span?.begin.spelling, token));
    };
    const isWhole = (name: string, index: number): boolean =>
      values[index].length >= Math.max(1, words.filter((word) => word === name).length);
    return root.inner.every(collect) && parameters.every(isWhole) ? values : undefined;
  }

  /** How many numbers it expands to. NaN where that depends on arguments, or on which definition holds. */
  private numbersIn(macro: Macro, seen = [macro]): number {
    const counts = macro.body.map((token) => {
      const word = this.textOf(token)!;
      const [inner, other] = this.named(word).filter((each) => !seen.includes(each));
      if (other || this.withParameters.some(({ name }) => name === word)) return NaN;
      return inner ? this.numbersIn(inner, [...seen, inner]) : Number(/^\.?\d/.test(word));
    });
    return counts.reduce((sum, count) => sum + count, 0);
  }

  /** Whether the first or the last token of a macro's expansion is the one that was spelled there. */
  private reaches(macro: Macro, side: 0 | -1, spelling: Token, mayBeLibrary: boolean, seen = [macro]): boolean {
    const token = macro.body.at(side)!;
    if (isAt(spelling, token)) return true;
    const word = this.textOf(token)!;
    const inner = this.named(word).filter((each) => !seen.includes(each));
    if (inner.length > 0)
      return inner.some((each) => this.reaches(each, side, spelling, mayBeLibrary, [...seen, each]));
    return mayBeLibrary && /^[A-Z]/.test(word) && !isUsersFile(spelling.file);
  }

  private covers(macro: Macro, { begin, end }: Span, mayBeLibrary: boolean): boolean {
    // With the library's macros at both ends, the ends alone cannot tell a part from the whole.
    const isPart = isAt(begin.spelling, end.spelling) && macro.body.length > 1;
    return (
      !isPart &&
      this.reaches(macro, 0, begin.spelling!, mayBeLibrary) &&
      this.reaches(macro, -1, end.spelling!, mayBeLibrary)
    );
  }
}
