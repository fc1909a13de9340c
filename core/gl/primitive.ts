// What lies between glBegin and glEnd, in columns that are reused.
import * as Record from '../batch/records.ts';
import type { Materials } from '../batch/types.ts';
import type { Interval } from '../geometry/vector.ts';
import { grown } from '../grown.ts';
import { type Attribute, COLOR, EDGE_FLAG, NORMAL, TEX_COORD } from './current-values.ts';
import type { Frame } from './frame.ts';
import { MAX_PRIMITIVE_VERTICES } from './limits.ts';
import type { State } from './state.ts';
import { GlError } from './table.ts';

/** Stands in for a w of 0, so that a point at infinity is one very far away. */
const LEAST_W = 1e-6;
const NO_NUMBERS = new Float64Array(0);
const ALL_VALUES = Record.HAS_NORMALS | Record.HAS_COLORS | Record.HAS_TEX_COORDS;

export class Primitive implements Record.VertexColumns {
  mode = 0;
  count = 0;
  /** A column is filled only from the time that its value changes. */
  flags = 0;
  evaluatedCount = 0;
  isFinite = true;
  positions = NO_NUMBERS;
  normals = NO_NUMBERS;
  colors = NO_NUMBERS;
  texCoords = NO_NUMBERS;
  edgeFlags = NO_NUMBERS;
  weights = NO_NUMBERS;
  /** Whether the program had given a normal by the first vertex. */
  hasNormal = false;
  /** Under lighting, those of the first vertex. */
  materials?: Materials;
  /** Each vertex from which glMaterial gave others. */
  readonly materialChanges = new Map<number, Materials>();
  private materialVersion = 0;

  constructor(
    private readonly state: State,
    private readonly frame: Frame,
  ) {}

  begin(mode: number): void {
    this.mode = mode;
    this.count = this.flags = this.evaluatedCount = 0;
    this.isFinite = true;
    if (this.materialChanges.size > 0) this.materialChanges.clear();
  }

  /** From x y z w. */
  addVertex(values: Float64Array, from: number): void {
    const vertex = this.advance();
    const w = values[from + 3];
    this.setPosition(vertex, values[from], values[from + 1], values[from + 2], w);
  }

  /** From GL's parameters to the shape's own, in 0..1. */
  addParameters(domains: readonly Interval[], u: number, v: number): void {
    const at = 3 * this.advance();
    const { positions } = this;
    positions[at] = (u - domains[0][0]) / (domains[0][1] - domains[0][0]);
    positions[at + 1] = domains.length === 1 ? 0 : (v - domains[1][0]) / (domains[1][1] - domains[1][0]);
    if (!Number.isFinite(positions[at] + positions[at + 1])) this.isFinite = false;
    if (domains.length === 1) positions[at + 1] = Record.UNUSED;
    positions[at + 2] = Record.UNUSED;
    this.weights[at / 3] = 1;
    this.evaluatedCount++;
  }

  /** Makes room for vertices whose columns the caller fills. Those that it leaves have the current values. */
  allocate(count: number): void {
    this.advance();
    this.reserve(count);
    this.count = count;
    if (this.flags & Record.HAS_EDGE_FLAGS) this.edgeFlags.fill(0, 0, count);
  }

  setPosition(vertex: number, x: number, y: number, z: number, w: number): void {
    const { positions } = this;
    const weight = w === 0 ? LEAST_W : w;
    const at = 3 * vertex;
    this.weights[vertex] = weight;
    if (w === 1) {
      positions[at] = x;
      positions[at + 1] = y;
      positions[at + 2] = z;
    } else {
      this.flags |= Record.HAS_WEIGHTS;
      positions[at] = x / weight;
      positions[at + 1] = y / weight;
      positions[at + 2] = z / weight;
    }
    if (!Number.isFinite(positions[at] + positions[at + 1] + positions[at + 2] + weight)) this.isFinite = false;
  }

  /** Plain vertices among evaluated ones need their own values beside the maps. */
  fillAllColumns(): void {
    this.startColumns(ALL_VALUES & ~this.flags, this.count);
  }

  /** Adds a vertex with the current values, and gives its index. */
  private advance(): number {
    const vertex = this.count;
    const { current, materialVersion } = this.state;
    if (vertex === this.weights.length) this.reserve(vertex + 1);
    this.count++;
    if (vertex === 0) {
      this.takeFirstValues();
      return 0;
    }
    if (current.changed & ~this.flags) this.startColumns(current.changed & ~this.flags, vertex);
    if (materialVersion !== this.materialVersion) this.noteMaterials(vertex);
    const { flags } = this;
    if (flags & Record.HAS_NORMALS) this.take(NORMAL, this.normals, vertex);
    if (flags & Record.HAS_COLORS) this.take(COLOR, this.colors, vertex);
    if (flags & Record.HAS_TEX_COORDS) this.take(TEX_COORD, this.texCoords, vertex);
    if (flags & Record.HAS_EDGE_FLAGS) this.take(EDGE_FLAG, this.edgeFlags, vertex);
    return vertex;
  }

  private takeFirstValues(): void {
    const { current, materialVersion } = this.state;
    const { numbers } = current;
    for (let i = 0; i < 4; i++) {
      if (i < 3) this.normals[i] = numbers[NORMAL.at + i];
      this.colors[i] = numbers[COLOR.at + i];
      this.texCoords[i] = numbers[TEX_COORD.at + i];
    }
    this.edgeFlags[0] = numbers[EDGE_FLAG.at];
    if (!this.edgeFlags[0]) this.flags |= Record.HAS_EDGE_FLAGS;
    current.changed = 0;
    this.hasNormal = current.hasNormal;
    this.materials = this.frame.materials();
    this.materialVersion = materialVersion;
  }

  private noteMaterials(vertex: number): void {
    this.materialVersion = this.state.materialVersion;
    const materials = this.frame.materials();
    if (materials && (materials !== this.materials || this.materialChanges.size > 0))
      this.materialChanges.set(vertex, materials);
  }

  private take({ at, size }: Attribute, column: Float64Array, vertex: number): void {
    const { numbers } = this.state.current;
    for (let i = 0; i < size; i++) column[size * vertex + i] = numbers[at + i];
  }

  /** The vertices so far had the first one's value. */
  private startColumns(flags: number, count: number): void {
    this.flags |= flags;
    if (flags & Record.HAS_NORMALS) repeatFirst(this.normals, 3, count);
    if (flags & Record.HAS_COLORS) repeatFirst(this.colors, 4, count);
    if (flags & Record.HAS_TEX_COORDS) repeatFirst(this.texCoords, 4, count);
    if (flags & Record.HAS_EDGE_FLAGS) repeatFirst(this.edgeFlags, 1, count);
  }

  private reserve(count: number): void {
    if (count <= this.weights.length) return;
    if (count > MAX_PRIMITIVE_VERTICES)
      throw new GlError('GL_OUT_OF_MEMORY', `one glBegin may have at most ${MAX_PRIMITIVE_VERTICES} vertices.`);
    // Powers of two meet the limit exactly.
    const capacity = 2 ** Math.max(Math.ceil(Math.log2(count)), 4);
    this.weights = grown(this.weights, capacity);
    this.edgeFlags = grown(this.edgeFlags, capacity);
    this.positions = grown(this.positions, 3 * capacity);
    this.normals = grown(this.normals, 3 * capacity);
    this.colors = grown(this.colors, 4 * capacity);
    this.texCoords = grown(this.texCoords, 4 * capacity);
  }
}

function repeatFirst(column: Float64Array, size: number, count: number): void {
  for (let at = size; at < size * count; at++) column[at] = column[at - size];
}
