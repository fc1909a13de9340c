import type { Basis } from '../../geometry/basis.ts';
import { check, flatten, readNumbers, type Numbers } from '../../gl/table.ts';
import { GluError, nurbsError, formatNumber, type NurbsError } from '../errors.ts';
import { MAX_NURBS_ORDER, MAX_NURBS_POINTS } from '../limits.ts';

/** GLU takes knots that are closer than this for one. */
const KNOT_TOLERANCE = 1e-5;

/** One direction of a spline, as a call gives it. */
export interface Direction {
  /** `u ` or `v ` on a surface, and empty on a curve. */
  readonly label: string;
  readonly knotCount: number;
  readonly knots: Numbers;
  readonly order: number;
  readonly stride: number;
}

const RULE = 'The knot count is the number of points plus the order.';

/** By label. Shape after shape has the same knots, and what is worked out from a basis is cached by its identity. */
const latestBases = new Map<string, Basis>();

function holds({ order, knots }: Basis, direction: Direction): boolean {
  if (order !== direction.order || knots.length !== direction.knotCount || !direction.knots) return false;
  return knots.every((knot, at) => knot === direction.knots[at]);
}

export function readBasis(direction: Direction): Basis {
  const latest = latestBases.get(direction.label);
  if (latest && holds(latest, direction)) return latest;
  const basis = checkedBasis(direction);
  latestBases.set(direction.label, basis);
  return basis;
}

/** Makes GLU's checks in GLU's order, so that the error callback hears the same code. */
function checkedBasis({ label, knotCount, knots: values, order }: Direction): Basis {
  const refuse = (error: NurbsError, message: string): never => {
    throw new GluError(nurbsError(error), message);
  };
  if (!Number.isInteger(order) || order < 1 || order > MAX_NURBS_ORDER)
    refuse('order', `the ${label}order is ${order}, and must be 1 to ${MAX_NURBS_ORDER}. It is the degree plus 1.`);
  if (!Number.isInteger(knotCount) || knotCount < 2 * order)
    refuse(
      'fewKnots',
      `the ${label}knot count is ${knotCount}, and order ${order} needs ${2 * order} or more. ${RULE}`,
    );
  check(knotCount <= MAX_NURBS_POINTS, undefined, `the ${label}knot count is past the limit of ${MAX_NURBS_POINTS}.`);
  check(values, undefined, `the ${label}knots are null.`);
  const { length } = flatten(values);
  check(knotCount <= length, undefined, `the ${label}knot count is ${knotCount}, and the array has ${length}. ${RULE}`);
  const knots = readNumbers(values, knotCount);
  check(knots.every(Number.isFinite), undefined, `a ${label}knot is NaN or infinite. Look for a division by zero.`);
  const knot = (index: number): string => `${label}knot[${index}] = ${formatNumber(knots[index])}`;
  if (Math.abs(knots[knotCount - order] - knots[order - 1]) < KNOT_TOLERANCE) {
    const ends = `${knot(order - 1)} to ${knot(knotCount - order)}`;
    refuse('emptyDomain', `at order ${order} the domain runs from ${ends}, which is empty. Check the order and knots.`);
  }
  const fall = knots.findIndex((value, i) => value < knots[i - 1]);
  if (fall > 0)
    refuse(
      'decreasingKnots',
      `the knots decrease from ${knot(fall - 1)} to ${knot(fall)}. Check them and their count.`,
    );
  const merged = [...knots];
  for (let i = 1; i < knotCount; i++) if (knots[i] - knots[i - 1] < KNOT_TOLERANCE) merged[i] = merged[i - 1];
  const repeat = merged.findIndex((value, i) => value === merged[i + order]);
  if (repeat >= 0) {
    const times = merged.lastIndexOf(merged[repeat]) - repeat + 1;
    refuse('multiplicity', `${knot(repeat)} comes ${times} times, and order ${order} allows at most ${order}.`);
  }
  return { order, knots: merged };
}
