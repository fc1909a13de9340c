import { deBoorLevels, plainPoint } from '../../../../../core/geometry/analysis/de-boor.ts';
import { parameterAt } from '../../../../../core/geometry/analysis/world-shapes.ts';
import { breaksOf, countOf } from '../../../../../core/geometry/basis.ts';
import type { CurveSpline, SurfaceSpline } from '../../../../../core/geometry/coefficients.ts';
import { isCurve, isSurface } from '../../../../../core/geometry/kinds.ts';
import { transformPoint } from '../../../../../core/geometry/matrix.ts';
import { curveSpline, surfaceSpline } from '../../../../../core/geometry/spline.ts';
import type { Vec3 } from '../../../../../core/geometry/vector.ts';
import type { SceneObject } from '../../../../../core/scene/types.ts';
import { colorOf, dots, segments, strip } from './primitives.ts';

const LEVEL_COLORS = ['#94a3b8', '#4ade80', '#38bdf8', '#c084fc', '#f472b6', '#fb923c'];

const levelsAt = (spline: CurveSpline, fraction: number): Float64Array[][] =>
  deBoorLevels(spline, parameterAt(breaksOf(spline.basis), fraction));

/** Each row of the net is reduced to a point, and those points are then reduced as a curve. */
function surfaceLevels(
  { bases, dimension, rational, coefficients }: SurfaceSpline,
  fraction: number,
): Float64Array[][][] {
  const rowLength = countOf(bases[1]) * dimension;
  const rows = Array.from({ length: countOf(bases[0]) }, (_, i) =>
    levelsAt(
      { basis: bases[1], dimension, rational, coefficients: coefficients.subarray(i * rowLength, (i + 1) * rowLength) },
      fraction,
    ),
  );
  const column = Float64Array.from(rows.flatMap((levels) => [...levels[levels.length - 1][0]]));
  return [...rows, levelsAt({ basis: bases[0], dimension, rational, coefficients: column }, fraction)];
}

/** De Casteljau's or de Boor's construction at a fraction of the domain. */
export function constructionOverlay({ geometry, transform }: SceneObject, fraction: number): SceneObject[] {
  const curve = isCurve(geometry) ? curveSpline(geometry) : undefined;
  const surface = isSurface(geometry) ? surfaceSpline(geometry) : undefined;
  const constructions = curve ? [levelsAt(curve, fraction)] : surface ? surfaceLevels(surface, fraction) : [];
  const toWorld = (point: Float64Array): Vec3 => transformPoint(transform, plainPoint(point));
  return constructions.flatMap((levels, which) => {
    const last = which === constructions.length - 1;
    return levels.flatMap((level, depth) => {
      const points = level.map(toWorld);
      if (last && points.length === 1) return dots(points, colorOf('#facc15'), 13);
      const color = colorOf(LEVEL_COLORS[depth % LEVEL_COLORS.length]);
      return [segments(strip(points), color, { lineWidth: last ? 2 : 1 }), dots(points, color, last ? 7 : 4)];
    });
  });
}
