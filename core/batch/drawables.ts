// A block's records as the plain data of a scene.
import type { Basis } from '../geometry/basis.ts';
import {
  packedBezierCurve,
  packedBezierSurface,
  type PackedNet,
  packedNurbsCurve,
  packedNurbsSurface,
} from '../geometry/packed-net.ts';
import type { Curve, Surface } from '../geometry/types.ts';
import { vec3At, type Vec4 } from '../geometry/vector.ts';
import { type Attributes, type ListSampling, PRIMITIVE_MODES, type VertexValues } from '../scene/sampling.ts';
import type { Primitives, Raster } from '../scene/types.ts';
import { type BlockReader, NONE } from './block-reader.ts';
import { nestedAttributes } from './nested-nets.ts';
import * as Record from './records.ts';
import type { Drawable } from './types.ts';

const PRIMITIVE_NAMES = PRIMITIVE_MODES.map((mode) => mode[0].toUpperCase() + mode.slice(1).replace('-', ' '));

export const nurbsNameOf = (bases: readonly Basis[]): string => (bases.length === 1 ? 'NURBS curve' : 'NURBS surface');

export function evaluatedNameOf({ data, net, bases }: BlockReader): string {
  if (bases) return nurbsNameOf(bases);
  return data[net + 1] === 1 ? 'Curve' : 'Patch';
}

export const packedNetIn = ({ data, net }: BlockReader): PackedNet => ({
  numbers: data as Float64Array,
  start: net + Record.NET_HEADER,
  rows: data[net + 2] | 0,
  columns: data[net + 3] | 0,
  size: data[net + 4] | 0,
});

export function shapeOf(reader: BlockReader): Curve | Surface {
  const net = packedNetIn(reader);
  const { bases } = reader;
  if (bases) return bases.length === 1 ? packedNurbsCurve(net, bases[0]) : packedNurbsSurface(net, bases[0], bases[1]);
  return reader.data[reader.net + 1] === 1 ? packedBezierCurve(net) : packedBezierSurface(net);
}

export function attributesOf(reader: BlockReader): Attributes {
  const { data, constants } = reader;
  const maps = reader.maps.map((at): Record.FlatMap | undefined => {
    if (at === NONE) return undefined;
    const [dimension, rows, columns, size, ...values] = data.subarray(at + 1, reader.endOfNet(at));
    return { net: { dimension, rows, columns, size, values }, bases: reader.basesOf(at) };
  });
  return nestedAttributes({ constants, maps });
}

/** A value for each vertex, in the order that the indices give. */
function columnOf({ data, count, indexCount, indices }: BlockReader, from: number, size: number): number[] {
  const values: number[] = [];
  for (let vertex = 0; vertex < (indexCount || count); vertex++) {
    const at = from + size * (indexCount ? data[indices + vertex] : vertex);
    for (let i = 0; i < size; i++) values.push(data[at + i]);
  }
  return values;
}

function vertexValuesOf(reader: BlockReader): VertexValues {
  const column = (flag: number, from: number, size: number): number[] | undefined =>
    reader.flags & flag ? columnOf(reader, from, size) : undefined;
  const edgeFlags = column(Record.HAS_EDGE_FLAGS, reader.edgeFlags, 1)?.map(Boolean);
  return {
    colors: column(Record.HAS_COLORS, reader.colors, 4),
    normals: column(Record.HAS_NORMALS, reader.normals, 3),
    texCoords: column(Record.HAS_TEX_COORDS, reader.texCoords, 4),
    edgeFlags: edgeFlags?.includes(false) ? edgeFlags : undefined,
  };
}

export function listSamplingOf(reader: BlockReader): ListSampling {
  const vertices = Array.from({ length: reader.count }, (_, vertex) =>
    vec3At(reader.data, reader.positions + 3 * vertex).filter((value) => value !== Record.UNUSED),
  ) as unknown as ListSampling['vertices'];
  return { kind: 'list', mode: PRIMITIVE_MODES[reader.mode], vertices, ...vertexValuesOf(reader) };
}

/** Turns each quad by one corner, so that a mesh, which splits at the last, splits at the first. */
export const quadsSplitAtFirst = (count: number): number[] =>
  Array.from({ length: count & ~3 }, (_, at) => (at & ~3) + ((at + 1) & 3));

export function primitivesOf(reader: BlockReader): Drawable {
  const { data, flags, mode } = reader;
  const positions = columnOf(reader, reader.positions, 3);
  let geometry: Primitives = { kind: 'primitives', mode: PRIMITIVE_MODES[mode], positions, ...vertexValuesOf(reader) };
  if (flags & Record.SPLITS_AT_FIRST) geometry = { ...geometry, indices: quadsSplitAtFirst(positions.length / 3) };
  if (flags & Record.HAS_WEIGHTS) geometry = { ...geometry, weights: columnOf(reader, reader.weights, 1) };
  const texCoord: Vec4 = [...vec3At(data, reader.texCoords), data[reader.texCoords + 3]];
  return { name: PRIMITIVE_NAMES[mode], geometry, attributes: { normal: vec3At(data, reader.normals), texCoord } };
}

/** Anchored in the middle of the window, so that a glyph that starts outside it still shows. */
export function rasterOf({ data, start }: BlockReader, image: number): Raster {
  const anchor = [0, 0, data[start + Record.RASTER_Z]] as const;
  const offset = [data[start + Record.RASTER_X], data[start + Record.RASTER_Y]] as const;
  const zoom = [data[start + Record.RASTER_ZOOM], data[start + Record.RASTER_ZOOM + 1]] as const;
  return data[start + Record.RASTER_IS_BITMAP]
    ? { kind: 'raster', anchor, offset, image, bitmap: true }
    : { kind: 'raster', anchor, offset, image, zoom };
}
