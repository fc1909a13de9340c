// Reads and sets G, the geometry matrix of one span of a cubic curve or bicubic surface, in any cubic form.
import { InputError } from '../../errors.ts';
import { type Basis, basisDerivatives, breaksOf, findSpan } from '../basis.ts';
import { inRows, transposed } from '../coefficients.ts';
import { isCurve } from '../kinds.ts';
import { invert } from '../matrix.ts';
import { basesOf, curveSpline, surfaceSpline } from '../spline.ts';
import type { Curve, Grid, HermiteCurve, HermiteSurface, Surface } from '../types.ts';
import { indices, ORIGIN, type Vec3 } from '../vector.ts';
import { toNurbsCurve, toNurbsSurface } from './convert.ts';
import { convertCubic, type CubicForm, times } from './cubic-forms.ts';
import { editCurvePoints, editSurfacePoints } from './nets.ts';

/** A curve's G has one column. A span is counted from 0, along u and then along v. */
export type Span = readonly number[];

const FACTORIALS = [1, 1, 2, 6];

/** Why a shape has no G, if it has none. */
export function cubicProblem(shape: Curve | Surface): string | undefined {
  const { rational } = isCurve(shape) ? curveSpline(shape) : surfaceSpline(shape);
  const degrees = basesOf(shape).map(({ order }) => order - 1);
  if (rational) return 'A rational shape has no geometry matrix.';
  if (degrees.every((degree) => degree === 3)) return undefined;
  const remedy = degrees.every((degree) => degree <= 3) ? ' Raise its degree to give it one.' : '';
  return `A geometry matrix needs degree 3, and this shape has ${degrees.join(' × ')}.${remedy}`;
}

/** The first of a span's four control points, and the matrix that takes them to its coefficients from u³ down. */
function spanMatrix(basis: Basis, span: number): { first: number; matrix: Grid<number> } {
  const [from, to] = breaksOf(basis).slice(span);
  const knot = findSpan(basis, from);
  const rows = inRows([...basisDerivatives(basis, knot, from, 3)], 4);
  const matrix = rows.map((row, k) => row.map((value) => (value * (to - from) ** k) / FACTORIALS[k])).reverse();
  return { first: knot - 3, matrix };
}

/** Applies one change down the columns, and for a surface another along the rows. */
function inBothDirections(grid: Grid<Vec3>, change: (line: readonly Vec3[], direction: number) => Vec3[]): Vec3[][] {
  const down = transposed(transposed(grid).map((column) => change(column, 0)));
  return grid[0].length === 1 ? down : down.map((row) => change(row, 1));
}

/** A change of basis leaves noise in the last digits, which would turn a typed 10 into 9.999999999999998. */
function tidied(grid: Grid<Vec3>): Vec3[][] {
  const largest = Math.max(...grid.flat(2).map(Math.abs));
  const tidy = (value: number): number => {
    const short = Math.abs(value) < 1e-13 * largest ? 0 : Number(value.toPrecision(7));
    return Math.abs(short - value) <= 1e-13 * largest ? short : value;
  };
  return grid.map((row) => row.map(([x, y, z]): Vec3 => [tidy(x), tidy(y), tidy(z)]));
}

const converted = (grid: Grid<Vec3>, from: CubicForm, to: CubicForm): Vec3[][] =>
  inBothDirections(grid, (line) => convertCubic(line, from, to));

const withBlock = <T>(grid: Grid<T>, [top, left = 0]: Span, block: Grid<T>): T[][] =>
  grid.map((row, i) => row.map((value, j) => block[i - top]?.[j - left] ?? value));

export function geometryMatrixOf(shape: Curve | Surface, span: Span, form: CubicForm): Vec3[][] {
  const spans = basesOf(shape).map((basis, direction) => spanMatrix(basis, span[direction]));
  const [top, left] = spans.map(({ first }) => first);
  const points = isCurve(shape)
    ? toNurbsCurve(shape)
        .points.slice(top, top + 4)
        .map((point) => [point])
    : toNurbsSurface(shape)
        .points.slice(top, top + 4)
        .map((row) => row.slice(left, left + 4));
  const power = inBothDirections(points, (line, direction) => times(spans[direction].matrix, line));
  return tidied(converted(power, 'power', form));
}

function withHermiteSegment(curve: HermiteCurve, [span]: Span, geometry: Grid<Vec3>): HermiteCurve {
  const [start, end, leaving, arriving] = geometry.flat();
  const set = (values: readonly Vec3[], first: Vec3, second: Vec3): Vec3[] =>
    values.map((value, i) => (i === span ? first : i === (span + 1) % values.length ? second : value));
  return { ...curve, points: set(curve.points, start, end), tangents: set(curve.tangents, leaving, arriving) };
}

function withHermitePatch(surface: HermiteSurface, span: Span, geometry: Grid<Vec3>): HermiteSurface {
  const set = (values: Grid<Vec3>, top: number, left: number): Vec3[][] =>
    withBlock(
      values,
      span,
      indices(2).map((i) => geometry[top + i].slice(left, left + 2)),
    );
  const twists = set(surface.twists ?? surface.points.map((row) => row.map(() => ORIGIN)), 2, 2);
  const patch = {
    ...surface,
    points: set(surface.points, 0, 0),
    tangentsV: set(surface.tangentsV, 0, 2),
    tangentsU: set(surface.tangentsU, 2, 0),
  };
  return surface.twists || twists.flat(2).some(Boolean) ? { ...patch, twists } : patch;
}

/** Neighbouring spans share points with this one, and follow. The shape keeps its form if that can hold the result. */
export function withGeometryMatrix(
  shape: Curve | Surface,
  span: Span,
  form: CubicForm,
  geometry: Grid<Vec3>,
): Curve | Surface {
  if (!geometry.flat(2).every((value) => Math.abs(value) < 1e100)) throw new InputError('That number is too large.');
  if (shape.kind === 'hermite-curve')
    return withHermiteSegment(shape, span, tidied(converted(geometry, form, 'hermite')));
  if (shape.kind === 'hermite-surface')
    return withHermitePatch(shape, span, tidied(converted(geometry, form, 'hermite')));
  const spans = basesOf(shape).map((basis, direction) => spanMatrix(basis, span[direction]));
  const inverses = spans.map(({ matrix }) => inRows(invert(matrix.flat())!, 4));
  const block = tidied(
    inBothDirections(converted(geometry, form, 'power'), (line, direction) => times(inverses[direction], line)),
  );
  const corner = spans.map(({ first }) => first);
  if (!isCurve(shape))
    return editSurfacePoints(shape, (net) => ({ ...net, points: withBlock(net.points, corner, block) }));
  return editCurvePoints(shape, (net) => ({
    ...net,
    points: withBlock(transposed([net.points]), corner, block).flat(),
  }));
}
