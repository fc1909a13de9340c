import { type JSONPath, type JSONVisitor, printParseErrorCode, visit } from 'jsonc-parser';
import * as z from 'zod';
import { InputError } from '../errors.ts';
import { quoted } from './text.ts';

/** Builds nothing, so it takes no memory in a large file. It stops where the text nests too deeply for the stack. */
function scan(text: string, visitor: JSONVisitor): void {
  try {
    visit(text, visitor, { disallowComments: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
}

/** The line of the value at a path, or of the nearest one that holds it. */
function lineAt(text: string, path: readonly PropertyKey[]): number | undefined {
  let found: number | undefined;
  const enter = (_offset: number, _length: number, line: number, _column: number, own: () => JSONPath): boolean => {
    const leadsThere = own().every((step, at) => step === path[at]);
    if (leadsThere) found = line + 1;
    return leadsThere;
  };
  // The scanner skips what `enter` declines, but notices where that ends only if it has someone to tell.
  const leave = (): void => {};
  scan(text, {
    onObjectBegin: enter,
    onObjectEnd: leave,
    onArrayBegin: enter,
    onArrayEnd: leave,
    onLiteralValue: (_, ...where) => enter(...where),
  });
  return found;
}

/** In words, from the name of the parser's error and its place. */
function causeOf(error: string, text: string, offset: number, length: number): string {
  const token = text.slice(offset, offset + length);
  if (error === 'InvalidSymbol') return `JSON has no ${quoted(token)}`;
  if (error === 'InvalidCommentToken') return 'JSON has no comments';
  if (/^[\]}]$/.test(token) && text.slice(0, offset).trimEnd().endsWith(','))
    return `JSON has no comma before ${quoted(token)}`;
  return error.replace(/\B[A-Z]/g, ' $&').toLowerCase();
}

/** Like `JSON.parse`, but a problem has its line and column: engines do not agree on how to say them. */
export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    scan(text, {
      onError(code, offset, length, line, column) {
        const cause = causeOf(printParseErrorCode(code), text, offset, length);
        throw new InputError(`the file is damaged: ${cause}`, { file, line: line + 1, column: column + 1 });
      },
    });
    throw new InputError('the file is damaged: it is not JSON', { file });
  }
}

/** A problem in a value, named by its path. With the file's text, it has its line too. */
export function errorAtPath(path: readonly PropertyKey[], reason: string, file: string, text?: string): InputError {
  const line = text === undefined ? undefined : lineAt(text, path);
  return new InputError(`${z.core.toDotPath(path) || 'the file'}: ${reason}`, { file, line });
}

const printsAsItself = (value: unknown): boolean => Number.isFinite(value) && !Object.is(value, -0);

/** A line for each field and each point, so that moving a point changes one line. Bytes become base64. */
export function printJson(value: unknown, indent = ''): string {
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (value instanceof Uint8Array) return `"${z.util.uint8ArrayToBase64(value)}"`;
  if (Array.isArray(value) && value.every(printsAsItself)) return `[${value.join(', ')}]`;
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    const items = value.map((item) => printJson(item, inner));
    const flat = value.every((item) => typeof item !== 'object');
    return flat ? `[${items.join(', ')}]` : `[\n${inner}${items.join(`,\n${inner}`)}\n${indent}]`;
  }
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields.map(([key, field]) => `\n${inner}${JSON.stringify(key)}: ${printJson(field, inner)}`).join()}\n${indent}}`;
}
