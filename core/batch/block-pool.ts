// Memory for the blocks of an animation. Touching new pages costs more than filling them, so the same ones go round.
import type { BlockData, RecordedFrame } from './types.ts';
import { clearsWindow } from './visible-frames.ts';

/** The allocator is quick with less than this. */
const MIN_POOLED_BYTES = 4096;
/** Bounds what a program holds that clears again and again, and never shows a frame. */
const MAX_LENT = 1024;
/** Room for a block to grow from one frame to the next. */
const SLACK = 1.125;

export type BlockDataType = Float32ArrayConstructor | Float64ArrayConstructor;

const kept = new WeakSet<BlockData>();

/** A frame's blocks hold only until a later frame has cleared its window, unless it is kept. */
export function keepFrame({ batches }: RecordedFrame): void {
  for (const { block } of batches) if (block.data.byteLength >= MIN_POOLED_BYTES) kept.add(block.data);
}

export class BlockPool {
  private readonly lent = new Set<BlockData>();
  private spare: ArrayBuffer[] = [];

  /** Its numbers may be any. */
  take(Type: BlockDataType, length: number): BlockData {
    const bytes = length * Type.BYTES_PER_ELEMENT;
    if (bytes < MIN_POOLED_BYTES || this.lent.size >= MAX_LENT) return new Type(length);
    const fitting = this.spare.findIndex(({ byteLength }) => byteLength >= bytes && byteLength <= 2 * bytes);
    const buffer = fitting >= 0 ? this.spare.splice(fitting, 1)[0] : new ArrayBuffer(Math.ceil(SLACK * bytes));
    const data = new Type(buffer, 0, length);
    this.lent.add(data);
    return data;
  }

  /** Takes back the memory of the blocks that this frame has covered, and does not use. */
  recycleBefore(frame: RecordedFrame): void {
    const { lent } = this;
    if (lent.size === 0 || frame.batches.length === 0) return;
    if (!clearsWindow(frame)) return lent.clear();
    const used = new Set(frame.batches.map(({ block }) => block.data));
    this.spare = [];
    for (const data of lent) {
      if (used.has(data)) continue;
      lent.delete(data);
      if (!kept.has(data)) this.spare.push(data.buffer as ArrayBuffer);
    }
  }
}
