import {
  findNodeAtLocation,
  type JSONPath,
  type Node,
  parseTree,
  type ParseError,
  printParseErrorCode,
} from 'jsonc-parser';
import * as z from 'zod';
import { InputError } from '../errors.ts';

/** Undefined if the text nests too deeply to be searched. */
function treeOf(text: string, errors?: ParseError[]): Node | undefined {
  try {
    return parseTree(text, errors, { disallowComments: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return undefined;
  }
}

/** The line of the value at a path, or of the nearest one that holds it. */
export function lineAt(text: string, path: readonly PropertyKey[]): number | undefined {
  const tree = treeOf(text);
  const nodes = path.map((_, at) => tree && findNodeAtLocation(tree, path.slice(0, at + 1) as JSONPath));
  return tree && text.slice(0, (nodes.findLast(Boolean) ?? tree).offset).split('\n').length;
}

/** Like `JSON.parse`, but a fault has its line and column: engines do not agree on how to say them. */
export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const faults: ParseError[] = [];
    treeOf(text, faults);
    const [fault] = faults;
    if (!fault) throw new InputError('the file is damaged: it is not JSON', { file });
    const before = text.slice(0, fault.offset).split('\n');
    const cause = printParseErrorCode(fault.error).replace(/\B[A-Z]/g, ' $&');
    const place = { file, line: before.length, column: before[before.length - 1].length + 1 };
    throw new InputError(`the file is damaged: ${cause.toLowerCase()}`, place);
  }
}

/** A line for each field and each point, so that moving a point changes one line. Bytes become base64. */
export function printJson(value: unknown, indent = ''): string {
  if (typeof value === 'number' && Number.isFinite(value)) return Object.is(value, -0) ? '-0' : `${value}`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (value instanceof Uint8Array) return `"${z.util.uint8ArrayToBase64(value)}"`;
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    const items = value.map((item) => printJson(item, inner));
    const flat = value.every((item) => typeof item !== 'object');
    return flat ? `[${items.join(', ')}]` : `[\n${inner}${items.join(`,\n${inner}`)}\n${indent}]`;
  }
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields.map(([key, field]) => `\n${inner}${JSON.stringify(key)}: ${printJson(field, inner)}`).join()}\n${indent}}`;
}
