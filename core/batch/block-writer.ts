import { copyRange } from '../copy-range.ts';
import { equal } from '../equal.ts';
import type { Basis } from '../geometry/basis.ts';
import type { Vec2 } from '../geometry/vector.ts';
import { grown } from '../grown.ts';
import { idOf } from '../identity.ts';
import { Interner } from '../interner.ts';
import type { Image } from '../scene/appearance.ts';
import type { Attributes, GridSampling } from '../scene/sampling.ts';
import type { BlockPool } from './block-pool.ts';
import { type Range, RangeCache } from './range-cache.ts';
import * as Record from './records.ts';
import type { Block, BlockData, Drawable } from './types.ts';

const COLOR_LENGTH = 5;
/** Among fewer, searching is quicker than hashing. */
const FEW_PARTS = 32;
const LONG_BLOCK = 1024;
const NO_NET: Record.FlatNet = { dimension: 0, rows: 0, columns: 0, size: 0, values: [] };

interface KnownBlock extends Range {
  readonly block: Block;
}

/** False if a number is no float. */
function narrow(values: Float64Array, from: number, out: Float32Array): boolean {
  for (let at = 0; at < out.length; at++) {
    const value = values[from + at];
    if (Math.fround(value) !== value) return false;
    out[at] = value;
  }
  return true;
}

/** Appends records to one block at a time, in memory that it reuses. */
export class BlockWriter {
  /** Without one, each block has new memory. */
  pool?: BlockPool;
  private data = new Float64Array(64);
  private length = 0;
  private parts: unknown[] = [];
  /** Of those that came after the first few. */
  private readonly partIndices = new Map<object | undefined, number>();
  private hasColors = false;
  /** Where the values of the latest colour are. */
  private colorAt = 0;
  private net?: Record.FlatNet;
  private bases?: readonly Basis[];
  private attributes?: Record.FlatAttributes;
  private readonly knownBases = new Interner<readonly Basis[]>();
  private readonly knownConstants = new Interner<Attributes>();
  private readonly known = new RangeCache<KnownBlock>();

  /** Every block starts with this. */
  color(values: Float64Array, from: number): void {
    if (this.length > 0) {
      const { data, colorAt } = this;
      const isSame =
        data[colorAt] === values[from] &&
        data[colorAt + 1] === values[from + 1] &&
        data[colorAt + 2] === values[from + 2] &&
        data[colorAt + 3] === values[from + 3];
      if (isSame) return;
      this.hasColors = true;
    }
    this.colorAt = this.record(Record.COLOR, COLOR_LENGTH);
    for (let channel = 0; channel < 4; channel++) this.data[this.colorAt + channel] = values[from + channel];
  }

  /** Sets what `grid` and evaluated vertices lie on. */
  evaluator(net: Record.FlatNet, attributes: Record.FlatAttributes, givenBases?: readonly Basis[]): void {
    const bases = givenBases && this.knownBases.intern(givenBases);
    if (bases !== this.bases) {
      this.bases = bases;
      this.reference(Record.BASES, bases);
    }
    if (attributes !== this.attributes) this.changeAttributes(attributes);
    if (net === this.net) return;
    this.net = net;
    this.writeNet(Record.NET, net);
  }

  grid(sampling: GridSampling): void {
    this.reference(Record.GRID, sampling);
  }

  vertices(mode: number, columns: Record.VertexColumns, indices?: Uint32Array): void {
    const { count, flags } = columns;
    const at = this.record(Record.VERTICES, Record.VERTICES_HEADER);
    this.data[at] = mode;
    this.data[at + 1] = flags;
    this.data[at + 2] = count;
    this.data[at + 3] = indices ? indices.length : 0;
    this.column(columns.positions, 3 * count);
    this.column(columns.normals, flags & Record.HAS_NORMALS ? 3 * count : 3);
    if (flags & Record.HAS_COLORS) {
      this.hasColors = true;
      this.column(columns.colors, 4 * count);
    }
    this.column(columns.texCoords, flags & Record.HAS_TEX_COORDS ? 4 * count : 4);
    if (flags & Record.HAS_EDGE_FLAGS) this.column(columns.edgeFlags, count);
    if (flags & Record.HAS_WEIGHTS) this.column(columns.weights, count);
    if (!indices) return;
    const start = this.reserve(indices.length);
    this.data.set(indices, start);
  }

  shape({ name, geometry, sampling, attributes }: Drawable): void {
    this.hasColors ||= (geometry.kind === 'primitives' ? geometry.colors : attributes?.color) !== undefined;
    const at = this.record(Record.SHAPE, 2);
    this.data[at] = this.parts.length;
    this.parts.push(name, geometry, sampling, attributes);
  }

