import type { Indices } from '../types.ts';

/** Cells are written in bands of this many rows, so that a column finds its neighbour's vertices in the vertex cache. */
export const BAND_ROWS = 14;

/** Takes anticlockwise triangles, and writes them in either winding. */
export class TriangleWriter {
  /** Where in a triangle its first two corners go. */
  private readonly first: number;
  private readonly second: number;

  /** `base` is added to each vertex. */
  constructor(
    private readonly out: Indices,
    clockwise = false,
    private at = 0,
    private readonly base = 0,
  ) {
    this.first = clockwise ? 1 : 0;
    this.second = 1 - this.first;
  }

  add(a: number, b: number, c: number): void {
    const { out, at, base } = this;
    out[at + this.first] = base + a;
    out[at + this.second] = base + b;
    out[at + 2] = base + c;
    this.at += 3;
  }

  /** One above the other, from the vertices at their foot. They are split as `glEvalMesh2` splits them. */
  addCells(left: number, right: number, count: number): void {
    const { out, first, second, base } = this;
    let { at } = this;
    for (let cell = 0; cell < count; cell++, at += 6) {
      const low = base + left + cell;
      const beside = base + right + cell;
      out[at + first] = low + 1;
      out[at + second] = low;
      out[at + 2] = beside;
      out[at + 3 + first] = low + 1;
      out[at + 3 + second] = beside;
      out[at + 5] = beside + 1;
    }
    this.at = at;
  }
}
