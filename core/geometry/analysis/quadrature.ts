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

/** For an integral within those, whose own error they would hide. */
export const WITHIN_SHORT_PIECES: Precision = {
  coarse: gaussLegendre(3),
  fine: gaussLegendre(6),
  agreement: 1e-4,
  depth: 6,
};

/** By length, the sums that no integral is using. Nested integrals are many and short, and would spend their time allocating. */
const spareSums: Float64Array[][] = [];

function applyRule(integrand: Integrand, rule: Rule, from: number, to: number, size: number): Float64Array {
  const sum = spareSums[size].pop() ?? new Float64Array(size);
  for (let i = 0; i < size; i++) sum[i] = 0;
  for (let i = 0; i < rule.length; i++) integrand(from + rule[i].node * (to - from), rule[i].weight * (to - from), sum);
  return sum;
}

function largestMagnitude(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]));
  return most;
}

function differ(a: Float64Array, b: Float64Array, allowed: number): boolean {
  for (let i = 0; i < a.length; i++) if (Math.abs(a[i] - b[i]) > allowed) return true;
  return false;
}

/**
 * Adaptive Gauss quadrature from the first break to the last, added to `total`, which it returns. The integrand must be
 * smooth between breaks.
 */
export function integrate(
  integrand: Integrand,
  breaks: readonly number[],
  total: Float64Array,
  precision = FULL_PRECISION,
): Float64Array {
  const size = total.length;
  spareSums[size] ??= [];
  const spare = spareSums[size];
  const pieces: Float64Array[] = [];
  let magnitude = 0;
  for (let i = 1; i < breaks.length; i++) {
    pieces.push(applyRule(integrand, precision.fine, breaks[i - 1], breaks[i], size));
    magnitude += largestMagnitude(pieces[i - 1]);
  }
  const allowed = (precision.agreement * magnitude) / pieces.length;
  const refine = (fine: Float64Array, from: number, to: number, depth: number): void => {
    const coarse = depth < precision.depth ? applyRule(integrand, precision.coarse, from, to, size) : undefined;
    const isSettled = !coarse || !differ(fine, coarse, allowed);
    if (isSettled) addInto(total, fine);
    spare.push(fine);
    if (coarse) spare.push(coarse);
    if (isSettled) return;
    const middle = (from + to) / 2;
    refine(applyRule(integrand, precision.fine, from, middle, size), from, middle, depth + 1);
    refine(applyRule(integrand, precision.fine, middle, to, size), middle, to, depth + 1);
  };
  for (let i = 0; i < pieces.length; i++) refine(pieces[i], breaks[i], breaks[i + 1], 0);
  return total;
}

/** The integral of one function over an interval. */
export function integrateScalar(value: (x: number) => number, from: number, to: number): number {
  const integrand: Integrand = (x, weight, sum) => {
    sum[0] += weight * value(x);
  };
  return integrate(integrand, [from, to], new Float64Array(1))[0];
}

export function addInto(sum: Float64Array, values: Float64Array, factor = 1): void {
  for (let i = 0; i < sum.length; i++) sum[i] += factor * values[i];
}
