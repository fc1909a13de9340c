import { definedFields } from '../../defined-fields.ts';
import {
  type CurveSpline,
  netOf,
  nurbsCurveOf,
  nurbsSurfaceOf,
  polygonOf,
  type SurfaceSpline,
  withWeights,
} from '../coefficients.ts';
import { CURVE_FIELDS, POINT_FIELDS, VECTOR_FIELDS, withLeaves } from '../definition.ts';
import { isCurve } from '../kinds.ts';
import { axesOf, isAffine, type Mat4, mirrors, transformPoint, transformVector } from '../matrix.ts';
import { curveSpline, sourceSpline, surfaceSpline } from '../spline.ts';
import type { Curve, SourceCurve, Surface } from '../types.ts';
import { dot, scale, type Vec3 } from '../vector.ts';
import { withTrimsOf } from './trims.ts';

function keepsAngles(matrix: Mat4): boolean {
  const columns = axesOf(matrix);
  const square = dot(columns[0], columns[0]);
  return columns.every((a, i) =>
    columns.every((b, j) => Math.abs(dot(a, b) - (i === j ? square : 0)) < 1e-12 * square),
  );
}

/** Whether the definition measures lengths or angles, which a stretch or a shear would change. */
function isMetric(shape: Curve | Surface): boolean {
  switch (shape.kind) {
    case 'natural-curve':
    case 'catmull-rom-curve':
      return (shape.spacing ?? 'uniform') !== 'uniform';
    case 'interpolated-curve':
    case 'fitted-curve':
    case 'interpolated-surface':
      return shape.spacing !== 'uniform';
    case 'swept-surface':
      return shape.turning ?? false;
    default:
      return shape.kind === 'revolved-surface' || shape.kind === 'lofted-surface';
  }
}

function transformedSpline<T extends CurveSpline | SurfaceSpline>(spline: T, m: Mat4): T {
  const source = isAffine(m) ? spline : withWeights(spline);
  const { dimension, rational, coefficients: old } = source;
  const coefficients = old.map((_, at) => {
    const row = at % dimension;
    const first = at - row;
    return (
      m[row] * old[first] +
      m[4 + row] * old[first + 1] +
      m[8 + row] * old[first + 2] +
      m[12 + row] * (rational ? old[first + 3] : 1)
    );
  });
  return { ...source, coefficients };
}

function throughSpline(shape: Curve | Surface, matrix: Mat4): Curve | Surface {
  if (isCurve(shape)) {
    const spline = transformedSpline(curveSpline(shape), matrix);
    return shape.kind === 'bezier-curve' ? { kind: shape.kind, ...polygonOf(spline) } : nurbsCurveOf(spline);
  }
  const spline = transformedSpline(surfaceSpline(shape), matrix);
  if (shape.kind !== 'bezier-surface') return nurbsSurfaceOf(spline);
  return definedFields({ kind: shape.kind, ...netOf(spline), trims: shape.trims });
}

/**
 * The shape moved by a matrix, through its control points. It keeps its form where that form can hold the result.
 * Otherwise, as for a stretched revolution or a projective map, it becomes NURBS.
 */
export function transformGeometry(shape: Curve, matrix: Mat4): Curve;
export function transformGeometry(shape: Surface, matrix: Mat4): Surface;
export function transformGeometry(shape: Curve | Surface, matrix: Mat4): Curve | Surface;
export function transformGeometry(shape: Curve | Surface, matrix: Mat4): Curve | Surface {
  if (
    !isAffine(matrix) ||
    ('atInfinity' in shape && shape.atInfinity?.length) ||
    (isMetric(shape) && !keepsAngles(matrix))
  ) {
    return throughSpline(shape, matrix);
  }
  // In a mirror, a turn about an axis goes the other way.
  const handedness = mirrors(matrix) ? -1 : 1;
  const placed = withLeaves(shape, POINT_FIELDS, (point: Vec3) => transformPoint(matrix, point));
  const turned = withLeaves(placed, VECTOR_FIELDS, (vector: Vec3, [field]) =>
    scale(transformVector(matrix, vector), field === 'axis' ? handedness : 1),
  );
  const moved = withLeaves(turned, CURVE_FIELDS, (curve: SourceCurve) =>
    transformGeometry(isCurve(curve) ? curve : nurbsCurveOf(sourceSpline(curve)), matrix),
  );
  // A chordal parameter grows with the shape.
  return isCurve(shape) ? moved : withTrimsOf(shape, moved as Surface);
}
