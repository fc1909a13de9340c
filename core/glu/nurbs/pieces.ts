// GLU judges a spline by the control points of its Bézier pieces.
import { breaksOf, findSpan, type Basis } from '../../geometry/basis.ts';
import type { Net } from '../../gl/nets.ts';

type Points = Net[number];

export const transposed = (net: Net): Net => net[0].map((_, j) => net.map((row) => row[j]));

/** The Bézier points of the span that starts at a break, by inserting each of its ends until it is clamped there. */
function bezierPoints(basis: Basis, start: number, points: Points): Points {
  const span = findSpan(basis, start);
  const degree = basis.order - 1;
  const knot = (offset: number): number => basis.knots[span + offset];
  const piece = points.slice(span - degree, span + 1);
  const mix = (i: number, share: number): number[] =>
    piece[i].map((value, axis) => value + share * (piece[i + 1][axis] - value));
  for (let pass = 1; pass < degree; pass++) {
    for (let i = 0; i < degree - pass; i++) {
      const from = knot(i + pass - degree);
      piece[i] = mix(i, (knot(0) - from) / (knot(i + 1) - from));
    }
  }
  for (let pass = 1; pass < degree; pass++) {
    for (let i = degree; i > pass; i--) piece[i] = mix(i - 1, (knot(1) - knot(0)) / (knot(i - pass + 1) - knot(0)));
  }
  return piece;
}

/** For each knot span, the net whose every row is cut down to its Bézier points there. */
export const piecesAlongRows = (basis: Basis, net: Net): Net[] =>
  breaksOf(basis)
    .slice(0, -1)
    .map((start) => net.map((row) => bezierPoints(basis, start, row)));

/** `[i][j]` is the patch over the i-th span of u and the j-th of v. */
export const patchesOf = ([u, v]: readonly Basis[], net: Net): Net[][] =>
  piecesAlongRows(u, transposed(net)).map((strip) => piecesAlongRows(v, transposed(strip)));
