// Memory for the blocks of an animation. Touching new pages costs more than filling them, so the same ones go round.
import type { BlockData, RecordedFrame } from './types.ts';
import { clearsWindow } from './visible-frames.ts';

/** Up to this size, an engine keeps the numbers in the array's own object. */
const MAX_UNPOOLED_BYTES = 64;
/** Bounds what a program holds that clears again and again, and never shows a frame. */
const MAX_LENT = { blocks: 2 ** 14, bytes: 2 ** 28 };

const powerFor = (bytes: number): number => 32 - Math.clz32(bytes - 1);

const kept = new WeakSet<BlockData>();

/** A frame's blocks hold only until a later frame has cleared its window, unless it is kept. */
export function keepFrame({ batches }: RecordedFrame): void {
  for (const { block } of batches) kept.add(block.data);
}

export class BlockPool {
  private readonly lent = new Set<BlockData>();
  private lentBytes = 0;
  /** By the power of two that is their size. */
  private spares: ArrayBuffer[][] = [];

  /** Its numbers may be any. */
  take(Type: Float32ArrayConstructor | Float64ArrayConstructor, length: number): BlockData {
    const bytes = length * Type.BYTES_PER_ELEMENT;
    if (bytes <= MAX_UNPOOLED_BYTES || this.lent.size >= MAX_LENT.blocks || this.lentBytes + bytes > MAX_LENT.bytes)
      return new Type(length);
    const power = powerFor(bytes);
    const data = new Type(this.spares[power]?.pop() ?? new ArrayBuffer(2 ** power), 0, length);
    this.lent.add(data);
    this.lentBytes += bytes;
    return data;
  }

  /** Takes back the memory of the blocks that this frame has covered, and does not use. */
  recycleBefore(frame: RecordedFrame): void {
    if (this.lent.size === 0 || frame.batches.length === 0) return;
    const covers = clearsWindow(frame);
    const used = new Set(frame.batches.map(({ block }) => block.data));
    this.spares = [];
    for (const data of this.lent) {
      if (covers && used.has(data)) continue;
      this.lent.delete(data);
      this.lentBytes -= data.byteLength;
      if (!covers || kept.has(data)) continue;
      const power = powerFor(data.byteLength);
      this.spares[power] ??= [];
      this.spares[power].push(data.buffer as ArrayBuffer);
    }
  }
}
