import { mat4 } from 'gl-matrix';
import { cross, dot, type Vec3, vec3At } from './vector.ts';

/** Sixteen numbers, column by column, as OpenGL takes them. */
export type Mat4 = readonly number[];

export const IDENTITY: Mat4 = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** An engine stores whole numbers otherwise, and would convert each copy at its first fraction. */
const IDENTITY_OF_DOUBLES = Array.from(IDENTITY, () => 0.5);
mat4.identity(IDENTITY_OF_DOUBLES);

/** Runs a gl-matrix function on a plain array, since gl-matrix's own arrays are float32. */
export function matrixFrom(write: (out: mat4) => unknown): Mat4 {
  const out = IDENTITY_OF_DOUBLES.slice();
  write(out);
  return out;
}

/** `a · b`: b acts first. */
export function multiply(a: Mat4, b: Mat4): Mat4 {
  if (a === IDENTITY) return b;
  if (b === IDENTITY) return a;
  return matrixFrom((out) => mat4.multiply(out, a, b));
}

export function invert(matrix: Mat4): Mat4 | undefined {
  const out = [...IDENTITY];
  return mat4.invert(out, matrix) ? out : undefined;
}

export function transformVector(m: Mat4, [x, y, z]: Vec3): Vec3 {
  return [m[0] * x + m[4] * y + m[8] * z, m[1] * x + m[5] * y + m[9] * z, m[2] * x + m[6] * y + m[10] * z];
}

export function transformPoint(m: Mat4, point: Vec3): Vec3 {
  const [x, y, z] = transformVector(m, point);
  const w = m[3] * point[0] + m[7] * point[1] + m[11] * point[2] + m[15];
  return [(x + m[12]) / w, (y + m[13]) / w, (z + m[14]) / w];
}

export const isAffine = (m: Mat4): boolean => m[3] === 0 && m[7] === 0 && m[11] === 0 && m[15] === 1;

/** What the x, y and z axes become. */
export const axesOf = (m: Mat4): Vec3[] => [0, 4, 8].map((at) => vec3At(m, at));

/** Whether it turns a right hand into a left. */
export function mirrors(m: Mat4): boolean {
  const [x, y, z] = axesOf(m);
  return dot(cross(x, y), z) < 0;
}
