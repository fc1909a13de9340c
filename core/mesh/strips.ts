/**
 * Follows a sum along the strips of a line mesh, as OpenGL's stipple counter needs. A grid's segments come in any order,
 * but each strip runs toward higher indices: by one along a row, and by more along a column.
 */
export class StripSums {
  private readonly alongRows: Float32Array;
  private readonly alongColumns: Float32Array;
  private lastVertex = -1;
  private lastSum = 0;

  /** The sides of polygons come in order. */
  constructor(
    vertexCount: number,
    private readonly isOutline: boolean,
  ) {
    this.alongRows = new Float32Array(vertexCount);
    this.alongColumns = new Float32Array(vertexCount);
  }

  /** The sum so far of the strip that a segment continues. */
  before(from: number, to: number): number {
    if (this.isOutline || to < from) return from === this.lastVertex ? this.lastSum : 0;
    return (to === from + 1 ? this.alongRows : this.alongColumns)[from];
  }

  add(from: number, to: number, amount: number): void {
    this.lastSum = this.before(from, to) + amount;
    this.lastVertex = to;
    (to === from + 1 ? this.alongRows : this.alongColumns)[to] = this.lastSum;
  }
}
