// GLU judges a spline by the control points of its Bézier pieces.
import { type Basis, breaksOf } from '../../geometry/basis.ts';
import type { SurfaceSpline } from '../../geometry/coefficients.ts';
import { memoize } from '../../geometry/memoize.ts';
import type { Interval } from '../../geometry/vector.ts';
import { type Axis, type BezierNet, bezierNet, zeros } from '../../mesh/bezier-net.ts';

export const knotSpansOf = memoize((basis: Basis): readonly Interval[] => {
  const breaks = breaksOf(basis);
  return breaks.slice(1).map((end, i) => [breaks[i], end]);
});

/** `[i][j]` is the piece over the i-th span of u and the j-th of v. A curve is a surface of one row. */
export function piecesOf(spline: SurfaceSpline): BezierNet[][] {
  const [us, vs] = spline.bases.map(knotSpansOf);
  return us.map((u) => vs.map((v) => bezierNet(spline, u, v)));
}

/** Divided by its weights. A piece that passes through infinity, as one beside the eye does, has no projection. */
export function projected({ rows, columns, values }: BezierNet): BezierNet | undefined {
  const points = zeros(values.length);
  for (let at = 0; at < values.length; at += 4) {
    const weight = values[at + 3];
    if (!(weight * Math.sign(values[3]) > 0)) return undefined;
    for (let axis = 0; axis < 3; axis++) points[at + axis] = values[at + axis] / weight;
  }
  return { rows, columns, values: points };
}

/** The hodograph of a projected piece: the control points of its derivative. */
export function derivativeOf(piece: BezierNet, direction: Axis): BezierNet {
  const rows = Math.max(0, direction ? piece.rows : piece.rows - 1);
  const columns = Math.max(0, direction ? piece.columns - 1 : piece.columns);
  const degree = direction ? columns : rows;
  const stride = direction ? 4 : 4 * piece.columns;
  const values = zeros(4 * rows * columns);
  for (let row = 0, to = 0; row < rows; row++) {
    const start = 4 * row * piece.columns;
    for (let at = start; at < start + 4 * columns; at++)
      values[to++] = (piece.values[at + stride] - piece.values[at]) * degree;
  }
  return { rows, columns, values };
}

/** The length of the longest control point, which bounds the piece. */
export function longest({ values }: BezierNet): number {
  let most = 0;
  for (let at = 0; at < values.length; at += 4)
    most = Math.max(most, values[at] * values[at] + values[at + 1] * values[at + 1] + values[at + 2] * values[at + 2]);
  return Math.sqrt(most);
}
