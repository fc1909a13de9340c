// A message copies what it carries, but meshes and buffers are cached by identity. So the parts that a frame shares
// with the one before cross from the worker as numbers, and come out as the very objects they were.
import type { Image } from '../../core/scene/appearance.ts';
import type { Scene, SceneObject } from '../../core/scene/types.ts';

const SHARED_FIELDS = ['geometry', 'sampling', 'attributes', 'appearance'] as const;

export interface PackedFrame {
  readonly rest: Omit<Scene, 'objects' | 'images'>;
  readonly objects: readonly Record<string, unknown>[];
  readonly images?: readonly number[];
  readonly newParts: ReadonlyMap<number, object>;
}

export function createFramePacker(): (scene: Scene) => PackedFrame {
  let previous = new Map<object, number>();
  let count = 0;
  return ({ objects, images, ...rest }) => {
    const current = new Map<object, number>();
    const newParts = new Map<number, object>();
    function numberOf(part: object): number {
      let number = current.get(part) ?? previous.get(part);
      if (number === undefined) newParts.set((number = ++count), part);
      current.set(part, number);
      return number;
    }
    const frame = {
      rest,
      objects: objects.map((object) => swapParts(object, numberOf)),
      images: images?.map(numberOf),
      newParts,
    };
    previous = current;
    return frame;
  };
}

export function createFrameUnpacker(): (frame: PackedFrame) => Scene {
  let previous = new Map<number, object>();
  return ({ rest, objects, images, newParts }) => {
    const current = new Map<number, object>();
    function partOf(number: number): object {
      const part = newParts.get(number) ?? previous.get(number)!;
      current.set(number, part);
      return part;
    }
    const scene = {
      ...rest,
      objects: objects.map((object) => swapParts(object, partOf) as unknown as SceneObject),
      ...(images && { images: images.map(partOf) as Image[] }),
    };
    previous = current;
    return scene;
  };
}

function swapParts<From>(object: object, swap: (part: From) => unknown): Record<string, unknown> {
  const copy: Record<string, unknown> = { ...object };
  for (const field of SHARED_FIELDS) if (copy[field]) copy[field] = swap(copy[field] as From);
  return copy;
}
