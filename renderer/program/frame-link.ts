// A message copies what it carries, but buffers and meshes are cached by identity. So the parts that a frame shares
// with the one before cross from the worker as numbers, and come out as the very objects they were. Numbers cross in
// shared memory, which every frame uses again.
import { BlockPool } from '../../core/batch/block-pool.ts';
import type { Batch, Block, RecordedFrame } from '../../core/batch/types.ts';
import type { Color, Image } from '../../core/scene/appearance.ts';
import { MAX_FRAMES_IN_FLIGHT } from './limits.ts';

/** A batch's block, state, materials and view, then its colour and its transform. */
const BATCH_LENGTH = 24;
const [COLOR, TRANSFORM] = [4, 8];
const NO_PART = 0;

interface PackedBlock extends Pick<Block, 'primitive' | 'hasColors'> {
  readonly parts: readonly number[];
  readonly isFloat32: boolean;
  readonly byteOffset: number;
  readonly length: number;
}

export interface PackedFrame {
  readonly rest: Omit<RecordedFrame, 'batches' | 'images'>;
  /** The batches, and then the data of the new blocks. */
  readonly memory: SharedArrayBuffer;
  readonly batchCount: number;
  readonly images?: readonly number[];
  readonly newParts: ReadonlyMap<number, unknown>;
  readonly newBlocks: ReadonlyMap<number, PackedBlock>;
}

const inDoubles = (bytes: number): number => 8 * Math.ceil(bytes / 8);

function dataIn(memory: SharedArrayBuffer, { isFloat32, byteOffset, length }: PackedBlock): Block['data'] {
  return isFloat32 ? new Float32Array(memory, byteOffset, length) : new Float64Array(memory, byteOffset, length);
}

/** A packed frame holds until `MAX_FRAMES_IN_FLIGHT` more have been packed. */
export function createFramePacker(): (frame: RecordedFrame) => PackedFrame {
  const memories: SharedArrayBuffer[] = [];
  let previous = new Map<unknown, number>();
  let count = NO_PART;

  function nextMemory(bytes: number): SharedArrayBuffer {
    const oldest = memories.length === MAX_FRAMES_IN_FLIGHT ? memories.shift() : undefined;
    memories.push(oldest && oldest.byteLength >= bytes ? oldest : new SharedArrayBuffer(2 * bytes));
    return memories.at(-1)!;
  }

  return ({ batches, images, origins: _origins, ...rest }) => {
    const current = new Map<unknown, number>();
    const newParts = new Map<number, unknown>();
    const newBlocks = new Map<number, PackedBlock>();

    function numberOf(part: unknown): number {
      if (part === undefined) return NO_PART;
      let number = current.get(part);
      if (number !== undefined) return number;
      number = previous.get(part);
      if (number === undefined) {
        number = ++count;
        newParts.set(number, part);
      }
      current.set(part, number);
      return number;
    }

    const unsent = [...new Set(batches.map(({ block }) => block))].filter((block) => !previous.has(block));
    let byteOffset = 8 * BATCH_LENGTH * batches.length;
    const memory = nextMemory(unsent.reduce((bytes, { data }) => bytes + inDoubles(data.byteLength), byteOffset));
    for (const block of unsent) {
      const { primitive, hasColors, data } = block;
      const isFloat32 = data instanceof Float32Array;
      const packed = {
        primitive,
        hasColors,
        parts: block.parts.map(numberOf),
        isFloat32,
        byteOffset,
        length: data.length,
      };
      dataIn(memory, packed).set(data);
      byteOffset += inDoubles(data.byteLength);
      current.set(block, ++count);
      newBlocks.set(count, packed);
    }

    const numbers = new Float64Array(memory, 0, BATCH_LENGTH * batches.length);
    batches.forEach(({ block, state, materials, view, color, transform }, index) => {
      const at = BATCH_LENGTH * index;
      numbers[at] = numberOf(block);
      numbers[at + 1] = numberOf(state);
      numbers[at + 2] = numberOf(materials);
      numbers[at + 3] = view;
      for (let i = 0; i < 4; i++) numbers[at + COLOR + i] = color[i];
      for (let i = 0; i < 16; i++) numbers[at + TRANSFORM + i] = transform[i];
    });
    const frame = { rest, memory, batchCount: batches.length, images: images?.map(numberOf), newParts, newBlocks };
    previous = current;
    return frame;
  };
}

function listAt(numbers: Float64Array, from: number, length: number): number[] {
  const list = Array<number>(length);
  for (let i = 0; i < length; i++) list[i] = numbers[from + i];
  return list;
}

/** To read a frame after another has covered it, call `keepFrame`. */
export function createFrameUnpacker(): (frame: PackedFrame) => RecordedFrame {
  const pool = new BlockPool();
  let previous = new Map<number, unknown>();
  return ({ rest, memory, batchCount, images, newParts, newBlocks }) => {
    const current = new Map<number, unknown>();
    function partOf<Part>(number: number): Part {
      if (!current.has(number)) current.set(number, newParts.get(number) ?? previous.get(number));
      return current.get(number) as Part;
    }

    for (const [number, packed] of newBlocks) {
      const { primitive, hasColors, parts, isFloat32, length } = packed;
      const data = pool.take(isFloat32 ? Float32Array : Float64Array, length);
      data.set(dataIn(memory, packed));
      current.set(number, { primitive, hasColors, data, parts: parts.map(partOf) } satisfies Block);
    }

    const numbers = new Float64Array(memory, 0, BATCH_LENGTH * batchCount);
    const batches: Batch[] = [];
    for (let at = 0; at < numbers.length; at += BATCH_LENGTH) {
      batches.push({
        block: partOf(numbers[at]),
        state: partOf(numbers[at + 1]),
        materials: partOf(numbers[at + 2]),
        color: listAt(numbers, at + COLOR, 4) as unknown as Color,
        transform: listAt(numbers, at + TRANSFORM, 16),
        view: numbers[at + 3],
      });
    }
    const frame = { ...rest, batches, images: images?.map((number) => partOf<Image>(number)) };
    previous = current;
    pool.recycleBefore(frame);
    return frame;
  };
}
