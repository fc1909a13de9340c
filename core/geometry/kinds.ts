import type { Curve, Implicit, Procedural, Shape, Surface } from './types.ts';

interface Kinded {
  readonly kind: string;
}

interface Traits {
  readonly dimension: 0 | 1 | 2;
  readonly procedural: boolean;
  readonly ownNet: boolean;
}

const known = new Map<string, Traits>();

/** Read from the name once, since every patch is asked about many times. */
function traitsOf(kind: string): Traits {
  let traits = known.get(kind);
  if (!traits) {
    traits = {
      dimension: kind.endsWith('curve') ? 1 : kind.endsWith('surface') ? 2 : 0,
      procedural: /^(explicit|parametric|implicit|gaussian)-/.test(kind),
      ownNet: /^(bezier|nurbs)-/.test(kind),
    };
    known.set(kind, traits);
  }
  return traits;
}

/** 1 for a curve of any sort, 2 for a surface of any sort, and 0 for what is neither. */
export const dimensionOf = ({ kind }: Kinded): 0 | 1 | 2 => traitsOf(kind).dimension;

export const isShape = (shape: Kinded): shape is Shape => dimensionOf(shape) > 0;
export const isProcedural = (shape: Kinded): shape is Procedural => traitsOf(shape.kind).procedural;
export const isImplicit = (shape: Kinded): shape is Implicit => shape.kind.startsWith('implicit-');

/** These two hold only for what reduces to a B-spline. */
export const isCurve = (shape: Kinded): shape is Curve => dimensionOf(shape) === 1 && !isProcedural(shape);
export const isSurface = (shape: Kinded): shape is Surface => dimensionOf(shape) === 2 && !isProcedural(shape);

/** Whether its points are its B-spline's own, with nothing to work out. */
export const hasOwnNet = ({ kind }: Kinded): boolean => traitsOf(kind).ownNet;

export const isTrimmed = (shape: Kinded): boolean => !!(shape as Partial<Surface>).trims?.length;
