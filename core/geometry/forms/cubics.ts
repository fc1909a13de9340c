// The classic cubics. Each becomes Bézier segments, one between each pair of its points.
import { piecewiseBasis } from '../basis.ts';
import { type CurveSpline, type SurfaceSpline, transposed, weighted, weightedNet } from '../coefficients.ts';
import type { BetaCurve, CatmullRomCurve, Grid, HermiteCurve, HermiteSurface, NaturalCurve } from '../types.ts';
import { add, addScaled, indices, lerp, ORIGIN, scale, subtract, type Vec3, vec3At } from '../vector.ts';
import { addTerm, type Equation, solve } from './solve.ts';
import { gridParametersOf, parametersOf } from './spacing.ts';

export const looped = <T>(values: readonly T[], closed?: boolean): readonly T[] =>
  closed ? [...values, values[0]] : values;

function hermitePolygon(points: readonly Vec3[], tangents: readonly Vec3[], at = indices(points.length)): Vec3[] {
  return points.flatMap((point, i) => [
    ...(i > 0 ? [addScaled(point, tangents[i], (at[i - 1] - at[i]) / 3)] : []),
    point,
    ...(i < points.length - 1 ? [addScaled(point, tangents[i], (at[i + 1] - at[i]) / 3)] : []),
  ]);
}

function segments(points: readonly Vec3[], breaks = indices((points.length + 2) / 3)): CurveSpline {
  return { ...weighted({ points }), basis: piecewiseBasis(4, breaks) };
}

export function hermiteSpline({ points, tangents, closed }: HermiteCurve): CurveSpline {
  return segments(hermitePolygon(looped(points, closed), looped(tangents, closed)));
}

export function hermiteNet({ points, tangentsU, tangentsV, twists }: HermiteSurface): SurfaceSpline {
  const alongV = (values: Grid<Vec3>, slopes?: Grid<Vec3>): Vec3[][] =>
    transposed(values.map((row, i) => hermitePolygon(row, slopes?.[i] ?? row.map(() => ORIGIN))));
  const slopesU = alongV(tangentsU, twists);
  const columns = alongV(points, tangentsV).map((column, j) => hermitePolygon(column, slopesU[j]));
  return {
    ...weightedNet({ points: transposed(columns) }),
    bases: [piecewiseBasis(4, indices(points.length)), piecewiseBasis(4, indices(points[0].length))],
  };
}

/** A segment as its ends see it: its width in the parameter, and its mean velocity. */
interface Leg {
  readonly width: number;
  readonly slope: Vec3;
}

/** The legs before and after a point. An open end has only one. */
type Corner = readonly [before: Leg | undefined, after: Leg | undefined];

/** The slope at a point of the parabola through it and its neighbours. */
function parabolaSlope([before, after]: Corner): Vec3 {
  if (!before || !after) return (before ?? after)!.slope;
  return lerp(before.slope, after.slope, before.width / (before.width + after.width));
}

/** The tangents with which second derivatives agree at each point, and vanish at open ends. */
function naturalTangents(corners: readonly Corner[]): Vec3[] {
  const values = new Float64Array(3 * corners.length);
  const equations = corners.map((legs, i) => {
    const equation: Equation = new Map();
    legs.forEach((leg, side) => {
      if (!leg) return;
      addTerm(equation, i, 2 / leg.width);
      addTerm(equation, (i + corners.length + 2 * side - 1) % corners.length, 1 / leg.width);
      values.set(addScaled(vec3At(values, 3 * i), leg.slope, 3 / leg.width), 3 * i);
    });
    return equation;
  });
  solve(equations, values);
  return corners.map((_, i) => vec3At(values, 3 * i));
}

export function passingSpline(curve: NaturalCurve | CatmullRomCurve): CurveSpline {
  const { closed, spacing = 'uniform' } = curve;
  const points = gridParametersOf(curve.points, spacing, closed);
  const at = parametersOf([points], spacing);
  const legs = points.slice(1).map((point, i): Leg => {
    const width = at[i + 1] - at[i];
    return { width, slope: scale(subtract(point, points[i]), 1 / width) };
  });
  const corners = (closed ? legs : points).map((_, i): Corner => [closed ? legs.at(i - 1) : legs[i - 1], legs[i]]);
  const tangents = curve.kind === 'natural-curve' ? naturalTangents(corners) : corners.map(parabolaSlope);
  return segments(hermitePolygon(points, looped(tangents, closed), at), at);
}

/** The points of the floating β-spline that has the wanted ends. */
function betaPolygon({ points, bias, ends = 'clamped' }: BetaCurve): readonly Vec3[] {
  if (ends === 'floating') return points;
  if (ends === 'closed') return [...points, ...indices(3).map((i) => points[i % points.length])];
  const beyond = (end: Vec3, inner: Vec3, reach: number): Vec3 => add(end, scale(subtract(end, inner), reach));
  return [beyond(points[0], points[1], bias ** -3), ...points, beyond(points.at(-1)!, points.at(-2)!, bias ** 3)];
}

/** Farin and Boehm's construction: two Bézier points on each leg, and a joint between those of neighbouring legs. */
export function betaSpline(curve: BetaCurve): CurveSpline {
  const { bias, tension } = curve;
  const points = betaPolygon(curve);
  const gamma = (2 * (1 + bias)) / (tension + 2 * bias * (1 + bias));
  const whole = 1 + gamma + bias * bias * gamma;
  const inner = points.slice(1).map((to, i) => [gamma, 1 + gamma].map((share) => lerp(points[i], to, share / whole)));
  const polygon = inner.slice(1).flatMap((pair, i) => [lerp(inner[i][1], pair[0], 1 / (1 + bias)), ...pair]);
  return segments(polygon.slice(0, -2));
}
