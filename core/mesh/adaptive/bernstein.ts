// Polynomials of two variables on the unit square, in Bernstein form. Their coefficients bound their values.
import { type Basis, countOf, findSpan } from '../../geometry/basis.ts';
import { binomial } from '../../geometry/evaluate.ts';
import type { SurfaceSpline } from '../../geometry/spline.ts';
import type { Interval } from '../../geometry/vector.ts';

export type Direction = 0 | 1;

/** `rows` by `columns` coefficients of `width` numbers each, with v varying fastest. */
export interface Net {
  readonly rows: number;
  readonly columns: number;
  readonly width: number;
  readonly values: readonly number[];
}

/** Copying from this is quicker than filling, and gives an array that already holds doubles. */
let blank = [-0];

function zeros(count: number): number[] {
  while (blank.length < count) blank = blank.concat(blank);
  return blank.slice(0, count);
}

/** Rewrites one span's control points, `stride` apart, as the Bézier points of an interval, by blossoming. */
function toBezier(
  values: number[],
  start: number,
  stride: number,
  { order, knots }: Basis,
  span: number,
  from: number,
  to: number,
): void {
  const degree = order - 1;
  for (let round = 1; round <= degree; round++) {
    for (let i = 0; i <= degree - round; i++) {
      const low = knots[span - degree + i + round];
      const at = start + i * stride;
      values[at] += ((values[at + stride] - values[at]) * (from - low)) / (knots[span + 1 + i] - low);
    }
  }
  for (let round = 1; round <= degree; round++) {
    for (let i = degree; i >= round; i--) {
      const at = start + i * stride;
      values[at] += (values[at] - values[at - stride]) * ((to - from) / (knots[span + 1 + i - round] - from) - 1);
    }
  }
}

/** The part of a spline over intervals with no knot inside, as weighted points and their weights. */
export function bezierNet({ bases, coefficients, dimension, rational }: SurfaceSpline, u: Interval, v: Interval): Net {
  const [rows, columns] = [bases[0].order, bases[1].order];
  const spanU = findSpan(bases[0], (u[0] + u[1]) / 2);
  const spanV = findSpan(bases[1], (v[0] + v[1]) / 2);
  const values: number[] = [];
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const at = ((spanU - rows + 1 + i) * countOf(bases[1]) + spanV - columns + 1 + j) * dimension;
      values.push(coefficients[at], coefficients[at + 1], coefficients[at + 2], rational ? coefficients[at + 3] : 1);
    }
  }
  for (let at = 0; at < 4 * columns; at++) toBezier(values, at, 4 * columns, bases[0], spanU, u[0], u[1]);
  for (let at = 0; at < 4 * rows; at++)
    toBezier(values, (at >> 2) * 4 * columns + (at & 3), 4, bases[1], spanV, v[0], v[1]);
  return { rows, columns, width: 4, values };
}

/** The parts before and after `t`, by de Casteljau's algorithm. */
export function splitNet(net: Net, direction: Direction, t = 0.5): [Net, Net] {
  const { rows, columns, width } = net;
  const [before, after] = [net.values.slice(), net.values.slice()];
  const count = direction ? columns : rows;
  const stride = direction ? width : columns * width;
  for (let start = 0; start < after.length; start += count * stride) {
    for (let round = 1; round < count; round++) {
      for (let at = start; at < start + (count - round) * stride; at++)
        after[at] += t * (after[at + stride] - after[at]);
      for (let k = start; k < start + stride; k++) before[k + round * stride] = after[k];
    }
  }
  return [
    { rows, columns, width, values: before },
    { rows, columns, width, values: after },
  ];
}

/** Where a direction has degree 0, the result has no coefficients, which stands for zero. */
export function derivative({ rows, columns, width, values }: Net, direction: Direction): Net {
  const [newRows, newColumns] = [Math.max(rows - 1 + direction, 0), Math.max(columns - direction, 0)];
  const [degree, stride] = direction ? [newColumns, width] : [newRows, columns * width];
  const slopes: number[] = [];
  for (let i = 0; i < newRows; i++) {
    const first = i * columns * width;
    for (let at = first; at < first + newColumns * width; at++)
      slopes.push(degree * (values[at + stride] - values[at]));
  }
  return { rows: newRows, columns: newColumns, width, values: slopes };
}

const binomialRows: number[][] = [];
const binomials = (count: number): number[] =>
  (binomialRows[count] ??= Array.from({ length: count }, (_, k) => binomial(count - 1, k)));

/** A sum of products, each of a factor, a net, and the last number of another net. All have the same degrees. */
export function sumOfProducts(...terms: (readonly [factor: number, Net, Net])[]): Net {
  const [, first, second] = terms[0];
  const [rows, columns, width] = [first.rows + second.rows - 1, first.columns + second.columns - 1, first.width];
  const values = zeros(rows * columns * width);
  for (const [factor, a, b] of terms) {
    if (a.values.length === 0 || b.values.length === 0) continue;
    const aRows = binomials(a.rows);
    const aColumns = binomials(a.columns);
    const bRows = binomials(b.rows);
    const bColumns = binomials(b.columns);
    const numbers = a.values;
    for (let k = 0; k < b.rows; k++) {
      for (let l = 0; l < b.columns; l++) {
        const scalar = factor * bRows[k] * bColumns[l] * b.values[(k * b.columns + l + 1) * b.width - 1];
        for (let i = 0, from = 0; i < a.rows; i++) {
          for (let j = 0, to = ((i + k) * columns + l) * width; j < a.columns; j++) {
            const share = scalar * aRows[i] * aColumns[j];
            for (let axis = 0; axis < width; axis++) values[to++] += share * numbers[from++];
          }
        }
      }
    }
  }
  const [byRow, byColumn] = [binomials(rows), binomials(columns)];
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const share = 1 / (byRow[i] * byColumn[j]);
      for (let axis = 0; axis < width; axis++) values[at++] *= share;
    }
  }
  return { rows, columns, width, values };
}
