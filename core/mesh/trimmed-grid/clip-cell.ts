// Weiler–Atherton clipping of one cell by the chains of chords that pass through it. What lies to their left is kept.
import type { PerDirection } from '../../geometry/vector.ts';
import type { Arc, Snap } from '../trim/arcs.ts';
import { splitAtIntersections } from '../trim/intersections.ts';
import type { TrimPoint } from './chords.ts';
import { clipEars } from './ear-clipping.ts';

export interface CutCell {
  /** Its lower left node. */
  readonly column: number;
  readonly row: number;
  /** Each runs through the cell's inside, from one point of its sides to another. */
  chains: TrimPoint[][];
  /** Where a trim loop touches a side, or runs along one. The cell must share these with its neighbour. */
  readonly touches: TrimPoint[];
}

/** A point of the trims, on the way round a cell. */
interface Stop {
  /** Anticlockwise from the lower left corner, with one unit for each side. */
  readonly position: number;
  readonly point: TrimPoint;
  readonly chain: readonly TrimPoint[] | undefined;
  /** Whether the chain starts here. If not, it ends here. */
  readonly enters: boolean;
}

const [CORNER_COLUMNS, CORNER_ROWS] = [
  [0, 1, 1, 0],
  [0, 0, 1, 1],
];

/** The chain's point next to the stop. */
const neighbourOf = ({ chain, enters }: Stop): TrimPoint => chain![enters ? 1 : chain!.length - 2];

function comesBefore(a: Stop, b: Stop): boolean {
  if (a.position !== b.position || !a.chain || !b.chain) return a.position < b.position;
  // Chains that meet the side at one point are passed clockwise.
  const { u, v } = a.point;
  const [first, second] = [neighbourOf(a), neighbourOf(b)];
  return (first.u - u) * (second.v - v) < (first.v - v) * (second.u - u);
}

function insertInOrder(stops: Stop[], stop: Stop): void {
  let at = stops.push(stop) - 1;
  for (; at > 0 && comesBefore(stop, stops[at - 1]); at--) stops[at] = stops[at - 1];
  stops[at] = stop;
}

/** Setting the length would give up its memory. */
function emptied<Item>(items: Item[]): Item[] {
  while (items.length > 0) items.pop();
  return items;
}

const coincide = (a: TrimPoint, b: TrimPoint): boolean => a.u === b.u && a.v === b.v;

function extend(polygon: TrimPoint[], point: TrimPoint): void {
  if (polygon.length === 0 || !coincide(polygon[polygon.length - 1], point)) polygon.push(point);
}

export class CellClipper {
  /** Three for each triangle. */
  readonly corners: TrimPoint[] = [];
  /** These serve one cell after another. */
  private readonly stops: Stop[] = [];
  private readonly polygon: TrimPoint[] = [];

  constructor(
    private readonly lines: PerDirection<readonly number[]>,
    private readonly snap: Snap,
  ) {}

  /**
   * `startsKept` is whether the left side is kept, just above its lower end. False if the chains cross, or disagree with
   * each other or with that.
   */
  clip(cell: CutCell, startsKept: boolean): boolean {
    const { column, row, chains } = cell;
    const us = this.lines[0];
    const vs = this.lines[1];
    const aspect = (us[column + 1] - us[column]) / (vs[row + 1] - vs[row]);
    const stops = this.stopsAround(cell);
    if (chains.length === 0) {
      const polygon = emptied(this.polygon);
      for (let at = 0; startsKept && at < stops.length; at++) {
        extend(polygon, stops[at].point);
        this.addCornersAfter(at, stops, cell, polygon);
      }
      return clipEars(polygon, aspect, this.corners);
    }

    let isKept = startsKept;
    for (const { chain, enters } of stops) {
      if (!chain) continue;
      if (enters !== isKept) return false;
      isKept = !enters;
    }
    if (this.cross(chains)) return false;

    const unused: (readonly TrimPoint[])[] = chains;
    while (unused.length > 0) {
      const first = unused.pop()!;
      const polygon = emptied(this.polygon);
      let chain = first;
      for (;;) {
        for (const point of chain) extend(polygon, point);
        chain = this.walkToNextChain(cell, stops, chain, polygon);
        if (chain === first) break;
        unused.splice(unused.indexOf(chain), 1);
      }
      if (coincide(polygon[0], polygon[polygon.length - 1])) polygon.pop();
      if (!clipEars(polygon, aspect, this.corners)) return false;
    }
    return true;
  }

  /** Goes along the sides from where a chain leaves the cell to where one enters it. */
  private walkToNextChain(
    cell: CutCell,
    stops: readonly Stop[],
    from: readonly TrimPoint[],
    polygon: TrimPoint[],
  ): readonly TrimPoint[] {
    let at = 0;
    while (stops[at].chain !== from || stops[at].enters) at++;
    for (;;) {
      this.addCornersAfter(at, stops, cell, polygon);
      at = at + 1 < stops.length ? at + 1 : 0;
      const { chain, point } = stops[at];
      if (chain) return chain;
      extend(polygon, point);
    }
  }

  private cross(chains: readonly (readonly TrimPoint[])[]): boolean {
    if (chains.length === 1 && chains[0].length <= 3) return false;
    const chords: Arc[] = [];
    for (const chain of chains) {
      const ends = chain.map(({ u, v }) => [u, v] as const);
      for (let at = 1; at < ends.length; at++) chords.push({ from: ends[at - 1], to: ends[at] });
    }
    return splitAtIntersections(chords, this.snap) !== chords;
  }

  /** The cell's corners that lie between a stop and the next. */
  private addCornersAfter(at: number, stops: readonly Stop[], { column, row }: CutCell, polygon: TrimPoint[]): void {
    const end = at + 1 < stops.length ? stops[at + 1].position : stops[0].position + 4;
    for (let corner = Math.floor(stops[at].position) + 1; corner < end; corner++) {
      const i = column + CORNER_COLUMNS[corner % 4];
      const j = row + CORNER_ROWS[corner % 4];
      polygon.push({ u: this.lines[0][i], v: this.lines[1][j], i: 2 * i, j: 2 * j, number: -1 });
    }
  }

  private positionOf({ u, v, i, j }: TrimPoint, { column, row }: CutCell): number {
    const us = this.lines[0];
    const vs = this.lines[1];
    const across = (u - us[column]) / (us[column + 1] - us[column]);
    const up = (v - vs[row]) / (vs[row + 1] - vs[row]);
    if (j === 2 * row) return across;
    if (i === 2 * column + 2) return 1 + up;
    return j === 2 * row + 2 ? 3 - across : 4 - up;
  }

  private stopsAround(cell: CutCell): Stop[] {
    const stops = emptied(this.stops);
    for (const point of cell.touches)
      insertInOrder(stops, { position: this.positionOf(point, cell), point, chain: undefined, enters: false });
    for (const chain of cell.chains) {
      const first = chain[0];
      const last = chain[chain.length - 1];
      insertInOrder(stops, { position: this.positionOf(first, cell), point: first, chain, enters: true });
      insertInOrder(stops, { position: this.positionOf(last, cell), point: last, chain, enters: false });
    }
    return stops;
  }
}
