// Appends meshes to one set of vertex arrays, in memory that it reuses.
import { copyRange } from '../copy-range.ts';
import type { Mat4 } from '../geometry/matrix.ts';
import { grown } from '../grown.ts';
import type { SurfaceStream } from '../mesh/surface-stream.ts';
import { indexTypeFor } from '../mesh/topology.ts';
import type { Indices } from '../mesh/types.ts';
import { type Attributes, isMap } from '../scene/sampling.ts';
import { PLAIN_RQ, type VertexArrays } from './vertex-arrays.ts';

/** What is not needed is not written. */
export interface Needs {
  readonly normals: boolean;
  readonly colors: boolean;
  readonly texCoords: boolean;
  readonly outline: boolean;
}

type Values = Float64Array | Float32Array;

const FACING_Z = new Float32Array([0, 0, 1]);
const ORIGIN_ST = new Float32Array(2);

export class MeshBuilder {
  needs: Needs = { normals: false, colors: false, texCoords: false, outline: false };
  positions = new Float32Array(0);
  normals = new Float32Array(0);
  colors = new Float32Array(0);
  /** Of 16 bits for as long as that serves, so that they are uploaded as they are. */
  indices: Indices = new Uint16Array(0);
  outline = new Uint8Array(0);
  /** The first of the vertices that were added last, which the setters fill, and their number. */
  base = 0;
  private count = 0;
  /** The indices of the other width. */
  private spareIndices: Indices = new Uint32Array(0);
  private indexCount = 0;
  private texCoords = new Float32Array(0);
  private texCoordsRQ = new Float32Array(0);
  private hasRQ = false;
  private weights: (readonly [base: number, values: Float32Array])[] = [];

  get vertexCount(): number {
    return this.base + this.count;
  }

  start(needs: Needs): void {
    this.needs = needs;
    this.base = this.count = this.indexCount = 0;
    this.hasRQ = false;
    this.weights = [];
    if (this.indices instanceof Uint32Array) this.swapIndices();
  }

  addVertices(count: number): void {
    this.base += this.count;
    this.count = count;
    const total = this.base + count;
    if (indexTypeFor(total) !== indexTypeFor(this.base)) this.swapIndices();
    if (3 * total <= this.positions.length) return;
    this.positions = grown(this.positions, 3 * total);
    const capacity = this.positions.length / 3;
    this.normals = grown(this.normals, 3 * capacity);
    this.colors = grown(this.colors, 4 * capacity);
    this.texCoords = grown(this.texCoords, 2 * capacity);
    this.texCoordsRQ = grown(this.texCoordsRQ, 2 * capacity);
  }

  setPositions(values: Values, from: number): void {
    copyRange(values, from, 3 * this.count, this.positions, 3 * this.base);
  }

  /** The matrix is affine. */
  setMovedPositions(values: Float32Array, m: Mat4): void {
    const { positions } = this;
    // prettier-ignore
    const xx = m[0], yx = m[1], zx = m[2], xy = m[4], yy = m[5], zy = m[6], xz = m[8], yz = m[9], zz = m[10], x0 = m[12], y0 = m[13], z0 = m[14];
    for (let from = 0, to = 3 * this.base; from < values.length; from += 3, to += 3) {
      const x = values[from];
      const y = values[from + 1];
      const z = values[from + 2];
      positions[to] = xx * x + xy * y + xz * z + x0;
      positions[to + 1] = yx * x + yy * y + yz * z + y0;
      positions[to + 2] = zx * x + zy * y + zz * z + z0;
    }
  }

  setNormals(values: ArrayLike<number>, from: number, varies: boolean): void {
    if (this.needs.normals) this.fill(this.normals, 3, values, from, varies);
  }

  setColors(values: ArrayLike<number>, from: number, varies: boolean): void {
    if (this.needs.colors) this.fill(this.colors, 4, values, from, varies);
  }

  /** From s t r q. */
  setTexCoords(values: ArrayLike<number>, from: number, varies: boolean): void {
    if (!this.needs.texCoords) return;
    for (let i = 0; i < this.count; i++) this.setTexCoord(this.base + i, values, varies ? from + 4 * i : from);
  }

  setTexCoord(vertex: number, values: ArrayLike<number>, from: number): void {
    const q = values[from + 3];
    this.texCoords[2 * vertex] = values[from] / (q || 1);
    this.texCoords[2 * vertex + 1] = values[from + 1] / (q || 1);
    this.texCoordsRQ[2 * vertex] = values[from + 2];
    this.texCoordsRQ[2 * vertex + 1] = q;
    this.hasRQ ||= q !== 1 || values[from + 2] !== 0;
  }

