// A message copies what it carries, but buffers and meshes are cached by identity. So the parts that a frame shares
// with the one before cross from the worker as numbers, and come out as the very objects they were.
import type { Batch, Block, RecordedFrame } from '../../core/batch/types.ts';
import type { Color, Image } from '../../core/scene/appearance.ts';

/** A batch's block, state, materials and view, then its colour and its transform. */
const BATCH_LENGTH = 24;
const [COLOR, TRANSFORM] = [4, 8];
const NO_PART = 0;
/** A smaller block is cheaper to copy than to transfer. */
const TRANSFERRED_NUMBERS = 2048;

export interface PackedFrame {
  readonly rest: Omit<RecordedFrame, 'batches' | 'images'>;
  readonly batches: Float64Array;
  readonly images?: readonly number[];
  readonly newParts: ReadonlyMap<number, unknown>;
  /** Their parts are numbers. */
  readonly newBlocks: ReadonlyMap<number, Block>;
}

export function createFramePacker(): (frame: RecordedFrame) => { frame: PackedFrame; transfer: ArrayBuffer[] } {
  let previous = new Map<unknown, number>();
  let count = NO_PART;
  return ({ batches, images, origins: _origins, ...rest }) => {
    const current = new Map<unknown, number>();
    const newParts = new Map<number, unknown>();
    const newBlocks = new Map<number, Block>();
    const numbers = new Float64Array(BATCH_LENGTH * batches.length);
    const transfer = [numbers.buffer];

    function numberOf(part: unknown, send: (number: number) => void = (number) => newParts.set(number, part)): number {
      if (part === undefined) return NO_PART;
      let number = current.get(part);
      if (number !== undefined) return number;
      number = previous.get(part);
      if (number === undefined) {
        number = ++count;
        send(number);
      }
      current.set(part, number);
      return number;
    }
    function sendBlock(number: number, block: Block): void {
      // The recorder keeps its own copy, to compare the next frame with.
      const data = block.data.length < TRANSFERRED_NUMBERS ? block.data : block.data.slice();
      if (data !== block.data) transfer.push(data.buffer as ArrayBuffer);
      newBlocks.set(number, { ...block, data, parts: block.parts.map((part) => numberOf(part)) });
    }

    batches.forEach(({ block, state, materials, view, color, transform }, index) => {
      const at = BATCH_LENGTH * index;
      numbers[at] = numberOf(block, (number) => sendBlock(number, block));
      numbers[at + 1] = numberOf(state);
      numbers[at + 2] = numberOf(materials);
      numbers[at + 3] = view;
      numbers.set(color, at + COLOR);
      numbers.set(transform, at + TRANSFORM);
    });
    const frame = { rest, batches: numbers, images: images?.map((image) => numberOf(image)), newParts, newBlocks };
    previous = current;
    return { frame, transfer };
  };
}

function listAt(numbers: Float64Array, from: number, length: number): number[] {
  const list = Array<number>(length);
  for (let i = 0; i < length; i++) list[i] = numbers[from + i];
  return list;
}

export function createFrameUnpacker(): (frame: PackedFrame) => RecordedFrame {
  let previous = new Map<number, unknown>();
  return ({ rest, batches: numbers, images, newParts, newBlocks }) => {
    const current = new Map<number, unknown>();
    function partOf<Part>(number: number): Part {
      if (!current.has(number)) {
        const block = newBlocks.get(number);
        const made = block && { ...block, parts: block.parts.map((part) => partOf(part as number)) };
        current.set(number, made ?? newParts.get(number) ?? previous.get(number));
      }
      return current.get(number) as Part;
    }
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
    return frame;
  };
}
