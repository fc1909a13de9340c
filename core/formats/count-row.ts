// Some point lists give their size in their first row, which then looks like a point.
import { parseNumber } from './numbers.ts';
import type { Row } from './table-cells.ts';

/** An airfoil's coordinates are shares of its chord. Its nose and its flaps may reach a little past 1. */
const AIRFOIL_REACH = 1.5;

const numbersIn = ({ cells }: Row): number[] => cells.map((cell) => parseNumber(cell.replace(',', '.')));

/** What the rows after the first have in common. */
interface Summary {
  count: number;
  /** Of the second row. */
  width: number;
  /** The largest magnitude of x or y. */
  reach: number;
  /** Whether any x or y has a fraction. */
  hasFractions: boolean;
}

function summaryOf(rows: Iterator<Row>): Summary {
  const summary = { count: 0, width: 0, reach: 0, hasFractions: false };
  for (let next = rows.next(); !next.done; next = rows.next()) {
    const [x, y] = numbersIn(next.value);
    summary.count++;
    summary.width ||= next.value.cells.length;
    summary.reach = Math.max(summary.reach, Math.abs(x), Math.abs(y));
    summary.hasFractions ||= !Number.isInteger(x) || !Number.isInteger(y);
  }
  return summary;
}

/**
 * Whether the first row is no point, but one of these:
 * - the counts of an airfoil's upper and lower points (Lednicer's layout), or the box around it (MSES's layout);
 * - the rows and columns of a grid of points, or of the table itself.
 */
export function startsWithCounts(rows: Iterable<Row>, hasTitle: boolean): boolean {
  const rest = rows[Symbol.iterator]();
  const first = rest.next();
  if (first.done) return false;
  const numbers = numbersIn(first.value);
  const [a, b] = numbers;
  const mayCount = numbers.length === 2 && numbers.every((value) => Number.isInteger(value) && value >= 2);
  const mayBound = hasTitle && (numbers.length === 4 || numbers.length === 5) && a < 0 && b > 1;
  if (!mayCount && !mayBound) return false;

  const { count, width, reach, hasFractions } = summaryOf(rest);
  const isAirfoil = width === 2 && hasFractions && reach <= AIRFOIL_REACH;
  if (mayBound) return isAirfoil;
  // Published airfoils often miscount, so under a title their size alone decides.
  if (isAirfoil && hasTitle) return true;
  const addsUp = a + b === count || a * b === count || (a === count && b === width);
  const standsOut =
    width > 2 || (hasFractions && (hasTitle || Math.min(a, b) > reach || first.value.cells[0].endsWith('.')));
  return addsUp && standsOut;
}
