// A message copies what it carries, but buffers and meshes are cached by identity. So the parts that a frame shares
// with the one before cross from the worker as numbers, and come out as the very objects they were. Numbers cross in
// shared memory, which every frame uses again.
import { FrameBatch } from '../../core/batch/batch.ts';
import { BlockPool } from '../../core/batch/block-pool.ts';
import { colorIn } from '../../core/batch/records.ts';
import type { Batch, Block, RecordedFrame } from '../../core/batch/types.ts';
import { type Mat4, matrixFrom } from '../../core/geometry/matrix.ts';
import { memoize } from '../../core/geometry/memoize.ts';
import type { Image } from '../../core/scene/appearance.ts';
import type { View } from '../../core/scene/view.ts';
import { MAX_FRAMES_IN_FLIGHT } from './limits.ts';

/** A batch's block, state, materials and view, then its colour and its transform. */
const BATCH_LENGTH = 24;
const [COLOR, TRANSFORM] = [4, 8];
/** A block's number, primitive and `hasColors`, whether it is float32, and the lengths of its parts and its data. Those follow. */
const BLOCK_HEADER = 6;
const NO_PART = 0;
const PRIMITIVES: readonly Block['primitive'][] = ['points', 'lines', 'triangles', 'rasters'];

export interface PackedFrame extends Pick<RecordedFrame, 'views' | 'lights' | 'window'> {
  /** Doubles: the new blocks, and then the batches. */
  readonly memory: SharedArrayBuffer;
  readonly newBlockCount: number;
  readonly batchCount: number;
  readonly images?: readonly number[];
  readonly newParts: ReadonlyMap<number, unknown>;
}

const doublesIn = ({ data, parts }: Block): number => BLOCK_HEADER + parts.length + Math.ceil(data.byteLength / 8);

/** Numbers the parts of one frame. Those that the frame before had keep theirs. */
class PartNumbers {
  added = new Map<number, unknown>();
  private current = new Map<unknown, number>();
  private previous = new Map<unknown, number>();
  private count = NO_PART;

  startFrame(): void {
    this.previous = this.current;
    this.current = new Map();
    this.added = new Map();
  }

  /** Undefined for a part that has not crossed. */
  find(part: unknown): number | undefined {
    if (part === undefined) return NO_PART;
    let number = this.current.get(part);
    if (number !== undefined) return number;
    number = this.previous.get(part);
    if (number !== undefined) this.current.set(part, number);
    return number;
  }

  /** For a part that crosses by other means. */
  reserve(part: unknown): number {
    this.current.set(part, ++this.count);
    return this.count;
  }

  of(part: unknown): number {
    const number = this.find(part);
    if (number !== undefined) return number;
    this.added.set(this.reserve(part), part);
    return this.count;
  }
}

function writeBlock(block: Block, numbers: PartNumbers, out: Float64Array, at: number): void {
  const { primitive, hasColors, data, parts } = block;
  const isFloat32 = data instanceof Float32Array;
  out[at++] = numbers.of(block);
  out[at++] = PRIMITIVES.indexOf(primitive);
  out[at++] = Number(hasColors);
  out[at++] = Number(isFloat32);
  out[at++] = parts.length;
  out[at++] = data.length;
  for (const part of parts) out[at++] = numbers.of(part);
  if (isFloat32) new Float32Array(out.buffer, 8 * at, data.length).set(data);
  else out.set(data, at);
}

function writeBatch(batch: Batch, numbers: PartNumbers, out: Float64Array, at: number): void {
  const { block, state, materials, view, color, transform } = batch;
  out[at] = numbers.of(block);
  out[at + 1] = numbers.of(state);
  out[at + 2] = numbers.of(materials);
  out[at + 3] = view;
  for (let i = 0; i < 4; i++) out[at + COLOR + i] = color[i];
  out.set(transform, at + TRANSFORM);
}

