// A cubic B-spline that stands in for a formula where only a spline will do. It has the same parameters.
import { InputError } from '../../errors.ts';
import type { Basis } from '../basis.ts';
import { boundsOf, diagonalOf } from '../bounds.ts';
import { subdivide } from '../breaks.ts';
import { changeAlong, curveAlong, type CurveSpline, type SurfaceSpline, weightedNet } from '../coefficients.ts';
import { surfaceSplineDerivatives } from '../evaluate.ts';
import { CUBIC, interpolated } from '../forms/fitting.ts';
import { MAX_FITTED_POINTS } from '../limits.ts';
import type { ProceduralCurve } from '../types.ts';
import { distance, type Vec3, vec3At } from '../vector.ts';
import { coarseScanOf } from './coarse-scan.ts';
import { type Mapped, mappingOf } from './mapping.ts';

/** As a share of the shape's size, for a curve and for a surface. */
const DEFAULT_ACCURACY = [1e-6, 1e-4];
/** Not a round number, which a periodic formula could hide behind. */
const FIRST_STEPS = 13;
const MAX_HALVINGS = 40;

const BROKEN = 'a formula with holes or jumps has no spline: narrow its range';

/** A curve comes back as a surface with one column. The error is measured half way between the points it passes. */
export function approximation(shape: Mapped, tolerance?: number): SurfaceSpline {
  const { ranges, sample } = mappingOf(shape);
  const scan = coarseScanOf(shape);
  if (!scan.whole()) throw new InputError(BROKEN);
  const allowed = (tolerance ?? DEFAULT_ACCURACY[ranges.length - 1] * (diagonalOf(boundsOf(scan.points)!) || 1)) / 2;
  const pointAt = (u: number, v: number): Vec3 => {
    const { point } = sample([u, v].slice(0, ranges.length));
    if (!point) throw new InputError(BROKEN);
    return point;
  };
  const polyline = (sites: readonly number[]): Basis =>
    sites.length > 1 ? { order: 2, knots: [sites[0], ...sites, sites.at(-1)!] } : { order: 1, knots: [0, 1] };
  const smooth = (data: CurveSpline): CurveSpline => (data.basis.order > 1 ? interpolated(data, CUBIC) : data);

  let [us, vs = [0]] = ranges.map((range) => subdivide(range, FIRST_STEPS));
  for (let round = 0; round < MAX_HALVINGS && us.length * vs.length <= MAX_FITTED_POINTS; round++) {
    const data = {
      ...weightedNet({ points: us.map((u) => vs.map((v) => pointAt(u, v))) }),
      bases: [polyline(us), polyline(vs)] as const,
    };
    const spline = changeAlong(changeAlong(data, 'u', smooth), 'v', smooth);
    const strays = (u: number, v: number): boolean =>
      distance(vec3At(surfaceSplineDerivatives(spline, u, v, 0)[0][0], 0), pointAt(u, v)) > allowed;
    const halved = (sites: number[], needs: (middle: number) => boolean): number[] =>
      sites.flatMap((x, i) => (i > 0 && needs((sites[i - 1] + x) / 2) ? [(sites[i - 1] + x) / 2, x] : [x]));
    const finer = [halved(us, (u) => vs.some((v) => strays(u, v))), halved(vs, (v) => us.some((u) => strays(u, v)))];
    if (finer[0].length === us.length && finer[1].length === vs.length) return spline;
    [us, vs] = finer;
  }
  throw new InputError(
    `no spline within the limit of ${MAX_FITTED_POINTS} points comes within ${2 * allowed} of the formula`,
  );
}

export const curveApproximation = (curve: ProceduralCurve, tolerance?: number): CurveSpline =>
  curveAlong(approximation(curve, tolerance), 'u');
