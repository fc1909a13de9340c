// Exact conversions to the forms that OpenGL and file formats know.
import { curveAlong, netOf, nurbsCurveOf, nurbsSurfaceOf, polygonOf, withCurveAlong } from '../coefficients.ts';
import { curveSpline, surfaceSpline } from '../spline.ts';
import type { BezierCurve, BezierSurface, Curve, NurbsCurve, NurbsSurface, Surface } from '../types.ts';
import { spansOf } from './knots.ts';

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

/** One segment for each span, as `glMap1` takes them. */
export function toBezierCurves(curve: Curve): BezierCurve[] {
  if (curve.kind === 'bezier-curve') return [curve];
  return spansOf(curveSpline(curve)).map((span) => ({ kind: 'bezier-curve', ...polygonOf(span) }));
}

/** One patch for each pair of spans, as `glMap2` takes them: `[i][j]` is i-th along u. Trims are left out. */
export function toBezierPatches(surface: Surface): BezierSurface[][] {
  if (surface.kind === 'bezier-surface') return [[surface]];
  const spline = surfaceSpline(surface);
  return spansOf(curveAlong(spline, 'u')).map((row) => {
    const strip = withCurveAlong(spline, 'u', row);
    return spansOf(curveAlong(strip, 'v')).map((span) => ({
      kind: 'bezier-surface',
      ...netOf(withCurveAlong(strip, 'v', span)),
    }));
  });
}
