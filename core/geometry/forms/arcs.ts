import { piecewiseBasis } from '../basis.ts';
import { type CurveSpline, weighted } from '../coefficients.ts';
import type { ArcCurve } from '../types.ts';
import { addScaled, indices, radians } from '../vector.ts';

export const FULL_TURN = 360;

/** Exact at right angles and equal a whole turn apart, so that circles close to the last bit. */
function cosine(degrees: number): number {
  const turned = ((degrees % FULL_TURN) + FULL_TURN) % FULL_TURN;
  return turned % 180 === 90 ? 0 : Math.cos(radians(turned));
}

/** One rational quadratic for each quarter turn or less. */
export function arcSpline({ centre, axes, angles: [from, to] = [0, FULL_TURN] }: Omit<ArcCurve, 'kind'>): CurveSpline {
  const count = Math.max(1, Math.ceil(Math.abs(to - from) / 90 - 1e-9));
  const half = (to - from) / count / 2;
  const weights = indices(2 * count + 1).map((i) => (i % 2 ? cosine(half) : 1));
  const points = weights.map((weight, i) => {
    const angle = from + i * half;
    return addScaled(addScaled(centre, axes[0], cosine(angle) / weight), axes[1], cosine(angle - 90) / weight);
  });
  return {
    ...weighted({ points, weights }),
    basis: piecewiseBasis(
      3,
      indices(count + 1).map((i) => i / count),
    ),
  };
}
