// Editing a shape through its B-spline's control points, without losing its form.
import { transposed } from '../coefficients.ts';
import type { BezierCurve, BezierSurface, Curve, Grid, NurbsCurve, NurbsSurface, Surface } from '../types.ts';
import { distance, indices, length, scale, subtract, type Vec3 } from '../vector.ts';
import { toNurbsCurve, toNurbsSurface } from './convert.ts';

/** Of a run of cubic Bézier segments, the n-th joint's index, its neighbour's, and the derivative's factor between them. */
function jointAt(n: number, count: number): [joint: number, neighbour: number, factor: number] {
  return n < count - 1 ? [3 * n, 3 * n + 1, 3] : [3 * n, 3 * n - 1, -3];
}

function hermiteData(polygon: readonly Vec3[]): { points: Vec3[]; tangents: Vec3[] } {
  const count = (polygon.length + 2) / 3;
  const joints = indices(count).map((n) => jointAt(n, count));
  return {
    points: joints.map(([joint]) => polygon[joint]),
    tangents: joints.map(([joint, neighbour, factor]) => scale(subtract(polygon[neighbour], polygon[joint]), factor)),
  };
}

function curveWith(curve: Curve, points: readonly Vec3[]): Curve {
  if (curve.kind === 'hermite-curve') {
    const all = hermiteData(points);
    const count = curve.points.length;
    return { ...curve, points: all.points.slice(0, count), tangents: all.tangents.slice(0, count) };
  }
  return 'points' in curve && curve.points.length === points.length ? { ...curve, points } : curve;
}

function surfaceWith(surface: Surface, points: Grid<Vec3>): Surface {
  if (surface.kind !== 'hermite-surface') {
    const fits =
      'points' in surface && surface.points.length === points.length && surface.points[0].length === points[0].length;
    return fits ? { ...surface, points } : surface;
  }
  const alongU = transposed(points).map(hermiteData);
  const [own, slopes] = (['points', 'tangents'] as const).map((field) =>
    transposed(alongU.map((data) => data[field])).map(hermiteData),
  );
  return {
    ...surface,
    points: own.map((row) => row.points),
    tangentsU: slopes.map((row) => row.points),
    tangentsV: own.map((row) => row.tangents),
    twists: slopes.map((row) => row.tangents),
  };
}

function samePoints(a: readonly Vec3[], b: readonly Vec3[]): boolean {
  return a.length === b.length && a.every((point, i) => distance(point, b[i]) <= 1e-12 * (1 + length(point)));
}

/** With its B-spline's points changed by `edit`. It stays in its form if that can hold the result, and else is NURBS. */
export function editCurvePoints(
  curve: Curve,
  edit: (net: BezierCurve | NurbsCurve) => BezierCurve | NurbsCurve,
): Curve {
  if (curve.kind === 'bezier-curve' || curve.kind === 'nurbs-curve') return edit(curve);
  const edited = edit(toNurbsCurve(curve));
  const kept = curveWith(curve, edited.points);
  return samePoints(toNurbsCurve(kept).points, edited.points) ? kept : edited;
}

export function editSurfacePoints(
  surface: Surface,
  edit: (net: BezierSurface | NurbsSurface) => BezierSurface | NurbsSurface,
): Surface {
  if (surface.kind === 'bezier-surface' || surface.kind === 'nurbs-surface') return edit(surface);
  const edited = edit(toNurbsSurface(surface));
  const kept = surfaceWith(surface, edited.points);
  return samePoints(toNurbsSurface(kept).points.flat(), edited.points.flat()) ? kept : edited;
}
