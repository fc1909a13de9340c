// GLU has no error flag: an object tells its error callback, if it has one. Here each error is also a finding.
import { GlError, GL } from '../gl/table.ts';

/** Each NURBS error that can arise, with its distance from `GLU_NURBS_ERROR1`, counted from 1. */
const NURBS_ERRORS = {
  order: [1, 'unsupported spline order'],
  fewKnots: [2, 'too few knots'],
  emptyDomain: [3, 'the knots leave an empty domain'],
  decreasingKnots: [4, 'the knots decrease'],
  multiplicity: [5, 'a knot repeats more often than the order'],
  curveOpen: [6, 'gluEndCurve is missing'],
  curveNotBegun: [7, 'gluBeginCurve is missing'],
  emptyCurve: [9, 'the curve has nothing to draw'],
  noDomain: [10, 'the splines have no domain in common'],
  trimOpenAtEnd: [12, 'gluEndTrim is missing before gluEndSurface'],
  surfaceNotBegun: [13, 'gluBeginSurface is missing before gluEndSurface'],
  notTrimType: [14, 'a trim curve has the wrong type'],
  trimOutsideSurface: [15, 'gluBeginSurface is missing before gluBeginTrim'],
  trimOpen: [16, 'gluEndTrim is missing before gluBeginTrim'],
  trimNotBegun: [17, 'gluBeginTrim is missing before gluEndTrim'],
  emptyTrim: [18, 'a trim loop has no curve'],
  pwlOutsideTrim: [19, 'gluBeginTrim is missing before gluPwlCurve'],
  misplacedType: [22, 'a trim type is misused'],
  surfaceOpen: [27, 'gluEndSurface is missing'],
  misoriented: [28, 'trim curves cross or run the wrong way'],
  crossing: [29, 'trim curves cross'],
  unconnected: [31, 'trim curves are not connected'],
  negativeCount: [33, 'the count of points is negative'],
  negativeStride: [34, 'a stride is negative'],
  unknownType: [35, 'unknown map type'],
  nullPoints: [36, 'the control points are null'],
} as const;

export type NurbsError = keyof typeof NURBS_ERRORS;

export const nurbsError = (name: NurbsError): number => GL.GLU_NURBS_ERROR1 + NURBS_ERRORS[name][0] - 1;

const DESCRIPTIONS = new Map<number, string>([
  [GL.GL_NO_ERROR, 'no error'],
  [GL.GL_INVALID_ENUM, 'invalid enumerant'],
  [GL.GL_INVALID_VALUE, 'invalid value'],
  [GL.GL_INVALID_OPERATION, 'invalid operation'],
  [GL.GL_STACK_OVERFLOW, 'stack overflow'],
  [GL.GL_STACK_UNDERFLOW, 'stack underflow'],
  [GL.GL_OUT_OF_MEMORY, 'out of memory'],
  [GL.GLU_INVALID_ENUM, 'invalid enumerant'],
  [GL.GLU_INVALID_VALUE, 'invalid value'],
  [GL.GLU_OUT_OF_MEMORY, 'out of memory'],
  [GL.GLU_INCOMPATIBLE_GL_VERSION, 'incompatible gl version'],
  [GL.GLU_INVALID_OPERATION, 'invalid operation'],
  [GL.GLU_TESS_MISSING_BEGIN_POLYGON, 'gluTessBeginPolygon is missing'],
  [GL.GLU_TESS_MISSING_BEGIN_CONTOUR, 'gluTessBeginContour is missing'],
  [GL.GLU_TESS_MISSING_END_POLYGON, 'gluTessEndPolygon is missing'],
  [GL.GLU_TESS_MISSING_END_CONTOUR, 'gluTessEndContour is missing'],
  [GL.GLU_TESS_COORD_TOO_LARGE, 'a coordinate is too large'],
  [GL.GLU_TESS_NEED_COMBINE_CALLBACK, 'edges cross, and there is no combine callback'],
  ...Object.values(NURBS_ERRORS).map(([number, text]) => [GL.GLU_NURBS_ERROR1 + number - 1, text] as const),
]);

export function errorString(code: number): string | undefined {
  const isNurbs = code >= GL.GLU_NURBS_ERROR1 && code <= GL.GLU_NURBS_ERROR37;
  return DESCRIPTIONS.get(code) ?? (isNurbs ? `NURBS error ${code - GL.GLU_NURBS_ERROR1 + 1}` : undefined);
}

/** A fault that the object's error callback hears of. */
export class GluError extends GlError {
  constructor(
    readonly gluCode: number,
    message: string,
  ) {
    super(undefined, message);
  }
}

/** A number as a finding shows it, without the noise of float32. */
export const formatNumber = (value: number): string => String(Number(value.toPrecision(6)));
