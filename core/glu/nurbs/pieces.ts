// GLU judges a spline by the control points of its Bézier pieces.
import type { Basis } from '../../geometry/basis.ts';
import { spansOf } from '../../geometry/change-of-basis.ts';
import type { Net } from '../../gl/control-nets.ts';

export const transposed = (net: Net): Net => net[0].map((_, j) => net.map((row) => row[j]));

/** For each knot span, the net whose every row is cut down to its Bézier points there. */
export function piecesAlongRows(basis: Basis, net: Net): Net[] {
  const size = net[0][0].length;
  // Each column is one point of a curve in many dimensions.
  const dimension = size * net.length;
  const coefficients = Float64Array.from(transposed(net).flat(2));
  return spansOf({ basis, dimension, coefficients, rational: false }).map((span) =>
    net.map((_, i) =>
      Array.from({ length: basis.order }, (__, j) => {
        const start = j * dimension + i * size;
        return [...span.coefficients.subarray(start, start + size)];
      }),
    ),
  );
}

/** `[i][j]` is the patch over the i-th span of u and the j-th of v. */
export const patchesOf = ([u, v]: readonly Basis[], net: Net): Net[][] =>
  piecesAlongRows(u, transposed(net)).map((strip) => piecesAlongRows(v, transposed(strip)));
