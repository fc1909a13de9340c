// Surfaces made from curves. All are exact.
import { bezierBasis, countOf, domainOf } from '../basis.ts';
import { compatible, reversed } from '../change-of-basis.ts';
import {
  changeAlong,
  coefficientAt,
  type CurveSpline,
  exchanged,
  polygonOf,
  stacked,
  type SurfaceSpline,
  transposed,
  weighted,
} from '../coefficients.ts';
import { curveSplineDerivatives } from '../evaluate.ts';
import { checkDerivedPoints } from '../limits.ts';
import type { RevolvedSurface } from '../types.ts';
import {
  add,
  addScaled,
  cross,
  distance,
  dot,
  indices,
  normalize,
  ORIGIN,
  scale,
  subtract,
  type Vec3,
  vec3At,
} from '../vector.ts';
import { arcSpline, FULL_TURN } from './arcs.ts';
import { overOneDenominator } from './denominators.ts';
import { dataBasis, interpolated } from './fitting.ts';
import { parametersOf } from './spacing.ts';

/** A coefficient: its point is already multiplied by its weight. */
export interface Weighted {
  readonly point: Vec3;
  readonly weight: number;
}

export function weightedPoints(spline: CurveSpline): Weighted[] {
  return indices(countOf(spline.basis)).map((i) => {
    const coefficient = coefficientAt(spline, i);
    return { point: vec3At(coefficient, 0), weight: spline.rational ? coefficient[3] : 1 };
  });
}

export function endsOfSpline(spline: CurveSpline): Vec3[] {
  return domainOf(spline.basis).map((u) => vec3At(curveSplineDerivatives(spline, u, 0)[0], 0));
}

export const lineSpline = (from: Vec3, to: Vec3): CurveSpline => ({
  ...weighted({ points: [from, to] }),
  basis: bezierBasis(2),
});

/** The surface whose weights are the products of two curves' weights, and whose weighted points `pointAt` gives. */
function tensorProduct(
  alongU: CurveSpline,
  alongV: CurveSpline,
  pointAt: (a: Weighted, b: Weighted, i: number, j: number) => Vec3,
): SurfaceSpline {
  const rational = alongU.rational || alongV.rational;
  const dimension = rational ? 4 : 3;
  const [rows, columns] = [alongU, alongV].map(weightedPoints);
  checkDerivedPoints(rows.length * columns.length);
  const coefficients = new Float64Array(rows.length * columns.length * dimension);
  rows.forEach((a, i) =>
    columns.forEach((b, j) => {
      const at = (i * columns.length + j) * dimension;
      coefficients.set(pointAt(a, b, i, j), at);
      if (rational) coefficients[at + 3] = a.weight * b.weight;
    }),
  );
  return { bases: [alongU.basis, alongV.basis], rational, dimension, coefficients };
}

export function revolution(profile: CurveSpline, { origin, axis, angle = FULL_TURN }: RevolvedSurface): SurfaceSpline {
  const unit = normalize(axis);
  const circle = arcSpline({
    centre: ORIGIN,
    axes: [
      [1, 0, 0],
      [0, 1, 0],
    ],
    angles: [0, angle],
  });
  return tensorProduct(circle, profile, ({ point: [cos, sin], weight }, source) => {
    const offset = addScaled(source.point, origin, -source.weight);
    const radial = addScaled(offset, unit, -dot(offset, unit));
    const centre = subtract(source.point, radial);
    return addScaled(addScaled(scale(centre, weight), radial, cos), cross(unit, radial), sin);
  });
}

/** profile(u) + path(v) - path(start). */
export function translation(profile: CurveSpline, path: CurveSpline): SurfaceSpline {
  const [start] = endsOfSpline(path);
  return tensorProduct(profile, path, (a, b) =>
    addScaled(scale(a.point, b.weight), addScaled(b.point, start, -b.weight), a.weight),
  );
}

export const ruling = (edges: readonly CurveSpline[]): SurfaceSpline =>
  exchanged(stacked(overOneDenominator(edges), bezierBasis(2)));

/** The curves end to end, each next one being whichever has an end nearest. */
function chained([first, ...others]: readonly CurveSpline[]): CurveSpline[] {
  if (others.length === 0) return [first];
  const [, tip] = endsOfSpline(first);
  const gaps = others.flatMap(endsOfSpline).map((end) => distance(end, tip));
  // An edge that has shrunk to a point ties with its neighbour, and must go first.
  const spreads = gaps.map((gap, at) => gap + 1e-9 * gaps[at ^ 1]);
  const nearest = spreads.indexOf(Math.min(...spreads));
  const [next] = others.splice(nearest >> 1, 1);
  return [first, ...chained([nearest % 2 ? reversed(next) : next, ...others])];
}

/** Ruled in u + ruled in v - bilinear. Where curves miss each other, the corner is half way between them. */
export function coonsPatch(edges: readonly CurveSpline[]): SurfaceSpline {
  const loop = chained(edges);
  const ends = loop.map(endsOfSpline);
  const corners = ends.map(([start], i) => scale(add(start, ends[(i + 3) % 4][1]), 0.5));
  // The blending function is itself a curve, whose x runs from 0 to 1.
  const blend = lineSpline(ORIGIN, [1, 0, 0]);
  const alongU = overOneDenominator([blend, loop[0], reversed(loop[2])]);
  const alongV = overOneDenominator([blend, reversed(loop[3]), loop[1]]);
  const [[, bottom, top], [, left, right]] = [alongU, alongV].map((splines) => splines.map(weightedPoints));
  const mix = (from: Vec3, to: Vec3, { point: [share], weight }: Weighted): Vec3 =>
    addScaled(scale(from, weight - share), to, share);
  return tensorProduct(alongU[0], alongV[0], (s, t, i, j) =>
    subtract(
      add(mix(bottom[i].point, top[i].point, t), mix(left[j].point, right[j].point, s)),
      mix(mix(corners[0], corners[1], s), mix(corners[3], corners[2], s), t),
    ),
  );
}

/** Scaling all of a curve's weights leaves it alone, but would parameter map a blend of it with others. */
function withUnitWeight(spline: CurveSpline): CurveSpline {
  const { weight } = weightedPoints(spline)[0];
  return { ...spline, coefficients: spline.coefficients.map((value) => value / (weight || 1)) };
}

export function loft(sections: readonly CurveSpline[], order: number): SurfaceSpline {
  const rows = compatible(sections).map(withUnitWeight);
  const columns = transposed(rows.map((row) => polygonOf(row).points));
  const data = stacked(rows, dataBasis(parametersOf(columns, 'chordal')));
  return exchanged(changeAlong(data, 'u', (curve) => interpolated(curve, order)));
}
