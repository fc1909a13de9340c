// A function for each form. Each checks its definition, and returns it as plain data with its `kind`.
import { definedFields } from '../defined-fields.ts';
import { InputError } from '../errors.ts';
import { curvesOf } from './definition.ts';
import { isProcedural } from './kinds.ts';
import { formulaError } from './procedural/formulas.ts';
import { shapeProblem } from './validation.ts';
import type * as Form from './types.ts';
import { cross, length, normalize, ORIGIN, scale, type Interval, type Vec3 } from './vector.ts';

/** Throws an `InputError` that says what is wrong with a definition, if anything is. */
export function checkShape(shape: Form.Shape): void {
  for (const part of [shape, ...curvesOf(shape).map(([curve]) => curve)]) {
    const error = isProcedural(part) && part.kind !== 'gaussian-surface' && formulaError(part);
    if (error) throw error;
  }
  const problem = shapeProblem(shape);
  if (problem) throw new InputError(`${shape.kind}: ${problem}`);
}

/** A form's fields, less its `kind`. */
export type Definition<T> = Omit<T, 'kind'>;

function form<T extends Form.Shape>(kind: T['kind']): (definition: Definition<T>) => T {
  return (definition) => {
    const shape = Object.assign({ kind }, definition, { kind }) as T;
    checkShape(shape);
    return shape;
  };
}

export const polylineCurve = form<Form.PolylineCurve>('polyline-curve');
export const hermiteCurve = form<Form.HermiteCurve>('hermite-curve');
export const bezierCurve = form<Form.BezierCurve>('bezier-curve');
export const piecewiseBezierCurve = form<Form.PiecewiseBezierCurve>('piecewise-bezier-curve');
export const bSplineCurve = form<Form.BSplineCurve>('b-spline-curve');
export const nurbsCurve = form<Form.NurbsCurve>('nurbs-curve');
export const arcCurve = form<Form.ArcCurve>('arc-curve');
export const naturalCurve = form<Form.NaturalCurve>('natural-curve');
export const catmullRomCurve = form<Form.CatmullRomCurve>('catmull-rom-curve');
export const betaCurve = form<Form.BetaCurve>('beta-curve');
export const interpolatedCurve = form<Form.InterpolatedCurve>('interpolated-curve');
export const fittedCurve = form<Form.FittedCurve>('fitted-curve');

export const hermiteSurface = form<Form.HermiteSurface>('hermite-surface');
export const bezierSurface = form<Form.BezierSurface>('bezier-surface');
export const bSplineSurface = form<Form.BSplineSurface>('b-spline-surface');
export const nurbsSurface = form<Form.NurbsSurface>('nurbs-surface');
export const bilinearSurface = form<Form.BilinearSurface>('bilinear-surface');
export const ruledSurface = form<Form.RuledSurface>('ruled-surface');
export const coonsSurface = form<Form.CoonsSurface>('coons-surface');
export const revolvedSurface = form<Form.RevolvedSurface>('revolved-surface');
export const extrudedSurface = form<Form.ExtrudedSurface>('extruded-surface');
export const sweptSurface = form<Form.SweptSurface>('swept-surface');
export const loftedSurface = form<Form.LoftedSurface>('lofted-surface');
export const interpolatedSurface = form<Form.InterpolatedSurface>('interpolated-surface');

export const explicitCurve = form<Form.ExplicitCurve>('explicit-curve');
export const parametricCurve = form<Form.ParametricCurve>('parametric-curve');
export const implicitCurve = form<Form.ImplicitCurve>('implicit-curve');
export const explicitSurface = form<Form.ExplicitSurface>('explicit-surface');
export const parametricSurface = form<Form.ParametricSurface>('parametric-surface');
export const implicitSurface = form<Form.ImplicitSurface>('implicit-surface');
export const gaussianSurface = form<Form.GaussianSurface>('gaussian-surface');

export interface CircleOptions {
  readonly radius?: number;
  readonly centre?: Vec3;
  /** The circle runs anticlockwise about it. The z axis if absent. */
  readonly normal?: Vec3;
  /** In degrees, for part of the circle. 0 is toward x, or toward y if the normal is along x. */
  readonly angles?: Interval;
}

export function circle({ radius = 1, centre = ORIGIN, normal = [0, 0, 1], angles }: CircleOptions = {}): Form.ArcCurve {
  if (!(length(normal) > 0)) throw new InputError('The normal of a circle must have a length.');
  const unit = normalize(normal);
  const second = normalize(cross(unit, Math.hypot(unit[1], unit[2]) > 1e-9 ? [1, 0, 0] : [0, 1, 0]));
  const axes = [scale(cross(second, unit), radius), scale(second, radius)] as const;
  return arcCurve(definedFields({ centre, axes, angles }));
}

/** From the first point to the last, tangent to the legs. A weight below, at or above 1 gives an ellipse, a parabola or a hyperbola. */
export function conic({
  points,
  weight,
}: {
  readonly points: readonly [Vec3, Vec3, Vec3];
  readonly weight: number;
}): Form.BezierCurve {
  return bezierCurve({ points, weights: [1, weight, 1] });
}
