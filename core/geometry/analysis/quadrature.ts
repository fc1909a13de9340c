import { createArrayPool } from '../array-pool.ts';

/** Adds `weight` times the integrand at x to `sum`. Several integrals share each evaluation. */
export type Integrand = (x: number, weight: number, sum: Float64Array) => void;

type Rule = readonly { readonly node: number; readonly weight: number }[];

/** Gauss–Legendre on 0..1: the roots of the Legendre polynomial, by Newton's method. */
function gaussLegendre(count: number): Rule {
  return Array.from({ length: count }, (_, i) => {
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let step = 0; step < 8; step++) {
      let [value, previous] = [x, 1];
      for (let n = 2; n <= count; n++) [value, previous] = [((2 * n - 1) * x * value - (n - 1) * previous) / n, value];
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    return { node: (1 - x) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
  });
}

export interface Precision {
  readonly coarse: Rule;
  readonly fine: Rule;
  /** How far the two rules may differ. The fine rule's own error is about the square of this. */
  readonly agreement: number;
  /** Halvings before giving up on a cusp or a hole. */
  readonly depth: number;
}

export const FULL_PRECISION: Precision = {
  coarse: gaussLegendre(6),
  fine: gaussLegendre(11),
  agreement: 1e-7,
  depth: 8,
};

/** For the hundreds of short pieces of a CAD trim, where the full rules would be wasted. */
export const SHORT_PIECES: Precision = { coarse: gaussLegendre(2), fine: gaussLegendre(4), agreement: 1e-4, depth: 6 };

const allocateDoubles = createArrayPool(Float64Array);

/** Adaptive Gauss quadrature from the first break to the last. The integrand must be smooth between breaks. */
export function integrate(
  integrand: Integrand,
  breaks: readonly number[],
  size: number,
  precision = FULL_PRECISION,
): Float64Array {
  const apply = (rule: Rule, from: number, to: number): Float64Array => {
    const sum = allocateDoubles(size);
    for (const { node, weight } of rule) integrand(from + node * (to - from), weight * (to - from), sum);
    return sum;
  };
  const pieces = breaks.slice(1).map((to, i) => apply(precision.fine, breaks[i], to));
  const magnitude = pieces.reduce(
    (sum, piece) => sum + piece.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
    0,
  );
  const allowed = (precision.agreement * magnitude) / pieces.length;

  const total = allocateDoubles(size);
  const refine = (fine: Float64Array, from: number, to: number, depth: number): void => {
    const coarse = apply(precision.coarse, from, to);
    if (depth < precision.depth && fine.some((value, i) => Math.abs(value - coarse[i]) > allowed)) {
      const middle = (from + to) / 2;
      refine(apply(precision.fine, from, middle), from, middle, depth + 1);
      refine(apply(precision.fine, middle, to), middle, to, depth + 1);
    } else addInto(total, fine);
  };
  pieces.forEach((piece, i) => refine(piece, breaks[i], breaks[i + 1], 0));
  return total;
}

export function addInto(sum: Float64Array, values: Float64Array, factor = 1): void {
  for (let i = 0; i < sum.length; i++) sum[i] += factor * values[i];
}
