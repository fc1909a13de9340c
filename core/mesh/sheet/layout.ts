// Cuts the parameter plane into boxes, and the trim curves along with it.
import { findSpan } from '../../geometry/basis.ts';
import type { TrimLoop } from '../../geometry/types.ts';
import type { Interval, PerDirection } from '../../geometry/vector.ts';
import type { Direction } from '../adaptive/bernstein.ts';
import type { Box } from '../adaptive/blocks.ts';
import { checkCellCount } from '../limits.ts';
import { type Arc, arcsOf, crossingOf, hasLength, sagOf, type Snap, snappedPoint, splitArc } from '../trim/arcs.ts';
import { untangled } from '../trim/untangle.ts';
import { keepsOutside, windingOf } from '../trim/winding.ts';

export type Lines = PerDirection<readonly number[]>;

/** A box, and the arcs that pass through its inside. */
export interface Cell {
  readonly box: Box;
  readonly arcs: readonly Arc[];
}

/** Each halving quarters the sag, so this many take it below the rounding of parameters. */
const DEEPEST_HALVING = 16;
/** Triangulating a cell takes time as the square of its chords, so one with more than this is quartered. */
const CROWD = 256;
const DEEPEST_QUARTERING = 8;

export function evenSteps([from, to]: Interval, steps: number): number[] {
  const values: number[] = [];
  for (let i = 0; i < steps; i++) values.push(from + ((to - from) * i) / steps);
  values.push(to);
  return values;
}

/** Rounds to about a billionth of the range, or to one of `lines` if that is as near. */
function snapTo(lines: readonly number[]): Snap[0] {
  const quantum = 2 ** (Math.floor(Math.log2(lines[lines.length - 1] - lines[0])) - 30);
  const spans = { order: 1, knots: lines };
  return (value) => {
    const span = findSpan(spans, value);
    if (Math.abs(value - lines[span]) < 2 * quantum) return lines[span];
    if (Math.abs(value - lines[span + 1]) < 2 * quantum) return lines[span + 1];
    return Math.round(value / quantum) * quantum + 0;
  };
}

export class Layout {
  readonly snap: Snap;
  /** The finished cells, whose arcs are flat enough to be taken for their chords. */
  readonly cells: Cell[] = [];
  /** Arcs that run along the side of a cell, or outside the range. */
  readonly asides: Arc[] = [];
  /** The range that `lines` span. */
  readonly whole: Cell;
  /** Cells and chords so far. */
  #count = 0;
  readonly #outside: number;
  readonly #winding: (u: number, v: number) => number;

  constructor(lines: Lines, trims: readonly TrimLoop[]) {
    this.snap = [snapTo(lines[0]), snapTo(lines[1])];
    const loops = trims.map((loop) => arcsOf(loop, this.snap));
    this.#outside = Number(keepsOutside(loops));
    this.#winding = windingOf(loops.flat());
    const all = [-Infinity, Infinity] as const;
    let whole: Cell = { box: [all, all], arcs: loops.flat() };
    for (const direction of [0, 1] as const) {
      const [before, rest] = this.split(whole, direction, lines[direction][0]);
      const [inside, after] = this.split(rest, direction, lines[direction].at(-1)!);
      for (const arc of [...before.arcs, ...after.arcs]) this.asides.push(arc);
      whole = inside;
    }
    this.whole = whole;
  }

  split({ box: [u, v], arcs }: Cell, direction: Direction, at: number): [Cell, Cell] {
    const before: Arc[] = [];
    const after: Arc[] = [];
    const place = (arc: Arc): void => {
      const side = arc.from[direction] - at + (arc.to[direction] - at);
      if (hasLength(arc)) (side < 0 ? before : side > 0 ? after : this.asides).push(arc);
    };
    for (const arc of arcs) {
      if ((arc.from[direction] - at) * (arc.to[direction] - at) >= 0) place(arc);
      else {
        const t = crossingOf(arc, direction, at);
        const point = snappedPoint(arc, t, this.snap);
        point[direction] = at;
        splitArc(arc, t, point).forEach(place);
      }
    }
    return [
      { box: direction ? [u, [v[0], at]] : [[u[0], at], v], arcs: before },
      { box: direction ? [u, [at, v[1]]] : [[at, u[1]], v], arcs: after },
    ];
  }

  /** Visits the parts of a cell between lines, which include its sides, but for those that are trimmed away. */
  grid(whole: Cell, [us, vs]: Lines, visit: (cell: Cell) => void): void {
    const divide = (cell: Cell, i: number, lastI: number, j: number, lastJ: number, kept: boolean): void => {
      const [u, v] = cell.box;
      if (!kept && cell.arcs.length === 0) {
        if (this.#winding((u[0] + u[1]) / 2, (v[0] + v[1]) / 2) + this.#outside <= 0) return;
        kept = true;
      }
      if (lastI - i === 1 && lastJ - j === 1) return visit(cell);
      if (lastI - i > lastJ - j) {
        const middle = (i + lastI) >> 1;
        const parts = this.split(cell, 0, us[middle]);
        divide(parts[0], i, middle, j, lastJ, kept);
        divide(parts[1], middle, lastI, j, lastJ, kept);
      } else {
        const middle = (j + lastJ) >> 1;
        const parts = this.split(cell, 1, vs[middle]);
        divide(parts[0], i, lastI, j, middle, kept);
        divide(parts[1], i, lastI, middle, lastJ, kept);
      }
    };
    divide(whole, 0, us.length - 1, 0, vs.length - 1, false);
  }

  /** Finishes a cell. Its arcs are halved until they sag by less than 1, once u and v are multiplied by `scales`. */
  add(cell: Cell, scales: PerDirection<number>, depth = 0): void {
    const [u, v] = cell.box;
    if (u[0] === u[1] || v[0] === v[1]) return;
    checkCellCount(++this.#count);
    if (cell.arcs.length === 0) return void this.cells.push(cell);
    const flat: Arc[] = [];
    const flatten = (arc: Arc, halvings: number): void => {
      if (halvings === 0 || sagOf(arc, scales) < 1) return void (hasLength(arc) && flat.push(arc));
      for (const half of splitArc(arc, 0.5, snappedPoint(arc, 0.5, this.snap))) flatten(half, halvings - 1);
    };
    for (const arc of cell.arcs) flatten(arc, DEEPEST_HALVING);
    if (flat.length > CROWD && depth < DEEPEST_QUARTERING) {
      const lines = (direction: Direction): number[] => evenSteps(cell.box[direction], 2).map(this.snap[direction]);
      return this.grid(cell, [lines(0), lines(1)], (part) => this.add(part, scales, depth + 1));
    }
    const arcs = untangled(flat, this.snap);
    checkCellCount((this.#count += arcs.length));
    this.cells.push({ box: cell.box, arcs });
  }

  /** Whether a point is kept, by the chords of the finished cells. */
  keeper(): (u: number, v: number) => boolean {
    const chords: Arc[] = [];
    for (const { arcs } of [{ arcs: this.asides }, ...this.cells])
      for (const { from, to } of arcs) chords.push({ from, to });
    const winding = windingOf(chords);
    return (u, v) => winding(u, v) + this.#outside > 0;
  }
}
