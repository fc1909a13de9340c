import { type Basis, countOf } from '../../geometry/basis.ts';
import { isCurve } from '../../geometry/kinds.ts';
import { toNurbsCurve, toNurbsSurface } from '../../geometry/operations/convert.ts';
import type { Curve, NurbsCurve, NurbsSurface, Surface } from '../../geometry/types.ts';
import { clamp } from '../../geometry/vector.ts';

/** Moves a knot as far toward `wanted` as its neighbours allow. It stays where the domain would vanish, or the shape tear. */
function movedKnots(basis: Basis, index: number, wanted: number): readonly number[] {
  const { knots, order } = basis;
  const value = clamp(wanted, knots[index - 1] ?? -Infinity, knots[index + 1] ?? Infinity);
  const moved = knots.map((knot, at) => (at === index ? value : knot));
  const [from, to] = [moved[order - 1], moved[countOf(basis)]];
  const most = from < value && value < to ? Math.max(order - 1, 1) : order;
  return from < to && moved.filter((knot) => knot === value).length <= most ? moved : knots;
}

/** Unlike inserting a knot, this changes the shape. `direction` is 0 for u and 1 for v. */
export function moveKnot(
  shape: Curve | Surface,
  direction: number,
  index: number,
  wanted: number,
): NurbsCurve | NurbsSurface {
  if (isCurve(shape)) {
    const curve = toNurbsCurve(shape);
    return { ...curve, knots: movedKnots(curve, index, wanted) };
  }
  const surface = toNurbsSurface(shape);
  const [u, v] = surface.knots.map((knots, at) =>
    at === direction ? movedKnots({ order: surface.orders[at], knots }, index, wanted) : knots,
  );
  return { ...surface, knots: [u, v] };
}
