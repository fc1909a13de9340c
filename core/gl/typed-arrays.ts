// Arrays whose type is given by an enum. From C they arrive as bytes.
import { check, flatten, expectEnum, TYPES, type Numbers } from './table.ts';

const ARRAYS = {
  GL_BYTE: [Int8Array, 'b'],
  GL_UNSIGNED_BYTE: [Uint8Array, 'ub'],
  GL_SHORT: [Int16Array, 's'],
  GL_UNSIGNED_SHORT: [Uint16Array, 'us'],
  GL_INT: [Int32Array, 'i'],
  GL_UNSIGNED_INT: [Uint32Array, 'ui'],
  GL_FLOAT: [Float32Array, 'f'],
  GL_DOUBLE: [Float64Array, 'd'],
} as const;
const TYPE_NAMES = Object.keys(ARRAYS) as (keyof typeof ARRAYS)[];

export interface TypedView {
  readonly values: ArrayLike<number>;
  readonly bytes: number;
  /** The value that stands for 1. */
  readonly unit: number;
}

export const bytesIn = (type: number): number => ARRAYS[expectEnum(type, TYPE_NAMES)][0].BYTES_PER_ELEMENT;

export function typedView(type: number, data: Numbers): TypedView {
  const [Type, suffix] = ARRAYS[expectEnum(type, TYPE_NAMES)];
  const bytes = Type.BYTES_PER_ELEMENT;
  const isBytes = ArrayBuffer.isView(data);
  check(!isBytes || data.byteOffset % bytes === 0, undefined, `the array must start at a multiple of ${bytes} bytes.`);
  const values = isBytes
    ? new Type(data.buffer as ArrayBuffer, data.byteOffset, Math.floor(data.byteLength / bytes))
    : flatten(data);
  return { values, bytes, unit: TYPES[suffix][1] };
}
