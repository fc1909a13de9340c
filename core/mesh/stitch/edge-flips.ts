import { nextHalfEdge, type Triangulation, twinsOf } from '../domain/triangulation.ts';

const ROUNDS = 8;

/**
 * A T-junction on a curve that bulges into a thin triangle lies beyond its far side, and folds it over. This flips that
 * side, in place. It is never the side of a cell, since the curve stays in its cell.
 */
export function flipFoldedTriangles(triangulation: Triangulation): void {
  const { parameters, corners } = triangulation;
  const isFolded = (a: number, b: number, c: number): boolean =>
    (parameters[2 * b] - parameters[2 * a]) * (parameters[2 * c + 1] - parameters[2 * a + 1]) <
    (parameters[2 * c] - parameters[2 * a]) * (parameters[2 * b + 1] - parameters[2 * a + 1]);
  const flip = (halfEdge: number, twin: number): boolean => {
    const [a, b, c] = [halfEdge, nextHalfEdge(halfEdge), nextHalfEdge(nextHalfEdge(halfEdge))].map((at) => corners[at]);
    const d = corners[nextHalfEdge(nextHalfEdge(twin))];
    const stillTwins = corners[twin] === b && corners[nextHalfEdge(twin)] === a;
    if (!stillTwins || c === d || isFolded(a, d, c) || isFolded(d, b, c)) return false;
    corners[nextHalfEdge(halfEdge)] = d;
    corners[nextHalfEdge(twin)] = c;
    return true;
  };
  for (let round = 0, flipped = true; flipped && round < ROUNDS; round++) {
    let twins: Int32Array | undefined;
    flipped = false;
    for (let first = 0; first < corners.length; first += 3) {
      if (!isFolded(corners[first], corners[first + 1], corners[first + 2])) continue;
      twins ??= twinsOf(triangulation);
      const known = twins;
      if ([first, first + 1, first + 2].some((halfEdge) => known[halfEdge] >= 0 && flip(halfEdge, known[halfEdge])))
        flipped = true;
    }
  }
}
