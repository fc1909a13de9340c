// Splits two shapes until each pair of their cells lies apart, crosses in one place, or touches.
// Surfaces whose normals are nowhere parallel cannot meet in a closed loop, so no branch hides in such a pair.
import { overlaps, widen } from '../analysis/sweep-and-prune.ts';
import { subdivide } from '../breaks.ts';
import { addScaled, cross, dot, length, subtract, type Vec3 } from '../vector.ts';
import type { Cell } from './cell.ts';
import { meet, type Meeting, sineBetween } from './meeting.ts';
import type { Pair, Piece } from './piece.ts';
import { type Precision, stepCounter } from './precision.ts';

export interface Findings {
  /** The pairs of pieces whose boxes overlap. */
  readonly pairs: readonly Pair[];
  /** At least one on each branch, and many along a contact. */
  readonly meetings: readonly Meeting[];
  /** The surfaces share an area. The search stops there. */
  readonly coincident: boolean;
}

/** Whether both shapes' trims keep these parameters. */
export type Keeps = (parameters: readonly number[]) => boolean;

type Cells = readonly [Cell, Cell];

/** As shares of the tolerance: the gap that Newton's method aims for, and the most that is a true crossing. */
export const [CONVERGED, CROSSING] = [1e-7, 1e-2];

function areApart([a, b]: Cells, tolerance: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (a.bounds.min[axis] - b.bounds.max[axis] > tolerance) return true;
    if (b.bounds.min[axis] - a.bounds.max[axis] > tolerance) return true;
  }
  const separates = (axis: Vec3): boolean => {
    const [first, second] = [a.extentAlong(axis), b.extentAlong(axis)];
    return Math.max(first[0] - second[1], second[0] - first[1]) > tolerance * length(axis);
  };
  const between = subtract(b.centre, a.centre);
  const across = ({ isCurve, cone: { axis } }: Cell): Vec3 =>
    isCurve ? addScaled(between, axis, -dot(between, axis)) : axis;
  return separates(across(a)) || separates(across(b)) || separates(cross(a.cone.axis, b.cone.axis));
}

/** The cones come from control nets, and are doubled to be sure of the shapes. */
function crossOnce(pair: Pair, [a, b]: Cells, tolerance: number): boolean {
  const doubt = 2 * (a.cone.spread + b.cone.spread) + (4 * tolerance) / Math.min(a.size, b.size);
  return sineBetween(a.cone.axis, b.cone.axis, pair) > doubt;
}

/** Whether parameters lie in the cells, each grown by a share of its width. */
function liesIn(cells: Cells, parameters: readonly number[], share: number): boolean {
  return [...cells[0].net.domain, ...cells[1].net.domain].every(
    ([from, to], i) => Math.max(from - parameters[i], parameters[i] - to) <= share * (to - from),
  );
}

/** Nearly parallel cells would have to be split very far, so they are judged by the heights of one over the other. */
function compareSheets(
  pair: Pair,
  cells: Cells,
  tolerance: number,
  keeps: Keeps,
): 'apart' | 'coincident' | 'undecided' {
  const small = cells[0].size <= cells[1].size ? 0 : 1;
  const [sheet, ground] = [pair[small], pair[1 - small]];
  const steps = Math.max(...cells.flatMap(({ net }) => net.orders));
  const [us, vs] = cells[small].net.domain.map((range) => subdivide(range, steps));
  let [lowest, highest] = [Infinity, -Infinity];
  const isLevel = (): boolean => Math.max(highest, -lowest) <= tolerance;
  const isClear = (): boolean => Math.max(lowest, -highest) - 2 * (highest - lowest) > tolerance;
  const shared: number[][] = [];
  for (const [i, u] of us.entries()) {
    for (const [j, v] of vs.entries()) {
      const foot = ground.project(sheet.derivativesAt(u, v)[0], cells[1 - small].middle, tolerance);
      if (!foot) return 'undecided';
      [lowest, highest] = [Math.min(lowest, foot.height), Math.max(highest, foot.height)];
      if (!isLevel() && !isClear()) return 'undecided';
      const isInner = i % steps > 0 && j % steps > 0;
      if (isInner && foot.at.every((value, axis) => ground.domain[axis][0] < value && value < ground.domain[axis][1]))
        shared.push(small === 0 ? [u, v, ...foot.at] : [...foot.at, u, v]);
    }
  }
  if (isClear()) return 'apart';
  if (shared.some(keeps)) return 'coincident';
  // Faces that are cut from one surface, and keep different parts of it.
  return shared.length === (steps - 1) ** 2 && cells[small].size < sheet.cell.size / 16 ? 'apart' : 'undecided';
}

function pairsOf(first: readonly Piece[], second: readonly Piece[], tolerance: number): Pair[] {
  const near = overlaps([...first, ...second].map(({ cell }) => widen(cell.bounds, tolerance / 2)));
  return first.flatMap((a, i) =>
    near[i].filter((other) => other >= first.length).map((other): Pair => [a, second[other - first.length]]),
  );
}

export function search(
  first: readonly Piece[],
  second: readonly Piece[],
  precision: Precision,
  keeps: Keeps = () => true,
): Findings {
  const { tolerance, resolution } = precision;
  const countStep = stepCounter(precision);
  const pairs = pairsOf(first, second, tolerance);
  const meetings: Meeting[] = [];
  const areSurfaces = !first[0].cell.isCurve && !second[0].cell.isCurve;
  const isSmallest = (cell: Cell): boolean =>
    cell.size <= tolerance || (cell.size <= resolution && cell.size * cell.cone.spread <= 2 * tolerance);
  const meetIn = (pair: Pair, [a, b]: Cells): Meeting => meet(pair, [...a.middle, ...b.middle], CONVERGED * tolerance);

  /** Whether the pair of cells needs no more splitting. */
  function settle(pair: Pair, cells: Cells): boolean | 'coincident' {
    if (areApart(cells, tolerance)) return true;
    if (cells.every(isSmallest)) {
      const meeting = meetIn(pair, cells);
      if (meeting.gap <= tolerance) meetings.push(meeting);
      return true;
    }
    if (!cells.every((cell) => cell.isGentle)) return false;
    if (crossOnce(pair, cells, tolerance)) {
      const meeting = meetIn(pair, cells);
      const isFound = areSurfaces
        ? meeting.gap <= CROSSING * tolerance && liesIn(cells, meeting.parameters, 0.5)
        : meeting.gap <= tolerance && liesIn(cells, meeting.parameters, 0.1);
      if (isFound) meetings.push(meeting);
      return isFound;
    }
    const [smaller, larger] = cells.map(({ size }) => size).sort((a, b) => a - b);
    if (!areSurfaces || smaller < 4 * resolution || smaller < larger / 64) return false;
    const verdict = compareSheets(pair, cells, tolerance, keeps);
    return verdict === 'coincident' ? verdict : verdict === 'apart';
  }

  // Breadth first, so that a shared area shows before any work goes into its edges.
  let open = pairs.map((pair): [Pair, Cells] => [pair, [pair[0].cell, pair[1].cell]]);
  while (open.length > 0) {
    const next: typeof open = [];
    for (const [pair, cells] of open) {
      countStep();
      const settled = settle(pair, cells);
      if (settled === 'coincident') return { pairs, meetings: [], coincident: true };
      if (settled) continue;
      const [a, b] = cells;
      if (isSmallest(b) || (!isSmallest(a) && a.size >= b.size))
        for (const half of a.halves) next.push([pair, [half, b]]);
      else for (const half of b.halves) next.push([pair, [a, half]]);
    }
    open = next;
  }
  return { pairs, meetings, coincident: false };
}
