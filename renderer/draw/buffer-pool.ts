// Where vertices and indices go on the device: in buffers of their own, or in ones that earlier frames have used.
import type { Buffer, Elements, Regl } from 'regl';
import type { Indices, Mesh } from '../../core/mesh/types.ts';

export interface BufferAllocator {
  /** One buffer, with the arrays end to end. */
  vertices(...arrays: Float32Array[]): Buffer;
  indices(data: Indices, primitive: Mesh['primitive']): Elements;
  free(buffer: Buffer | Elements): void;
}

const bytesIn = (arrays: readonly Float32Array[]): number =>
  arrays.reduce((sum, { byteLength }) => sum + byteLength, 0);

function filled(buffer: Buffer, arrays: readonly Float32Array[]): Buffer {
  let offset = 0;
  for (const array of arrays) {
    buffer.subdata(array, offset);
    offset += array.byteLength;
  }
  return buffer;
}

export const exactBuffers = (regl: Regl): BufferAllocator => ({
  vertices: (...arrays) => filled(regl.buffer({ type: 'float', length: bytesIn(arrays) }), arrays),
  indices: (data, primitive) => regl.elements({ data, primitive }),
  free: (buffer) => buffer.destroy(),
});

const [MIN_BYTES, MEGABYTE] = [1024, 2 ** 20];
/** A spare buffer that so many frames have not needed is destroyed. */
const SPARE_FRAMES = 8;

const capacityFor = (bytes: number): number =>
  bytes > MEGABYTE ? MEGABYTE * Math.ceil(bytes / MEGABYTE) : 2 ** Math.ceil(Math.log2(Math.max(bytes, MIN_BYTES)));

interface Spare {
  readonly buffer: Buffer | Elements;
  readonly since: number;
}

/** For what may change in every frame. Making a buffer costs a driver far more than filling one. */
export class BufferPool implements BufferAllocator {
  private frame = 0;
  /** By kind and capacity, the latest last. */
  private readonly spares = new Map<string, Spare[]>();
  private readonly kinds = new WeakMap<Buffer | Elements, string>();

  constructor(private readonly regl: Regl) {}

  vertices(...arrays: Float32Array[]): Buffer {
    const length = capacityFor(bytesIn(arrays));
    const buffer = this.take(`float ${length}`, () => this.regl.buffer({ usage: 'dynamic', type: 'float', length }));
    return filled(buffer, arrays);
  }

  indices(data: Indices, primitive: Mesh['primitive']): Elements {
    const length = capacityFor(data.byteLength);
    const type = data instanceof Uint16Array ? 'uint16' : 'uint32';
    const elements = this.take(`${primitive} ${type} ${length}`, () =>
      this.regl.elements({ usage: 'dynamic', primitive, type, length }),
    );
    elements.subdata(data);
    return elements;
  }

  free(buffer: Buffer | Elements): void {
    const kind = this.kinds.get(buffer)!;
    if (!this.spares.has(kind)) this.spares.set(kind, []);
    this.spares.get(kind)!.push({ buffer, since: this.frame });
  }

  endFrame(): void {
    this.destroySpares(++this.frame - SPARE_FRAMES);
  }

  clear(): void {
    this.destroySpares(Infinity);
  }

  private take<Kind extends Buffer | Elements>(kind: string, make: () => Kind): Kind {
    const spares = this.spares.get(kind);
    // Filling a buffer that this frame has drawn from would wait for the device.
    const buffer = spares?.length && spares[0].since < this.frame ? (spares.shift()!.buffer as Kind) : make();
    this.kinds.set(buffer, kind);
    return buffer;
  }

  private destroySpares(freedBefore: number): void {
    for (const spares of this.spares.values())
      while (spares.length > 0 && spares[0].since < freedBefore) spares.shift()!.buffer.destroy();
  }
}
