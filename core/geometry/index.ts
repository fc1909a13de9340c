export type { Basis, Side } from './basis.ts';
export * from './create.ts';
export { uniformKnots } from './forms/uniform.ts';
export type { Mat4 } from './matrix.ts';
export { approximate, toBezierCurves, toBezierPatches, toNurbsCurve, toNurbsSurface } from './operations/convert.ts';
export {
  convertBicubic,
  convertCubic,
  CUBIC_MATRICES,
  type CubicForm,
  fromBicubic,
  fromCubic,
  toBicubics,
  toCubics,
} from './operations/cubic-forms.ts';
export * from './operations/reshape.ts';
export { transformGeometry } from './operations/transform.ts';
export {
  curveDerivatives,
  curveDomain,
  pointOnCurve,
  pointOnSurface,
  surfaceDerivatives,
  surfaceDomain,
} from './parametric.ts';
export type * from './types.ts';
export type { Direction, Interval, PerDirection, Vec2, Vec3, Vec4 } from './vector.ts';
