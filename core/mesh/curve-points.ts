// Most curves are so short that getting to the kernel and back would cost more than their sums.
import type { PackedNet } from '../geometry/packed-net.ts';
import { type Table, VALUES } from './basis-tables.ts';
import { meshStats } from './kernel.ts';

/** The commonest curve, with its control points read once. */
function evaluateCubic(
  { samples, stride, count }: Table,
  numbers: Float64Array,
  at: number,
  out: Float32Array,
  offset: number,
): void {
  // prettier-ignore
  const x0 = numbers[at], y0 = numbers[at + 1], z0 = numbers[at + 2],
    x1 = numbers[at + 3], y1 = numbers[at + 4], z1 = numbers[at + 5],
    x2 = numbers[at + 6], y2 = numbers[at + 7], z2 = numbers[at + 8],
    x3 = numbers[at + 9], y3 = numbers[at + 10], z3 = numbers[at + 11];
  for (let sample = VALUES, to = offset; sample < count * stride; sample += stride, to += 3) {
    // prettier-ignore
    const b0 = samples[sample], b1 = samples[sample + 2], b2 = samples[sample + 4], b3 = samples[sample + 6];
    out[to] = b0 * x0 + b1 * x1 + b2 * x2 + b3 * x3;
    out[to + 1] = b0 * y0 + b1 * y1 + b2 * y2 + b3 * y3;
    out[to + 2] = b0 * z0 + b1 * z1 + b2 * z2 + b3 * z3;
  }
}

/** Writes x y z for each sample of a curve that is not rational. Its control points lie in `numbers` from `start`. */
export function evaluateCurve(
  table: Table,
  numbers: Float64Array,
  start: number,
  out: Float32Array,
  offset: number,
): void {
  meshStats.evaluations++;
  const { samples, integers, stride, order, count } = table;
  if (order === 4 && table.to === 4) return evaluateCubic(table, numbers, start, out, offset);
  for (let sample = 0, to = offset; sample < count * stride; sample += stride, to += 3) {
    let x = 0;
    let y = 0;
    let z = 0;
    for (let i = 0, from = (start + 3 * integers[sample]) | 0; i < order; i++, from += 3) {
      const weight = samples[sample + VALUES + 2 * i];
      x += weight * numbers[from];
      y += weight * numbers[from + 1];
      z += weight * numbers[from + 2];
    }
    out[to] = x;
    out[to + 1] = y;
    out[to + 2] = z;
  }
}

/** Writes x y z of a Bézier curve at any parameter, by Horner's scheme. */
export function evaluateBezierPoint(
  { numbers, start, columns: order, size }: PackedNet,
  t: number,
  out: Float32Array,
  offset: number,
): void {
  // prettier-ignore
  let x = 0, y = 0, z = 0, w = 0, binomial = 1, power = 1;
  for (let i = 0, at = start; i < order; i++, at += size) {
    const share = binomial * power;
    x = x * (1 - t) + share * numbers[at];
    y = y * (1 - t) + share * numbers[at + 1];
    z = z * (1 - t) + share * numbers[at + 2];
    w = size === 4 ? w * (1 - t) + share * numbers[at + 3] : 1;
    binomial = (binomial * (order - 1 - i)) / (i + 1);
    power *= t;
  }
  out[offset] = x / w;
  out[offset + 1] = y / w;
  out[offset + 2] = z / w;
}
