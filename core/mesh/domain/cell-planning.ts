import type { SurfaceSpline } from '../../geometry/coefficients.ts';
import type { TrimLoop } from '../../geometry/types.ts';
import type { Interval } from '../../geometry/vector.ts';
import { type Block, blockFor, type UniformBlock } from '../adaptive/blocks.ts';
import { chordErrorOf } from '../adaptive/error-bounds.ts';
import type { Box } from '../bezier-net.ts';
import { checkCellCount } from '../limits.ts';
import { allowedChordError, arcChordError } from '../trim/arcs.ts';
import { type Cell, CellLayout, type Flatness, type GridLines } from './cell-layout.ts';

/** The most of the tolerance that a trim edge sags by. More would cost a small face much of its area. */
const TRIM_SHARE = 0.5;

export interface CellPlan {
  readonly count: number;
  layOut(): CellLayout;
}

const widthOf = ([from, to]: Interval): number => to - from;

/** The cells of a grid whose lines rise. */
export function gridLayout(trims: readonly TrimLoop[], lines: GridLines): CellLayout {
  checkCellCount((lines[0].length - 1) * (lines[1].length - 1));
  const layout = new CellLayout(lines, trims);
  const scale = (box: Box, direction: 0 | 1): number =>
    1 / allowedChordError(widthOf(box[direction]), widthOf(layout.whole.box[direction]));
  layout.add(layout.whole, lines, (arc, box) => arcChordError(arc, scale(box, 0), scale(box, 1)) < 1);
  return layout;
}

/** A trim edge strays from the surface as any edge does, and from its curve by the sag of its arc besides. */
function flatnessIn(box: Box, { bounds }: UniformBlock, tolerance: number): Flatness {
  const width = widthOf(box[0]);
  const height = widthOf(box[1]);
  return (arc) => {
    const sag = Math.SQRT2 * arcChordError(arc, bounds[0] / width, bounds[1] / height);
    const du = Math.abs(arc.to[0] - arc.from[0]) / width;
    const dv = Math.abs(arc.to[1] - arc.from[1]) / height;
    return sag <= TRIM_SHARE * tolerance && sag + chordErrorOf(bounds, du, dv) <= tolerance;
  };
}

/** Cells within which every triangle, and every chord of a trim curve, meets the tolerance. Counting them is quick. */
export function planCells(spline: SurfaceSpline, knots: GridLines, tolerance: number): CellPlan {
  const layout = new CellLayout(knots, spline.trims ?? []);
  const plans: { cell: Cell; block: Block }[] = [];
  let count = 0;
  const plan = (cell: Cell): void => {
    const { block, cells } = blockFor(spline, cell.box, tolerance);
    count += cells;
    checkCellCount(count);
    plans.push({ cell, block });
  };
  const planEach = ([us, vs]: GridLines): void => {
    for (let i = 1; i < us.length; i++)
      for (let j = 1; j < vs.length; j++)
        plan({
          box: [
            [us[i - 1], us[i]],
            [vs[j - 1], vs[j]],
          ],
          arcs: [],
        });
  };
  const fill = (cell: Cell, block: Block): void => {
    const { box } = cell;
    if ('halves' in block) {
      const { direction, halves } = block;
      const middle = layout.linesAcross(box[direction], direction, 2)[1];
      return layout.split(cell, direction, middle).forEach((half, side) => fill(half, halves[side]));
    }
    const lines: GridLines = [
      layout.linesAcross(box[0], 0, block.steps[0]),
      layout.linesAcross(box[1], 1, block.steps[1]),
    ];
    layout.add(cell, lines, flatnessIn(box, block, tolerance));
  };
  // A mesh that is past the limit is refused before any of it is made.
  layout.divide(layout.whole, knots, planEach, plan);
  const layOut = (): CellLayout => {
    for (const { cell, block } of plans) fill(cell, block);
    return layout;
  };
  return { count, layOut };
}
