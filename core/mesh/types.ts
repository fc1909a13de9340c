import type { SceneObject } from '../scene/types.ts';

export type Indices = Uint16Array | Uint32Array;

/** An attribute that is constant holds a single value. Meshes share their arrays, so treat them as read-only. */
export interface Mesh {
  /** What it was made from, with its transform and appearance. */
  readonly object: SceneObject;
  readonly primitive: 'points' | 'lines' | 'triangles';
  /** 1, 2 or 3 for each primitive. The last gives a flat-shaded primitive its colour. */
  readonly indices: Indices;
  /** x y z, in object space. */
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly colors: Float32Array;
  /** s t, divided by q. */
  readonly texCoords: Float32Array;
  /** r q, where they are not 0 and 1. */
  readonly texCoordsRQ?: Float32Array;
}
