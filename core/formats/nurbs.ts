// From the flat lists that files hold to NURBS that are known to be sound.
import { definedFields } from '../defined-fields.ts';
import { type Basis, countOf, domainOf } from '../geometry/basis.ts';
import { clamped } from '../geometry/change-of-basis.ts';
import { changeAlong, inRows, nurbsCurveOf, nurbsSurfaceOf, transposed } from '../geometry/coefficients.ts';
import { basesOf, curveSpline, surfaceSpline } from '../geometry/spline.ts';
import type { ControlPolygon, Grid, NurbsCurve, NurbsSurface } from '../geometry/types.ts';
import { basisProblem } from '../geometry/validation.ts';
import { clamp, type Direction, type Interval, type PerDirection } from '../geometry/vector.ts';
import { MAX_CONTROL_POINTS } from './limits.ts';

export type Fail = (reason: string) => never;

/** Files print a range with fewer digits than its knots, so ends this close, as a share of the domain, are the same. */
const SAME_PARAMETER = 1e-6;

/** Counts the control points of a file that can use each of its own many times. */
export class Budget {
  private spent = 0;

  spend(points: number, fail: Fail): void {
    this.spent += points;
    if (this.spent > MAX_CONTROL_POINTS) fail(`takes the file past the limit of ${MAX_CONTROL_POINTS} control points`);
  }
}

/** Weights that are all the same say nothing. */
function tellingWeights({ points, weights }: ControlPolygon, fail: Fail): readonly number[] | undefined {
  if (weights && weights.length !== points.length)
    fail(`${points.length} points need as many weights, not ${weights.length}`);
  if (!weights || (weights[0] !== 0 && weights.every((weight) => weight === weights[0]))) return undefined;
  const bad = weights.find((weight) => !(weight > 0));
  return bad === undefined ? weights : fail(`a weight is ${bad}, and must be positive`);
}

function check(basis: Basis, count: number, fail: Fail): void {
  const problem = basisProblem(count, basis);
  if (problem) fail(problem);
}

export function curveFrom({ order, knots }: Basis, polygon: ControlPolygon, fail: Fail): NurbsCurve {
  const weights = tellingWeights(polygon, fail);
  check({ order, knots }, polygon.points.length, fail);
  return definedFields({ kind: 'nurbs-curve', order, knots, points: polygon.points, weights });
}

/** `fastest` is the direction along which the file lists its points. */
export function surfaceFrom(
  bases: PerDirection<Basis>,
  net: ControlPolygon,
  fastest: Direction,
  fail: Fail,
): NurbsSurface {
  const [alongU, alongV] = bases.map(countOf);
  if (alongU < 1 || alongV < 1) fail('there are too few knots for the degree');
  if (alongU * alongV !== net.points.length)
    fail(`the knots and degrees need ${alongU} × ${alongV} points, not ${net.points.length}`);
  const gridOf = <T>(cells: readonly T[]): Grid<T> =>
    fastest === 'v' ? inRows(cells, alongV) : transposed(inRows(cells, alongU));
  const weights = tellingWeights(net, fail);
  const [u, v] = bases;
  for (const basis of bases) check(basis, countOf(basis), fail);
  return definedFields({
    kind: 'nurbs-surface',
    orders: [u.order, v.order],
    knots: [u.knots, v.knots],
    points: gridOf(net.points),
    weights: weights && gridOf(weights),
  });
}

/** The part of a range that is in the domain. Undefined if that is all of the domain, or nothing. */
function narrowing(basis: Basis, range: Interval): Interval | undefined {
  const [first, last] = domainOf(basis);
  const slack = SAME_PARAMETER * (last - first);
  const [from, to] = range
    .map((end) => clamp(basis.knots.find((knot) => Math.abs(knot - end) <= slack) ?? end, first, last))
    .sort((a, b) => a - b);
  return from < to && (from > first || to < last) ? [from, to] : undefined;
}

export function curveOver(curve: NurbsCurve, range: Interval): NurbsCurve {
  const part = narrowing(curve, range);
  return part ? nurbsCurveOf(clamped(curveSpline(curve), part)) : curve;
}

export function surfaceOver(surface: NurbsSurface, ranges: PerDirection<Interval>): NurbsSurface {
  return (['u', 'v'] as const).reduce((whole, direction, at) => {
    const part = narrowing(basesOf(whole)[at], ranges[at]);
    return part ? nurbsSurfaceOf(changeAlong(surfaceSpline(whole), direction, (curve) => clamped(curve, part))) : whole;
  }, surface);
}

export function domainsOf(surface: NurbsSurface): PerDirection<Interval> {
  const [u, v] = basesOf(surface);
  return [domainOf(u), domainOf(v)];
}

/** The same basis with its domain moved and stretched. */
export function overRange({ order, knots }: Basis, [from, to]: Interval): Basis {
  const [first, last] = domainOf({ order, knots });
  return {
    order,
    knots: knots.map((knot) => (knot === last ? to : from + ((knot - first) / (last - first)) * (to - from))),
  };
}

/** With each knot vector scaled to run from 0 to 1, as geomdl keeps them. Its trims lie in that square. */
export function normalised(shape: NurbsSurface): NurbsSurface {
  const [u, v] = shape.knots.map((knots) => overRange({ order: 1, knots }, [0, 1]).knots);
  return { ...shape, knots: [u, v] };
}
