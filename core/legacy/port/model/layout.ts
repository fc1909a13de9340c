// How values lie in C's memory, for `sizeof` and for binary files.
import type { Node } from '../parse/ast.ts';
import type { Declarations } from './declarations.ts';
import { fieldsOf } from './fields.ts';
import type { CType } from './types.ts';

export interface Layout {
  readonly size: number;
  readonly alignment: number;
  /** The numbers that it holds, with counts of padding bytes between. Undefined if it holds more than numbers. */
  readonly parts?: () => (string | number)[];
}

const POINTER_BYTES = 4;
const alignedTo = (alignment: number, size: number): number => Math.ceil(size / alignment) * alignment;

export const binaryTypeOf = ({ kind, bits, isUnsigned }: CType): string =>
  `${kind === 'float' ? 'Float' : isUnsigned ? 'Uint' : 'Int'}${bits}`;

function layoutOfRecord(record: Node, declarations: Declarations): Layout | undefined {
  const isPlain =
    record.tagUsed !== 'union' && !record.bases && !record.inner.some((each) => each.virtual || each.isBitfield);
  const fields = fieldsOf(record).map((field) => layoutOf(declarations.typeNamed(field.type), declarations));
  if (!isPlain || !fields.every((field) => field !== undefined)) return undefined;
  const isPacked = record.inner.some(({ kind }) => /^(?:Packed|MaxFieldAlignment)Attr$/.test(kind));
  const alignment = isPacked ? 1 : Math.max(1, ...fields.map((field) => field.alignment));
  let size = 0;
  const paddings = fields.map((field) => {
    const padding = alignedTo(Math.min(field.alignment, alignment), size) - size;
    size += padding + field.size;
    return padding;
  });
  const tail = alignedTo(alignment, size) - size;
  const parts = (): (string | number)[] =>
    [...fields.flatMap((field, index) => [paddings[index], ...field.parts!()]), tail].filter(Boolean);
  return { size: size + tail, alignment, parts: fields.every((field) => field.parts) ? parts : undefined };
}

export function layoutOf(type: CType, declarations: Declarations): Layout | undefined {
  const { kind, bits, length } = type;
  if (bits) {
    const isReadable = kind === 'float' || (kind === 'integer' && bits <= 32);
    return { size: bits / 8, alignment: bits / 8, parts: isReadable ? () => [binaryTypeOf(type)] : undefined };
  }
  if (kind === 'pointer' || kind === 'handle') return { size: POINTER_BYTES, alignment: POINTER_BYTES };
  if (kind === 'record') return layoutOfRecord(type.record!, declarations);
  const element = kind === 'array' && typeof length === 'number' ? layoutOf(type.of!, declarations) : undefined;
  if (!element) return undefined;
  const parts = element.parts && (() => Array.from({ length: Number(length) }, element.parts!).flat());
  return { size: element.size * Number(length), alignment: element.alignment, parts };
}
