// The form that every exact shape reduces to, and the ways in and out of it.
import { definedFields } from '../defined-fields.ts';
import { createArrayPool } from './array-pool.ts';
import { type Basis, bezierBasis, countOf } from './basis.ts';
import type { ControlNet, ControlPolygon, Grid, NurbsCurve, NurbsSurface, TrimLoop } from './types.ts';
import { type Direction, indices, type PerDirection, type Vec3 } from './vector.ts';

interface Spline {
  /** Numbers in each coefficient, the weight included. */
  readonly dimension: number;
  /** Whether the last number of each coefficient is a weight, already multiplied into the others. */
  readonly rational: boolean;
  /** For a surface, v varies fastest. */
  readonly coefficients: Float64Array;
}

export interface CurveSpline extends Spline {
  readonly basis: Basis;
}

export interface SurfaceSpline extends Spline {
  readonly bases: PerDirection<Basis>;
  readonly trims?: readonly TrimLoop[];
}

export const coefficientAt = ({ coefficients, dimension }: Spline, i: number): Float64Array =>
  coefficients.subarray(i * dimension, (i + 1) * dimension);

const allocateDoubles = createArrayPool(Float64Array);

export function weightedNet({ points, weights, atInfinity }: ControlNet): Spline {
  const rational = weights !== undefined;
  const dimension = rational ? 4 : 3;
  const width = points[0].length;
  const coefficients = allocateDoubles(points.length * width * dimension);
  for (let i = 0, at = 0; i < points.length; i++) {
    const row = points[i];
    for (let j = 0; j < width; j++, at += dimension) {
      const point = row[j];
      const factor = !weights || atInfinity?.includes(i * width + j) ? 1 : weights[i][j];
      coefficients[at] = point[0] * factor;
      coefficients[at + 1] = point[1] * factor;
      coefficients[at + 2] = point[2] * factor;
      if (weights) coefficients[at + 3] = weights[i][j];
    }
  }
  return { dimension, rational, coefficients };
}

export const weighted = ({ points, weights, atInfinity }: ControlPolygon): Spline =>
  weightedNet({ points: [points], weights: weights && [weights], atInfinity });

export function polygonOf({ coefficients, dimension, rational }: Spline): ControlPolygon {
  const all = indices(coefficients.length / dimension);
  const weights = all.map((i) => (rational ? coefficients[4 * i + 3] : 1));
  const points = all.map((i): Vec3 => {
    const [at, weight] = [i * dimension, weights[i] || 1];
    return [coefficients[at] / weight, coefficients[at + 1] / weight, coefficients[at + 2] / weight];
  });
  const atInfinity = all.filter((i) => weights[i] === 0 && points[i].some(Boolean));
  if (!rational) return { points };
  return atInfinity.length > 0 ? { points, weights, atInfinity } : { points, weights };
}

export const inRows = <T>(cells: readonly T[], width: number): T[][] =>
  indices(cells.length / width).map((i) => cells.slice(i * width, (i + 1) * width));

export const transposed = <T>(grid: Grid<T>): T[][] => grid[0].map((_, j) => grid.map((row) => row[j]));

export function netOf(spline: SurfaceSpline): ControlNet {
  const { points, weights, atInfinity } = polygonOf(spline);
  const width = countOf(spline.bases[1]);
  return definedFields({ points: inRows(points, width), weights: weights && inRows(weights, width), atInfinity });
}

export function nurbsCurveOf(spline: CurveSpline, polygon = polygonOf(spline)): NurbsCurve {
  return { kind: 'nurbs-curve', order: spline.basis.order, knots: spline.basis.knots, ...polygon };
}

export function nurbsSurfaceOf(spline: SurfaceSpline, net = netOf(spline)): NurbsSurface {
  const {
    bases: [u, v],
    trims,
  } = spline;
  const surface: NurbsSurface = {
    kind: 'nurbs-surface',
    orders: [u.order, v.order],
    knots: [u.knots, v.knots],
    ...net,
  };
  return trims ? { ...surface, trims } : surface;
}

/** A curve as a surface of one row, with its parameter as v. */
export const asOneRow = ({ basis, dimension, rational, coefficients }: CurveSpline): SurfaceSpline => ({
  dimension,
  rational,
  coefficients,
  bases: [bezierBasis(1), basis],
});

/** With weights, of 1 if it had none. */
export function withWeights<T extends Spline>(spline: T): T {
  if (spline.rational) return spline;
  const { points } = polygonOf(spline);
  return { ...spline, ...weighted({ points, weights: points.map(() => 1) }) };
}

/** With u and v exchanged in the net and the bases. The trims are the caller's to see to. */
export function exchanged(spline: SurfaceSpline): SurfaceSpline {
  const { dimension } = spline;
  const [rows, columns] = spline.bases.map(countOf);
  const coefficients = new Float64Array(spline.coefficients.length);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const from = (i * columns + j) * dimension;
      const to = (j * rows + i) * dimension;
      for (let axis = 0; axis < dimension; axis++) coefficients[to + axis] = spline.coefficients[from + axis];
    }
  }
  return { ...spline, bases: [spline.bases[1], spline.bases[0]], coefficients };
}

/** A surface is a curve whose coefficients are whole rows of its net, so whatever acts on curves acts on it. */
export function curveAlong(surface: SurfaceSpline, direction: Direction): CurveSpline {
  const { bases, dimension, coefficients } = direction === 'u' ? surface : exchanged(surface);
  return { basis: bases[0], dimension: dimension * countOf(bases[1]), rational: false, coefficients };
}

/** Undoes `curveAlong`, for a curve that has changed since. */
export function withCurveAlong(surface: SurfaceSpline, direction: Direction, curve: CurveSpline): SurfaceSpline {
  const across = surface.bases[direction === 'u' ? 1 : 0];
  const result = { ...surface, bases: [curve.basis, across] as const, coefficients: curve.coefficients };
  return direction === 'u' ? result : exchanged(result);
}

export const changeAlong = (
  surface: SurfaceSpline,
  direction: Direction,
  change: (curve: CurveSpline) => CurveSpline,
): SurfaceSpline => withCurveAlong(surface, direction, change(curveAlong(surface, direction)));

/** The surface whose rows are these curves, which share a basis: it becomes v, and `across` becomes u. */
export function stacked(rows: readonly CurveSpline[], across: Basis): SurfaceSpline {
  const alike = rows.some((row) => row.rational) ? rows.map(withWeights) : rows;
  const { basis, dimension, rational, coefficients: first } = alike[0];
  const coefficients = new Float64Array(first.length * rows.length);
  alike.forEach((row, i) => coefficients.set(row.coefficients, i * first.length));
  return { bases: [across, basis], dimension, rational, coefficients };
}
