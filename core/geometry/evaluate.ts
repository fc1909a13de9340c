// The float64 reference evaluator. Analysis stands on it, and tests hold the SIMD kernel to it.
import { type Basis, basisDerivatives, countOf, findSpan, type Side } from './basis.ts';
import type { CurveSpline, SurfaceSpline } from './coefficients.ts';
import type { PerDirection } from './vector.ts';

export function binomial(n: number, k: number): number {
  let result = 1;
  for (let i = 1; i <= k; i++) result = (result * (n - k + i)) / i;
  return result;
}

const scratchBuffers: Float64Array[] = [0, 1, 2, 3].map(() => new Float64Array(64));
const [TABLE_U, TABLE_V, ROW, SUMS] = scratchBuffers.keys();

/** Room to work in. Allocating it would cost more than the evaluation. */
function scratch(which: number, size: number): Float64Array {
  if (scratchBuffers[which].length < size) scratchBuffers[which] = new Float64Array(size);
  return scratchBuffers[which];
}

function tableOf(which: number, basis: Basis, span: number, u: number, highest: number): Float64Array {
  return basisDerivatives(basis, span, u, highest, scratch(which, basis.order * (highest + 1)));
}

/** Sums `order` runs of `size` values, `stride` apart, by one row of a table of basis values. */
function blend(
  out: Float64Array,
  to: number,
  size: number,
  values: Float64Array,
  from: number,
  stride: number,
  table: Float64Array,
  row: number,
  order: number,
): void {
  for (let n = 0; n < size; n++) {
    let sum = 0;
    for (let i = 0; i < order; i++) sum += table[row * order + i] * values[from + i * stride + n];
    out[to + n] = sum;
  }
}

/**
 * Derivative (k, l) of the shape, from those of its coefficients in `sums`, which has `width` of them to a row.
 * If it is rational that is by Leibniz's rule, and in place, so the lower derivatives must be taken first.
 */
export function derivativeFrom(
  sums: Float64Array,
  width: number,
  k: number,
  l: number,
  { dimension, rational }: Pick<CurveSpline, 'dimension' | 'rational'>,
): number[] {
  const at = (k * width + l) * dimension;
  const size = rational ? dimension - 1 : dimension;
  for (let i = 0; rational && i <= k; i++) {
    for (let j = i === 0 ? 1 : 0; j <= l; j++) {
      const step = (i * width + j) * dimension;
      const factor = binomial(k, i) * binomial(l, j) * sums[step + size];
      for (let axis = 0; axis < size; axis++) sums[at + axis] -= factor * sums[at - step + axis];
    }
  }
  for (let axis = 0; rational && axis < size; axis++) sums[at + axis] /= sums[size];
  return size === 3 ? [sums[at], sums[at + 1], sums[at + 2]] : [...sums.subarray(at, at + size)];
}

/** `result[k]` is the k-th derivative at u, for k up to `highest`. The NURBS Book's A3.2, and A4.2 if it is rational. */
export function curveSplineDerivatives(spline: CurveSpline, u: number, highest: number, side?: Side): number[][] {
  const { basis, dimension, coefficients } = spline;
  const span = findSpan(basis, u, side);
  const table = tableOf(TABLE_U, basis, span, u, highest);
  const sums = scratch(SUMS, (highest + 1) * dimension);
  const first = (span - basis.order + 1) * dimension;
  const result: number[][] = [];
  for (let k = 0; k <= highest; k++) {
    blend(sums, k * dimension, dimension, coefficients, first, dimension, table, k, basis.order);
    result.push(derivativeFrom(sums, 1, k, 0, spline));
  }
  return result;
}

/** `result[k][l]` is the derivative taken k times along u and l times along v, for k + l up to `highest`. A3.6 and A4.4. */
export function surfaceSplineDerivatives(
  spline: SurfaceSpline,
  u: number,
  v: number,
  highest: number,
  sides?: PerDirection<Side>,
): number[][][] {
  const { dimension, coefficients } = spline;
  const [alongU, alongV] = spline.bases;
  const spanU = findSpan(alongU, u, sides?.[0]);
  const spanV = findSpan(alongV, v, sides?.[1]);
  const tableU = tableOf(TABLE_U, alongU, spanU, u, highest);
  const tableV = tableOf(TABLE_V, alongV, spanV, v, highest);
  const rowLength = countOf(alongV) * dimension;
  const first = (spanU - alongU.order + 1) * rowLength + (spanV - alongV.order + 1) * dimension;
  const width = highest + 1;
  const row = scratch(ROW, alongV.order * dimension);
  const sums = scratch(SUMS, width * width * dimension);
  const result: number[][][] = [];
  for (let k = 0; k <= highest; k++) {
    blend(row, 0, alongV.order * dimension, coefficients, first, rowLength, tableU, k, alongU.order);
    result.push([]);
    for (let l = 0; k + l <= highest; l++) {
      blend(sums, (k * width + l) * dimension, dimension, row, 0, dimension, tableV, l, alongV.order);
      result[k].push(derivativeFrom(sums, width, k, l, spline));
    }
  }
  return result;
}
