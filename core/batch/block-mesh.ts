// Turns a block into one set of vertex arrays, and so into one draw call.
import { IDENTITY } from '../geometry/matrix.ts';
import { memoize } from '../geometry/memoize.ts';
import { type SurfaceStream, surfaceStreamOf } from '../mesh/surface-stream.ts';
import { meshOf } from '../mesh/tessellate.ts';
import { assemble, type Topology } from '../mesh/topology.ts';
import { WHITE } from '../scene/appearance.ts';
import { type GridSampling, hasAttributeMaps, PRIMITIVE_MODES } from '../scene/sampling.ts';
import type { Geometry } from '../scene/types.ts';
import { BlockReader, NONE } from './block-reader.ts';
import { quadsSplitAtFirst } from './drawables.ts';
import { MapEvaluator } from './map-evaluator.ts';
import { MeshBuilder, type Needs } from './mesh-builder.ts';
import * as Record from './records.ts';
import type { Batch, Block, Drawable } from './types.ts';
import { outlineOf, type VertexArrays, vertexArraysOf } from './vertex-arrays.ts';

const MAX_CACHED_INDICES = 2 ** 22;
const ANY_APPEARANCE = { color: WHITE };

/** A draw call costs as much as moving this many numbers does. */
const SMALL_BLOCK = 512;
const POSITIONS_ONLY = { normals: false, texCoords: false, outline: false };

const builder = new MeshBuilder();
const streamed = new WeakMap<Geometry, GridSampling>();
const topologies = new Map<number, Topology>();
let cachedIndices = 0;

function topologyOf({ mode, flags, count: vertexCount, indexCount }: BlockReader): Topology {
  const count = indexCount || vertexCount;
  const splitsAtFirst = flags & Record.SPLITS_AT_FIRST;
  const key = 32 * count + 2 * mode + (splitsAtFirst ? 1 : 0);
  let topology = topologies.get(key);
  if (topology) return topology;
  topology = assemble(PRIMITIVE_MODES[mode], count, splitsAtFirst ? quadsSplitAtFirst(count) : undefined);
  cachedIndices += topology.indices.length + 1;
  if (cachedIndices > MAX_CACHED_INDICES) {
    topologies.clear();
    cachedIndices = topology.indices.length;
  }
  topologies.set(key, topology);
  return topology;
}

function addIndices(reader: BlockReader): void {
  const { data, flags, indexCount, indices: listed } = reader;
  const { indices, edges } = topologyOf(reader);
  const first = builder.addIndices(indices, builder.needs.outline ? outlineOf(indices, edges) : undefined);
  if (!indexCount && !(flags & Record.HAS_EDGE_FLAGS)) return;
  const { base, indices: all, outline } = builder;
  for (let at = 0, count = indices.length; at < count; at++) {
    const vertex = indexCount ? data[listed + indices[at]] | 0 : indices[at];
    all[first + at] = base + vertex;
    if (flags & Record.HAS_EDGE_FLAGS && !data[reader.edgeFlags + vertex]) outline[first + at] = 0;
  }
}

function addRecordedColor({ data, color }: BlockReader): void {
  if (color !== NONE) builder.setColors(data, color, false);
}

function addVertices(reader: BlockReader, evaluator: MapEvaluator): void {
  const { data, flags, count } = reader;
  builder.addVertices(count);
  builder.setPositions(data, reader.positions);
  builder.setNormals(data, reader.normals, (flags & Record.HAS_NORMALS) !== 0);
  if (flags & Record.HAS_COLORS) builder.setColors(data, reader.colors, true);
  else addRecordedColor(reader);
  builder.setTexCoords(data, reader.texCoords, (flags & Record.HAS_TEX_COORDS) !== 0);
  if (flags & Record.HAS_WEIGHTS) builder.setWeights(data, reader.weights);
  if (flags & Record.IS_EVALUATED) evaluator.evaluateVertices(builder);
  addIndices(reader);
}

/** Only a surface that is drawn a second time is worth a mesh in the cache. */
function streamOf({ geometry, sampling, attributes }: Drawable): SurfaceStream | undefined {
  if (geometry.kind !== 'nurbs-surface' || sampling?.kind !== 'grid' || (sampling.draw ?? 'fill') !== 'fill')
    return undefined;
  if (!attributes || hasAttributeMaps(attributes) || streamed.get(geometry) === sampling) return undefined;
  streamed.set(geometry, sampling);
  return surfaceStreamOf(geometry, sampling);
}

function addShape(reader: BlockReader, drawable: Drawable): void {
  const stream = streamOf(drawable);
  if (stream) {
    builder.addStream(stream);
    builder.setConstants(drawable.attributes!);
    return addRecordedColor(reader);
  }
  const mesh = meshOf({ ...drawable, id: '', transform: IDENTITY, appearance: ANY_APPEARANCE });
  const arrays = vertexArraysOf(mesh, builder.needs.outline);
  builder.addArrays(arrays);
  if (!arrays.colors) addRecordedColor(reader);
}

function addGrid(reader: BlockReader, evaluator: MapEvaluator): void {
  evaluator.evaluateGrid(builder);
  if (reader.maps[Record.COLOR_MAP] === NONE) addRecordedColor(reader);
}

function addBlock(block: Block): void {
  const reader = new BlockReader(block);
  const evaluator = new MapEvaluator(reader);
  while (reader.next()) {
    if (reader.kind === Record.VERTICES) addVertices(reader, evaluator);
    else if (reader.kind === Record.GRID) addGrid(reader, evaluator);
    else addShape(reader, reader.shape);
  }
}

/** The arrays are valid until the next call. */
export function meshBlock(block: Block, { normals, texCoords, outline }: Omit<Needs, 'colors'>): VertexArrays {
  builder.start({ normals, colors: block.hasColors, texCoords, outline });
  addBlock(block);
  return builder.finish(block.primitive as VertexArrays['primitive']);
}

/** A few plain vertices, such as a letter of stroke text or a pair of axes. */
export const isSmall = ({ data, parts }: Block): boolean => data.length <= SMALL_BLOCK && parts.length === 0;

/** It lasts as long as the block. */
export const smallMeshOf = memoize(
  (block: Block): Pick<VertexArrays, 'primitive' | 'positions' | 'colors' | 'indices'> => {
    const { primitive, positions, colors, indices } = meshBlock(block, POSITIONS_ONLY);
    return { primitive, positions: positions.slice(), colors: colors?.slice(), indices: indices.slice() };
  },
);

const joiner = new MeshBuilder();

/** One mesh in world space, for unlit and untextured batches. The arrays are valid until the next call. */
export function meshInWorld(batches: readonly Batch[]): VertexArrays {
  joiner.start({ normals: false, colors: true, texCoords: false, outline: false });
  for (const { block, color, transform } of batches) {
    const { positions, colors, indices } = isSmall(block) ? smallMeshOf(block) : meshBlock(block, POSITIONS_ONLY);
    joiner.addVertices(positions.length / 3);
    joiner.setMovedPositions(positions, transform);
    joiner.setColors(colors ?? color, 0, colors !== undefined);
    joiner.addIndices(indices);
  }
  return joiner.finish(batches[0].block.primitive as VertexArrays['primitive']);
}
