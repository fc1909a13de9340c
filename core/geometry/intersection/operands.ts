// The two shapes of an intersection, brought into one space as splines.
import { InputError } from '../../errors.ts';
import { worldSurfaceOf, type WorldSurface } from '../analysis/world-shapes.ts';
import { type Bounds, diagonalOf, unite } from '../bounds.ts';
import { asOneRow } from '../coefficients.ts';
import { isCurve } from '../kinds.ts';
import { IDENTITY, type Mat4 } from '../matrix.ts';
import { toNurbsCurve, toNurbsSurface } from '../operations/convert.ts';
import { transformGeometry } from '../operations/transform.ts';
import { curveSpline, surfaceSpline } from '../spline.ts';
import type { Curve, Surface } from '../types.ts';
import { length } from '../vector.ts';
import { type Piece, piecesOf } from './piece.ts';
import { type Precision, precisionOf } from './precision.ts';

export interface Operand {
  readonly pieces: readonly Piece[];
  readonly bounds: Bounds;
  /** Absent for a curve. */
  readonly face?: WorldSurface;
}

/** As a share of the smaller shape's size. */
const DEFAULT_TOLERANCE = 1e-6;
/** As a share of the largest coordinate. Rounding would decide anything finer. */
const LEAST_TOLERANCE = 1e-11;

export function operandOf(shape: Curve | Surface, transform: Mat4 = IDENTITY): Operand {
  // As NURBS, so that its parameters stay as they are.
  const placed =
    transform === IDENTITY
      ? shape
      : transformGeometry(isCurve(shape) ? toNurbsCurve(shape) : toNurbsSurface(shape), transform);
  const pieces = piecesOf(isCurve(placed) ? asOneRow(curveSpline(placed)) : surfaceSpline(placed));
  const bounds = unite(pieces.map(({ cell }) => cell.bounds))!;
  return { pieces, bounds, face: isCurve(placed) ? undefined : worldSurfaceOf(placed) };
}

export function precisionFor(operands: readonly Operand[], tolerance?: number): Precision {
  const sizes = operands.map(({ bounds }) => diagonalOf(bounds)).filter((size) => size > 0);
  const size = sizes.length > 0 ? Math.min(...sizes) : 1;
  const least = LEAST_TOLERANCE * Math.max(...operands.flatMap(({ bounds }) => [bounds.min, bounds.max].map(length)));
  if (tolerance !== undefined && !(tolerance > least && tolerance < Infinity))
    throw new InputError(`The tolerance must be above ${least.toPrecision(2)} for these shapes, not ${tolerance}.`);
  return precisionOf(Math.min(tolerance ?? Math.max(DEFAULT_TOLERANCE * size, least), 1e-4 * size), size);
}
