import { createArrayPool } from './array-pool.ts';
import { BasisFunctions } from './basis-functions.ts';
import { countOf } from './basis.ts';
import type { SurfaceSpline } from './coefficients.ts';
import { surfaceNormal } from './normal.ts';
import type { Vec3 } from './vector.ts';

const allocateDoubles = createArrayPool(Float64Array);

/** Four numbers for each coefficient. Those that it lacks are 0, but the fourth is 1. `wide` has held no other kind. */
function widened({ coefficients, dimension }: SurfaceSpline, wide?: Float64Array): Float64Array {
  if (dimension === 4) return coefficients;
  wide ??= allocateDoubles((4 * coefficients.length) / dimension);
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

/** The value and both derivatives, from coefficients that are each followed by their derivative along u. */
function blendCurve(out: Float64Array, curve: Float64Array, shares: Float64Array): void {
  // prettier-ignore
  let x = 0, y = 0, z = 0, w = 0, xv = 0, yv = 0, zv = 0, wv = 0, xu = 0, yu = 0, zu = 0, wu = 0;
  for (let i = 0, at = 0; i < shares.length; i += 2, at += 8) {
    const share = shares[i];
    const slope = shares[i + 1];
    x += share * curve[at];
    y += share * curve[at + 1];
    z += share * curve[at + 2];
    w += share * curve[at + 3];
    xv += slope * curve[at];
    yv += slope * curve[at + 1];
    zv += slope * curve[at + 2];
    wv += slope * curve[at + 3];
    xu += share * curve[at + 4];
    yu += share * curve[at + 5];
    zu += share * curve[at + 6];
    wu += share * curve[at + 7];
  }
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = w;
  out[4] = xv;
  out[5] = yv;
  out[6] = zv;
  out[7] = wv;
  out[8] = xu;
  out[9] = yu;
  out[10] = zu;
  out[11] = wu;
}

/**
 * Evaluates a spline and its first derivatives at scattered points, in float64 and without allocating.
 * A point costs least if it has the same u as the one before.
 */
export class PointEvaluator {
  /** Four numbers each: the value, and its derivatives along v and along u. Rational ones are divided. */
  readonly result = allocateDoubles(12);
  #spline: SurfaceSpline;
  readonly #isRational: boolean;
  #net: Float64Array;
  readonly #rowLength: number;
  readonly #u: BasisFunctions;
  readonly #v: BasisFunctions;
  /** One span of the curve of constant u: each of its coefficients, and that one's derivative along u. */
  readonly #curve: Float64Array;

  constructor(spline: SurfaceSpline) {
    this.#spline = spline;
    this.#isRational = spline.rational;
    this.#net = widened(spline);
    this.#rowLength = 4 * countOf(spline.bases[1]);
    this.#u = new BasisFunctions(spline.bases[0]);
    this.#v = new BasisFunctions(spline.bases[1]);
    this.#curve = allocateDoubles(8 * spline.bases[1].order);
  }

  /** Takes on a spline that differs only in its coefficients, which is cheaper than starting anew. False for any other. */
  reload(spline: SurfaceSpline): boolean {
    const { bases, dimension, rational } = this.#spline;
    const isAlike = spline.dimension === dimension && spline.rational === rational;
    if (!isAlike || spline.bases[0] !== bases[0] || spline.bases[1] !== bases[1]) return false;
    this.#spline = spline;
    this.#net = widened(spline, this.#net);
    this.#u.parameter = NaN;
    return true;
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
      const rowLength = this.#rowLength;
      const start = alongU.first * rowLength + 4 * alongV.first;
      for (let j = 0; 8 * j < curve.length; j++)
        blend(curve, 8 * j, this.#net, start + 4 * j, rowLength, alongU.shares);
    }
    blendCurve(result, curve, alongV.shares);
    if (!this.#isRational) return this;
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

  get alongV(): Vec3 {
    return [this.result[4], this.result[5], this.result[6]];
  }

  get alongU(): Vec3 {
    return [this.result[8], this.result[9], this.result[10]];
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
