// Finds the macro that an expression is the whole of. The AST has only where each token was spelled.
import type { Node, Span, Token } from '../parse/ast.ts';
import { isUsersFile, type Macro, type SourceText } from '../parse/source-text.ts';

const keyOf = ({ file, offset }: Token): string => `${file}:${offset}`;

export class Macros {
  private readonly byName = new Map<string, Macro[]>();
  private readonly byFirstToken = new Map<string, Macro>();

  constructor(private readonly texts: ReadonlyMap<string, SourceText>) {
    for (const { file, macros } of texts.values()) {
      for (const macro of isUsersFile(file) ? macros : []) {
        this.byName.set(macro.name, [...this.named(macro.name), macro]);
        this.byFirstToken.set(keyOf(macro.body[0]), macro);
      }
    }
  }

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
      const inner = this.byFirstToken.get(keyOf(span.begin.spelling));
      return inner && this.covers(inner, span, false) ? [...written, inner] : written;
    });
    return [...new Set(found)];
  }

  /** The name of the library's macro that a literal was spelled in, such as GL_LINES, or else written as. */
  libraryName({ span }: Node): string | undefined {
    const spelling = span?.begin.spelling;
    if (!spelling || isUsersFile(spelling.file) || span.begin.offset !== span.end.offset) return undefined;
    const line = this.texts.get(spelling.file)?.lineBefore(spelling.offset);
    return line === undefined ? this.textOf(span.begin) : /^#define (\w+) /.exec(line)?.[1];
  }

  private covers(macro: Macro, { begin, end }: Span, mayBeLibrary: boolean): boolean {
    const reaches = (outer: Macro, side: 0 | -1, spelling: Token, seen: readonly Macro[]): boolean => {
      const token = outer.body.at(side)!;
      if (keyOf(token) === keyOf(spelling)) return true;
      const word = this.textOf(token)!;
      const inner = this.named(word).filter((each) => !seen.includes(each));
      if (inner.length > 0) return inner.some((each) => reaches(each, side, spelling, [...seen, each]));
      return mayBeLibrary && /^[A-Z]/.test(word) && !isUsersFile(spelling.file);
    };
    // With the library's macros at both ends, the ends alone cannot tell a part from the whole.
    const isOneToken = keyOf(begin.spelling!) === keyOf(end.spelling!);
    const isPart = isOneToken && macro.body.length > 1;
    return !isPart && reaches(macro, 0, begin.spelling!, [macro]) && reaches(macro, -1, end.spelling!, [macro]);
  }
}
