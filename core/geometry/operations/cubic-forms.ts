// The textbook's view of a cubic, Q(u) = S · M · G, and of a bicubic, Q(u, v) = S · M · G · Mᵀ · Tᵀ.
// S is [u³ u² u 1], and T is [v³ v² v 1].
import { InputError } from '../../errors.ts';
import { inRows, transposed } from '../coefficients.ts';
import { bezierCurve, bezierSurface, bSplineCurve, bSplineSurface, hermiteCurve, hermiteSurface } from '../create.ts';
import { invert } from '../matrix.ts';
import type { Curve, Grid, Surface } from '../types.ts';
import { addScaled, ORIGIN, type Vec3 } from '../vector.ts';
import { toBezierCurves, toBezierPatches } from './convert.ts';
import { elevateDegree } from './reshape.ts';

export type CubicForm = 'hermite' | 'bezier' | 'b-spline' | 'catmull-rom' | 'power';

const over = (divisor: number, rows: Grid<number>): Grid<number> =>
  rows.map((row) => row.map((value) => value / divisor));

/** M, row by row. Hermite's G is Q(0), Q(1), Qᵤ(0), Qᵤ(1), and the power form's is the coefficients from u³ down. */
// prettier-ignore
export const CUBIC_MATRICES: Readonly<Record<CubicForm, Grid<number>>> = {
  hermite: [[2, -2, 1, 1], [-3, 3, -2, -1], [0, 0, 1, 0], [1, 0, 0, 0]],
  bezier: [[-1, 3, -3, 1], [3, -6, 3, 0], [-3, 3, 0, 0], [1, 0, 0, 0]],
  'b-spline': over(6, [[-1, 3, -3, 1], [3, -6, 3, 0], [-3, 0, 3, 0], [1, 4, 1, 0]]),
  'catmull-rom': over(2, [[-1, 3, -3, 1], [2, -5, 4, -1], [-1, 0, 1, 0], [0, 2, 0, 0]]),
  power: [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]],
};

export const times = (matrix: Grid<number>, column: readonly Vec3[]): Vec3[] =>
  matrix.map((row) => row.reduce<Vec3>((sum, factor, i) => addScaled(sum, column[i], factor), ORIGIN));

/** The G in another form of the same cubic. */
export function convertCubic(geometry: readonly Vec3[], from: CubicForm, to: CubicForm): Vec3[] {
  if (geometry.length !== 4) throw new InputError(`A cubic's G has four rows, not ${geometry.length}.`);
  if (from === to) return [...geometry];
  const inverse = invert(CUBIC_MATRICES[to].flat())!;
  return times(inRows(inverse, 4), times(CUBIC_MATRICES[from], geometry));
}

/** The 4 × 4 G in another form of the same bicubic. */
export function convertBicubic(geometry: Grid<Vec3>, from: CubicForm, to: CubicForm): Vec3[][] {
  const convertRows = (grid: Grid<Vec3>): Vec3[][] => transposed(grid.map((row) => convertCubic(row, from, to)));
  return convertRows(convertRows(geometry));
}

function checkCubic(order: number, weights: readonly number[] = []): void {
  if (order > 4) throw new InputError(`Degree ${order - 1} has no cubic form.`);
  if (weights.some((weight) => Math.abs(weight - weights[0]) > 1e-12 * Math.abs(weights[0])))
    throw new InputError('A rational shape has no cubic form.');
}

/** G for each span of a polynomial curve of degree 3 or less. Each span's u runs from 0 to 1. */
export function toCubics(curve: Curve, form: CubicForm): Vec3[][] {
  return toBezierCurves(curve).map((span) => {
    checkCubic(span.points.length, span.weights);
    return convertCubic(elevateDegree(span, { times: 4 - span.points.length }).points, 'bezier', form);
  });
}

/** G for each patch, laid out as by `toBezierPatches`. */
export function toBicubics(surface: Surface, form: CubicForm): Vec3[][][][] {
  return toBezierPatches(surface).map((strip) =>
    strip.map((patch) => {
      const [rows, columns] = [patch.points.length, patch.points[0].length];
      checkCubic(Math.max(rows, columns), patch.weights?.flat());
      const { points } = elevateDegree(elevateDegree(patch, { times: 4 - rows }), {
        times: 4 - columns,
        direction: 'v',
      });
      return convertBicubic(points, 'bezier', form);
    }),
  );
}

/** A Hermite or B-spline curve for those forms, and a Bézier curve for the others. */
export function fromCubic(geometry: readonly Vec3[], form: CubicForm): Curve {
  const points = convertCubic(geometry, form, form === 'hermite' || form === 'b-spline' ? form : 'bezier');
  if (form === 'hermite') return hermiteCurve({ points: points.slice(0, 2), tangents: points.slice(2) });
  return form === 'b-spline' ? bSplineCurve({ order: 4, points, ends: 'floating' }) : bezierCurve({ points });
}

/** As `fromCubic`. Hermite's G is four 2 × 2 blocks: the corners and their v tangents, over the u tangents and twists. */
export function fromBicubic(geometry: Grid<Vec3>, form: CubicForm): Surface {
  const points = convertBicubic(geometry, form, form === 'hermite' || form === 'b-spline' ? form : 'bezier');
  if (form === 'b-spline') return bSplineSurface({ orders: [4, 4], points, ends: ['floating', 'floating'] });
  if (form !== 'hermite') return bezierSurface({ points });
  const block = (i: number, j: number): Grid<Vec3> => points.slice(i, i + 2).map((row) => row.slice(j, j + 2));
  return hermiteSurface({ points: block(0, 0), tangentsV: block(0, 2), tangentsU: block(2, 0), twists: block(2, 2) });
}
