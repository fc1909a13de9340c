export type * from './appearance.ts';
export { createObject, createScene, curveAppearance, pointSet, surfaceAppearance } from './create.ts';
export type {
  AttributeMap,
  Attributes,
  GridSampling,
  IsoparametricSampling,
  ListSampling,
  PrimitiveMode,
  Sampling,
  ToleranceSampling,
} from './sampling.ts';
export type * from './types.ts';
export type * from './view.ts';
