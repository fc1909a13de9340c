import type { SurfaceSpline } from '../../geometry/spline.ts';
import type { Interval, PerDirection } from '../../geometry/vector.ts';
import { type Block, blockFor } from '../adaptive/blocks.ts';
import { checkCellCount } from '../limits.ts';
import { type Cell, evenSteps, Layout, type Lines } from './layout.ts';

/** On a grid, the most that a trim edge sags, as a share of its cell and of the whole grid. */
const GRID_SAG = { cell: 1 / 64, whole: 1 / 2048 };
/** The share of the tolerance that the chords of trim curves may use. */
const TRIM_SHARE = 0.25;

const widthOf = ([from, to]: Interval): number => to - from;

/** The cells of a grid whose lines rise. */
export function gridLayout({ trims = [] }: SurfaceSpline, lines: Lines): Layout {
  checkCellCount((lines[0].length - 1) * (lines[1].length - 1));
  const layout = new Layout(lines, trims);
  const scale = ({ box }: Cell, direction: 0 | 1): number =>
    1 / Math.min(GRID_SAG.cell * widthOf(box[direction]), GRID_SAG.whole * widthOf(layout.whole.box[direction]));
  layout.grid(layout.whole, lines, (cell) => layout.add(cell, [scale(cell, 0), scale(cell, 1)]));
  return layout;
}

/** Cells within which every triangle, and every chord of a trim curve, meets the tolerance. */
export function toleranceLayout(spline: SurfaceSpline, knots: Lines, tolerance: number): Layout {
  const layout = new Layout(knots, spline.trims ?? []);
  const fill = (cell: Cell, block: Block): void => {
    const { box } = cell;
    if ('halves' in block) {
      const { direction, halves } = block;
      const middle = layout.snap[direction]((box[direction][0] + box[direction][1]) / 2);
      return layout.split(cell, direction, middle).forEach((half, side) => fill(half, halves[side]));
    }
    const lines = (direction: 0 | 1): number[] =>
      evenSteps(box[direction], block.steps[direction]).map(layout.snap[direction]);
    const scale = (direction: 0 | 1): number =>
      (Math.SQRT2 * block.speeds[direction]) / widthOf(box[direction]) / (TRIM_SHARE * tolerance);
    const scales: PerDirection<number> = [scale(0), scale(1)];
    layout.grid(cell, [lines(0), lines(1)], (part) => layout.add(part, scales));
  };
  const plans: [Cell, Block][] = [];
  let count = 0;
  layout.grid(layout.whole, knots, (cell) => {
    const curved = cell.arcs.some((arc) => arc.net);
    const { block, cells } = blockFor(spline, cell.box, curved ? (1 - TRIM_SHARE) * tolerance : tolerance);
    checkCellCount((count += cells));
    plans.push([cell, block]);
  });
  for (const plan of plans) fill(...plan);
  return layout;
}
