// Copies control points out of the caller's array.
import { zeros } from '../mesh/bezier-net.ts';
import { flatten, GlError, type Numbers } from './table.ts';

/** How a direction of a net lies in the caller's array. */
export interface Layout {
  readonly order: number;
  readonly stride: number;
}

export const ONE_ROW: Layout = { order: 1, stride: 0 };

/** How many numbers lie from the first that is read to the last. */
export const extentOf = (size: number, u: Layout, v: Layout): number =>
  (u.order - 1) * u.stride + (v.order - 1) * v.stride + size;

/** Row by row, with no gaps. */
export function readPoints(points: Numbers, size: number, u: Layout, v: Layout): number[] {
  const flat = flatten(points);
  const needed = extentOf(size, u, v);
  if (needed > flat.length) {
    const layout = `${u.stride ? `order ${u.order} at stride ${u.stride} by ` : ''}order ${v.order} at stride ${v.stride}`;
    throw new GlError(
      'GL_INVALID_VALUE',
      `${layout} reads ${needed} numbers, and the array has ${flat.length}. A stride counts numbers, not points or bytes.`,
    );
  }
  const values = zeros(u.order * v.order * size);
  if (v.stride === size && (u.order === 1 || u.stride === v.order * size)) {
    for (let at = 0; at < needed; at++) values[at] = flat[at];
    return values;
  }
  for (let i = 0, next = 0; i < u.order; i++) {
    for (let j = 0, at = i * u.stride; j < v.order; j++, at += v.stride) {
      for (let k = 0; k < size; k++) values[next++] = flat[at + k];
    }
  }
  return values;
}

/** Whether two points share a number. Rows may be interleaved, and a stride of 0 is a way to repeat one. */
export function pointsOverlap(size: number, u: Layout, v: Layout): boolean {
  if (u.order < 2 || v.order < 2 || u.stride === 0 || v.stride === 0) return false;
  if (u.stride >= v.order * v.stride && v.stride >= size) return false;
  for (let i = 1; i < u.order; i++) {
    const j = Math.min(Math.round((i * u.stride) / v.stride), v.order - 1);
    if (Math.abs(i * u.stride - j * v.stride) < size) return true;
  }
  return false;
}

const isOrdinary = (value: number): boolean => Math.abs(value) > 1e-6 && Math.abs(value) < 1e7;

/**
 * Whether an array that was passed as floats holds doubles. The low half of a double is 0 or noise, so every other
 * float is, and the array goes on like that for twice the length that was asked for.
 */
export function holdsDoubles(points: Numbers, count: number): boolean {
  if (!(points instanceof Float32Array) || count < 6 || points.length < 2 * count || points.byteOffset % 8)
    return false;
  for (let at = 0; at < 2 * count; at += 2) if (isOrdinary(points[at])) return false;
  const doubles = new Float64Array(points.buffer, points.byteOffset, count);
  const halves = [doubles.subarray(0, count / 2), doubles.subarray(count / 2)];
  return (
    doubles.every((value) => Math.abs(value) < 1e7 && (value === 0 || Math.abs(value) > 1e-20)) &&
    halves.every((half) => half.some(isOrdinary))
  );
}
