// Sorts the cells of a grid into kept, dropped and cut, by a scanline fill of the trim loops.
import type { TrimPoint } from './chords.ts';
import type { CutCell } from './clip-cell.ts';

const isOnLine = (halfStep: number): boolean => (halfStep & 1) === 0;
const isOnSide = ({ i, j }: TrimPoint): boolean => isOnLine(i) || isOnLine(j);

/** Cells are numbered as their lower left nodes are: by column, then by row. */
export class CellClassifier {
  readonly cut = new Map<number, CutCell>();
  /** For each column, the rows at which the winding number changes, and by how much. */
  readonly windingSteps: { readonly row: number; readonly change: number }[][] = [];

  /** The counts are of nodes. */
  constructor(
    private readonly columns: number,
    private readonly rows: number,
  ) {
    while (this.windingSteps.length < columns - 1) this.windingSteps.push([]);
  }

  /** False if the loop lies within one cell, where it cannot be told from a polygon's side. */
  addLoop(points: readonly TrimPoint[]): boolean {
    const { length } = points;
    const start = points.findIndex(isOnSide);
    if (start < 0) return length === 0 || !this.cutCellAt(points[0].i >> 1, points[0].j >> 1);

    let chain: TrimPoint[] | undefined;
    let before = points[(start + length - 1) % length];
    for (let step = 0; step < length; step++) {
      const from = points[(start + step) % length];
      const to = points[(start + step + 1) % length];
      this.addWindingStep(from, to);
      if (isOnSide(from)) {
        this.addTouch(before, from, to);
        chain = this.startChain(from, to);
      } else chain?.push(to);
      before = from;
    }
    return true;
  }

  private cutCellAt(column: number, row: number): CutCell | undefined {
    if (column < 0 || column >= this.columns - 1 || row < 0 || row >= this.rows - 1) return undefined;
    let cell = this.cut.get(column * this.rows + row);
    if (!cell) {
      cell = { column, row, chains: [], touches: [] };
      this.cut.set(column * this.rows + row, cell);
    }
    return cell;
  }

  /** Undefined if the chord runs along a line, or outside the grid. */
  private startChain(from: TrimPoint, to: TrimPoint): TrimPoint[] | undefined {
    if ((from.i === to.i && isOnLine(from.i)) || (from.j === to.j && isOnLine(from.j))) return undefined;
    const cell = this.cutCellAt(Math.min(from.i, to.i) >> 1, Math.min(from.j, to.j) >> 1);
    if (!cell) return undefined;
    const chain = [from, to];
    // Most cells have one, and `push` would make room for seventeen.
    if (cell.chains.length === 0) cell.chains = [chain];
    else cell.chains.push(chain);
    return chain;
  }

  /** A loop that crosses a side gives both cells the point with its chains. Any other point on a side is a touch. */
  private addTouch(before: TrimPoint, point: TrimPoint, after: TrimPoint): void {
    const { i, j } = point;
    if (isOnLine(i) && isOnLine(j)) return;
    const crosses = isOnLine(i) ? (before.i - i) * (after.i - i) < 0 : (before.j - j) * (after.j - j) < 0;
    if (crosses) return;
    this.cutCellAt(i >> 1, j >> 1)?.touches.push(point);
    this.cutCellAt((i - 1) >> 1, (j - 1) >> 1)?.touches.push(point);
  }

  /** A column's scanline runs just to the right of its left side. */
  private addWindingStep(from: TrimPoint, to: TrimPoint): void {
    const left = from.i < to.i ? from : to;
    if (from.i === to.i || !isOnLine(left.i) || left.i >> 1 >= this.columns - 1) return;
    this.windingSteps[left.i >> 1].push({ row: (left.j + 1) >> 1, change: left === from ? 1 : -1 });
  }
}
