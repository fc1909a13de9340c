// Polynomial cubics in the other forms that can hold them exactly.
import { isCurve } from '../../geometry/kinds.ts';
import { fromBicubic, fromCubic, toBicubics, toCubics } from '../../geometry/operations/cubic-forms.ts';
import type { Curve, Surface } from '../../geometry/types.ts';
import { distance, length } from '../../geometry/vector.ts';
import type { SceneObject } from '../types.ts';
import { bezierPieces, type SplineObject, withShape } from './reshape.ts';

/** Undefined where spans meet with different derivatives, which one Hermite curve cannot hold. */
function oneHermiteCurve(curve: Curve): Curve | undefined {
  const spans = toCubics(curve, 'hermite');
  const continues = ([point, , tangent]: (typeof spans)[number], i: number): boolean =>
    distance(point, spans[i][1]) + distance(tangent, spans[i][3]) <= 1e-9 * length(tangent);
  if (!spans.slice(1).every(continues)) return undefined;
  const [, end, , endTangent] = spans.at(-1)!;
  return {
    kind: 'hermite-curve',
    points: [...spans.map((span) => span[0]), end],
    tangents: [...spans.map((span) => span[2]), endTangent],
  };
}

/** One object for each span, unless one can hold them all. */
export function inCubicForm(object: SplineObject, form: 'hermite' | 'b-spline'): SceneObject[] {
  const whole =
    form === 'hermite' && isCurve(object.geometry) && !object.attributes && oneHermiteCurve(object.geometry);
  if (whole) return [withShape(object, whole, false)];
  return bezierPieces(object).map((piece) => {
    const span = piece.geometry as Curve | Surface;
    return {
      ...piece,
      geometry: isCurve(span)
        ? fromCubic(toCubics(span, form)[0], form)
        : fromBicubic(toBicubics(span, form)[0][0], form),
    };
  });
}
