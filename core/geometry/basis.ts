import type { Interval } from './vector.ts';

/** The B-spline functions of one direction. There are `knots.length - order` of them. */
export interface Basis {
  readonly order: number;
  readonly knots: readonly number[];
}

export const HIGHEST_ORDER = 30;

const bezierBases: Basis[] = [];

/** The Bernstein polynomials on 0..1. One order always gives the same object, so it can key a cache. */
export function bezierBasis(order: number): Basis {
  bezierBases[order] ??= { order, knots: Array.from({ length: 2 * order }, (_, i) => (i < order ? 0 : 1)) };
  return bezierBases[order];
}

export const countOf = ({ order, knots }: Basis): number => knots.length - order;

export const domainOf = (basis: Basis): Interval => [basis.knots[basis.order - 1], basis.knots[countOf(basis)]];

/** The distinct knots of the domain, its ends included. */
export function breaksOf(basis: Basis): number[] {
  const { order, knots } = basis;
  const breaks: number[] = [];
  for (let i = order - 1; i <= countOf(basis); i++) if (i < order || knots[i] !== knots[i - 1]) breaks.push(knots[i]);
  return breaks;
}

export const multiplicityOf = ({ knots }: Basis, knot: number): number =>
  knots.includes(knot) ? knots.lastIndexOf(knot) - knots.indexOf(knot) + 1 : 0;

export const repeated = <T>(value: T, times: number): T[] => Array<T>(times).fill(value);

/** Bézier segments that share their end points, one between each pair of breaks. */
export function piecewiseBasis(order: number, breaks: readonly number[]): Basis {
  return { order, knots: [breaks[0], ...breaks.flatMap((knot) => repeated(knot, order - 1)), breaks.at(-1)!] };
}

/** Which of two pieces a parameter on a knot belongs to. */
export type Side = 'before' | 'after';

/** By bisection, the index of the knot that starts u's span. Outside the domain it is the end span, so the shape extrapolates. */
export function findSpan(basis: Basis, u: number, side: Side = 'after'): number {
  const { knots } = basis;
  let low = basis.order - 1;
  let high = countOf(basis) - 1;
  while (low < high && knots[low] === knots[low + 1]) low++;
  while (high > low && knots[high] === knots[high + 1]) high--;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (side === 'after' ? knots[middle] <= u : knots[middle] < u) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * The functions that are not zero in a span, and their derivatives, by the Cox–de Boor recurrence.
 * `out[k * order + i]` is the k-th derivative of function `span - order + 1 + i`.
 */
export function basisDerivatives(
  { order, knots }: Basis,
  span: number,
  u: number,
  derivatives: number,
  out: Float64Array = new Float64Array((derivatives + 1) * order),
): Float64Array {
  // For so few numbers, `fill` costs more than the recurrence.
  for (let at = 1; at < (derivatives + 1) * order; at++) out[at] = 0;
  out[0] = 1;
  for (let degree = 1; degree < order; degree++) {
    // Each row is made from the one above it at the previous degree, so the highest goes first.
    for (let k = Math.min(derivatives, degree); k >= 0; k--) {
      const row = k * order;
      const source = k > 0 ? row - order : 0;
      let carried = 0;
      for (let i = 0; i < degree; i++) {
        const from = knots[span - degree + 1 + i];
        const to = knots[span + 1 + i];
        const share = out[source + i] / (to - from);
        out[row + i] = carried + share * (k > 0 ? -degree : to - u);
        carried = share * (k > 0 ? degree : u - from);
      }
      out[row + degree] = carried;
    }
  }
  return out;
}