  /** A bitmap has no zoom. */
  raster(image: Image, x: number, y: number, z: number, zoom?: Vec2): void {
    let at = this.record(Record.RASTER, Record.RASTER_LENGTH);
    const { data } = this;
    data[at++] = this.indexOf(image);
    data[at++] = x;
    data[at++] = y;
    data[at++] = z;
    data[at++] = zoom ? 0 : 1;
    data[at++] = zoom ? zoom[0] : 1;
    data[at] = zoom ? zoom[1] : 1;
  }

  /** Ends the block. If an equal one was made in this frame or the last, that one is given, and nothing is copied. */
  finish(primitive: Block['primitive']): Block {
    const { data, length, parts, hasColors, known } = this;
    // With its one colour left to the batch, a shape is the same block in every colour.
    const from = hasColors ? 0 : COLOR_LENGTH;
    let salt = 0;
    for (const part of parts) if (typeof part === 'object') salt = (Math.imul(salt, 31) + idOf(part!)) | 0;
    const hasSameParts = ({ block }: KnownBlock): boolean => block.parts.every((part, at) => part === parts[at]);
    let entry = known.find(data, from, length, salt, hasSameParts);
    if (!entry) {
      const block = { primitive, hasColors, data: this.copy(from), parts };
      entry = known.add({ block, data: block.data, from: 0, to: block.data.length });
    }
    this.length = 0;
    this.parts = [];
    if (this.partIndices.size > 0) this.partIndices.clear();
    this.hasColors = false;
    this.net = this.bases = this.attributes = undefined;
    return entry.block;
  }

  /** Forgets the blocks that the frame just ended did not use. */
  age(): void {
    for (const cache of [this.known, this.knownBases, this.knownConstants]) cache.age();
  }

  private changeAttributes(attributes: Record.FlatAttributes): void {
    const before = this.attributes;
    const { constants, maps } = attributes;
    this.attributes = attributes;
    if (!equal(constants, before?.constants)) this.reference(Record.ATTRIBUTES, this.knownConstants.intern(constants));
    this.hasColors ||= maps[Record.COLOR_MAP] !== undefined;
    for (let slot = Record.NORMAL_MAP; slot <= Record.TEX_COORD_MAP; slot++) {
      const map = maps[slot];
      if (map === before?.maps[slot]) continue;
      const at = this.record(Record.MAP, 2);
      this.data[at] = slot;
      this.writeNet(this.indexOf(map?.bases && this.knownBases.intern(map.bases)), map?.net ?? NO_NET);
    }
  }

  private writeNet(first: number, { dimension, rows, columns, size, values }: Record.FlatNet): void {
    let at = this.record(first, Record.NET_HEADER + values.length);
    const { data } = this;
    data[at++] = dimension;
    data[at++] = rows;
    data[at++] = columns;
    data[at++] = size;
    for (let i = 0; i < values.length; i++) data[at + i] = values[i];
  }

  /** A C program's vertices are floats, which are half as much to copy and compare. */
  private copy(from: number): BlockData {
    const { data, pool } = this;
    const length = this.length - from;
    if (!this.net && length >= LONG_BLOCK) {
      const floats = pool?.take(Float32Array, length) ?? new Float32Array(length);
      if (narrow(data, from, floats as Float32Array)) return floats;
    }
    if (!pool) return data.slice(from, this.length);
    const doubles = pool.take(Float64Array, length);
    doubles.set(data.subarray(from, this.length));
    return doubles;
  }

  private reference(kind: number, part: object | undefined): void {
    const at = this.record(kind, 2);
    this.data[at] = this.indexOf(part);
  }

  private indexOf(part: object | undefined): number {
    const { parts, partIndices } = this;
    const isFew = parts.length < FEW_PARTS;
    const index = isFew ? parts.indexOf(part) : (partIndices.get(part) ?? -1);
    if (index >= 0) return index;
    if (!isFew) partIndices.set(part, parts.length);
    return parts.push(part) - 1;
  }

  private column(values: Float64Array, length: number): void {
    const at = this.reserve(length);
    copyRange(values, 0, length, this.data, at);
  }

  /** Gives the index after the record's kind. */
  private record(kind: number, length: number): number {
    const at = this.reserve(length);
    this.data[at] = kind;
    return at + 1;
  }

  private reserve(length: number): number {
    const at = this.length;
    this.length += length;
    if (this.length > this.data.length) this.data = grown(this.data, this.length);
    return at;
  }
}
