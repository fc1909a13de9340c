// A Bézier piece that needs fewer steps than the surface's grid gives it has a grid of its own, as in GLU. That is inset
// by one step, and a ring of triangles joins it to the nodes on the piece's border, which its neighbours share.
import type { Interval, PerDirection } from '../../geometry/vector.ts';
import { BAND_ROWS, type TriangleWriter } from './triangle-writer.ts';

export interface Inset {
  /** In each direction, the first and last of the surface's grid lines that belong to the piece. */
  readonly border: PerDirection<Interval>;
  /** Its own, which lie within the border. */
  readonly lines: PerDirection<readonly number[]>;
}

/** Gives the vertex at a node of the surface's grid. */
export type NodeNumbering = (column: number, row: number) => number;

/** One side of the ring, walked anticlockwise. */
interface Side {
  /** The border's first node, the step from each to the next, and how many steps there are. */
  readonly column: number;
  readonly row: number;
  readonly across: number;
  readonly up: number;
  readonly steps: number;
  /** Likewise for the inner vertices. The first lies one of the inset's steps along. */
  readonly first: number;
  readonly stride: number;
  readonly count: number;
}

/** An inset among the vertices of a mesh. Its own count from `base`, with v varying fastest. */
export class InsetMesh {
  readonly lines: Inset['lines'];
  readonly vertexCount: number;
  private readonly sides: readonly Side[];

  constructor(
    { border: [[left, right], [bottom, top]], lines }: Inset,
    readonly base: number,
    private readonly vertexOf: NodeNumbering,
  ) {
    const [columns, rows] = [lines[0].length, lines[1].length];
    const [width, height] = [right - left, top - bottom];
    this.lines = lines;
    this.vertexCount = columns * rows;
    const last = base + this.vertexCount - 1;
    this.sides = [
      { column: left, row: bottom, across: 1, up: 0, steps: width, first: base, stride: rows, count: columns },
      { column: right, row: bottom, across: 0, up: 1, steps: height, first: last - rows + 1, stride: 1, count: rows },
      { column: right, row: top, across: -1, up: 0, steps: width, first: last, stride: -rows, count: columns },
      { column: left, row: top, across: 0, up: -1, steps: height, first: base + rows - 1, stride: -1, count: rows },
    ];
  }

  get cellCount(): number {
    return (this.lines[0].length - 1) * (this.lines[1].length - 1);
  }

  get trianglesInRing(): number {
    return this.sides.reduce((sum, { steps, count }) => sum + steps + count - 1, 0);
  }

  writeCells(writer: TriangleWriter): void {
    const rows = this.lines[1].length;
    const end = this.base + this.vertexCount - rows;
    for (let band = 0; band < rows - 1; band += BAND_ROWS) {
      const height = Math.min(BAND_ROWS, rows - 1 - band);
      for (let left = this.base; left < end; left += rows) writer.addCells(left + band, left + rows + band, height);
    }
  }

  /** Each inner vertex is the hub of a fan over the stretch of the border that is nearest to it. */
  writeRing(writer: TriangleWriter): void {
    for (const side of this.sides) {
      const { steps, first, stride, count } = side;
      let outer = this.onBorder(side, 0);
      for (let k = 0, step = 0, inner = first; k < count; k++, inner += stride) {
        const isLast = k === count - 1;
        const end = isLast ? steps : Math.round(((k + 1.5) * steps) / (count + 1));
        while (step < end) {
          const next = this.onBorder(side, ++step);
          writer.add(outer, next, inner);
          outer = next;
        }
        if (!isLast) writer.add(outer, inner + stride, inner);
      }
    }
  }

  /** Adds the ends of each segment of its lines, as far as the border. Those around it are left to the ring. */
  addLines(ends: number[]): void {
    const [columns, rows] = [this.lines[0].length, this.lines[1].length];
    for (let column = 0, vertex = this.base; column < columns - 1; column++, vertex++) {
      for (let row = 0; row < rows - 1; row++, vertex++) {
        if (column > 0) ends.push(vertex, vertex + 1);
        if (row > 0) ends.push(vertex, vertex + rows);
      }
    }
    for (const side of this.sides) {
      const { steps, first, stride, count } = side;
      for (let k = 0; k < count; k++)
        ends.push(first + k * stride, this.onBorder(side, Math.round(((k + 1) * steps) / (count + 1))));
    }
  }

  private onBorder({ column, row, across, up }: Side, step: number): number {
    return this.vertexOf(column + step * across, row + step * up);
  }
}
