// What the AST lacks, and the text has: comments, blank lines and macros.
import { PROGRAM_FOLDER } from '../../compile/flags.ts';
import type { Token } from './ast.ts';

export const PROGRAM_PREFIX = `/${PROGRAM_FOLDER}/`;
/** The files here declare what old compilers did without. */
export const PREAMBLE_PREFIX = '/preamble/';

export const isUsersFile = (file: string): boolean =>
  file.startsWith(PROGRAM_PREFIX) || file.startsWith(PREAMBLE_PREFIX);

export interface Comment {
  readonly start: number;
  readonly end: number;
}

export interface Macro extends Comment {
  readonly name: string;
  readonly parameters?: readonly string[];
  readonly body: readonly Token[];
}

const COMMENT_OR_LITERAL = /\/\/(?:\\\n|[^\n])*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const MACRO = /^[ \t]*#[ \t]*define[ \t]+(\w+)(?:[ \t]|\(([\w, \t]*)\))((?:\\\n|[^\n])*)/dgm;
const MAX_ARGUMENT_BYTES = 2000;
const TOKEN = /"(?:\\[^]|[^"\\])*"|'(?:\\.|[^'\\])*'|\.?\d(?:[eE][+-]|[\w.])*|\w+|[^\s\\]/g;

const DECODER = new TextDecoder();

export class SourceText {
  /** One character for each byte, since Clang counts bytes. */
  readonly bytes: string;
  readonly comments: Comment[] = [];
  readonly macros: Macro[] = [];
  private readonly encoded: Uint8Array;

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.encoded = new TextEncoder().encode(text);
    const isAscii = this.encoded.length === text.length;
    this.bytes = isAscii ? text : Array.from(this.encoded, (byte) => String.fromCharCode(byte)).join('');
    const code = this.bytes.replace(COMMENT_OR_LITERAL, (found, start: number) => {
      if (found[0] !== '/') return found;
      this.comments.push({ start, end: start + found.length });
      return found.replace(/[^\n]/g, ' ');
    });
    for (const match of code.matchAll(MACRO)) {
      const [, name, list, text] = match;
      const [start] = match.indices![3]!;
      const [body, parameters] = [
        this.tokensIn(text, start),
        list === undefined ? undefined : (list.match(/\w+/g) ?? []),
      ];
      if (body.length > 0)
        this.macros.push({ name, parameters, body, start: match.index, end: start + text.trimEnd().length });
    }
  }

  private tokensIn(text: string, start: number): Token[] {
    return [...text.matchAll(TOKEN)].map((token) => ({
      file: this.file,
      offset: start + token.index,
      length: token[0].length,
    }));
  }

  /** The tokens of each argument in the parentheses that follow an offset. */
  argumentsAfter(offset: number): Token[][] {
    const lists: Token[][] = [];
    let depth = 0;
    for (const token of this.tokensIn(this.bytes.slice(offset, offset + MAX_ARGUMENT_BYTES), offset)) {
      const text = this.bytes[token.offset];
      depth += Number(text === '(') - Number(text === ')');
      if (depth === 0) break;
      if (depth === 1 && (text === '(' || text === ',')) lists.push([]);
      else lists.at(-1)?.push(token);
    }
    return lists;
  }

  slice(start: number, end: number): string {
    return DECODER.decode(this.encoded.subarray(start, end));
  }

  lineAt(offset: number): number {
    return this.bytes.slice(0, offset).split('\n').length;
  }

  /** What stands before an offset on its line. */
  lineBefore(offset: number): string {
    return this.bytes.slice(this.bytes.lastIndexOf('\n', offset - 1) + 1, offset);
  }

  followsBlankLine(offset: number): boolean {
    return /\n[ \t]*\n[ \t]*$/.test(this.bytes.slice(Math.max(offset - 200, 0), offset));
  }
}
