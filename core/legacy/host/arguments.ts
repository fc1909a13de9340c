// Turns a program's pointers into the arrays, strings, objects and functions that the context takes.
import type { Parameter } from '../../gl/prototype.ts';
import { gluCallbackAt } from './callbacks.ts';
import type { WasmProcess } from './process.ts';

const ARRAYS = {
  GLbyte: Int8Array,
  GLshort: Int16Array,
  GLushort: Uint16Array,
  GLint: Int32Array,
  GLsizei: Int32Array,
  GLuint: Uint32Array,
  GLfloat: Float32Array,
  GLdouble: Float64Array,
};
const UNKNOWN_SIZE = -1;

export type Read = (value: number, size?: number) => unknown;

export function readerOf(process: WasmProcess, { base, kind, isConst }: Parameter): Read {
  if (kind === 'callback') return (pointer) => process.functionAt(pointer);
  if (base === 'GLUcallback') return (pointer) => gluCallbackAt(process, pointer);
  if (base.startsWith('GLU')) return (handle) => process.objectAt(handle);
  if (isConst && base.endsWith('char')) return (address) => process.text(address >>> 0);
  const Type = ARRAYS[base as keyof typeof ARRAYS] ?? Uint8Array;
  // A loop mostly passes the same array again.
  let latest: { readonly address: number; readonly size: number; readonly view: unknown } | undefined;
  return (address, size = Infinity) => {
    if (!address) return undefined;
    if (latest?.address === address && latest.size === size) return latest.view;
    const bytes = size === UNKNOWN_SIZE ? process.restOfVariable(address) : size;
    const view = process.view(Type, address >>> 0, bytes);
    // A misaligned array is a copy.
    if (address % Type.BYTES_PER_ELEMENT === 0) latest = { address, size, view };
    return view;
  };
}
