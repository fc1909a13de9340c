import { dimensionOf, isImplicit, isProcedural } from '../kinds.ts';
import { IDENTITY, type Mat4, transformPoint, transformVector } from '../matrix.ts';
import { type CurveFunction, curveFunction, endsOf, type SurfaceFunction, surfaceFunction } from '../parametric.ts';
import { coarseScanOf } from '../procedural/coarse-scan.ts';
import type { Curve, ProceduralCurve, ProceduralSurface, Surface, TrimLoop } from '../types.ts';

/** A shape as it lies in the world. */
export type WorldCurve = Pick<CurveFunction, 'breaks' | 'derivatives'>;

export interface WorldSurface extends Pick<SurfaceFunction, 'breaks' | 'derivatives'> {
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

export function worldCurveOf(curve: Curve | ProceduralCurve, transform: Mat4 = IDENTITY): WorldCurve {
  const shape = curveFunction(curve);
  if (transform === IDENTITY) return shape;
  return {
    breaks: shape.breaks,
    derivatives: (...at) =>
      shape.derivatives(...at).map((value, k) => (k ? transformVector : transformPoint)(transform, value)),
  };
}

export function worldSurfaceOf(surface: Surface | ProceduralSurface, transform: Mat4 = IDENTITY): WorldSurface {
  const shape = surfaceFunction(surface);
  return {
    breaks: shape.breaks,
    trims: shape.spline?.trims ?? [],
    derivatives(...at) {
      const local = shape.derivatives(...at);
      if (transform === IDENTITY) return local;
      return local.map((row, k) => row.map((value, l) => (k + l ? transformVector : transformPoint)(transform, value)));
    },
  };
}
