import { asOneRow, type SurfaceSpline } from '../coefficients.ts';
import { dimensionOf, isImplicit, isProcedural } from '../kinds.ts';
import { IDENTITY, isAffine, type Mat4, transformPoint, transformVector } from '../matrix.ts';
import { type CurveFunction, curveFunction, endsOf, type SurfaceFunction, surfaceFunction } from '../parametric.ts';
import { PointEvaluator } from '../point-evaluator.ts';
import { coarseScanOf } from '../procedural/coarse-scan.ts';
import type { Curve, ProceduralCurve, ProceduralSurface, Surface, TrimLoop } from '../types.ts';
import { addScaled, vec3At } from '../vector.ts';

/** A shape as it lies in the world. */
export interface WorldCurve extends Pick<CurveFunction, 'breaks' | 'derivatives'> {
  /** As a surface of one row. */
  readonly spline?: SurfaceSpline;
}

export interface WorldSurface extends SurfaceFunction {
  readonly trims: readonly TrimLoop[];
}

const isUnbroken = (shape: { readonly kind: string }): boolean =>
  !isProcedural(shape) || (!isImplicit(shape) && coarseScanOf(shape).whole());

/** Whether it has a point for every parameter. Implicit shapes and formulas with holes are known only by their meshes. */
export const isParametricCurve = (shape: { readonly kind: string }): shape is Curve | ProceduralCurve =>
  dimensionOf(shape) === 1 && isUnbroken(shape);
export const isParametricSurface = (shape: { readonly kind: string }): shape is Surface | ProceduralSurface =>
  dimensionOf(shape) === 2 && isUnbroken(shape);

/** The parameter at a share of the way through a domain. */
export function parameterAt(breaks: readonly number[], share: number): number {
  const [from, to] = endsOf(breaks);
  return from * (1 - share) + to * share;
}

/** Undefined if the transform is projective. */
function transformedSpline(spline: SurfaceSpline, transform: Mat4): SurfaceSpline | undefined {
  if (transform === IDENTITY) return spline;
  if (!isAffine(transform)) return undefined;
  const { dimension, rational } = spline;
  const coefficients = spline.coefficients.slice();
  for (let at = 0; at < coefficients.length; at += dimension) {
    const turned = transformVector(transform, vec3At(coefficients, at));
    coefficients.set(addScaled(turned, vec3At(transform, 12), rational ? coefficients[at + 3] : 1), at);
  }
  return { ...spline, coefficients };
}

/** Most questions need one derivative at most, which a `PointEvaluator` gives several times as fast. */
export function worldCurveOf(curve: Curve | ProceduralCurve, transform: Mat4 = IDENTITY): WorldCurve {
  const { breaks, derivatives, spline: own } = curveFunction(curve);
  const spline = own && transformedSpline(asOneRow(own), transform);
  let evaluator: PointEvaluator | undefined;
  return {
    breaks,
    spline,
    derivatives(u, highest, side) {
      if (spline && highest <= 1 && !side) {
        evaluator ??= new PointEvaluator(spline);
        evaluator.moveTo(0, u);
        return highest === 0 ? [evaluator.point] : [evaluator.point, evaluator.alongV];
      }
      const local = derivatives(u, highest, side);
      if (transform === IDENTITY) return local;
      return local.map((value, k) => (k ? transformVector : transformPoint)(transform, value));
    },
  };
}

export function worldSurfaceOf(surface: Surface | ProceduralSurface, transform: Mat4 = IDENTITY): WorldSurface {
  const { breaks, derivatives, spline: own } = surfaceFunction(surface);
  const spline = own && transformedSpline(own, transform);
  let evaluator: PointEvaluator | undefined;
  return {
    breaks,
    spline,
    trims: own?.trims ?? [],
    derivatives(u, v, highest, sides) {
      if (spline && highest <= 1 && !sides) {
        evaluator ??= new PointEvaluator(spline);
        evaluator.moveTo(u, v);
        return highest === 0 ? [[evaluator.point]] : [[evaluator.point, evaluator.alongV], [evaluator.alongU]];
      }
      const local = derivatives(u, v, highest, sides);
      if (transform === IDENTITY) return local;
      return local.map((row, k) => row.map((value, l) => (k + l ? transformVector : transformPoint)(transform, value)));
    },
  };
}
