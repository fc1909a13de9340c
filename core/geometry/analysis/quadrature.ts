/** Adds `weight` times the integrand at x to `sum`. Several integrals share each evaluation. */
export type Integrand = (x: number, weight: number, sum: Float64Array) => void;

/** A node on 0..1 of a fine rule, of a coarse rule that checks it, or of both. */
interface Node {
  readonly at: number;
  readonly fine: number;
  readonly coarse: number;
}

/** Gauss–Legendre on 0..1: the roots of the Legendre polynomial, by Newton's method. */
function gaussLegendre(count: number): [at: number, weight: number][] {
  return Array.from({ length: count }, (_, i) => {
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let step = 0; step < 8; step++) {
      let [value, previous] = [x, 1];
      for (let n = 2; n <= count; n++) [value, previous] = [((2 * n - 1) * x * value - (n - 1) * previous) / n, value];
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    return [(1 - x) / 2, 1 / ((1 - x * x) * slope * slope)];
  });
}

const gaussPair = (coarseCount: number, fineCount: number): Node[] => [
  ...gaussLegendre(coarseCount).map(([at, weight]) => ({ at, fine: 0, coarse: weight })),
  ...gaussLegendre(fineCount).map(([at, weight]) => ({ at, fine: weight, coarse: 0 })),
];

/** Kronrod's fine rule reuses the coarse one's nodes. Tables give the upper half of a rule on -1..1. */
const gaussKronrod = (half: readonly (readonly [x: number, kronrod: number, gauss: number])[]): Node[] =>
  half.flatMap(([x, kronrod, gauss]) =>
    (x === 0 ? [x] : [-x, x]).map((signed) => ({ at: (1 + signed) / 2, fine: kronrod / 2, coarse: gauss / 2 })),
  );

export interface Precision {
  readonly nodes: readonly Node[];
  /** How far the two rules may differ. The fine rule's own error is about the square of this. */
  readonly agreement: number;
  /** Halvings before giving up on a cusp or a hole. */
  readonly depth: number;
}

export const FULL_PRECISION: Precision = { nodes: gaussPair(6, 11), agreement: 1e-7, depth: 8 };

/** For the hundreds of short pieces of a CAD trim, where the full rules would be wasted. Exact to degree 7. */
export const SHORT_PIECES: Precision = {
  nodes: gaussKronrod([
    [0, 28 / 45, 0],
    [Math.sqrt(1 / 3), 27 / 55, 1],
    [Math.sqrt(6 / 7), 98 / 495, 0],
  ]),
  agreement: 1e-4,
  depth: 6,
};

/** For an integral within those, whose own error they would hide. Exact to degree 11. */
export const WITHIN_SHORT_PIECES: Precision = {
  nodes: gaussKronrod([
    [0, 0.45091653865847414, 8 / 9],
    [0.43424374934680254, 0.40139741477596225, 0],
    [Math.sqrt(3 / 5), 0.26848808986833345, 5 / 9],
    [0.9604912687080203, 0.10465622602646726, 0],
  ]),
  agreement: 1e-4,
  depth: 6,
};

/** The integrals over one interval, by both rules. */
class Estimate {
  readonly fine: Float64Array;
  from = NaN;
  to = NaN;
  /** How many halvings led to it. */
  depth = 0;
  /** The largest of the integrals, and the most that the rules differ by. */
  magnitude = NaN;
  error = NaN;
  readonly #coarse: Float64Array;
  readonly #shared: Float64Array;

  constructor(size: number) {
    this.fine = new Float64Array(size);
    this.#coarse = new Float64Array(size);
    this.#shared = new Float64Array(size);
  }

  take(integrand: Integrand, nodes: readonly Node[], from: number, to: number): this {
    const { fine } = this;
    const coarse = this.#coarse;
    const shared = this.#shared;
    const width = to - from;
    for (let i = 0; i < fine.length; i++) {
      fine[i] = 0;
      coarse[i] = 0;
      shared[i] = 0;
    }
    for (let n = 0; n < nodes.length; n++) {
      const node = nodes[n];
      const isShared = node.fine !== 0 && node.coarse !== 0;
      const sum = isShared ? shared : node.fine !== 0 ? fine : coarse;
      integrand(from + node.at * width, isShared ? width : (node.fine + node.coarse) * width, sum);
      for (let i = 0; isShared && i < fine.length; i++) {
        fine[i] += node.fine * shared[i];
        coarse[i] += node.coarse * shared[i];
        shared[i] = 0;
      }
    }
    let magnitude = 0;
    let error = 0;
    for (let i = 0; i < fine.length; i++) {
      if (Math.abs(fine[i]) > magnitude) magnitude = Math.abs(fine[i]);
      if (Math.abs(fine[i] - coarse[i]) > error) error = Math.abs(fine[i] - coarse[i]);
    }
    this.from = from;
    this.to = to;
    this.depth = 0;
    this.magnitude = magnitude;
    this.error = error;
    return this;
  }
}

/** By size, those that no integral is using. Nested integrals are many and short, and would spend their time allocating. */
const spareEstimates: Estimate[][] = [];
const MAX_SPARE = 1024;

function estimateOver(integrand: Integrand, { nodes }: Precision, from: number, to: number, size: number): Estimate {
  spareEstimates[size] ??= [];
  return (spareEstimates[size].pop() ?? new Estimate(size)).take(integrand, nodes, from, to);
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
  const open: Estimate[] = [];
  let magnitude = 0;
  for (let i = breaks.length - 1; i > 0; i--) {
    const piece = estimateOver(integrand, precision, breaks[i - 1], breaks[i], size);
    magnitude += piece.magnitude;
    open.push(piece);
  }
  const allowed = (precision.agreement * magnitude) / open.length;
  for (let piece = open.pop(); piece; piece = open.pop()) {
    const { from, to, depth } = piece;
    if (depth === precision.depth || !(piece.error > allowed)) addInto(total, piece.fine);
    else {
      const middle = (from + to) / 2;
      const after = estimateOver(integrand, precision, middle, to, size);
      const before = estimateOver(integrand, precision, from, middle, size);
      after.depth = depth + 1;
      before.depth = depth + 1;
      open.push(after, before);
    }
    if (spareEstimates[size].length < MAX_SPARE) spareEstimates[size].push(piece);
  }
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
