import { createArrayPool } from './array-pool.ts';
import { type Basis, countOf, findSpan } from './basis.ts';
import type { SurfaceSpline } from './coefficients.ts';
import { surfaceNormal } from './normal.ts';
import type { Vec3 } from './vector.ts';

const allocateDoubles = createArrayPool(Float64Array);

/** The functions of a basis that are not zero at one parameter. */
class BasisFunctions {
  parameter = NaN;
  /** The index of the first function. */
  first = 0;
  /** The value and the slope of each. */
  readonly shares: Float64Array;

  constructor(readonly basis: Basis) {
    this.shares = allocateDoubles(2 * basis.order);
  }

  /** The Cox–de Boor recurrence, whose last round gives the slopes for next to nothing. */
  moveTo(t: number): void {
    const { basis, shares } = this;
    const { order, knots } = basis;
    let span = this.first + order - 1;
    if (!(knots[span] <= t && t < knots[span + 1])) span = findSpan(basis, t);
    this.parameter = t;
    this.first = span - order + 1;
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

/** Four numbers for each coefficient. Those that it lacks are 0, but the fourth is 1. */
function widened({ coefficients, dimension }: SurfaceSpline): Float64Array {
  if (dimension === 4) return coefficients;
  const wide = allocateDoubles((4 * coefficients.length) / dimension);
  for (let from = 0, to = 0; to < wide.length; to += 4) {
    for (let axis = 0; axis < dimension; axis++) wide[to + axis] = coefficients[from++];
    wide[to + 3] = 1;
  }
  return wide;
}

/** Blends coefficients that lie `stride` apart: four numbers of their value go to `to`, and four of their slope follow. */
function blend(
  out: Float64Array,
  to: number,
  values: Float64Array,
  from: number,
  stride: number,
  shares: Float64Array,
): void {
  // prettier-ignore
  let x = 0, y = 0, z = 0, w = 0, dx = 0, dy = 0, dz = 0, dw = 0;
  for (let i = 0, at = from; i < shares.length; i += 2, at += stride) {
    const share = shares[i];
    const slope = shares[i + 1];
    x += share * values[at];
    y += share * values[at + 1];
    z += share * values[at + 2];
    w += share * values[at + 3];
    dx += slope * values[at];
    dy += slope * values[at + 1];
    dz += slope * values[at + 2];
    dw += slope * values[at + 3];
  }
  out[to] = x;
  out[to + 1] = y;
  out[to + 2] = z;
  out[to + 3] = w;
  out[to + 4] = dx;
  out[to + 5] = dy;
  out[to + 6] = dz;
  out[to + 7] = dw;
}

/**
 * Evaluates a spline and its first derivatives at scattered points, in float64 and without allocating.
 * A point costs least if it has the same u as the one before.
 */
export class PointEvaluator {
  /** Four numbers each: the value, its derivatives along v and along u, and room to work. Rational ones are divided. */
  readonly result = allocateDoubles(16);
  readonly #spline: SurfaceSpline;
  readonly #net: Float64Array;
  readonly #u: BasisFunctions;
  readonly #v: BasisFunctions;
  /** One span of the curve of constant u: each of its coefficients, and that one's derivative along u. */
  readonly #curve: Float64Array;

  constructor(spline: SurfaceSpline) {
    this.#spline = spline;
    this.#net = widened(spline);
    this.#u = new BasisFunctions(spline.bases[0]);
    this.#v = new BasisFunctions(spline.bases[1]);
    this.#curve = allocateDoubles(8 * spline.bases[1].order);
  }

  moveTo(u: number, v: number): this {
    const { result } = this;
    const alongU = this.#u;
    const alongV = this.#v;
    const curve = this.#curve;
    const { first } = alongV;
    if (v !== alongV.parameter) alongV.moveTo(v);
    if (u !== alongU.parameter || first !== alongV.first) {
      if (u !== alongU.parameter) alongU.moveTo(u);
      const rowLength = 4 * countOf(alongV.basis);
      const start = alongU.first * rowLength + 4 * alongV.first;
      for (let j = 0; 8 * j < curve.length; j++)
        blend(curve, 8 * j, this.#net, start + 4 * j, rowLength, alongU.shares);
    }
    blend(result, 0, curve, 0, 8, alongV.shares);
    blend(result, 8, curve, 4, 8, alongV.shares);
    if (!this.#spline.rational) return this;
    const inverse = 1 / result[3];
    for (let axis = 0; axis < 3; axis++) {
      const value = result[axis] / result[3];
      result[axis] = value;
      result[4 + axis] = (result[4 + axis] - value * result[7]) * inverse;
      result[8 + axis] = (result[8 + axis] - value * result[11]) * inverse;
    }
    return this;
  }

  get point(): Vec3 {
    return [this.result[0], this.result[1], this.result[2]];
  }

  get normal(): Vec3 {
    const d = this.result;
    const x = d[9] * d[6] - d[10] * d[5];
    const y = d[10] * d[4] - d[8] * d[6];
    const z = d[8] * d[5] - d[9] * d[4];
    const size = Math.sqrt(x * x + y * y + z * z);
    const speeds = d[4] * d[4] + d[5] * d[5] + d[6] * d[6] + d[8] * d[8] + d[9] * d[9] + d[10] * d[10];
    if (size > 1e-6 * speeds) return [x / size, y / size, z / size];
    return surfaceNormal(this.#spline, this.#u.parameter, this.#v.parameter);
  }
}
