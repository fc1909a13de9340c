// From a frame to a scene. What equals a part of the last scene is that very object, so that caches know it.
import { equal } from '../equal.ts';
import type { Basis } from '../geometry/basis.ts';
import { Interner } from '../interner.ts';
import { sameParts } from '../mesh/cache.ts';
import { Numbering } from '../numbering.ts';
import type { Appearance, Color, Image } from '../scene/appearance.ts';
import type { Attributes } from '../scene/sampling.ts';
import type { Scene, SceneObject } from '../scene/types.ts';
import { keepFrame } from './block-pool.ts';
import { BlockReader, NONE } from './block-reader.ts';
import { attributesOf, evaluatedNameOf, listSamplingOf, primitivesOf, rasterOf, shapeOf } from './drawables.ts';
import { joinFrames } from './join-frames.ts';
import { type Range, RangeCache } from './range-cache.ts';
import * as Record from './records.ts';
import type { Batch, Block, Drawable, Materials, RecordedFrame, RenderState } from './types.ts';

interface Made<Value> extends Range {
  readonly value: Value;
}

interface MadeShape extends Made<Drawable['geometry']> {
  readonly bases?: readonly Basis[];
}

/** Every scene names its objects alike. */
const ids: string[] = [];
const idAt = (index: number): string => (ids[index] ??= `object-${index + 1}`);

export function appearanceOf(state: RenderState, materials: Materials | undefined, color: Color): Appearance {
  return { color, ...state, lighting: state.lighting && { ...materials!, ...state.lighting } };
}

function madeOf<Value>(
  cache: RangeCache<Made<Value>>,
  reader: BlockReader,
  from: number,
  to: number,
  make: (reader: BlockReader) => Value,
): Value {
  const { data } = reader;
  return (cache.find(data, from, to) ?? cache.add({ data, from, to, value: make(reader) })).value;
}

export class SceneBuilder {
  private readonly shapes = new RangeCache<MadeShape>();
  private readonly lists = new RangeCache<Made<Drawable['sampling']>>();
  private readonly primitives = new RangeCache<Made<Drawable>>();
  private readonly values = new Interner<Appearance | Attributes | Drawable['geometry']>();
  private latestAttributes?: { readonly key: readonly unknown[]; readonly value: Attributes };
  private previous: readonly SceneObject[] = [];

  build(frame: RecordedFrame): Scene {
    const { batches, views, lights, images: textures = [], window } = frame;
    // Packed shapes and the caches here go on reading its blocks.
    keepFrame(frame);
    const images = new Numbering<Image>(textures);
    const objects: SceneObject[] = [];
    for (const batch of batches) this.addObjects(batch, images, objects);
    if (objects.length > 0) {
      this.previous = objects;
      this.latestAttributes = undefined;
      for (const cache of [this.shapes, this.lists, this.primitives, this.values]) cache.age();
    }
    let scene: Scene = { objects, views, lights };
    if (images.values.length > 0) scene = { ...scene, images: images.values };
    return window ? { ...scene, window } : scene;
  }

  private addObjects(batch: Batch, images: Numbering<Image>, objects: SceneObject[]): void {
    const { transform, view } = batch;
    const reader = new BlockReader(batch.block);
    let appearance: Appearance | undefined;
    let colorAt = NONE;
    while (reader.next()) {
      if (!appearance || reader.color !== colorAt) {
        colorAt = reader.color;
        const color = colorAt === NONE ? batch.color : [...reader.data.subarray(colorAt, colorAt + 4)];
        appearance = this.values.intern(appearanceOf(batch.state, batch.materials, color as Color));
      }
      const { name, geometry, sampling, attributes } = this.drawableOf(reader, images);
      const object = { id: idAt(objects.length), name, geometry, sampling, attributes, transform, view, appearance };
      const before = this.previous[objects.length];
      const isAsBefore = before?.geometry === geometry && before.appearance === appearance && equal(before, object);
      objects.push(isAsBefore ? before : object);
    }
  }

  drawableOf(reader: BlockReader, images: Numbering<Image>): Drawable {
    const { kind, start, end } = reader;
    if (kind === Record.SHAPE) return reader.shape;
    if (kind === Record.RASTER) {
      const geometry = this.values.intern(rasterOf(reader, images.numberOf(reader.image)));
      return { name: geometry.bitmap ? 'Bitmap' : 'Pixels', geometry };
    }
    if (kind === Record.VERTICES && !(reader.flags & Record.IS_EVALUATED))
      return madeOf(this.primitives, reader, start, end, primitivesOf);
    const geometry = this.shapeOf(reader);
    const sampling = kind === Record.GRID ? reader.sampling : madeOf(this.lists, reader, start, end, listSamplingOf);
    return { name: evaluatedNameOf(reader), geometry, sampling, attributes: this.attributesOf(reader) };
  }

  private attributesOf(reader: BlockReader): Attributes {
    const { data, constants, maps } = reader;
    if (maps.every((at) => at === NONE)) return constants;
    const key = [data, constants, ...maps];
    if (!this.latestAttributes || !sameParts(key, this.latestAttributes.key))
      this.latestAttributes = { key, value: this.values.intern(attributesOf(reader)) };
    return this.latestAttributes.value;
  }

  private shapeOf(reader: BlockReader): Drawable['geometry'] {
    const { data, net: from, bases } = reader;
    const to = reader.endOfNet(from);
    const known = this.shapes.find(data, from, to, 0, (shape) => equal(shape.bases, bases));
    return (known ?? this.shapes.add({ data, from, to, bases, value: shapeOf(reader) })).value;
  }
}

/** One scene for what a window shows: a frame, and any that were painted over it. */
export const sceneOfFrames = (frames: readonly RecordedFrame[]): Scene => new SceneBuilder().build(joinFrames(frames));

export function firstDrawableOf(block: Block): Drawable {
  const reader = new BlockReader(block);
  reader.next();
  return new SceneBuilder().drawableOf(reader, new Numbering());
}
