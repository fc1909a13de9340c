import { type Basis, basisDerivatives, bezierBasis, domainOf, findSpan } from '../geometry/basis.ts';
import { latest } from './cache.ts';

/** A basis at a list of parameters, as the kernel reads it. */
export interface Table {
  /** For each sample: its first control point, the sign of a step inward, then the value and slope of each function. */
  readonly rows: Float32Array;
  /** For each group of up to four samples in one span: first point and count in 4 floats, then the rest as vectors. */
  readonly groups: Float32Array;
  readonly groupCount: number;
}

/** One grid may serve a shape and its maps of normals, colours and texture coordinates, in both directions. */
const tables = latest<Table>(8);

/** Bézier shapes of one order share a basis, which spares comparing its knots. */
export const keyOf = (basis: Basis, ...more: number[]): unknown[] =>
  basis === bezierBasis(basis.order) ? [basis, ...more] : [basis.order, ...more, ...basis.knots];

function makeTable(basis: Basis, parameters: readonly number[]): Table {
  const { order, knots } = basis;
  const [rowSize, groupSize] = [2 + 2 * order, 8 + 8 * order];
  const rows = new Float32Array(rowSize * parameters.length);
  const [from, to] = domainOf(basis);
  const values = new Float64Array(2 * order);
  const starts: number[] = [];
  parameters.forEach((u, sample) => {
    const span = findSpan(basis, u);
    const row = sample * rowSize;
    basisDerivatives(basis, span, u, 1, values);
    rows[row] = span - order + 1;
    rows[row + 1] = 2 * u < from + to ? 1 : -1;
    for (let i = 0; i < order; i++) {
      rows[row + 2 + 2 * i] = values[i];
      // Slopes are by the span's own parameter, so that neither direction dwarfs the other.
      rows[row + 3 + 2 * i] = values[order + i] * (knots[span + 1] - knots[span]);
    }
    if (rows[row] !== rows[row - rowSize] || sample - starts[starts.length - 1] === 4) starts.push(sample);
  });
  const groups = new Float32Array(groupSize * starts.length);
  starts.forEach((start, index) => {
    const [group, count] = [index * groupSize, (starts[index + 1] ?? parameters.length) - start];
    groups[group] = rows[start * rowSize];
    groups[group + 1] = count;
    for (let lane = 0; lane < 4; lane++) {
      // Lanes past the last sample repeat it.
      const row = (start + Math.min(lane, count - 1)) * rowSize;
      for (let k = 1; k < rowSize; k++) groups[group + 4 * k + lane] = rows[row + k];
    }
  });
  return { rows, groups, groupCount: starts.length };
}

export function tableOf(basis: Basis, parameters: readonly number[]): Table {
  return tables(parameters, keyOf(basis), () => makeTable(basis, parameters));
}
