// Joins meshes into one vertex buffer and one index buffer, so that many patches are one draw call.
import type { Attribute, Elements } from 'regl';
import { PLAIN_RQ, type VertexArrays } from '../../core/batch/vertex-arrays.ts';
import type { Bounds } from '../../core/geometry/bounds.ts';
import { indexTypeFor } from '../../core/mesh/topology.ts';
import type { Indices, Mesh } from '../../core/mesh/types.ts';
import type { BufferAllocator } from './buffer-pool.ts';
import { resetScratch, scratch } from './scratch.ts';
import { type ExpandedMesh, expandMesh, type Expansion } from './vertex-expansion.ts';

export interface MeshBuffers {
  /** Lacks `color` if every mesh takes its appearance's, so that recolouring uploads nothing. */
  readonly attributes: Readonly<Record<string, Attribute>>;
  readonly elements: Elements;
  /** Where each mesh's indices start, and then where the last one's end. */
  readonly starts: readonly number[];
  /** Present for lines that the device draws itself. */
  readonly bounds?: Bounds;
  destroy(): void;
}

type Part = ExpandedMesh & { readonly mesh: VertexArrays; readonly count: number };
/** Values, and for each vertex which of them it takes. One value alone is constant. */
type Source = readonly [values: Float32Array, picks?: Indices];

interface Column {
  readonly name: string;
  readonly size: number;
  readonly sources: readonly Source[];
}

const PLAIN_WEIGHT = new Float32Array([1]);
const NO_POINT = new Float32Array(3);

function columnsOf(parts: readonly Part[], { flat, wide, outline }: Expansion): Column[] {
  const column = (name: string, size: number, source: (part: Part) => Source): Column => ({
    name,
    size,
    sources: parts.map(source),
  });
  const shading = flat ? 'provoking' : 'own';
  const columns = [
    column('position', 3, ({ mesh, sources }) => [mesh.positions, sources?.own]),
    column('normal', 3, ({ mesh, sources }) => [mesh.normals, sources?.[shading]]),
    column('texCoord', 2, ({ mesh, sources }) => [mesh.texCoords, sources?.own]),
    column('texCoordRQ', 2, ({ mesh, sources }) => [mesh.texCoordsRQ ?? PLAIN_RQ, sources?.own]),
  ];
  const hasColors = parts[0].mesh.colors !== undefined;
  if (hasColors) columns.push(column('color', 4, ({ mesh, sources }) => [mesh.colors!, sources?.[shading]]));
  if (parts.some(({ mesh }) => mesh.weights))
    columns.push(column('weight', 1, ({ mesh, sources }) => [mesh.weights ?? PLAIN_WEIGHT, sources?.own]));
  if (flat) columns.push(column('provoking', 3, ({ mesh, sources }) => [mesh.positions, sources!.provoking]));
  if (!wide) return columns;
  columns.push(
    column('corner', 3, ({ sources }) => [sources!.corner!]),
    column('other', 3, ({ mesh, sources }) =>
      outline || mesh.primitive === 'lines' ? [mesh.positions, sources!.other] : [NO_POINT],
    ),
  );
  if (hasColors && !flat && (outline ?? parts[0].mesh.primitive) === 'lines')
    columns.push(column('otherColor', 4, ({ mesh, sources }) => [mesh.colors!, sources!.other]));
  if (outline) columns.push(column('third', 3, ({ mesh, sources }) => [mesh.positions, sources!.third]));
  return columns;
}

function isConstant({ size, sources }: Column): boolean {
  const [[first]] = sources;
  const isSame = ([values]: Source): boolean =>
    values === first || (values.length === size && values.every((value, at) => value === first[at]));
  return first.length === size && sources.every(isSame);
}

function copyValues([values, picks]: Source, size: number, count: number, out: Float32Array, to: number): void {
  const stride = values.length === size ? 0 : size;
  if (!picks && stride > 0) return out.set(values, to);
  for (let vertex = 0, at = to; vertex < count; vertex++, at += size) {
    const from = picks ? stride * picks[vertex] : 0;
    out[at] = values[from];
    if (size > 1) out[at + 1] = values[from + 1];
    if (size > 2) out[at + 2] = values[from + 2];
    if (size > 3) out[at + 3] = values[from + 3];
  }
}

/** A single mesh's own array, if that serves as it is. */
function valuesOf({ size, sources }: Column, parts: readonly Part[], vertexCount: number): Float32Array {
  const [[first, picks]] = sources;
  if (sources.length === 1 && !picks && first.length === size * vertexCount) return first;
  const values = scratch(Float32Array, size * vertexCount);
  let at = 0;
  parts.forEach(({ count }, index) => {
    copyValues(sources[index], size, count, values, at);
    at += size * count;
  });
  return values;
}

function uploadIndices(
  allocator: BufferAllocator,
  parts: readonly Part[],
  vertexCount: number,
  primitive: Mesh['primitive'],
): Pick<MeshBuffers, 'elements' | 'starts'> {
  const starts = [0];
  for (const { indices } of parts) starts.push(starts.at(-1)! + indices.length);
  const Type = indexTypeFor(vertexCount);
  if (parts.length === 1 && parts[0].indices instanceof Type)
    return { elements: allocator.indices(parts[0].indices, primitive), starts };
  const data = scratch<Indices>(Type, starts.at(-1)!);
  let base = 0;
  parts.forEach(({ indices, count }, index) => {
    const start = starts[index];
    if (base === 0) data.set(indices, start);
    else for (let i = 0; i < indices.length; i++) data[start + i] = base + indices[i];
    base += count;
  });
  return { elements: allocator.indices(data, primitive), starts };
}

function boundsOf(meshes: readonly VertexArrays[]): Bounds {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const { positions } of meshes) {
    for (let axis = 0; axis < 3; axis++) {
      let least = min[axis];
      let most = max[axis];
      for (let at = axis; at < positions.length; at += 3) {
        if (positions[at] < least) least = positions[at];
        if (positions[at] > most) most = positions[at];
      }
      min[axis] = least;
      max[axis] = most;
    }
  }
  return { min, max };
}

export function uploadMeshes(
  allocator: BufferAllocator,
  meshes: readonly VertexArrays[],
  expansion: Expansion,
): MeshBuffers {
  resetScratch();
  const parts = meshes.map((mesh): Part => {
    const { indices, sources } = expandMesh(mesh, expansion);
    return { indices, sources, mesh, count: sources?.own.length ?? mesh.positions.length / 3 };
  });
  const vertexCount = parts.reduce((sum, { count }) => sum + count, 0);
  const columns = columnsOf(parts, expansion);
  const varying = columns.filter((column) => column.name === 'position' || !isConstant(column));
  const buffer = allocator.vertices(...varying.map((column) => valuesOf(column, parts, vertexCount)));
  const offsets = new Map<Column, number>();
  let offset = 0;
  for (const column of varying) {
    offsets.set(column, offset);
    offset += 4 * column.size * vertexCount;
  }
  const attributes: Record<string, Attribute> = {};
  for (const column of columns) {
    const { name, size, sources } = column;
    attributes[name] = offsets.has(column)
      ? { buffer, size, offset: offsets.get(column) }
      : { constant: [...sources[0][0]] };
  }
  const primitive = expansion.wide ? 'triangles' : (expansion.outline ?? meshes[0].primitive);
  const { elements, starts } = uploadIndices(allocator, parts, vertexCount, primitive);
  return {
    attributes,
    elements,
    starts,
    bounds: primitive === 'lines' ? boundsOf(meshes) : undefined,
    destroy() {
      allocator.free(elements);
      allocator.free(buffer);
    },
  };
}
