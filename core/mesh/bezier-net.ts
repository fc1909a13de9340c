// Polynomials of two variables on the unit square, in Bernstein form. Their coefficients bound their values.
import { type Basis, countOf, findSpan } from '../geometry/basis.ts';
import type { SurfaceSpline } from '../geometry/coefficients.ts';
import type { Interval, PerDirection } from '../geometry/vector.ts';

/** 0 for u, and 1 for v. */
export type Axis = 0 | 1;

/** A rectangle of parameters. */
export type Box = PerDirection<Interval>;

/** `rows` by `columns` coefficients, with v varying fastest. Each is x, y, z and a weight. */
export interface BezierNet {
  readonly rows: number;
  readonly columns: number;
  readonly values: readonly number[];
}

/** Copying from this is quicker than filling, and gives an array that already holds doubles. */
let blank = [-0];

export function zeros(count: number): number[] {
  while (blank.length < count) blank = blank.concat(blank);
  return blank.slice(0, count);
}

/** Moves a run of `length` numbers a share of the way toward another run. */
function mix(values: number[], start: number, toward: number, length: number, share: number): void {
  if (share === 0) return;
  for (let k = 0; k < length; k++) values[start + k] += share * (values[toward + k] - values[start + k]);
}

/** Rewrites one span's control points, of `size` numbers each, as the Bézier points of an interval, by blossoming. */
function toBezier(values: number[], start: number, size: number, basis: Basis, span: number, range: Interval): void {
  const { order, knots } = basis;
  const from = range[0];
  for (let round = 1; round < order; round++) {
    for (let i = 0, at = start; i < order - round; i++, at += size) {
      const low = knots[span - order + 1 + i + round];
      mix(values, at, at + size, size, (from - low) / (knots[span + 1 + i] - low));
    }
  }
  for (let round = 1; round < order; round++) {
    for (let i = order - 1, at = start + i * size; i >= round; i--, at -= size)
      mix(values, at, at - size, size, 1 - (range[1] - from) / (knots[span + 1 + i - round] - from));
  }
}

/** The part of a spline over intervals with no knot inside, as weighted points and their weights. */
export function bezierNet(
  { bases, coefficients, dimension, rational }: SurfaceSpline,
  u: Interval,
  v: Interval,
): BezierNet {
  const rows = bases[0].order;
  const columns = bases[1].order;
  const spanU = findSpan(bases[0], (u[0] + u[1]) / 2);
  const spanV = findSpan(bases[1], (v[0] + v[1]) / 2);
  const values = zeros(4 * rows * columns);
  for (let i = 0, to = 0; i < rows; i++) {
    let at = ((spanU - rows + 1 + i) * countOf(bases[1]) + spanV - columns + 1) * dimension;
    for (let j = 0; j < columns; j++, at += dimension) {
      for (let axis = 0; axis < 3; axis++) values[to++] = coefficients[at + axis];
      values[to++] = rational ? coefficients[at + 3] : 1;
    }
  }
  toBezier(values, 0, 4 * columns, bases[0], spanU, u);
  for (let i = 0; i < rows; i++) toBezier(values, 4 * i * columns, 4, bases[1], spanV, v);
  return { rows, columns, values };
}

/** The parts before and after `t`, by de Casteljau's algorithm. */
export function splitNet({ rows, columns, values }: BezierNet, direction: Axis, t = 0.5): [BezierNet, BezierNet] {
  const before = values.slice();
  const after = values.slice();
  const count = direction ? columns : rows;
  const stride = direction ? 4 : 4 * columns;
  for (let start = 0; start < after.length; start += count * stride) {
    for (let round = 1; round < count; round++) {
      mix(after, start, start + stride, (count - round) * stride, t);
      for (let k = start; k < start + stride; k++) before[k + round * stride] = after[k];
    }
  }
  return [
    { rows, columns, values: before },
    { rows, columns, values: after },
  ];
}
