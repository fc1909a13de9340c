export type * from './appearance.ts';
export { createObject, createScene, curveAppearance, surfaceAppearance } from './create.ts';
export type { AttributeMap, Attributes, GridSampling, ListSampling, PrimitiveMode, Sampling } from './sampling.ts';
export type * from './types.ts';
export type * from './view.ts';
