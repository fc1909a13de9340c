// Nearly parallel cells would have to be split very far, so they are judged by the heights of one over the other.
import { subdivide } from '../breaks.ts';
import type { Cell, Cells } from './cell.ts';
import type { Foot, Pair, Piece } from './piece.ts';

/** Whether both shapes' trims keep these parameters. */
export type Keeps = (parameters: readonly number[]) => boolean;

/** The smaller of two cells is the sheet, and the other is the ground under it. */
export class Sheets {
  readonly sheet: Piece;
  readonly ground: Piece;
  readonly sheetCell: Cell;
  readonly groundCell: Cell;
  /** Between samples, along each side of the sheet. */
  readonly steps: number;

  constructor(
    readonly pair: Pair,
    cells: Cells,
    private readonly tolerance: number,
  ) {
    const small = cells[0].size <= cells[1].size ? 0 : 1;
    this.sheet = pair[small];
    this.ground = pair[1 - small];
    this.sheetCell = cells[small];
    this.groundCell = cells[1 - small];
    this.steps = Math.max(...cells[0].net.orders, ...cells[1].net.orders);
  }

  /** Of a point of the sheet, searched for from parameters of the ground. */
  footOf(u: number, v: number, start: readonly number[] = this.groundCell.middle): Foot | undefined {
    return this.ground.project(this.sheet.evaluatedAt(u, v).point, start, this.tolerance);
  }

  /** In the order of the pair. */
  parametersOf(onSheet: readonly number[], onGround: readonly number[]): number[] {
    return this.sheet === this.pair[0] ? onSheet.concat(onGround) : onGround.concat(onSheet);
  }

  compare(keeps: Keeps): 'apart' | 'coincident' | 'undecided' {
    const { ground, sheetCell, steps, tolerance } = this;
    const us = subdivide(sheetCell.net.domain[0], steps);
    const vs = subdivide(sheetCell.net.domain[1], steps);
    let lowest = Infinity;
    let highest = -Infinity;
    let isClear = false;
    const shared: number[][] = [];
    for (let i = 0; i <= steps; i++) {
      for (let j = 0; j <= steps; j++) {
        const foot = this.footOf(us[i], vs[j]);
        if (!foot) return 'undecided';
        lowest = Math.min(lowest, foot.height);
        highest = Math.max(highest, foot.height);
        isClear = Math.max(lowest, -highest) - 2 * (highest - lowest) > tolerance;
        const isLevel = Math.max(highest, -lowest) <= tolerance;
        if (!isLevel && !isClear) return 'undecided';
        const isInner = i % steps > 0 && j % steps > 0;
        if (isInner && foot.at.every((value, axis) => ground.domain[axis][0] < value && value < ground.domain[axis][1]))
          shared.push(this.parametersOf([us[i], vs[j]], foot.at));
      }
    }
    if (isClear) return 'apart';
    if (shared.some(keeps)) return 'coincident';
    // Faces that are cut from one surface, and keep different parts of it.
    return shared.length === (steps - 1) ** 2 && sheetCell.size < this.sheet.cell.size / 16 ? 'apart' : 'undecided';
  }
}
