// The derivatives of a rational Bézier net, as exact rational nets themselves.
import { binomial } from '../../geometry/evaluate.ts';
import { type Axis, type BezierNet, zeros } from '../bezier-net.ts';

const binomialRows: Float64Array[] = [];

function binomials(count: number): Float64Array {
  binomialRows[count] ??= new Float64Array(count).map((_, k) => binomial(count - 1, k));
  return binomialRows[count];
}

/** One number for each coefficient, times its two binomials. Degree 0 in a direction in which they do not vary. */
interface Weights extends Pick<BezierNet, 'rows' | 'columns'> {
  readonly values: readonly number[];
}

function weightsOf({ rows, columns, values }: BezierNet): Weights {
  const differ = (a: number, b: number): boolean => Math.abs(values[a] - values[b]) > 1e-13 * Math.abs(values[a]);
  let usedRows = 1;
  let usedColumns = 1;
  for (let i = 0, at = 3; i < rows; i++) {
    for (let j = 0; j < columns; j++, at += 4) {
      if (differ(at, 4 * j + 3)) usedRows = rows;
      if (differ(at, at - 4 * j)) usedColumns = columns;
    }
  }
  const byRow = binomials(usedRows);
  const byColumn = binomials(usedColumns);
  const weights = zeros(usedRows * usedColumns);
  for (let i = 0, to = 0; i < usedRows; i++)
    for (let j = 0; j < usedColumns; j++) weights[to++] = values[4 * (i * columns + j) + 3] * byRow[i] * byColumn[j];
  return { rows: usedRows, columns: usedColumns, values: weights };
}

/** Along a direction in which the weights are constant. From degree 0 it has no coefficients, which stands for zero. */
function plainDerivative({ rows, columns, values }: BezierNet, direction: Axis): BezierNet {
  const newRows = Math.max(rows - 1 + direction, 0);
  const newColumns = Math.max(columns - direction, 0);
  const degree = direction ? newColumns : newRows;
  const stride = direction ? 4 : 4 * columns;
  const slopes = zeros(4 * newRows * newColumns);
  for (let i = 0, to = 0; i < newRows; i++) {
    for (let j = 0, at = 4 * i * columns; j < newColumns; j++) {
      for (let axis = 0; axis < 3; axis++, at++) slopes[to++] = degree * (values[at + stride] - values[at]);
      slopes[to++] = values[at++];
    }
  }
  return { rows: newRows, columns: newColumns, values: slopes };
}

let scratch = new Float64Array(0);

/**
 * The quotient rule, for a net whose weights are the p-th power of `weights`. With binomials taken into the
 * coefficients, products are convolutions, and (a / wᵖ)′ has the coefficients d[r - 1] + 2 d[r] + d[r + 1] over wᵖ⁺¹,
 * where d[r] is the sum of (i - p k) a[i] w[k] for i + k = r. This gives d, with wᵖ⁺¹ in the place of its weights.
 */
function convolved(net: BezierNet, weights: Weights, direction: Axis): Float64Array {
  const columns = net.columns + weights.columns - 1;
  const size = 4 * columns * (net.rows + weights.rows - 1);
  if (scratch.length < size) scratch = new Float64Array(size);
  const sums = scratch.fill(0, 0, size);
  const power = direction ? (net.columns - 1) / (weights.columns - 1) : (net.rows - 1) / (weights.rows - 1);
  const byRow = binomials(net.rows);
  const byColumn = binomials(net.columns);
  for (let i = 0, from = 0; i < net.rows; i++) {
    for (let j = 0; j < net.columns; j++) {
      const scale = byRow[i] * byColumn[j];
      const x = scale * net.values[from++];
      const y = scale * net.values[from++];
      const z = scale * net.values[from++];
      const w = scale * net.values[from++];
      for (let k = 0, at = 0; k < weights.rows; k++) {
        for (let l = 0, to = 4 * ((i + k) * columns + j); l < weights.columns; l++, to += 4) {
          const weight = weights.values[at++];
          const share = weight * (direction ? j - power * l : i - power * k);
          sums[to] += share * x;
          sums[to + 1] += share * y;
          sums[to + 2] += share * z;
          sums[to + 3] += weight * w;
        }
      }
    }
  }
  return sums;
}

function derivative(net: BezierNet, weights: Weights, direction: Axis): BezierNet {
  if ((direction ? weights.columns : weights.rows) === 1 || net.values.length === 0)
    return plainDerivative(net, direction);
  const sums = convolved(net, weights, direction);
  const rows = net.rows + weights.rows - 1;
  const columns = net.columns + weights.columns - 1;
  const byRow = binomials(rows);
  const byColumn = binomials(columns);
  const stride = direction ? 4 : 4 * columns;
  const values = zeros(4 * rows * columns);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, at++) {
      const scale = 1 / (byRow[i] * byColumn[j]);
      // At either end d is 0, so it serves for what lies beyond.
      const back = (direction ? j : i) > 0 ? stride : 0;
      const on = (direction ? j + 1 < columns : i + 1 < rows) ? stride : 0;
      for (let axis = 0; axis < 3; axis++, at++) values[at] = scale * (sums[at - back] + 2 * sums[at] + sums[at + on]);
      values[at] = scale * sums[at];
    }
  }
  return { rows, columns, values };
}

/** Su, Sv, Suu, Suv and Svv. */
export function derivativesOf(net: BezierNet): BezierNet[] {
  const weights = weightsOf(net);
  const u = derivative(net, weights, 0);
  const v = derivative(net, weights, 1);
  return [u, v, derivative(u, weights, 0), derivative(u, weights, 1), derivative(v, weights, 1)];
}
