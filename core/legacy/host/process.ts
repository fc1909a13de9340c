import type { Place } from '../../errors.ts';
import type { ContextParts } from '../../gl/context-parts.ts';
import { GluObject } from '../../glu/object.ts';

type Numbers =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

interface ArrayType {
  new (buffer: ArrayBuffer, offset: number, length: number): Numbers;
  readonly BYTES_PER_ELEMENT: number;
}

export interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly __indirect_function_table: WebAssembly.Table;
  malloc(size: number): number;
  _start(): void;
}

export type CallListener = (name: string, values: readonly unknown[], place: Place, context: ContextParts) => void;

const MAX_STRING_BYTES = 65536;

/** A program's memory and functions, as seen from JavaScript. */
export class WasmProcess {
  exports!: Exports;
  /** The bytes from an address to the end of its static variable, or Infinity. */
  restOfVariable!: (address: number) => number;
  /** Called whenever a callback has returned. */
  onReturn?: () => void;
  /** Told of each call of GL, GLU and GLUT, before it is made. An array is a view of the program's memory. */
  onCall?: CallListener;
  private memory?: ArrayBuffer;
  private readonly strings = new Map<string, number>();
  private readonly objects: object[] = [];
  /** One deleted object of each class, which stands for them all. */
  private readonly deleted = new Map<unknown, object>();
  private spare = { address: 0, bytes: 0 };

  /** The memory never grows, so this stays the same. */
  get buffer(): ArrayBuffer {
    this.memory ??= this.exports.memory.buffer;
    return this.memory;
  }

  /** From the address to the end of the array, or to the end of memory where that is not known. */
  view(Type: ArrayType, address: number, bytes = Infinity): Numbers {
    const size = Math.min(bytes, this.buffer.byteLength - address);
    if (size < 0) throw new WebAssembly.RuntimeError('memory access out of bounds');
    const isAligned = address % Type.BYTES_PER_ELEMENT === 0;
    // Only a packed struct is misaligned, and it holds no large array.
    const buffer = isAligned ? this.buffer : this.buffer.slice(address, address + Math.min(size, MAX_STRING_BYTES));
    const length = Math.floor((isAligned ? size : buffer.byteLength) / Type.BYTES_PER_ELEMENT);
    return new Type(buffer, isAligned ? address : 0, length);
  }

  text(address: number): string {
    const bytes = this.view(Uint8Array, address, MAX_STRING_BYTES);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)) as Uint8Array);
  }

  copy(values: Numbers): number {
    const address = this.exports.malloc(values.byteLength);
    new Uint8Array(this.buffer).set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), address);
    return address;
  }

  /** Room that the next caller may overwrite. */
  scratch(bytes: number): number {
    if (this.spare.bytes < bytes) this.spare = { address: this.exports.malloc(bytes) >>> 0, bytes };
    return this.spare.address;
  }

  /** GL's strings last as long as the program. */
  addressOfText(text: string): number {
    if (!this.strings.has(text)) this.strings.set(text, this.copy(new TextEncoder().encode(`${text}\0`)));
    return this.strings.get(text)!;
  }

  /** C holds one of GLU's objects as a number. */
  handleOf(object: object): number {
    return this.objects.push(object);
  }

  /** Programs make and delete objects in every frame. The handle stays, so that a later use is still a finding. */
  release(handle: number): void {
    const object = this.objectAt(handle);
    if (!(object instanceof GluObject && object.isDeleted)) return;
    if (!this.deleted.has(object.constructor)) this.deleted.set(object.constructor, object);
    this.objects[handle - 1] = this.deleted.get(object.constructor)!;
  }

  objectAt(handle: number): object | undefined {
    return this.objects[handle - 1];
  }

  /** Called from here, a function tolerates too many or too few arguments, as a callback cast to another type needs. */
  functionAt(pointer: number): ((...values: number[]) => number | undefined) | undefined {
    const table = this.exports.__indirect_function_table;
    const call = pointer < table.length && table.get(pointer);
    if (!call) return undefined;
    return (...values) => {
      const result = call(...values);
      this.onReturn?.();
      return result;
    };
  }
}
