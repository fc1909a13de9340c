import { type Basis, basisDerivatives, domainOf, findSpan } from '../geometry/basis.ts';

/** A basis at a list of parameters, as the kernel reads it. */
export interface Table {
  /** For each sample: its first control point, the sign of a step inward, then the value and slope of each function. */
  readonly rows: Float32Array;
  /** For each group of up to four samples in one span: first point and count in 4 floats, then the rest as vectors. */
  readonly groups: Float32Array;
  readonly groupCount: number;
}

const tables = new WeakMap<Basis, WeakMap<readonly number[], Table>>();

function makeTable(basis: Basis, parameters: readonly number[]): Table {
  const { order, knots } = basis;
  const rows: number[] = [];
  const groups: number[] = [];
  const [from, to] = domainOf(basis);
  let group = -1;
  for (const u of parameters) {
    const span = findSpan(basis, u);
    const first = span - order + 1;
    const values = basisDerivatives(basis, span, u, 1);
    if (group < 0 || groups[group] !== first || groups[group + 1] === 4) {
      group = groups.length;
      groups.push(first, ...Array.from({ length: 7 + 8 * order }, () => 0));
    }
    const inward = 2 * u < from + to ? 1 : -1;
    rows.push(first, inward);
    groups.fill(inward, group + 4 + groups[group + 1], group + 8);
    for (let i = 0; i < order; i++) {
      // Slopes are by the span's own parameter, so that neither direction dwarfs the other.
      const slope = values[order + i] * (knots[span + 1] - knots[span]);
      rows.push(values[i], slope);
      // Lanes past the last sample repeat it.
      groups.fill(values[i], group + 8 + 8 * i + groups[group + 1], group + 12 + 8 * i);
      groups.fill(slope, group + 12 + 8 * i + groups[group + 1], group + 16 + 8 * i);
    }
    groups[group + 1]++;
  }
  return {
    rows: Float32Array.from(rows),
    groups: Float32Array.from(groups),
    groupCount: groups.length / (8 + 8 * order),
  };
}

export function tableOf(basis: Basis, parameters: readonly number[]): Table {
  const ofBasis = tables.get(basis) ?? new WeakMap<readonly number[], Table>();
  const table = ofBasis.get(parameters) ?? makeTable(basis, parameters);
  tables.set(basis, ofBasis.set(parameters, table));
  return table;
}
