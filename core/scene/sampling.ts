import type { Basis } from '../geometry/basis.ts';
import type { Grid } from '../geometry/types.ts';
import type { Interval, PerDirection, Vec2, Vec3, Vec4 } from '../geometry/vector.ts';

/** The modes of `glBegin`. */
export const PRIMITIVE_MODES = [
  'points',
  'lines',
  'line-loop',
  'line-strip',
  'triangles',
  'triangle-strip',
  'triangle-fan',
  'quads',
  'quad-strip',
  'polygon',
] as const;

export type PrimitiveMode = (typeof PRIMITIVE_MODES)[number];

/** Values that change from vertex to vertex, in flat lists. Where one is absent, the object's own holds. */
export interface VertexValues {
  /** x y z for each vertex. */
  readonly normals?: readonly number[];
  /** r g b a for each vertex. */
  readonly colors?: readonly number[];
  /** s t r q for each vertex. */
  readonly texCoords?: readonly number[];
  /** Whether the polygon edge that starts at each vertex shows in outline. */
  readonly edgeFlags?: readonly boolean[];
}

export type Sampling = GridSampling | ListSampling | ToleranceSampling | IsoparametricSampling;

/** Steps across every knot span, or a number for each span in turn. A Bézier shape has one span. */
export type Steps = number | readonly number[];

/** Equal steps, as from `glMapGrid` and `glEvalMesh`. */
export interface GridSampling {
  readonly kind: 'grid';
  /** One entry for a curve, two for a surface. With 0 steps there is one sample, at the range's start. */
  readonly steps: readonly Steps[];
  /**
   * `[i][j]` holds the steps across the Bézier piece over span i of u and span j of v, where it needs fewer than `steps`
   * gives it. Its border keeps those, as does a piece that a trim reaches. Ignored unless `steps` has one for each span.
   */
  readonly pieceSteps?: Grid<Vec2>;
  /** For each direction, the whole domain if absent. It may run backwards, or past the domain. */
  readonly range?: readonly Interval[];
  /** `fill` if absent, which for a curve is `lines`. `outline` is a surface's border. */
  readonly draw?: 'fill' | 'lines' | 'points' | 'outline';
  /** An outline also follows the knots inside the border, as `GLU_OUTLINE_PATCH` does. */
  readonly knotLines?: boolean;
  /** Triangles wind clockwise around the normal, as `glEvalMesh2` makes them. */
  readonly clockwise?: boolean;
}

/** As few samples as keep the mesh within a distance of the true shape. Such meshes share their common edges. */
export interface ToleranceSampling {
  readonly kind: 'tolerance';
  readonly tolerance: number;
  /** Lengths in world space if absent. Pixels follow the camera. */
  readonly unit?: 'model' | 'pixels';
  /** As for a grid. */
  readonly draw?: GridSampling['draw'];
}

/** The classic wireframe of a surface. Each step is a share of the domain, above 0 and at most 1. */
export interface IsoparametricSampling {
  readonly kind: 'isoparametric';
  /** ΔS and ΔT: from one curve of constant u to the next, and likewise for v. */
  readonly spacing: PerDirection<number>;
  /** ΔN: from one point to the next along each curve. */
  readonly step: number;
}

/** Chosen parameters, as from `glEvalCoord` and `glEvalPoint` between `glBegin` and `glEnd`. */
export interface ListSampling extends VertexValues {
  readonly kind: 'list';
  readonly mode: PrimitiveMode;
  /** `[u]` on a curve or `[u, v]` on a surface. Three numbers are a plain `glVertex` among them. */
  readonly vertices: readonly (readonly [number] | Vec2 | Vec3)[];
}

/** A polynomial spline over its curve's parameter. Beyond its own knots it extrapolates. */
export interface CurveMap {
  readonly kind: 'curve-map';
  readonly basis: Basis;
  readonly values: readonly (readonly number[])[];
}

export interface SurfaceMap {
  readonly kind: 'surface-map';
  readonly bases: PerDirection<Basis>;
  readonly values: Grid<readonly number[]>;
}

export type AttributeMap = CurveMap | SurfaceMap;

/** What vertices carry beside their position: one value for all, or a map. */
export interface Attributes {
  /** If absent, a surface has its own unit normal, and anything else (0, 0, 1). */
  readonly normal?: Vec3 | AttributeMap;
  /** If absent, the appearance's colour. */
  readonly color?: AttributeMap;
  /** A map's values have 1 to 4 numbers. (0, 0, 0, 1) if absent. */
  readonly texCoord?: Vec4 | AttributeMap;
}

export const isMap = (value: Attributes[keyof Attributes]): value is AttributeMap =>
  value !== undefined && 'kind' in value;

export const hasAttributeMaps = ({ normal, color, texCoord }: Attributes): boolean =>
  color !== undefined || isMap(normal) || isMap(texCoord);
