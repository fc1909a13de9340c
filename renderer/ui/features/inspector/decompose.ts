// A transform as the position, rotation and scale that people type.
import { mat4, quat } from 'gl-matrix';
import { type Mat4, matrixFrom } from '../../../../core/geometry/matrix.ts';
import {
  addScaled,
  clamp,
  cross,
  dot,
  length,
  normalize,
  type Vec3,
  vec3At,
} from '../../../../core/geometry/vector.ts';

export interface DecomposedTransform {
  readonly position: Vec3;
  /** Degrees about x, then y, then z. */
  readonly rotation: Vec3;
  readonly scale: Vec3;
  /** How far y leans to x, z to x and z to y, for each unit of scale. Not shown, but kept through edits. */
  readonly shear: Vec3;
}

const degrees = (radians: number): number => (radians * 180) / Math.PI;

/** By Gram–Schmidt. Undefined for a transform that flattens or projects. A mirror has a negative scale in z. */
export function decompose(matrix: Mat4): DecomposedTransform | undefined {
  const [a, b, c] = [0, 4, 8].map((at) => vec3At(matrix, at));
  const affine = [3, 7, 11].every((at) => matrix[at] === 0) && matrix[15] === 1;
  if (!affine || !(Math.abs(dot(cross(a, b), c)) > 0)) return undefined;
  const x = normalize(a);
  const y = normalize(addScaled(b, x, -dot(b, x)));
  const z = cross(x, y);
  const scale: Vec3 = [length(a), dot(b, y), dot(c, z)];
  const locked = Math.abs(x[2]) > 1 - 1e-12;
  const aboutX = locked ? Math.atan2(-z[1], y[1]) : Math.atan2(y[2], z[2]);
  return {
    position: vec3At(matrix, 12),
    rotation: [degrees(aboutX), degrees(Math.asin(clamp(-x[2], -1, 1))), locked ? 0 : degrees(Math.atan2(x[1], x[0]))],
    scale,
    shear: [dot(b, x) / scale[1], dot(c, x) / scale[2], dot(c, y) / scale[2]],
  };
}

export function compose({ position, rotation, scale, shear }: DecomposedTransform): Mat4 {
  const shearMatrix: Mat4 = [1, 0, 0, 0, shear[0], 1, 0, 0, shear[1], shear[2], 1, 0, 0, 0, 0, 1];
  return matrixFrom((out) => {
    mat4.fromRotationTranslation(out, quat.fromEuler([0, 0, 0, 1], ...rotation, 'zyx'), position);
    mat4.scale(out, mat4.multiply(out, out, shearMatrix), scale);
  });
}
