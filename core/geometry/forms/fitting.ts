import { type Basis, basisDerivatives, findSpan, repeated } from '../basis.ts';
import {
  changeAlong,
  coefficientAt,
  type CurveSpline,
  type SurfaceSpline,
  transposed,
  weighted,
  weightedNet,
} from '../coefficients.ts';
import type { FittedCurve, InterpolatedCurve, InterpolatedSurface } from '../types.ts';
import { indices } from '../vector.ts';
import { addTerm, type Equation, solve } from './solve.ts';
import { gridParametersOf, parametersOf } from './spacing.ts';

export const CUBIC = 4;

/** The polyline through values at these parameters, on 0..1: the data that the functions below smooth. */
export function dataBasis(parameters: readonly number[]): Basis {
  return { order: 2, knots: [0, ...parameters.map((u) => u / parameters.at(-1)!), 1] };
}

const sitesOf = ({ basis }: CurveSpline): number[] => basis.knots.slice(1, -1);

/** De Boor's averaged knots, with which interpolation at the sites always has a solution. */
function averagedBasis(sites: readonly number[], wanted: number): Basis {
  const order = Math.min(wanted, sites.length);
  const inner = indices(sites.length - order).map(
    (i) => sites.slice(i + 1, i + order).reduce((a, b) => a + b) / (order - 1),
  );
  return { order, knots: [...repeated(sites[0], order), ...inner, ...repeated(sites.at(-1)!, order)] };
}

function equationAt(basis: Basis, u: number): Equation {
  const span = findSpan(basis, u);
  const equation: Equation = new Map();
  basisDerivatives(basis, span, u, 0).forEach((value, i) => addTerm(equation, span - basis.order + 1 + i, value));
  return equation;
}

export function interpolated(data: CurveSpline, order: number): CurveSpline {
  const basis = averagedBasis(sitesOf(data), order);
  const equations = sitesOf(data).map((u) => equationAt(basis, u));
  return { ...data, basis, coefficients: solve(equations, data.coefficients.slice()) };
}

/** Least squares by the normal equations, with the two end points held. */
function fitted(data: CurveSpline, order: number, count: number): CurveSpline {
  const sites = sitesOf(data);
  if (count >= sites.length) return interpolated(data, order);
  const spread = indices(count).map((i) => {
    const at = (i * (sites.length - 1)) / (count - 1);
    return sites[Math.floor(at)] + (at % 1) * (sites[Math.ceil(at)] - sites[Math.floor(at)]);
  });
  const basis = averagedBasis(spread, order);
  const { dimension } = data;
  const equations = indices(count).map((): Equation => new Map());
  const values = new Float64Array(count * dimension);
  sites.forEach((u, site) => {
    const terms = equationAt(basis, u);
    for (const [row, factor] of terms) {
      for (const [column, value] of terms) addTerm(equations[row], column, factor * value);
      coefficientAt(data, site).forEach((value, axis) => (values[row * dimension + axis] += factor * value));
    }
  });
  for (const [row, site] of [
    [0, 0],
    [count - 1, sites.length - 1],
  ]) {
    equations[row] = new Map([[row, 1]]);
    values.set(coefficientAt(data, site), row * dimension);
  }
  return { ...data, basis, coefficients: solve(equations, values) };
}

export function fittedSpline(curve: InterpolatedCurve | FittedCurve): CurveSpline {
  const { order = CUBIC, spacing = 'chordal' } = curve;
  const points = gridParametersOf(curve.points, spacing);
  const data = { ...weighted({ points }), basis: dataBasis(parametersOf([points], spacing)) };
  return curve.kind === 'fitted-curve' ? fitted(data, order, curve.count) : interpolated(data, order);
}

export function interpolatedNet({
  points,
  orders = [CUBIC, CUBIC],
  spacing = 'chordal',
}: InterpolatedSurface): SurfaceSpline {
  const bases = [
    dataBasis(parametersOf(transposed(points), spacing)),
    dataBasis(parametersOf(points, spacing)),
  ] as const;
  const alongU = changeAlong({ ...weightedNet({ points }), bases }, 'u', (data) => interpolated(data, orders[0]));
  return changeAlong(alongU, 'v', (data) => interpolated(data, orders[1]));
}
