// Carries each comment over once, to the nearest place.
import { isFunction, type Node, type Span } from '../parse/ast.ts';
import { PROGRAM_PREFIX, type Comment, type SourceText } from '../parse/source-text.ts';
import type { Context } from './context.ts';

/** A comment must stay one, and give no orders to a tool. */
const harmless = (text: string): string =>
  text
    .replace(/[\r\u2028\u2029]/g, ' ')
    .replace(
      /@(?=ts-|jsx|__)|#(?=__|\s*source(?:Mapping)?URL)|@(?=\s*source)|(?<=\/\/\/\s*)<|(?<=prettier)-(?=ignore)/g,
      '$&\u200b',
    );

export const lineComments = (text: string): string => harmless(text).replace(/^/gm, '// ');

export class Comments {
  /** Nothing before this offset of its file belongs to what is being written. */
  floor = 0;
  private readonly written = new Set<Comment>();

  constructor(private readonly texts: ReadonlyMap<string, SourceText>) {}

  before(file: string, offset: number): string {
    const source = file.startsWith('/include/') ? undefined : this.texts.get(file);
    const pending = source?.comments.filter(
      (comment) => comment.start >= this.floor && comment.end <= offset && !this.written.has(comment),
    );
    const lines = (pending ?? []).map((comment) => {
      const isOnDirective = /^\s*#\s*(?!define\s+\w+\s)/.test(source!.lineBefore(comment.start));
      const text = this.take(source!, comment);
      return isOnDirective ? '' : `${source!.followsBlankLine(comment.start) ? '\n' : ''}${text}\n`;
    });
    return lines.join('');
  }

  after(file: string, offset: number): string {
    const source = this.texts.get(file);
    const next = source?.comments.find(({ start }) => start >= offset);
    if (!source || !next || this.written.has(next) || !/^[ \t;,]*$/.test(source.bytes.slice(offset, next.start)))
      return '';
    return ` ${this.take(source, next)}`;
  }

  /** Those on a prototype's line and just above it. One above a list of prototypes is the list's heading. */
  describing({ begin, end }: Span): string {
    const source = this.texts.get(begin.file);
    if (!source || begin.spelling || !begin.file.startsWith(PROGRAM_PREFIX)) return '';
    const last = end.offset + end.length;
    const above: Comment[] = [];
    const headsList = /^[ \t;]*\n[ \t]*\w/.test(source.bytes.slice(last, last + 80));
    for (const comment of headsList ? [] : source.comments.filter(({ start }) => start < begin.offset).reverse()) {
      const gap = source.bytes.slice(comment.end, above[0]?.start ?? begin.offset);
      if (!/^[ \t]*\n[ \t]*$/.test(gap) || source.lineBefore(comment.start).trim() || this.written.has(comment)) break;
      above.unshift(comment);
    }
    const lines = [...above.map((comment) => this.take(source, comment)), this.after(begin.file, last).trim()];
    return lines.map((line) => line && `${line}\n`).join('');
  }

  private take(source: SourceText, comment: Comment): string {
    this.written.add(comment);
    const text = harmless(source.slice(comment.start, comment.end));
    return text.startsWith('//') ? text.replaceAll('\n', '\n// ') : text;
  }
}

/** The comments and the blank line before a node, what `write` gives, and the comment after it. */
export function withComments(context: Context, node: Node, write: () => string): string {
  const { begin, end } = node.parentheses?.[0] ?? node.span!;
  const before = context.commentsBefore(begin.file, begin.offset);
  const code = write();
  const inside = context.commentsBefore(end.file, end.offset);
  const after = context.commentAfter(end.file, end.offset + end.length);
  // What stood beside a method's declaration would be far from its name after its body.
  if (isFunction(node) && after) return `${before}${inside}${after.trim()}\n${code.trimStart()}\n`;
  const blank = context.texts.get(begin.file)?.followsBlankLine(begin.offset) ? '\n' : '';
  return `${before}${blank}${inside}${code}${after}${code || after ? '\n' : ''}`;
}

/** Writes a member that is defined outside its class, with the comments that it has there. */
export type OutOfLine = (member: Node, write: () => string) => string;
