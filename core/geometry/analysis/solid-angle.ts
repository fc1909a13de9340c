import { cross, dot, length, type Vec3 } from '../vector.ts';

/**
 * The share of the sphere around the origin that a triangle covers, by Van Oosterom and Strackee's formula. Its sum over
 * a closed mesh is the winding number: ±1 inside and 0 outside.
 */
export function windingShare(a: Vec3, b: Vec3, c: Vec3): number {
  const [lengthA, lengthB, lengthC] = [length(a), length(b), length(c)];
  const denominator = lengthA * lengthB * lengthC + dot(a, b) * lengthC + dot(b, c) * lengthA + dot(c, a) * lengthB;
  return Math.atan2(dot(a, cross(b, c)), denominator) / (2 * Math.PI);
}