  /** Those of the attributes that are no maps. */
  setConstants({ normal, texCoord }: Attributes): void {
    if (this.needs.normals && normal && !isMap(normal)) this.setNormals(normal, 0, false);
    if (this.needs.texCoords && texCoord && !isMap(texCoord)) this.setTexCoords(texCoord, 0, false);
  }

  setWeights(values: Values, from: number): void {
    this.weights.push([this.base, new Float32Array(values.subarray(from, from + this.count))]);
  }

  /** They count from `base`. Gives where they start. */
  addIndices(indices: Indices, outline?: Uint8Array): number {
    const first = this.reserveIndices(indices.length, outline);
    const { base, indices: all } = this;
    if (base === 0) all.set(indices, first);
    else for (let i = 0, count = indices.length; i < count; i++) all[first + i] = base + indices[i];
    return first;
  }

  addStream(stream: SurfaceStream): void {
    this.addVertices(stream.vertexCount);
    stream.writeVertices(this.positions, this.normals, 3 * this.base);
    const first = this.reserveIndices(stream.indexCount);
    stream.writeIndices(this.indices, first, this.base);
  }

  addArrays({ positions, normals, colors, texCoords, texCoordsRQ, weights, indices, outline }: VertexArrays): void {
    this.addVertices(positions.length / 3);
    this.setPositions(positions, 0);
    this.setNormals(normals, 0, normals.length > 3);
    if (colors) this.setColors(colors, 0, colors.length > 4);
    if (weights) this.setWeights(weights, 0);
    this.addIndices(indices, outline);
    if (!this.needs.texCoords) return;
    const rq = texCoordsRQ ?? PLAIN_RQ;
    this.fill(this.texCoords, 2, texCoords, 0, texCoords.length > 2);
    this.fill(this.texCoordsRQ, 2, rq, 0, rq.length > 2);
    this.hasRQ ||= texCoordsRQ !== undefined;
  }

  finish(primitive: VertexArrays['primitive']): VertexArrays {
    const { needs } = this;
    const count = this.vertexCount;
    const weights = this.weights.length > 0 ? new Float32Array(count).fill(1) : undefined;
    for (const [base, values] of this.weights) weights!.set(values, base);
    return {
      primitive,
      indices: this.indices.subarray(0, this.indexCount),
      positions: this.positions.subarray(0, 3 * count),
      normals: needs.normals ? this.normals.subarray(0, 3 * count) : FACING_Z,
      texCoords: needs.texCoords ? this.texCoords.subarray(0, 2 * count) : ORIGIN_ST,
      texCoordsRQ: this.hasRQ ? this.texCoordsRQ.subarray(0, 2 * count) : undefined,
      colors: needs.colors ? this.colors.subarray(0, 4 * count) : undefined,
      weights,
      outline: needs.outline ? this.outline.subarray(0, this.indexCount) : undefined,
    };
  }

  private swapIndices(): void {
    const { indices, spareIndices, indexCount } = this;
    this.indices = spareIndices.length < indexCount ? grown(spareIndices, indexCount) : spareIndices;
    this.indices.set(indices.subarray(0, indexCount));
    this.spareIndices = indices;
  }

  private reserveIndices(count: number, outline?: Uint8Array): number {
    const first = this.indexCount;
    this.indexCount += count;
    if (this.indexCount > this.indices.length) this.indices = grown(this.indices, this.indexCount);
    if (this.indexCount > this.outline.length) this.outline = grown(this.outline, this.indexCount);
    if (outline) this.outline.set(outline, first);
    else if (this.needs.outline) this.outline.fill(1, first, this.indexCount);
    return first;
  }

  private fill(out: Float32Array, size: number, values: ArrayLike<number>, from: number, varies: boolean): void {
    const start = size * this.base;
    const end = start + size * this.count;
    if (varies) return copyRange(values as Values, from, end - start, out, start);
    // prettier-ignore
    const a = values[from], b = values[from + 1], c = size > 2 ? values[from + 2] : 0, d = size > 3 ? values[from + 3] : 0;
    for (let at = start; at < end; at += size) {
      out[at] = a;
      out[at + 1] = b;
      if (size > 2) out[at + 2] = c;
      if (size > 3) out[at + 3] = d;
    }
  }
}
