// No B-spline equals a formula, but CAD systems take nothing else. A cubic through enough of its points comes close.
import { faceOf, parameterAt, pathOf } from '../geometry/analysis/placed.ts';
import { boundsOf, diagonalOf } from '../geometry/bounds.ts';
import type { Curve, ProceduralCurve, ProceduralSurface, Surface } from '../geometry/types.ts';
import { distance, type Vec3 } from '../geometry/vector.ts';
import { times } from './numbers.ts';

/** As a share of the shape's size. */
const WANTED = 1e-5;
const CURVE_SPANS = [8, 32, 128, 512, 2048];
const SURFACE_SPANS = [8, 16, 32, 64, 128];

export interface Approximation {
  readonly shape: Curve | Surface;
  /** The farthest that it was found from the formula, as a share of the shape's size. */
  readonly error: number;
}

const shares = (spans: number): number[] => times(spans + 1, (at) => at / spans);
/** Between the points that the spline goes through. */
const between = (spans: number): number[] => times(spans, (at) => (at + 0.43) / spans);

function errorOf(wanted: readonly Vec3[], found: readonly Vec3[]): number {
  return (
    wanted.reduce((most, point, at) => Math.max(most, distance(point, found[at])), 0) /
    (diagonalOf(boundsOf(wanted)!) || 1)
  );
}

function coarsest(spans: readonly number[], attempt: (spans: number) => Approximation): Approximation {
  const result = attempt(spans[0]);
  return result.error <= WANTED || spans.length === 1 ? result : coarsest(spans.slice(1), attempt);
}

export function approximateCurve(formula: ProceduralCurve): Approximation {
  const sample = (curve: Curve | ProceduralCurve, at: readonly number[]): Vec3[] => {
    const path = pathOf(curve);
    return at.map((share) => path.derivatives(parameterAt(path.breaks, share), 0)[0]);
  };
  return coarsest(CURVE_SPANS, (spans) => {
    const shape: Curve = { kind: 'interpolated-curve', points: sample(formula, shares(spans)), spacing: 'uniform' };
    return { shape, error: errorOf(sample(formula, between(spans)), sample(shape, between(spans))) };
  });
}

export function approximateSurface(formula: ProceduralSurface): Approximation {
  const sample = (surface: Surface | ProceduralSurface, at: readonly number[]): Vec3[][] => {
    const face = faceOf(surface);
    const [alongU, alongV] = face.breaks.map((breaks) => at.map((share) => parameterAt(breaks, share)));
    return alongU.map((u) => alongV.map((v) => face.derivatives(u, v, 0)[0][0]));
  };
  return coarsest(SURFACE_SPANS, (spans) => {
    const shape: Surface = { kind: 'interpolated-surface', points: sample(formula, shares(spans)), spacing: 'uniform' };
    return { shape, error: errorOf(sample(formula, between(spans)).flat(), sample(shape, between(spans)).flat()) };
  });
}
