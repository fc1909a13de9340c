// Most curves are so short that getting to the kernel and back would cost more than their sums.
import { type Table, VALUES } from './basis-tables.ts';
import { meshStats } from './kernel.ts';

/** Writes x y z for each sample of a curve that is not rational. Its control points lie in `numbers` from `start`. */
export function evaluateCurve(
  { samples, integers, stride, order, count }: Table,
  numbers: Float64Array,
  start: number,
  out: Float32Array,
  offset: number,
): void {
  meshStats.evaluations++;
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
