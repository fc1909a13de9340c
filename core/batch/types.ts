// A program's frame as it is recorded, sent and drawn. It holds all that a scene does, and becomes one only when read.
import type { Place } from '../errors.ts';
import type { Mat4 } from '../geometry/matrix.ts';
import type { Mesh } from '../mesh/types.ts';
import type { Appearance, Color, Lighting } from '../scene/appearance.ts';
import type { Scene, SceneObject } from '../scene/types.ts';

export type Drawable = Pick<SceneObject, 'name' | 'geometry' | 'sampling' | 'attributes'>;
export type Materials = Pick<Lighting, 'material' | 'backMaterial'>;

/** An appearance without what changes from one object to the next: the colour and the materials. */
export interface RenderState extends Omit<Appearance, 'color' | 'lighting'> {
  readonly lighting?: Omit<Lighting, keyof Materials>;
}

/** Float32 where that loses nothing, and never if it holds a net. */
export type BlockData = Float64Array | Float32Array;

/** Neighbouring drawing calls, packed as records.ts describes. Equal blocks of one frame or two are one object. */
export interface Block {
  readonly primitive: Mesh['primitive'] | 'rasters';
  /** If not, all of it has its batch's colour. */
  readonly hasColors: boolean;
  readonly data: BlockData;
  /** What the records refer to by index. */
  readonly parts: readonly unknown[];
}

/** One draw call. */
export interface Batch {
  readonly block: Block;
  readonly state: RenderState;
  /** Present if the state has lighting. */
  readonly materials?: Materials;
  readonly color: Color;
  readonly transform: Mat4;
  readonly view: number;
}

/** The glMap or gluNurbs call that gave a shape its control points, and how they lay in the caller's array. */
export interface NetCall {
  readonly name: string;
  readonly location: Place;
  /** The numbers in a point. */
  readonly size: number;
  /** A curve is one row, with a row stride of 0. */
  readonly rowStride: number;
  readonly columnStride: number;
}

/** For each of a run of objects, the call that drew it and the one that gave its net. */
export interface Origins {
  readonly locations: readonly Place[];
  readonly netCalls: readonly (NetCall | undefined)[];
}

export interface RecordedFrame extends Pick<Scene, 'views' | 'lights' | 'images' | 'window'> {
  /** In the order of their views. */
  readonly batches: readonly Batch[];
  /** End to end, they run parallel to the objects of the frame's scene. Drawing does not need them. */
  readonly origins?: readonly Origins[];
}
