import { InputError } from '../../errors.ts';
import type { SurfaceSpline } from '../../geometry/coefficients.ts';
import type { PerDirection } from '../../geometry/vector.ts';
import { type Axis, bezierNet, type Box } from '../bezier-net.ts';
import { type DerivativeBounds, derivativeBoundsOf, halveBounds, stepsFor } from './error-bounds.ts';

/** A box that is either a uniform grid or two halves. */
export type Block = UniformBlock | { readonly direction: Axis; readonly halves: readonly Block[] };

export interface UniformBlock extends Pick<DerivativeBounds, 'bounds'> {
  readonly steps: PerDirection<number>;
}

/** A grid with no more cells than this is not worth halving. */
const FEW_CELLS = 8;
/** Nor is one of high order, unless it has a cell for about every so many steps of arithmetic that halving takes. */
const STEPS_PER_CELL = 500;
/** Halves must save this share of the cells, since the triangles along their seam cost something too. */
const WORTHWHILE = 0.9;
/** Levels at which halving is tried even though the level above gained nothing: the gain may lie deeper. */
const PATIENCE = 1;
const SMALLEST_SHARE = 2 ** -24;

const cellsIn = (steps: PerDirection<number>): number => steps[0] * steps[1];

function planned(derivatives: DerivativeBounds, tolerance: number, patience: number): { block: Block; cells: number } {
  const steps = stepsFor(derivatives, tolerance);
  const { size, bounds, nets } = derivatives;
  const whole = { block: { steps, bounds }, cells: cellsIn(steps) };
  const bounded = whole.cells < Infinity;
  const effort = (nets[0].values.length * (nets[0].rows + nets[0].columns)) / STEPS_PER_CELL;
  if (whole.cells <= FEW_CELLS + effort || (bounded && patience < 0)) return whole;
  const direction = (bounded ? steps[1] > steps[0] : nets[1].rows === 1 || size[1] > size[0]) ? 1 : 0;
  if (size[direction] < SMALLEST_SHARE) {
    if (bounded) return whole;
    throw new InputError('The shape runs to infinity where its weights add up to 0, so no tolerance can be met.');
  }
  const parts = halveBounds(derivatives, direction);
  const gains =
    cellsIn(stepsFor(parts[0], tolerance)) + cellsIn(stepsFor(parts[1], tolerance)) < WORTHWHILE * whole.cells;
  const [first, second] = parts.map((part) => planned(part, tolerance, gains ? PATIENCE : patience - 1));
  const cells = first.cells + second.cells;
  return cells < WORTHWHILE * whole.cells
    ? { block: { direction, halves: [first.block, second.block] }, cells }
    : whole;
}

/** Divides a box with no knot inside, so that any triangle within one of its cells meets the tolerance. */
export function blockFor(spline: SurfaceSpline, [u, v]: Box, tolerance: number): { block: Block; cells: number } {
  return planned(derivativeBoundsOf(bezierNet(spline, u, v)), tolerance, PATIENCE);
}
