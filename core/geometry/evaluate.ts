// The float64 reference evaluator. Analysis stands on it, and tests hold the SIMD kernel to it.
import { type Basis, basisDerivatives, countOf, findSpan, type Side } from './basis.ts';
import type { CurveSpline, SurfaceSpline } from './spline.ts';
import type { PerDirection } from './vector.ts';

export function binomial(n: number, k: number): number {
  let result = 1;
  for (let i = 1; i <= k; i++) result = (result * (n - k + i)) / i;
  return result;
}

function accumulate(sum: number[], values: ArrayLike<number>, offset: number, factor: number): void {
  for (let axis = 0; axis < sum.length; axis++) sum[axis] += factor * values[offset + axis];
}

const scratch = [new Float64Array(0), new Float64Array(0)];

/** Room for one direction's basis values. Allocating it would cost more than the evaluation. */
function scratchFor(direction: 0 | 1, { order }: Basis, highest: number): Float64Array {
  const size = order * (highest + 1);
  if (scratch[direction].length < size) scratch[direction] = new Float64Array(size);
  return scratch[direction];
}

function zeros(count: number): number[] {
  return Array<number>(count).fill(0);
}

/** From the derivatives of (wP, w) to those of P, by Leibniz's rule. */
export function divideByWeight(weighted: number[][][]): number[][][] {
  const last = weighted[0][0].length - 1;
  const plain = weighted.map((row) => row.map((value) => value.slice(0, last)));
  plain.forEach((row, k) =>
    row.forEach((value, l) => {
      for (let i = 0; i <= k; i++) {
        for (let j = i === 0 ? 1 : 0; j <= l; j++) {
          accumulate(value, plain[k - i][l - j], 0, -binomial(k, i) * binomial(l, j) * weighted[i][j][last]);
        }
      }
      for (let axis = 0; axis < last; axis++) value[axis] /= weighted[0][0][last];
    }),
  );
  return plain;
}

/** `result[k]` is the k-th derivative at u, for k up to `highest`. */
export function curveSplineDerivatives(spline: CurveSpline, u: number, highest: number, side?: Side): number[][] {
  const { basis, dimension, coefficients } = spline;
  const span = findSpan(basis, u, side);
  const table = basisDerivatives(basis, span, u, highest, scratchFor(0, basis, highest));
  const first = span - basis.order + 1;
  const result: number[][] = [];
  for (let k = 0; k <= highest; k++) {
    const sum = zeros(dimension);
    for (let i = 0; i < basis.order; i++) {
      accumulate(sum, coefficients, (first + i) * dimension, table[k * basis.order + i]);
    }
    result.push(sum);
  }
  return spline.rational ? divideByWeight([result])[0] : result;
}

/** `result[k][l]` is the derivative taken k times along u and l times along v, for k + l up to `highest`. */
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
  const tableU = basisDerivatives(alongU, spanU, u, highest, scratchFor(0, alongU, highest));
  const tableV = basisDerivatives(alongV, spanV, v, highest, scratchFor(1, alongV, highest));
  const rowLength = countOf(alongV) * dimension;
  const first = (spanU - alongU.order + 1) * rowLength + (spanV - alongV.order + 1) * dimension;
  const result: number[][][] = [];
  for (let k = 0; k <= highest; k++) {
    const curve = zeros(alongV.order * dimension);
    for (let i = 0; i < alongU.order; i++) {
      accumulate(curve, coefficients, first + i * rowLength, tableU[k * alongU.order + i]);
    }
    result.push([]);
    for (let l = 0; k + l <= highest; l++) {
      const sum = zeros(dimension);
      for (let j = 0; j < alongV.order; j++) accumulate(sum, curve, j * dimension, tableV[l * alongV.order + j]);
      result[k].push(sum);
    }
  }
  return spline.rational ? divideByWeight(result) : result;
}
