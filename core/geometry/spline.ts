import { type Basis, bezierBasis } from './basis.ts';
import type { ControlPolygon, Curve, Grid, Surface, TrimLoop } from './types.ts';
import type { PerDirection } from './vector.ts';

/** The form that every exact shape reduces to for evaluation. */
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

function weighted({ points, weights, atInfinity }: ControlPolygon): Spline {
  const rational = weights !== undefined;
  const dimension = rational ? 4 : 3;
  const coefficients = new Float64Array(points.length * dimension);
  points.forEach((point, i) => {
    const factor = !weights || atInfinity?.includes(i) ? 1 : weights[i];
    for (let axis = 0; axis < 3; axis++) coefficients[i * dimension + axis] = point[axis] * factor;
    if (weights) coefficients[i * 4 + 3] = weights[i];
  });
  return { dimension, rational, coefficients };
}

/** Many times as fast as `flat`, which matters once for each patch. */
const cellsOf = <T>(grid: Grid<T>): T[] => ([] as T[]).concat(...grid);

export function curveSpline(curve: Curve): CurveSpline {
  const basis =
    curve.kind === 'bezier-curve' ? bezierBasis(curve.points.length) : { order: curve.order, knots: curve.knots };
  return { ...weighted(curve), basis };
}

export function surfaceSpline(surface: Surface): SurfaceSpline {
  const { points, weights, atInfinity } = surface;
  const net = weighted({ points: cellsOf(points), weights: weights && cellsOf(weights), atInfinity });
  if (surface.kind === 'bezier-surface') {
    return { ...net, bases: [bezierBasis(points.length), bezierBasis(points[0].length)] };
  }
  const basis = (direction: 0 | 1): Basis => ({ order: surface.orders[direction], knots: surface.knots[direction] });
  return { ...net, bases: [basis(0), basis(1)], trims: surface.trims };
}
