import type { GridSampling, PrimitiveMode } from '../scene/sampling.ts';
import type { Indices, Mesh } from './types.ts';

export const CORNERS = { points: 1, lines: 2, triangles: 3 } as const;

/** Vertices in rows, whose cells are split as `glEvalMesh2`'s strips split them. */
export interface GridShape {
  readonly rows: number;
  readonly columns: number;
  readonly clockwise: boolean;
}

export interface Topology {
  readonly primitive: Mesh['primitive'];
  readonly indices: Indices;
  /** The sides of its quads or polygons, without diagonals. */
  readonly edges: () => Indices;
  /** Present if it is the triangles of a whole grid. */
  readonly grid?: GridShape;
}

/** Index 65,535 restarts the primitive on some drivers, so 16 bits serve only that many vertices. */
export const indexTypeFor = (vertexCount: number): Uint16ArrayConstructor | Uint32ArrayConstructor =>
  vertexCount > 65535 ? Uint32Array : Uint16Array;

export function topology(
  primitive: Mesh['primitive'],
  vertexCount: number,
  indices: ArrayLike<number>,
  sides: () => ArrayLike<number> = () => [],
): Topology {
  const Type = indexTypeFor(vertexCount);
  let edges: Indices | undefined;
  return {
    primitive,
    indices: indices instanceof Type && indices.byteLength === indices.buffer.byteLength ? indices : new Type(indices),
    edges() {
      edges ??= new Type(sides());
      return edges;
    },
  };
}

/** Segments along the rows and columns of a grid. */
function gridLines(rows: number, columns: number, boundaryOnly: boolean): Uint32Array {
  const ends = new Uint32Array(4 * (boundaryOnly ? rows + columns : rows * columns));
  let count = 0;
  const join = (from: number, to: number): void => {
    ends[count++] = from;
    ends[count++] = to;
  };
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const at = i * columns + j;
      if (i + 1 < rows && !(boundaryOnly && j % (columns - 1))) join(at, at + columns);
      if (j + 1 < columns && !(boundaryOnly && i % (rows - 1))) join(at, at + 1);
    }
  }
  return ends.subarray(0, count);
}

function gridTriangles(rows: number, columns: number, clockwise: boolean): Indices {
  const corners = new (indexTypeFor(rows * columns))(6 * (rows - 1) * (columns - 1));
  const offsets = clockwise ? [0, 1, columns, columns, 1, columns + 1] : [1, 0, columns, 1, columns, columns + 1];
  for (let j = 0, next = 0; j + 1 < columns; j++) {
    for (let i = 0; i + 1 < rows; i++) {
      for (let k = 0; k < 6; k++) corners[next++] = i * columns + j + offsets[k];
    }
  }
  return corners;
}

export function gridTopology(rows: number, columns: number, draw: GridSampling['draw'], clockwise: boolean): Topology {
  const count = rows * columns;
  if (draw === 'points') return assemble('points', count);
  const lines = (): Uint32Array => gridLines(rows, columns, draw === 'outline');
  if (draw !== 'fill') return topology('lines', count, lines());
  return {
    ...topology('triangles', count, gridTriangles(rows, columns, clockwise), lines),
    grid: { rows, columns, clockwise },
  };
}

/** How a mode takes its vertices: how many to a shape, how far apart shapes start, and which is a shape's k-th. */
type Assembly = (count: number) => readonly [size: number, step: number, corner?: (first: number, k: number) => number];

const QUAD_IN_STRIP = [2, 0, 1, 3];

/** The vertex that colours a flat-shaded shape comes last. */
const ASSEMBLY: Record<PrimitiveMode, Assembly> = {
  points: () => [1, 1],
  lines: () => [2, 2],
  'line-strip': () => [2, 1],
  'line-loop': (count) => [2, 1, (first, k) => (first + k) % count],
  triangles: () => [3, 3],
  'triangle-strip': () => [3, 1, (first, k) => first + (first % 2 && k < 2 ? 1 - k : k)],
  'triangle-fan': () => [3, 1, (first, k) => (k ? first + k : 0)],
  quads: () => [4, 4],
  'quad-strip': () => [4, 2, (first, k) => first + QUAD_IN_STRIP[k]],
  polygon: (count) => [Math.max(count, 3), count, (_, k) => (k + 1) % count],
};

export function assemble(
  mode: PrimitiveMode,
  vertexCount: number,
  order?: readonly number[],
  edgeFlags?: readonly boolean[],
): Topology {
  const count = order?.length ?? vertexCount;
  const [size, step, corner = (first: number, k: number): number => first + k] = ASSEMBLY[mode](count);
  const last = count - size + Number(mode === 'line-loop' && count > 1);
  const vertex = (first: number, k: number): number => (order ? order[corner(first, k)] : corner(first, k));
  const indices: number[] = [];
  for (let first = 0; first <= last; first += step) {
    for (let k = 0; size < 3 && k < size; k++) indices.push(vertex(first, k));
    for (let k = 0; k + 2 < size; k++) indices.push(vertex(first, k), vertex(first, k + 1), vertex(first, size - 1));
  }
  if (size < 3) return topology(size === 1 ? 'points' : 'lines', vertexCount, indices);
  return topology('triangles', vertexCount, indices, () => sidesOf(last, step, size, vertex, edgeFlags));
}

function sidesOf(
  last: number,
  step: number,
  size: number,
  vertex: (first: number, k: number) => number,
  edgeFlags?: readonly boolean[],
): number[] {
  const ends: number[] = [];
  for (let first = 0; first <= last; first += step) {
    for (let k = 0; k < size; k++) {
      if (edgeFlags?.[vertex(first, k)] !== false) ends.push(vertex(first, k), vertex(first, (k + 1) % size));
    }
  }
  return ends;
}