/** A packed frame holds until `MAX_FRAMES_IN_FLIGHT` more have been packed. */
export function createFramePacker(): (frame: RecordedFrame) => PackedFrame {
  const memories: SharedArrayBuffer[] = [];
  const numbers = new PartNumbers();

  function nextMemory(doubles: number): SharedArrayBuffer {
    const oldest = memories.length === MAX_FRAMES_IN_FLIGHT ? memories.shift() : undefined;
    memories.push(oldest && oldest.byteLength >= 8 * doubles ? oldest : new SharedArrayBuffer(16 * doubles));
    return memories.at(-1)!;
  }

  return ({ batches, images, views, lights, window }) => {
    numbers.startFrame();
    const newBlocks: Block[] = [];
    for (const { block } of batches) {
      if (numbers.find(block) !== undefined) continue;
      numbers.reserve(block);
      newBlocks.push(block);
    }
    const memory = nextMemory(newBlocks.reduce((sum, block) => sum + doublesIn(block), BATCH_LENGTH * batches.length));
    const out = new Float64Array(memory);
    let at = 0;
    for (const block of newBlocks) {
      writeBlock(block, numbers, out, at);
      at += doublesIn(block);
    }
    batches.forEach((batch, index) => writeBatch(batch, numbers, out, at + BATCH_LENGTH * index));
    return {
      views,
      lights,
      window,
      memory,
      newBlockCount: newBlocks.length,
      batchCount: batches.length,
      images: images?.map((image) => numbers.of(image)),
      newParts: numbers.added,
    };
  };
}

type PartOf = <Part>(number: number) => Part;

function readBlock(values: Float64Array, at: number, partOf: PartOf, pool: BlockPool): Block {
  const Type = values[at + 3] ? Float32Array : Float64Array;
  const parts: unknown[] = [];
  while (parts.length < values[at + 4]) parts.push(partOf(values[at + BLOCK_HEADER + parts.length]));
  const data = pool.take(Type, values[at + 5]);
  data.set(new Type(values.buffer as ArrayBuffer, 8 * (at + BLOCK_HEADER + parts.length), data.length));
  return { primitive: PRIMITIVES[values[at + 1]], hasColors: values[at + 2] === 1, data, parts };
}

const matrixAt = (values: ArrayLike<number>, from: number): Mat4 =>
  matrixFrom((out) => {
    for (let i = 0; i < 16; i++) out[i] = values[from + i];
  });

/** A message boxes each number of a list, and V8 then boxes those of every matrix that meets one in `multiply`. */
const withUnboxedCamera = memoize((view: View): View => {
  const { camera } = view;
  if (camera.kind !== 'matrices') return view;
  return {
    ...view,
    camera: { kind: 'matrices', view: matrixAt(camera.view, 0), projection: matrixAt(camera.projection, 0) },
  };
});

function readBatch(values: Float64Array, at: number, partOf: PartOf, before?: Batch): Batch {
  const hasSameState = before && values[at + 1] === values[at + 1 - BATCH_LENGTH];
  return new FrameBatch(
    partOf(values[at]),
    hasSameState ? before.state : partOf(values[at + 1]),
    partOf(values[at + 2]),
    colorIn(values, at + COLOR, before?.color),
    matrixAt(values, at + TRANSFORM),
    values[at + 3] | 0,
  );
}

/** To read a frame after another has covered it, call `keepFrame`. */
export function createFrameUnpacker(): (frame: PackedFrame) => RecordedFrame {
  const pool = new BlockPool();
  let previous = new Map<number, unknown>();
  return ({ views, lights, window, memory, newBlockCount, batchCount, images, newParts }) => {
    const current = new Map<number, unknown>();
    function partOf<Part>(number: number): Part {
      let part = current.get(number);
      if (part === undefined && number !== NO_PART) {
        part = newParts.get(number) ?? previous.get(number);
        current.set(number, part);
      }
      return part as Part;
    }

    const values = new Float64Array(memory);
    let at = 0;
    for (let count = 0; count < newBlockCount; count++) {
      const block = readBlock(values, at, partOf, pool);
      current.set(values[at], block);
      at += doublesIn(block);
    }
    const batches: Batch[] = [];
    for (; batches.length < batchCount; at += BATCH_LENGTH) batches.push(readBatch(values, at, partOf, batches.at(-1)));
    const frame = {
      views: views.map(withUnboxedCamera),
      lights,
      window,
      batches,
      images: images?.map((number) => partOf<Image>(number)),
    };
    previous = current;
    pool.recycleBefore(frame);
    return frame;
  };
}
