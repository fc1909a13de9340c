// What the renderer uploads, whether it comes from a scene's mesh or from a block.
import { edgesOf } from '../mesh/tessellate.ts';
import type { Indices, Mesh } from '../mesh/types.ts';

export interface VertexArrays extends Omit<Mesh, 'object' | 'colors'> {
  /** Absent if the appearance's colour serves. */
  readonly colors?: Float32Array;
  /** The w of `glVertex4`. */
  readonly weights?: Float32Array;
  /** For each index of a triangle, whether the side that starts there shows in outline. All do if absent. */
  readonly outline?: Uint8Array;
}

/** Stands in for absent `texCoordsRQ`. */
export const PLAIN_RQ = new Float32Array([0, 1]);

export function hasOwnColors({ object: { geometry, sampling, attributes } }: Mesh): boolean {
  const listed = geometry.kind === 'primitives' ? geometry : sampling?.kind === 'list' ? sampling : undefined;
  return (listed?.colors ?? attributes?.color) !== undefined;
}

const outlines = new WeakMap<Indices, Uint8Array>();

/** Marks the sides of the triangles that are among the edges. */
export function outlineOf(indices: Indices, edges: () => Indices): Uint8Array {
  if (outlines.has(indices)) return outlines.get(indices)!;
  const key = (from: number, to: number): number => Math.min(from, to) * 2 ** 26 + Math.max(from, to);
  const shown = new Set<number>();
  const ends = edges();
  for (let at = 0; at < ends.length; at += 2) shown.add(key(ends[at], ends[at + 1]));
  const outline = new Uint8Array(indices.length);
  for (let at = 0; at < indices.length; at++)
    outline[at] = Number(shown.has(key(indices[at], indices[at % 3 === 2 ? at - 2 : at + 1])));
  outlines.set(indices, outline);
  return outline;
}

/** OpenGL outlines a quad or polygon whole, but an evaluated mesh triangle by triangle. */
export function vertexArraysOf(mesh: Mesh, isOutlined: boolean): VertexArrays {
  const { object, primitive, indices, positions, normals, texCoords, texCoordsRQ } = mesh;
  const { geometry, sampling } = object;
  const hasPolygons = geometry.kind === 'primitives' || sampling?.kind === 'list';
  return {
    primitive,
    indices,
    positions,
    normals,
    texCoords,
    texCoordsRQ,
    colors: hasOwnColors(mesh) ? mesh.colors : undefined,
    weights: geometry.kind === 'primitives' && geometry.weights ? new Float32Array(geometry.weights) : undefined,
    outline: isOutlined && hasPolygons ? outlineOf(indices, () => edgesOf(mesh)) : undefined,
  };
}
