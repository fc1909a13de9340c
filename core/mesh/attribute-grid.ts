// Evaluates a map of normals, colours or texture coordinates on a grid. Such maps are small, and seldom share a basis
// with their shape, so loading them into the kernel would cost more than it saved.
import { countOf } from '../geometry/basis.ts';
import type { SurfaceSpline } from '../geometry/coefficients.ts';
import { grown } from '../grown.ts';
import { tableOf, VALUES } from './basis-tables.ts';

/** The map's curve at one u: four numbers for each of its control points. */
let curve = new Float64Array(0);

/** Writes `width` numbers for each vertex, with v varying fastest. Those that the map lacks are 0, but the fourth is 1. */
export function evaluateAttributeGrid(
  { bases, coefficients, dimension }: SurfaceSpline,
  us: readonly number[],
  vs: readonly number[],
  width: 3 | 4,
  out: Float32Array,
  offset = 0,
): void {
  const uBasis = bases[0];
  const vBasis = bases[1];
  const rowLength = dimension * countOf(vBasis);
  const size = Math.min(dimension, width);
  const rows = tableOf(uBasis, us);
  const columns = tableOf(vBasis, vs);
  if (curve.length < 4 * columns.to) curve = grown(curve, 4 * columns.to);

  for (let row = 0, to = offset; row < us.length * rows.stride; row += rows.stride) {
    for (let j = columns.from; j < columns.to; j++) {
      for (let axis = 0; axis < size; axis++) {
        let sum = 0;
        for (let i = 0; i < uBasis.order; i++)
          sum +=
            rows.samples[row + VALUES + 2 * i] *
            coefficients[(rows.integers[row] + i) * rowLength + j * dimension + axis];
        curve[4 * j + axis] = sum;
      }
    }
    for (let column = 0; column < vs.length * columns.stride; column += columns.stride, to += width) {
      const first = 4 * columns.integers[column];
      for (let axis = 0; axis < size; axis++) {
        let sum = 0;
        for (let j = 0; j < vBasis.order; j++)
          sum += columns.samples[column + VALUES + 2 * j] * curve[first + 4 * j + axis];
        out[to + axis] = sum;
      }
      for (let axis = size; axis < width; axis++) out[to + axis] = axis === 3 ? 1 : 0;
    }
  }
}
