// From each form's own definition to the B-spline that evaluates it.
import { type Basis, bezierBasis, piecewiseBasis } from './basis.ts';
import { type CurveSpline, type SurfaceSpline, weighted, weightedNet } from './coefficients.ts';
import { arcSpline } from './forms/arcs.ts';
import { coonsPatch, lineSpline, loft, revolution, ruling, translation } from './forms/constructions.ts';
import { betaSpline, hermiteNet, hermiteSpline, looped, passingSpline } from './forms/cubics.ts';
import { CUBIC, fittedSpline, interpolatedNet } from './forms/fitting.ts';
import { turningSweep } from './forms/sweep.ts';
import { uniformNet, uniformSpline } from './forms/uniform.ts';
import { isCurve, isProcedural } from './kinds.ts';
import { memoize } from './memoize.ts';
import { numbersOf, type PackedNet, packedNetOf } from './packed-net.ts';
import { curveApproximation } from './procedural/approximate.ts';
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
import { indices, ORIGIN, type PerDirection } from './vector.ts';

function segmentsOf(polygon: ControlPolygon, order: number): CurveSpline {
  return { ...weighted(polygon), basis: piecewiseBasis(order, indices((polygon.points.length - 1) / (order - 1) + 1)) };
}

const derivedCurve = memoize((curve: Exclude<Curve, BezierCurve | NurbsCurve>): CurveSpline => {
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

const formulaSpline = memoize(curveApproximation);

export const sourceSpline = (curve: SourceCurve): CurveSpline =>
  isProcedural(curve) ? formulaSpline(curve) : curveSpline(curve);

type DerivedSurface = Exclude<Surface, BezierSurface | NurbsSurface>;

function wholeSpline(surface: DerivedSurface): SurfaceSpline {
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
}

const derivedSurface = memoize((surface: DerivedSurface): SurfaceSpline =>
  surface.trims ? { ...wholeSpline(surface), trims: surface.trims } : wholeSpline(surface),
);

/** With no copy, and without making the shape's points plain. */
const packedSpline = (net: PackedNet): ReturnType<typeof weighted> => ({
  dimension: net.size,
  rational: net.size === 4,
  coefficients: numbersOf(net),
});

/** The result may be shared, so treat its coefficients as read-only. */
export function curveSpline(curve: Curve): CurveSpline {
  if (curve.kind !== 'bezier-curve' && curve.kind !== 'nurbs-curve') return derivedCurve(curve);
  const net = packedNetOf(curve);
  const { dimension, rational, coefficients } = net ? packedSpline(net) : weighted(curve);
  const basis =
    curve.kind === 'bezier-curve'
      ? bezierBasis(coefficients.length / dimension)
      : { order: curve.order, knots: curve.knots };
  return { dimension, rational, coefficients, basis };
}

const nurbsBases = ({ orders, knots }: NurbsSurface): PerDirection<Basis> => [
  { order: orders[0], knots: knots[0] },
  { order: orders[1], knots: knots[1] },
];

export function surfaceSpline(surface: Surface): SurfaceSpline {
  if (surface.kind !== 'bezier-surface' && surface.kind !== 'nurbs-surface') return derivedSurface(surface);
  const net = packedNetOf(surface);
  const { dimension, rational, coefficients } = net ? packedSpline(net) : weightedNet(surface);
  if (surface.kind === 'bezier-surface') {
    const rows = net ? net.rows : surface.points.length;
    return {
      dimension,
      rational,
      coefficients,
      bases: [bezierBasis(rows), bezierBasis(coefficients.length / dimension / rows)],
      trims: surface.trims,
    };
  }
  return { dimension, rational, coefficients, bases: nurbsBases(surface), trims: surface.trims };
}

/** One for a curve, and two for a surface. */
export function basesOf(shape: Surface): PerDirection<Basis>;
export function basesOf(shape: Curve | Surface): readonly Basis[];
export function basesOf(shape: Curve | Surface): readonly Basis[] {
  if (isCurve(shape)) return [curveSpline(shape).basis];
  return shape.kind === 'nurbs-surface' ? nurbsBases(shape) : surfaceSpline(shape).bases;
}
