import { type Basis, basisDerivatives, countOf, findSpan } from '../basis.ts';
import type { CurveSpline } from '../coefficients.ts';
import { curveSpline } from '../spline.ts';
import type { Curve } from '../types.ts';
import { scale, type Vec3, vec3At } from '../vector.ts';

/** The value at u of every function of a basis, or of a derivative of each. */
export function basisValues(basis: Basis, u: number, derivative = 0): number[] {
  const span = findSpan(basis, u);
  const row = basisDerivatives(basis, span, u, derivative).subarray(derivative * basis.order);
  return Array.from({ length: countOf(basis) }, (_, i) => row[i - (span - basis.order + 1)] ?? 0);
}

/** In weighted coordinates. */
export function deBoorLevels({ basis, dimension, coefficients }: CurveSpline, u: number): Float64Array[][] {
  const span = findSpan(basis, u);
  const first = span - basis.order + 1;
  const levels = [
    Array.from({ length: basis.order }, (_, i) =>
      coefficients.subarray((first + i) * dimension, (first + i + 1) * dimension),
    ),
  ];
  for (let level = 1; level < basis.order; level++) {
    const above = levels[level - 1];
    levels.push(
      above.slice(1).map((right, i) => {
        const from = basis.knots[first + level + i];
        const share = (u - from) / (basis.knots[span + 1 + i] - from);
        return right.map((value, axis) => (1 - share) * above[i][axis] + share * value);
      }),
    );
  }
  return levels;
}

export const plainPoint = (weighted: Float64Array): Vec3 => scale(vec3At(weighted, 0), 1 / (weighted[3] || 1));

/**
 * The levels of de Boor's construction: the control points that act at u, then one fewer each time, down to the
 * curve's point. For a Bézier curve this is de Casteljau's construction.
 */
export function constructionSteps(curve: Curve, u: number): Vec3[][] {
  return deBoorLevels(curveSpline(curve), u).map((level) => level.map(plainPoint));
}
