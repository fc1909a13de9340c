// Conversions to the forms that OpenGL and file formats know.
import { InputError } from '../../errors.ts';
import { spansOf } from '../change-of-basis.ts';
import { curveAlong, netOf, nurbsCurveOf, nurbsSurfaceOf, polygonOf, withCurveAlong } from '../coefficients.ts';
import { dimensionOf } from '../kinds.ts';
import { approximation } from '../procedural/approximate.ts';
import { curveSpline, surfaceSpline } from '../spline.ts';
import type {
  BezierCurve,
  BezierSurface,
  Curve,
  NurbsCurve,
  NurbsSurface,
  ProceduralCurve,
  ProceduralSurface,
  Surface,
} from '../types.ts';

/** The same shape with the same parameters. */
export function toNurbsCurve(curve: Curve): NurbsCurve {
  if (curve.kind === 'nurbs-curve') return curve;
  if (curve.kind !== 'bezier-curve') return nurbsCurveOf(curveSpline(curve));
  return { ...curve, ...curveSpline(curve).basis, kind: 'nurbs-curve' };
}

/** The same shape with the same parameters. */
export function toNurbsSurface(surface: Surface): NurbsSurface {
  if (surface.kind === 'nurbs-surface') return surface;
  if (surface.kind !== 'bezier-surface') return nurbsSurfaceOf(surfaceSpline(surface));
  const { kind: _, ...net } = surface;
  return nurbsSurfaceOf(surfaceSpline(surface), net);
}

/**
 * A cubic spline with the same parameters as a formula or a Gaussian surface, and within `tolerance` of it. That is by
 * default 1e-6 of a curve's size, or 1e-4 of a surface's.
 */
export function approximate(curve: ProceduralCurve, tolerance?: number): NurbsCurve;
export function approximate(surface: ProceduralSurface, tolerance?: number): NurbsSurface;
export function approximate(shape: ProceduralCurve | ProceduralSurface, tolerance?: number): NurbsCurve | NurbsSurface;
export function approximate(shape: ProceduralCurve | ProceduralSurface, tolerance?: number): NurbsCurve | NurbsSurface {
  if (tolerance !== undefined && !(tolerance > 0))
    throw new InputError(`The tolerance must be above 0, not ${tolerance}.`);
  const spline = approximation(shape, tolerance);
  return dimensionOf(shape) === 1 ? nurbsCurveOf(curveAlong(spline, 'u')) : nurbsSurfaceOf(spline);
}

/** One segment for each span, as `glMap1` takes them. */
export function toBezierCurves(curve: Curve): BezierCurve[] {
  if (curve.kind === 'bezier-curve') return [curve];
  return spansOf(curveSpline(curve)).map((span) => ({ kind: 'bezier-curve', ...polygonOf(span) }));
}

/** One patch for each pair of spans, as `glMap2` takes them: `[i][j]` is i-th along u. Trims are left out. */
export function toBezierPatches(surface: Surface): BezierSurface[][] {
  if (surface.kind === 'bezier-surface' && !surface.trims) return [[surface]];
  const spline = surfaceSpline(surface);
  return spansOf(curveAlong(spline, 'u')).map((row) => {
    const strip = withCurveAlong(spline, 'u', row);
    return spansOf(curveAlong(strip, 'v')).map((span) => ({
      kind: 'bezier-surface',
      ...netOf(withCurveAlong(strip, 'v', span)),
    }));
  });
}
