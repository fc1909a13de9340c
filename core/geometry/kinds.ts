import type { Curve, Surface } from './types.ts';

export const isCurve = (shape: { readonly kind: string }): shape is Curve => shape.kind.endsWith('curve');
export const isSurface = (shape: { readonly kind: string }): shape is Surface => shape.kind.endsWith('surface');
