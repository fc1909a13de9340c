// Splits two shapes until each pair of their cells lies apart, crosses in one place, or touches.
// Surfaces whose normals are nowhere parallel cannot meet in a closed loop, so no branch hides in such a pair.
import { overlaps, widen } from '../analysis/sweep-and-prune.ts';
import { addScaled, cross, dot, length, subtract, type Vec3 } from '../vector.ts';
import type { Cell, Cells } from './cell.ts';
import { meet, type Meeting, sineBetween } from './meeting.ts';
import type { Pair, Piece } from './piece.ts';
import { CONVERGED, CROSSING, type Precision, stepCounter } from './precision.ts';
import { type Keeps, Sheets } from './sheets.ts';
import { meetingsAlongValley } from './valley.ts';

export interface Findings {
  /** The pairs of pieces whose boxes overlap. */
  readonly pairs: readonly Pair[];
  /** At least one on each branch, and many along a contact. */
  readonly meetings: readonly Meeting[];
  /** The surfaces share an area. The search stops there. */
  readonly coincident: boolean;
}

/** As a share of the tolerance: a gap far smaller than that of a march's own steps. */
const START_OF_MARCH = 1e-4;

function areApart(a: Cell, b: Cell, tolerance: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (a.bounds.min[axis] - b.bounds.max[axis] > tolerance) return true;
    if (b.bounds.min[axis] - a.bounds.max[axis] > tolerance) return true;
  }
  const separates = (axis: Vec3): boolean => {
    const first = a.extentAlong(axis);
    const second = b.extentAlong(axis);
    return Math.max(first[0] - second[1], second[0] - first[1]) > tolerance * length(axis);
  };
  const across = ({ isCurve, cone: { axis } }: Cell): Vec3 => {
    if (!isCurve) return axis;
    const between = subtract(b.centre, a.centre);
    return addScaled(between, axis, -dot(between, axis));
  };
  return separates(across(a)) || separates(across(b)) || separates(cross(a.cone.axis, b.cone.axis));
}

/** The cones come from control nets, and are doubled to be sure of the shapes. */
function crossOnce(pair: Pair, { 0: a, 1: b }: Cells, tolerance: number): boolean {
  const doubt = 2 * (a.cone.spread + b.cone.spread) + (4 * tolerance) / Math.min(a.size, b.size);
  return sineBetween(a.cone.axis, b.cone.axis, pair) > doubt;
}

const mayBeParallel = (pair: Pair, { 0: a, 1: b }: Cells, grazing: number): boolean =>
  sineBetween(a.cone.axis, b.cone.axis, pair) <= a.cone.spread + b.cone.spread + grazing;

/** Whether parameters lie in the cells, each grown by a share of its width. */
function liesIn(cells: Cells, parameters: readonly number[], share: number): boolean {
  return parameters.every((value, i) => {
    const { 0: from, 1: to } = cells[i >> 1].net.domain[i & 1];
    return Math.max(from - value, value - to) <= share * (to - from);
  });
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
  const { tolerance, resolution, grazing } = precision;
  const countStep = stepCounter(precision);
  const pairs = pairsOf(first, second, tolerance);
  const meetings: Meeting[] = [];
  const areSurfaces = !first[0].cell.isCurve && !second[0].cell.isCurve;
  const isSmallest = (cell: Cell): boolean =>
    cell.size <= tolerance || (cell.size <= resolution && cell.size * cell.cone.spread <= 2 * tolerance);
  const meetIn = (pair: Pair, cells: Cells, share = CONVERGED): Meeting =>
    meet(pair, cells[0].middle.concat(cells[1].middle), share * tolerance);

  /** Whether the pair of cells needs no more splitting. */
  function settle(pair: Pair, cells: Cells): boolean | 'coincident' {
    if (areApart(cells[0], cells[1], tolerance)) return true;
    if (cells.every(isSmallest)) {
      const meeting = meetIn(pair, cells);
      if (meeting.gap <= tolerance) meetings.push(meeting);
      return true;
    }
    if (!cells.every((cell) => cell.isGentle)) return false;
    if (crossOnce(pair, cells, tolerance)) {
      const meeting = meetIn(pair, cells, areSurfaces ? START_OF_MARCH : CONVERGED);
      const isFound = areSurfaces
        ? meeting.gap <= CROSSING * tolerance && liesIn(cells, meeting.parameters, 0.5)
        : meeting.gap <= tolerance && liesIn(cells, meeting.parameters, 0.1);
      if (isFound) meetings.push(meeting);
      return isFound;
    }
    const smaller = Math.min(cells[0].size, cells[1].size);
    const larger = Math.max(cells[0].size, cells[1].size);
    if (!areSurfaces || smaller < 4 * resolution || smaller < larger / 64) return false;
    if (!mayBeParallel(pair, cells, grazing)) return false;
    const sheets = new Sheets(pair, cells, tolerance);
    const verdict = sheets.compare(keeps);
    if (verdict !== 'undecided') return verdict === 'apart' || verdict;
    const along = meetingsAlongValley(sheets, precision, countStep);
    for (const meeting of along ?? []) meetings.push(meeting);
    return along !== undefined;
  }

  // Breadth first, so that a shared area shows before any work goes into its edges.
  let open = pairs.map((pair): { pair: Pair; cells: Cells } => ({ pair, cells: [pair[0].cell, pair[1].cell] }));
  while (open.length > 0) {
    const next: typeof open = [];
    for (const { pair, cells } of open) {
      countStep();
      const settled = settle(pair, cells);
      if (settled === 'coincident') return { pairs, meetings: [], coincident: true };
      if (settled) continue;
      const { 0: a, 1: b } = cells;
      if (isSmallest(b) || (!isSmallest(a) && a.size >= b.size))
        for (const half of a.halves) next.push({ pair, cells: [half, b] });
      else for (const half of b.halves) next.push({ pair, cells: [a, half] });
    }
    open = next;
  }
  return { pairs, meetings, coincident: false };
}
