import { type Basis, breaksOf, domainOf } from '../geometry/basis.ts';

function innerKnots(basis: Basis, repeats: number): number[] {
  const counts = new Map<number, number>();
  for (const knot of basis.knots) counts.set(knot, (counts.get(knot) ?? 0) + 1);
  return breaksOf(basis)
    .slice(1, -1)
    .filter((knot) => counts.get(knot)! >= repeats);
}

/** The knots at which the first derivative may jump. */
export const creasesOf = (basis: Basis): number[] => innerKnots(basis, basis.order - 1);

/** The knots at which the shape itself may jump. */
export const jumpsOf = (basis: Basis): number[] => innerKnots(basis, basis.order);

/** A step back from a knot that is enough to reach the span before it, and too small to move a vertex. */
export function nudgeOf(basis: Basis): number {
  const [from, to] = domainOf(basis);
  return 1e-13 * (to - from) + 1e-15 * Math.max(-from, to);
}
