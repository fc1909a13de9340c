// From each form's own definition to the B-spline that evaluates it.
import { type Basis, bezierBasis, piecewiseBasis } from './basis.ts';
import { type CurveSpline, type SurfaceSpline, weighted, weightedNet } from './coefficients.ts';
import { arcSpline } from './forms/arcs.ts';
import { coonsPatch, lineSpline, loft, revolution, ruling, translation } from './forms/constructions.ts';
import { betaSpline, hermiteNet, hermiteSpline, looped, passingSpline } from './forms/cubics.ts';
import { CUBIC, fittedSpline, interpolatedNet } from './forms/fitting.ts';
import { turningSweep } from './forms/sweep.ts';
import { uniformNet, uniformSpline } from './forms/uniform.ts';
import { isProcedural } from './kinds.ts';
import { curveApproximation } from './procedural/approximate.ts';
import { remembered } from './remembered.ts';
import type {
  BezierCurve,
  BezierSurface,
  ControlPolygon,
  Curve,
  NurbsCurve,
  NurbsSurface,
  SourceCurve,
  Surface,
} from './types.ts';
import { indices, ORIGIN } from './vector.ts';

export type { CurveSpline, SurfaceSpline };

function segmentsOf(polygon: ControlPolygon, order: number): CurveSpline {
  return { ...weighted(polygon), basis: piecewiseBasis(order, indices((polygon.points.length - 1) / (order - 1) + 1)) };
}

const derivedCurve = remembered((curve: Exclude<Curve, BezierCurve | NurbsCurve>): CurveSpline => {
  switch (curve.kind) {
    case 'polyline-curve':
      return segmentsOf({ points: looped(curve.points, curve.closed) }, 2);
    case 'piecewise-bezier-curve':
      return segmentsOf(curve, curve.order);
    case 'hermite-curve':
      return hermiteSpline(curve);
    case 'b-spline-curve':
      return uniformSpline(curve);
    case 'arc-curve':
      return arcSpline(curve);
    case 'natural-curve':
    case 'catmull-rom-curve':
      return passingSpline(curve);
    case 'beta-curve':
      return betaSpline(curve);
    case 'interpolated-curve':
    case 'fitted-curve':
      return fittedSpline(curve);
  }
});

const formulaSpline = remembered(curveApproximation);

export const sourceSpline = (curve: SourceCurve): CurveSpline =>
  isProcedural(curve) ? formulaSpline(curve) : curveSpline(curve);

const derivedSurface = remembered((surface: Exclude<Surface, BezierSurface | NurbsSurface>): SurfaceSpline => {
  switch (surface.kind) {
    case 'hermite-surface':
      return hermiteNet(surface);
    case 'b-spline-surface':
      return uniformNet(surface);
    case 'bilinear-surface': {
      const [a, b, c, d] = surface.corners;
      return ruling([lineSpline(a, b), lineSpline(d, c)]);
    }
    case 'ruled-surface':
      return ruling(surface.curves.map(sourceSpline));
    case 'coons-surface':
      return coonsPatch(surface.curves.map(sourceSpline));
    case 'revolved-surface':
      return revolution(sourceSpline(surface.profile), surface);
    case 'extruded-surface':
      return translation(sourceSpline(surface.profile), lineSpline(ORIGIN, surface.vector));
    case 'swept-surface':
      return (surface.turning ? turningSweep : translation)(sourceSpline(surface.profile), sourceSpline(surface.path));
    case 'lofted-surface':
      return loft(surface.sections.map(sourceSpline), surface.order ?? CUBIC);
    case 'interpolated-surface':
      return interpolatedNet(surface);
  }
});

/** The result may be shared, so treat its coefficients as read-only. */
export function curveSpline(curve: Curve): CurveSpline {
  if (curve.kind === 'bezier-curve') return { ...weighted(curve), basis: bezierBasis(curve.points.length) };
  if (curve.kind !== 'nurbs-curve') return derivedCurve(curve);
  return { ...weighted(curve), basis: { order: curve.order, knots: curve.knots } };
}

export function surfaceSpline(surface: Surface): SurfaceSpline {
  if (surface.kind === 'bezier-surface') {
    // Not spread, which would take a tenth of the time that a small patch takes to mesh.
    const { dimension, rational, coefficients } = weightedNet(surface);
    return {
      dimension,
      rational,
      coefficients,
      bases: [bezierBasis(surface.points.length), bezierBasis(surface.points[0].length)],
    };
  }
  if (surface.kind !== 'nurbs-surface') return derivedSurface(surface);
  const basis = (direction: 0 | 1): Basis => ({ order: surface.orders[direction], knots: surface.knots[direction] });
  return { ...weightedNet(surface), bases: [basis(0), basis(1)], trims: surface.trims };
}
