import { IDENTITY, type Mat4, transformPoint, transformVector } from '../matrix.ts';
import { type ParametricCurve, parametricCurve, type ParametricSurface, parametricSurface } from '../parametric.ts';
import type { Curve, Surface, TrimLoop } from '../types.ts';
import type { Interval } from '../vector.ts';

/** A shape as it lies in the world. */
export type Path = Pick<ParametricCurve, 'breaks' | 'derivatives'>;

export interface Face extends Pick<ParametricSurface, 'breaks' | 'derivatives'> {
  readonly trims: readonly TrimLoop[];
}

export const endsOf = (breaks: readonly number[]): Interval => [breaks[0], breaks[breaks.length - 1]];

/** The parameter at a share of the way through a domain. */
export function parameterAt(breaks: readonly number[], share: number): number {
  const [from, to] = endsOf(breaks);
  return from * (1 - share) + to * share;
}

export function pathOf(curve: Curve, transform: Mat4 = IDENTITY): Path {
  const shape = parametricCurve(curve);
  if (transform === IDENTITY) return shape;
  return {
    breaks: shape.breaks,
    derivatives: (...at) =>
      shape.derivatives(...at).map((value, k) => (k ? transformVector : transformPoint)(transform, value)),
  };
}

export function faceOf(surface: Surface, transform: Mat4 = IDENTITY): Face {
  const shape = parametricSurface(surface);
  return {
    breaks: shape.breaks,
    trims: shape.spline.trims ?? [],
    derivatives(...at) {
      const local = shape.derivatives(...at);
      if (transform === IDENTITY) return local;
      return local.map((row, k) => row.map((value, l) => (k + l ? transformVector : transformPoint)(transform, value)));
    },
  };
}
