import { createArrayPool } from './array-pool.ts';
import { type Basis, findSpan } from './basis.ts';

const allocateDoubles = createArrayPool(Float64Array);

/** The functions of a basis that are not zero at one parameter. */
export class BasisFunctions {
  parameter = NaN;
  /** The index of the first function. */
  first = 0;
  /** The value and the slope of each. */
  readonly shares: Float64Array;
  readonly #basis: Basis;
  readonly #order: number;
  /** The knots around the span. Lists of knots come in many kinds, which would each slow the recurrence. */
  readonly #knots: Float64Array;

  constructor(basis: Basis) {
    this.#basis = basis;
    this.#order = basis.order;
    this.shares = allocateDoubles(2 * basis.order);
    this.#knots = allocateDoubles(2 * basis.order);
  }

  #enterSpanOf(t: number): void {
    const { knots } = this.#basis;
    this.first = findSpan(this.#basis, t) - this.#order + 1;
    for (let i = 0; i < this.#knots.length; i++) this.#knots[i] = knots[this.first + i];
  }

  /** The Cox–de Boor recurrence, whose last round gives the slopes for next to nothing. */
  moveTo(t: number): void {
    const { shares } = this;
    const order = this.#order;
    const knots = this.#knots;
    const span = order - 1;
    if (!(knots[span] <= t && t < knots[span + 1])) this.#enterSpanOf(t);
    this.parameter = t;
    shares[0] = 1;
    for (let degree = 1; degree < order; degree++) {
      let value = 0;
      let slope = 0;
      for (let i = 0; i < degree; i++) {
        const from = knots[span - degree + 1 + i];
        const to = knots[span + 1 + i];
        const share = shares[2 * i] / (to - from);
        shares[2 * i] = value + share * (to - t);
        shares[2 * i + 1] = slope - share * degree;
        value = share * (t - from);
        slope = share * degree;
      }
      shares[2 * degree] = value;
      shares[2 * degree + 1] = slope;
    }
  }
}
