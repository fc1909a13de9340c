import type { Vec3 } from '../../geometry/vector.ts';
import type { GridSampling } from '../../scene/sampling.ts';
import { assemble, topology } from '../topology.ts';
import type { MeshData } from '../vertices.ts';

export interface Vertex {
  readonly point: Vec3;
}

/** A shape cut up: segments of a curve, or convex polygons of a surface. Neighbours share their vertex objects. */
export type Polygons<V extends Vertex = Vertex> = readonly (readonly V[])[];

/** Each side once. With `boundaryOnly`, only those that belong to a single polygon. */
function sidesOf(indexed: readonly number[][], count: number, boundaryOnly: boolean): number[] {
  const sides = new Map<number, number[]>();
  for (const loop of indexed) {
    loop.forEach((from, i) => {
      const to = loop[(i + 1) % loop.length];
      const key = Math.min(from, to) * count + Math.max(from, to);
      if (!(boundaryOnly && sides.delete(key))) sides.set(key, [from, to]);
    });
  }
  return [...sides.values()].flat();
}

/** `normalOf` is given for a surface. */
export function meshOfPolygons<V extends Vertex>(
  polygons: Polygons<V>,
  draw: GridSampling['draw'] = 'fill',
  normalOf?: (vertex: V) => Vec3,
): MeshData {
  const numbers = new Map<V, number>();
  const numbered = polygons.map((polygon) =>
    polygon.map((vertex) => numbers.get(vertex) ?? numbers.set(vertex, numbers.size).size - 1),
  );
  const count = numbers.size;
  const packed = (valueOf: (vertex: V) => Vec3): Float32Array => {
    const values = new Float32Array(3 * count);
    for (const [vertex, i] of numbers) values.set(valueOf(vertex), 3 * i);
    return values;
  };
  const vertices = { positions: packed(({ point }) => point), normals: normalOf && packed(normalOf) };
  if (draw === 'points') return { vertices, topology: assemble('points', count) };
  if (!normalOf || numbered[0]?.length === 2) return { vertices, topology: topology('lines', count, numbered.flat()) };
  const sides = (): number[] => sidesOf(numbered, count, draw === 'outline');
  if (draw !== 'fill') return { vertices, topology: topology('lines', count, sides()) };
  const corners: number[] = [];
  for (const loop of numbered) {
    for (let i = 2; i < loop.length; i++) corners.push(loop[0], loop[i - 1], loop[i]);
  }
  return { vertices, topology: topology('triangles', count, corners, sides) };
}
