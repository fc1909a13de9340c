// The layout of a block's data. Each record is its kind and then the numbers named here.
import type { Basis } from '../geometry/basis.ts';
import type { Color } from '../scene/appearance.ts';
import type { Attributes } from '../scene/sampling.ts';

/** r g b a. It holds for the records that follow, as the next two do. */
export const COLOR = 0;
/** The part that holds those of the evaluators' attributes that have no map. */
export const ATTRIBUTES = 1;
/** The vertex map: its dimension, rows, columns and the size of a point, then the points as GL has them. */
export const NET = 2;
/** glEvalMesh, or a NURBS with no trims: the part that holds its sampling. */
export const GRID = 3;
/**
 * glBegin to glEnd: the mode, the flags, the number of vertices and that of indices. Then come columns: positions,
 * normals, colours, texture coordinates, edge flags, weights and indices. A normal or texture coordinate that does not
 * vary is there once, and any other such column is empty.
 */
export const VERTICES = 4;
/** The first of four parts: a name, a geometry, a sampling and attributes. */
export const SHAPE = 5;
/** The part that holds the image, its x, y and z in a window whose middle is 0, whether it is a bitmap, and its zoom. */
export const RASTER = 6;
/** The part that holds the nets' knots: a basis for each direction, or nothing for Bézier nets, as a block starts with. */
export const BASES = 7;
/** An attribute's map: its slot, and then a NET that has the part with its bases in place of its kind. With no rows, the slot has none. */
export const MAP = 8;

// The slots of MAP.
export const [NORMAL_MAP, COLOR_MAP, TEX_COORD_MAP] = [0, 1, 2];

export const NET_HEADER = 5;
export const VERTICES_HEADER = 5;
export const RASTER_LENGTH = 8;
/** From the start of a RASTER. */
export const [RASTER_X, RASTER_Y, RASTER_Z, RASTER_IS_BITMAP, RASTER_ZOOM] = [2, 3, 4, 5, 6];

// The flags of VERTICES.
export const HAS_NORMALS = 1;
export const HAS_COLORS = 2;
export const HAS_TEX_COORDS = 4;
export const HAS_EDGE_FLAGS = 8;
export const HAS_WEIGHTS = 16;
/** A position whose z is `UNUSED` holds parameters of the vertex map. */
export const IS_EVALUATED = 32;
/** Quads are split at their first corner, as devices do. Otherwise it is the last, which flat shading needs. */
export const SPLITS_AT_FIRST = 64;

export const UNUSED = Infinity;

/** The four numbers from `at`: the `known` colour itself, if it is the same. */
export function colorIn(values: Float64Array, at: number, known?: Color): Color {
  const isKnown =
    known &&
    known[0] === values[at] &&
    known[1] === values[at + 1] &&
    known[2] === values[at + 2] &&
    known[3] === values[at + 3];
  return isKnown ? known : [values[at], values[at + 1], values[at + 2], values[at + 3]];
}

/** Control points with no gaps between them. A curve's are one row. */
export interface FlatNet {
  readonly dimension: number;
  readonly rows: number;
  readonly columns: number;
  readonly size: number;
  readonly values: readonly number[];
}

/** Over its shape's parameters. With no bases, it is a Bézier map on 0..1. */
export interface FlatMap {
  readonly net: FlatNet;
  readonly bases?: readonly Basis[];
}

/** By slot. */
export type FlatMaps = readonly (FlatMap | undefined)[];

export interface FlatAttributes {
  /** Lacks those that have a map. */
  readonly constants: Attributes;
  readonly maps: FlatMaps;
}

/** The vertices of one primitive. A column holds at least its first value. */
export interface VertexColumns {
  readonly count: number;
  readonly flags: number;
  readonly positions: Float64Array;
  readonly normals: Float64Array;
  readonly colors: Float64Array;
  readonly texCoords: Float64Array;
  readonly edgeFlags: Float64Array;
  readonly weights: Float64Array;
}
