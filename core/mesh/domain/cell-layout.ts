// Cuts the parameter plane into boxes, and the trim curves along with it.

import { subdivide } from '../../geometry/breaks.ts';
import type { TrimLoop } from '../../geometry/types.ts';
import { clamp, type Interval, type PerDirection } from '../../geometry/vector.ts';
import type { Axis, Box } from '../bezier-net.ts';
import { checkCellCount } from '../limits.ts';
import { type Arc, arcsOf, crossingOf, hasLength, type Snap, snappedPoint, snapTo, splitArc } from '../trim/arcs.ts';
import { splitAtIntersections } from '../trim/intersections.ts';
import { chordCrossesAfter, crossesAfter, keepsOutside, windingOf } from '../trim/winding.ts';

export type GridLines = PerDirection<readonly number[]>;

/** A box, and the arcs that pass through its inside. */
export interface Cell {
  readonly box: Box;
  readonly arcs: readonly Arc[];
}

/** Whether an arc in a box may be taken for its chord. */
export type Flatness = (arc: Arc, box: Box) => boolean;

/** Each halving quarters the sag, so this many take it below the rounding of parameters. */
const DEEPEST_HALVING = 16;
/** Triangulating a cell takes time as the square of its chords, so one with more than this is quartered. */
const MAX_CHORDS_IN_CELL = 256;
const DEEPEST_QUARTERING = 8;

export class CellLayout {
  readonly snap: Snap;
  /** Grids whose cells are all kept whole. */
  readonly grids: GridLines[] = [];
  /** The cells that arcs pass through. Those are flat enough to be taken for their chords. */
  readonly cells: Cell[] = [];
  /** The range that `lines` span. */
  readonly whole: Cell;
  /** Arcs that run along the side of a cell, or outside the range. */
  readonly #arcsOutsideCells: Arc[] = [];
  /** Cells and chords so far. */
  #count = 0;
  readonly #outside: number;
  readonly #winding: (u: number, v: number) => number;

  constructor(lines: GridLines, trims: readonly TrimLoop[]) {
    this.snap = [snapTo(lines[0]), snapTo(lines[1])];
    const loops = trims.map((loop) => arcsOf(loop, this.snap));
    this.#outside = Number(keepsOutside(loops));
    const arcs = ([] as Arc[]).concat(...loops);
    this.#winding = windingOf(arcs, crossesAfter);
    const all = [-Infinity, Infinity] as const;
    let whole: Cell = { box: [all, all], arcs };
    for (const direction of [0, 1] as const) {
      const [before, rest] = this.split(whole, direction, lines[direction][0]);
      const [inside, after] = this.split(rest, direction, lines[direction].at(-1)!);
      for (const arc of [...before.arcs, ...after.arcs]) this.#arcsOutsideCells.push(arc);
      whole = inside;
    }
    this.whole = whole;
  }

  /** Equal steps across an interval, rounded but for its ends. */
  linesAcross(range: Interval, direction: Axis, steps: number): number[] {
    const lines = subdivide(range, steps);
    for (let i = 1; i < steps; i++) lines[i] = clamp(this.snap[direction](lines[i]), range[0], range[1]);
    return lines;
  }

  split({ box, arcs }: Cell, direction: Axis, at: number): [Cell, Cell] {
    const before: Arc[] = [];
    const after: Arc[] = [];
    const sortArc = (arc: Arc): void => {
      const side = arc.from[direction] - at + (arc.to[direction] - at);
      if (hasLength(arc)) (side < 0 ? before : side > 0 ? after : this.#arcsOutsideCells).push(arc);
    };
    for (const arc of arcs) {
      if ((arc.from[direction] - at) * (arc.to[direction] - at) >= 0) sortArc(arc);
      else {
        const t = crossingOf(arc, direction, at);
        const point = snappedPoint(arc, t, this.snap);
        point[direction] = at;
        splitArc(arc, t, point).forEach(sortArc);
      }
    }
    const u = box[0];
    const v = box[1];
    return [
      { box: direction ? [u, [v[0], at]] : [[u[0], at], v], arcs: before },
      { box: direction ? [u, [at, v[1]]] : [[at, u[1]], v], arcs: after },
    ];
  }

  /** Divides a cell along lines, which include its sides, into grids that are kept whole and cells that arcs cut. */
  divide(whole: Cell, lines: GridLines, onWhole: (lines: GridLines) => void, onCut: (cell: Cell) => void): void {
    const us = lines[0];
    const vs = lines[1];
    const visit = (cell: Cell, i: number, lastI: number, j: number, lastJ: number): void => {
      if (cell.arcs.length === 0) {
        if (this.#winding((us[i] + us[lastI]) / 2, (vs[j] + vs[lastJ]) / 2) + this.#outside > 0)
          onWhole([us.slice(i, lastI + 1), vs.slice(j, lastJ + 1)]);
      } else if (lastI - i === 1 && lastJ - j === 1) onCut(cell);
      else if (lastI - i > lastJ - j) {
        const middle = (i + lastI) >> 1;
        const parts = this.split(cell, 0, us[middle]);
        visit(parts[0], i, middle, j, lastJ);
        visit(parts[1], middle, lastI, j, lastJ);
      } else {
        const middle = (j + lastJ) >> 1;
        const parts = this.split(cell, 1, vs[middle]);
        visit(parts[0], i, lastI, j, middle);
        visit(parts[1], i, lastI, middle, lastJ);
      }
    };
    visit(whole, 0, us.length - 1, 0, vs.length - 1);
  }

  /** Finishes a cell as a grid. Its arcs are halved until they are flat. */
  add(cell: Cell, lines: GridLines, isFlat: Flatness, depth = 0): void {
    const addWhole = (grid: GridLines): void => {
      this.#count += (grid[0].length - 1) * (grid[1].length - 1);
      checkCellCount(this.#count);
      this.grids.push(grid);
    };
    this.divide(cell, lines, addWhole, (part) => this.#addCut(part, isFlat, depth));
  }

  #addCut(cell: Cell, isFlat: Flatness, depth: number): void {
    const { box } = cell;
    const flat: Arc[] = [];
    const flatten = (arc: Arc, halvings: number): void => {
      if (!arc.net || halvings === 0 || isFlat(arc, box)) {
        if (hasLength(arc)) flat.push(arc);
        return;
      }
      for (const half of splitArc(arc, 0.5, snappedPoint(arc, 0.5, this.snap))) flatten(half, halvings - 1);
    };
    for (const arc of cell.arcs) flatten(arc, DEEPEST_HALVING);
    if (flat.length > MAX_CHORDS_IN_CELL && depth < DEEPEST_QUARTERING) {
      const lines: GridLines = [this.linesAcross(box[0], 0, 2), this.linesAcross(box[1], 1, 2)];
      return this.add(cell, lines, (arc) => isFlat(arc, box), depth + 1);
    }
    const arcs = splitAtIntersections(flat, this.snap);
    this.#count += 1 + arcs.length;
    checkCellCount(this.#count);
    this.cells.push({ box, arcs });
  }

  /** The arcs of every loop, as they have been cut. */
  arcs(): Arc[] {
    const all = this.#arcsOutsideCells.slice();
    for (const { arcs } of this.cells) for (const arc of arcs) all.push(arc);
    return all;
  }

  /** Whether a point is kept, by the chords of all the arcs. */
  trimTest(arcs: readonly Arc[]): (u: number, v: number) => boolean {
    const winding = windingOf(arcs, chordCrossesAfter);
    return (u, v) => winding(u, v) + this.#outside > 0;
  }
}
