import type { Basis } from '../geometry/basis.ts';
import type { Image } from '../scene/appearance.ts';
import type { Attributes, GridSampling } from '../scene/sampling.ts';
import * as Record from './records.ts';
import type { Block, BlockData, Drawable } from './types.ts';

export const NONE = -1;

/** Steps through a block's drawing calls. Its numbers are indices into `data`, unless they say otherwise. */
export class BlockReader {
  readonly data: BlockData;
  /** GRID, VERTICES, SHAPE or RASTER, and where that record starts and ends. */
  kind = NONE;
  start = 0;
  end = 0;

  /** What earlier records have set. */
  color = NONE;
  net = NONE;
  bases?: readonly Basis[];
  constants: Attributes = {};
  /** By slot, where each attribute's net is. */
  readonly maps = [NONE, NONE, NONE];

  /** Of VERTICES: its header's values, and its columns. */
  mode = 0;
  flags = 0;
  count = 0;
  indexCount = 0;
  positions = 0;
  normals = 0;
  colors = 0;
  texCoords = 0;
  edgeFlags = 0;
  weights = 0;
  indices = 0;

  constructor(private readonly block: Block) {
    this.data = block.data;
  }

  /** False at the end. */
  next(): boolean {
    const { data } = this;
    while (this.end < data.length) {
      const start = this.end;
      this.start = start;
      this.kind = data[start] | 0;
      switch (this.kind) {
        case Record.COLOR:
          this.color = start + 1;
          this.end += 5;
          break;
        case Record.ATTRIBUTES:
          this.constants = this.part(0);
          this.end += 2;
          break;
        case Record.BASES:
          this.bases = this.part(0);
          this.end += 2;
          break;
        case Record.NET:
          this.net = start;
          this.end = this.endOfNet(start);
          break;
        case Record.MAP:
          this.end = this.endOfNet(start + 2);
          this.maps[data[start + 1]] = this.end > start + 2 + Record.NET_HEADER ? start + 2 : NONE;
          break;
        case Record.VERTICES:
          this.readColumns();
          return true;
        default:
          this.end += this.kind === Record.RASTER ? Record.RASTER_LENGTH : 2;
          return true;
      }
    }
    return false;
  }

  endOfNet(net: number): number {
    const { data } = this;
    return (net + Record.NET_HEADER + data[net + 2] * data[net + 3] * data[net + 4]) | 0;
  }

  /** Of the vertex map, or of an attribute's. Undefined for a Bézier net. */
  basesOf(net: number): readonly Basis[] | undefined {
    return net === this.net ? this.bases : (this.block.parts[this.data[net]] as readonly Basis[] | undefined);
  }

  get sampling(): GridSampling {
    return this.part(0);
  }

  get image(): Image {
    return this.part(0);
  }

  get shape(): Drawable {
    return { name: this.part(0), geometry: this.part(1), sampling: this.part(2), attributes: this.part(3) };
  }

  private part<Part>(offset: number): Part {
    return this.block.parts[this.data[this.start + 1] + offset] as Part;
  }

  private readColumns(): void {
    const { data, start } = this;
    const flags = data[start + 2] | 0;
    const count = data[start + 3] | 0;
    this.mode = data[start + 1] | 0;
    this.flags = flags;
    this.count = count;
    this.indexCount = data[start + 4] | 0;
    this.positions = start + Record.VERTICES_HEADER;
    this.normals = this.positions + 3 * count;
    this.colors = this.normals + (flags & Record.HAS_NORMALS ? 3 * count : 3);
    this.texCoords = this.colors + (flags & Record.HAS_COLORS ? 4 * count : 0);
    this.edgeFlags = this.texCoords + (flags & Record.HAS_TEX_COORDS ? 4 * count : 4);
    this.weights = this.edgeFlags + (flags & Record.HAS_EDGE_FLAGS ? count : 0);
    this.indices = this.weights + (flags & Record.HAS_WEIGHTS ? count : 0);
    this.end = this.indices + this.indexCount;
  }
}
