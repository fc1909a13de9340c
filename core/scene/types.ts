// A scene is plain, immutable data. An edit makes a new scene that shares whatever did not change,
// and caches recognise the unchanged parts by identity.
import type { Edge } from '../geometry/analysis/boundaries.ts';
import type { End } from '../geometry/analysis/continuity.ts';
import type { Smooth } from '../geometry/analysis/enforce.ts';
import type { Mat4 } from '../geometry/matrix.ts';
import type { Shape } from '../geometry/types.ts';
import type { Vec2, Vec3 } from '../geometry/vector.ts';
import type { Appearance, Image, Light } from './appearance.ts';
import type { Attributes, PrimitiveMode, Sampling, VertexValues } from './sampling.ts';
import type { View } from './view.ts';

export interface Scene {
  /** Within a view, objects are drawn in this order. */
  readonly objects: readonly SceneObject[];
  /** Drawn in this order. A document has one; a program's frame has one for each clear, viewport and projection. */
  readonly views: readonly View[];
  readonly lights: readonly Light[];
  readonly images?: readonly Image[];
  /** The window of the program that drew the scene. Viewports and scissor boxes are in its pixels. */
  readonly window?: {
    readonly width: number;
    readonly height: number;
    readonly title?: string;
    readonly multisample?: boolean;
  };
  readonly display?: Display;
  /** What one unit of length is, where the source said. */
  readonly unit?: 'mm' | 'cm' | 'm' | 'km' | 'in' | 'ft';
  /** Whom the model is credited to. */
  readonly credit?: string;
  readonly holds?: readonly Hold[];
}

export interface JoinSide {
  /** An object's id. */
  readonly object: string;
  /** A curve's end or a surface's edge. */
  readonly at: End | Edge;
}

/** A join that the editor keeps at its class as either side is moved. */
export interface Hold {
  readonly a: JoinSide;
  readonly b: JoinSide;
  /** The two edges run in opposite directions. */
  readonly reversed: boolean;
  readonly continuity: Smooth;
  /** For G1 and G2: the derivative of `b` across the join is this many times that of `a`. Free if absent. */
  readonly factor?: number;
}

export type DisplayMode = 'shaded' | 'shaded-wireframe' | 'wireframe' | 'points';

export interface Display {
  /** How every surface is drawn. If absent, each is drawn as its own sampling says. */
  readonly mode?: DisplayMode;
  readonly controlNet?: boolean;
  /** Draws the borders, creases and trims of shaded surfaces. */
  readonly edges?: boolean;
}

export interface SceneObject {
  /** Unique in the scene, and kept through edits. */
  readonly id: string;
  readonly name: string;
  readonly geometry: Geometry;
  /** How a curve or surface becomes a mesh. A default grid if absent. */
  readonly sampling?: Sampling;
  readonly attributes?: Attributes;
  /** From object space to world space. */
  readonly transform: Mat4;
  readonly appearance: Appearance;
  /** An index into the scene's views. The first if absent. */
  readonly view?: number;
  readonly hidden?: boolean;
  /** The names of the groups that it is in, from the outermost. */
  readonly group?: readonly string[];
}

export type Geometry = Shape | Primitives | Raster;

/** Vertices given one by one, as by `glVertex`, vertex arrays or a polygon file. */
export interface Primitives extends VertexValues {
  readonly kind: 'primitives';
  readonly mode: PrimitiveMode;
  /** x y z for each vertex. */
  readonly positions: readonly number[];
  /** The w that each position was divided by, as from `glVertex4`. It changes how values are interpolated. */
  readonly weights?: readonly number[];
  /** The order in which the mode takes the vertices. As listed if absent. */
  readonly indices?: readonly number[];
}

/** An image that faces the screen at a point in space, as from `glBitmap`, `glDrawPixels` or bitmap text. */
export interface Raster {
  readonly kind: 'raster';
  readonly anchor: Vec3;
  /** Pixels from the anchor to the image's lower left corner. */
  readonly offset: Vec2;
  /** An index into the scene's images. */
  readonly image: number;
  /** A bitmap paints the object's colour wherever the image's alpha is not 0, and leaves the rest. */
  readonly bitmap?: boolean;
  readonly zoom?: Vec2;
}
