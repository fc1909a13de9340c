// Joins meshes into one set of GPU buffers, so that many patches are one draw call.
import type { Attribute, Elements, Regl } from 'regl';
import type { Mesh } from '../../core/mesh/types.ts';
import { type ExpandedMesh, expandMesh, type Expansion } from './vertex-expansion.ts';

export interface MeshBuffers {
  /** Lacks `color` if every mesh takes its appearance's, so that recolouring uploads nothing. */
  readonly attributes: Readonly<Record<string, Attribute>>;
  readonly elements: Elements;
  /** Where each mesh's indices start, and then where the last one's end. */
  readonly starts: readonly number[];
  destroy(): void;
}

type Part = ExpandedMesh & { readonly mesh: Mesh; readonly count: number };
type Source = (part: Part) => [values: ArrayLike<number>, picks?: readonly number[]];

const DEFAULT_RQ = [0, 1];

export function hasOwnColors({ object: { geometry, sampling, attributes } }: Mesh): boolean {
  const listed = geometry.kind === 'primitives' ? geometry : sampling?.kind === 'list' ? sampling : undefined;
  return (listed?.colors ?? attributes?.color) !== undefined;
}

function attributeOf(regl: Regl, parts: readonly Part[], size: number, source: Source): Attribute {
  const sources = parts.map(source);
  const [first, firstPicks] = sources[0];
  const constant = Array.from({ length: size }, (_, i) => first[i]);
  const isSame = (values: ArrayLike<number>): boolean =>
    values === first || (values.length === size && constant.every((x, i) => x === values[i]));
  if (first.length === size && sources.every((one) => isSame(one[0]))) return { constant };
  if (parts.length === 1 && !firstPicks && first instanceof Float32Array) return { buffer: regl.buffer(first), size };

  const joined = new Float32Array(size * parts.reduce((sum, { count }) => sum + count, 0));
  let at = 0;
  for (let index = 0; index < sources.length; index++) {
    const [values, picks] = sources[index];
    const stride = values.length === size ? 0 : size;
    if (!picks && stride > 0) {
      joined.set(values, at);
      at += values.length;
      continue;
    }
    for (let vertex = 0; vertex < parts[index].count; vertex++) {
      const from = stride * (picks?.[vertex] ?? 0);
      for (let i = 0; i < size; i++) joined[at++] = values[from + i];
    }
  }
  return { buffer: regl.buffer(joined), size };
}

function shift(indices: ArrayLike<number>, by: number, into: Uint16Array | Uint32Array, at: number): void {
  for (let i = 0; i < indices.length; i++) into[at + i] = by + indices[i];
}

function joinIndices(parts: readonly Part[]): { data: Uint16Array | Uint32Array; starts: number[] } {
  const starts = [0];
  for (const { indices } of parts) starts.push(starts.at(-1)! + indices.length);
  // Index 65,535 restarts the primitive on some drivers.
  const short = parts.reduce((sum, { count }) => sum + count, 0) <= 0xffff;
  const data = new (short ? Uint16Array : Uint32Array)(starts.at(-1)!);
  let base = 0;
  for (let index = 0; index < parts.length; base += parts[index++].count)
    shift(parts[index].indices, base, data, starts[index]);
  return { data, starts };
}

export function uploadMeshes(regl: Regl, meshes: readonly Mesh[], expansion: Expansion): MeshBuffers {
  const parts = meshes.map((mesh): Part => {
    const layout = expandMesh(mesh, expansion);
    return { ...layout, mesh, count: layout.sources?.own.length ?? mesh.positions.length / 3 };
  });
  const attributes: Record<string, Attribute> = {};
  const add = (name: string, size: number, source: Source): void => {
    attributes[name] = attributeOf(regl, parts, size, source);
  };
  const shading = expansion.flat ? 'provoking' : 'own';
  const outlined = expansion.instead === 'lines' || expansion.instead === 'points';
  add('position', 3, ({ mesh, sources }) => [mesh.positions, sources?.own]);
  add('normal', 3, ({ mesh, sources }) => [mesh.normals, sources?.[shading]]);
  add('texCoord', 2, ({ mesh, sources }) => [mesh.texCoords, sources?.own]);
  add('texCoordRQ', 2, ({ mesh, sources }) => [mesh.texCoordsRQ ?? DEFAULT_RQ, sources?.own]);
  if (meshes.some(hasOwnColors)) add('color', 4, ({ mesh, sources }) => [mesh.colors, sources?.[shading]]);
  if (expansion.flat) add('provoking', 3, ({ mesh, sources }) => [mesh.positions, sources!.provoking]);
  if (expansion.wide) add('corner', 3, ({ sources }) => [sources!.corner]);
  if (expansion.wide) add('other', 3, ({ mesh, sources }) => [mesh.positions, sources!.other]);
  if (outlined) add('third', 3, ({ mesh, sources }) => [mesh.positions, sources!.third]);

  const { data, starts } = joinIndices(parts);
  const filled = expansion.wide || (meshes[0].primitive === 'triangles' && !expansion.instead);
  const elements = regl.elements({ data, primitive: filled ? 'triangles' : 'lines' });
  return {
    attributes,
    elements,
    starts,
    destroy() {
      elements.destroy();
      for (const { buffer } of Object.values(attributes) as { buffer?: { destroy(): void } }[]) buffer?.destroy();
    },
  };
}
