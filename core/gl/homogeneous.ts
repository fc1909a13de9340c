// Points and planes of four numbers, through matrices.
import type { Mat4 } from '../geometry/matrix.ts';
import type { Vec4 } from '../geometry/vector.ts';

/** `matrix · point`. A short point has z = 0 and w = 1. */
export const transformVec4 = (m: Mat4, [x, y, z = 0, w = 1]: readonly number[]): Vec4 => [
  m[0] * x + m[4] * y + m[8] * z + m[12] * w,
  m[1] * x + m[5] * y + m[9] * z + m[13] * w,
  m[2] * x + m[6] * y + m[10] * z + m[14] * w,
  m[3] * x + m[7] * y + m[11] * z + m[15] * w,
];

export const dot4 = (a: readonly number[], b: readonly number[], at = 0): number =>
  a[0] * b[at] + a[1] * b[at + 1] + a[2] * b[at + 2] + a[3] * b[at + 3];

/** The row vector `plane · matrix`. */
export const transformPlane = (plane: readonly number[], m: Mat4): Vec4 => [
  dot4(plane, m),
  dot4(plane, m, 4),
  dot4(plane, m, 8),
  dot4(plane, m, 12),
];

/** From clip space's cube to the viewport and the depth range. */
export function viewportMatrix(
  [x, y, width, height]: readonly number[],
  [near, far]: readonly number[] = [0, 1],
): Mat4 {
  const [a, b, c] = [width / 2, height / 2, (far - near) / 2];
  return [a, 0, 0, 0, 0, b, 0, 0, 0, 0, c, 0, x + a, y + b, near + c, 1];
}
