import type { PrimitiveMode } from '../scene/sampling.ts';
import type { Indices, Mesh } from './types.ts';

export interface Topology {
  readonly primitive: Mesh['primitive'];
  readonly indices: Indices;
  /** The sides of its quads or polygons, without diagonals. */
  readonly edges: () => Indices;
}

export function topology(
  primitive: Mesh['primitive'],
  vertexCount: number,
  indices: number[],
  sides: () => number[] = () => [],
): Topology {
  const Type = vertexCount > 65535 ? Uint32Array : Uint16Array;
  let edges: Indices | undefined;
  return { primitive, indices: Type.from(indices), edges: () => (edges ??= Type.from(sides())) };
}

/** Segments along the rows and columns of a grid. */
export function gridLines(rows: number, columns: number, borderOnly: boolean): number[] {
  const ends: number[] = [];
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const at = i * columns + j;
      if (i + 1 < rows && !(borderOnly && j % (columns - 1))) ends.push(at, at + columns);
      if (j + 1 < columns && !(borderOnly && i % (rows - 1))) ends.push(at, at + 1);
    }
  }
  return ends;
}

/** Split as `glEvalMesh2`'s strips split them. */
export function gridTriangles(rows: number, columns: number, clockwise: boolean): number[] {
  const corners: number[] = [];
  for (let j = 0; j + 1 < columns; j++) {
    for (let i = 0; i + 1 < rows; i++) {
      const a = i * columns + j;
      const [b, c, d] = [a + 1, a + columns, a + columns + 1];
      if (clockwise) corners.push(a, b, c, c, b, d);
      else corners.push(b, a, c, b, c, d);
    }
  }
  return corners;
}

const runs = (count: number, size: number, step: number): number[] =>
  Array.from({ length: Math.max(0, Math.floor((count - size) / step) + 1) }, (_, i) => i * step);

/** Each mode's primitives, with the vertex that colours a flat-shaded one last. */
const ASSEMBLY: Record<PrimitiveMode, (count: number) => number[][]> = {
  points: (n) => runs(n, 1, 1).map((i) => [i]),
  lines: (n) => runs(n, 2, 2).map((i) => [i, i + 1]),
  'line-strip': (n) => runs(n, 2, 1).map((i) => [i, i + 1]),
  'line-loop': (n) => (n > 1 ? runs(n, 1, 1).map((i) => [i, (i + 1) % n]) : []),
  triangles: (n) => runs(n, 3, 3).map((i) => [i, i + 1, i + 2]),
  'triangle-strip': (n) => runs(n, 3, 1).map((i) => (i % 2 ? [i + 1, i, i + 2] : [i, i + 1, i + 2])),
  'triangle-fan': (n) => runs(n, 3, 1).map((i) => [0, i + 1, i + 2]),
  quads: (n) => runs(n, 4, 4).map((i) => [i, i + 1, i + 2, i + 3]),
  'quad-strip': (n) => runs(n, 4, 2).map((i) => [i + 2, i, i + 1, i + 3]),
  polygon: (n) => (n > 2 ? [runs(n, 1, 1).map((i) => (i + 1) % n)] : []),
};

export function assemble(
  mode: PrimitiveMode,
  vertexCount: number,
  order?: readonly number[],
  edgeFlags?: readonly boolean[],
): Topology {
  const shapes = ASSEMBLY[mode](order?.length ?? vertexCount).map((shape) =>
    order ? shape.map((i) => order[i]) : shape,
  );
  if (mode === 'points') return topology('points', vertexCount, shapes.flat());
  if (mode.startsWith('line')) return topology('lines', vertexCount, shapes.flat());
  const corners = shapes.flatMap((shape) =>
    shape.slice(2).flatMap((_, i) => [shape[i], shape[i + 1], shape[shape.length - 1]]),
  );
  const sides = (): number[] =>
    shapes.flatMap((shape) =>
      shape.flatMap((from, i) => (edgeFlags?.[from] === false ? [] : [from, shape[(i + 1) % shape.length]])),
    );
  return topology('triangles', vertexCount, corners, sides);
}
