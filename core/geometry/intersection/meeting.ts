// Finds where two pieces meet, or come nearest, from parameters close by.
import { clamp, cross, dot, length, lerp, normalize, scale, subtract, type Vec3 } from '../vector.ts';
import { domainsOf, type Pair } from './piece.ts';

export interface Meeting {
  readonly pair: Pair;
  readonly parameters: readonly number[];
  /** Half way between the two shapes. */
  readonly point: Vec3;
  readonly gap: number;
  /** Of the angle between the shapes. */
  readonly sine: number;
}

/** Each shape's point and derivatives at some parameters, and the way from the first point to the second. */
interface Trial extends Pick<Meeting, 'parameters' | 'gap'> {
  readonly a: readonly Vec3[];
  readonly b: readonly Vec3[];
  readonly offset: Vec3;
}

const MAX_STEPS = 40;
/** Keeps the equations solvable where the shapes touch, or are both curves. */
const DAMPING = 3e-7;

/** Each direction is a curve's tangent or a surface's normal. */
export function sineBetween(a: Vec3, b: Vec3, [first, second]: Pair): number {
  return first.cell.isCurve === second.cell.isCurve ? length(cross(a, b)) : Math.abs(dot(a, b));
}

/** The least shares of the columns that sum to `wanted`, or come nearest to it. */
function leastShares(columns: readonly Vec3[], wanted: Vec3): number[] {
  const [a, b, c, d] = columns;
  const damping = DAMPING * Math.sqrt(dot(a, a) + dot(b, b) + dot(c, c) + dot(d, d));
  // Modified Gram–Schmidt, with each row lengthened by its damping. The normal equations would square the rounding.
  const rows = [
    [a[0], b[0], c[0], d[0], damping, 0, 0],
    [a[1], b[1], c[1], d[1], 0, damping, 0],
    [a[2], b[2], c[2], d[2], 0, 0, damping],
  ];
  const rest = [wanted[0], wanted[1], wanted[2]];
  const shares = [0, 0, 0, 0];
  for (let axis = 0; axis < 3; axis++) {
    const row = rows[axis];
    const square = product(row, row);
    for (let i = 0; i < 4; i++) shares[i] += (row[i] * rest[axis]) / square;
    for (let later = axis + 1; later < 3; later++) {
      const overlap = product(row, rows[later]) / square;
      for (let i = 0; i < row.length; i++) rows[later][i] -= overlap * row[i];
      rest[later] -= overlap * rest[axis];
    }
  }
  return shares;
}

function product(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Gauss–Newton steps that stay in both domains, until the gap is under `enough` or closes no further. */
export function meet(pair: Pair, start: readonly number[], enough: number): Meeting {
  const domains = domainsOf(pair);
  const widths = domains.map(([from, to]) => to - from);
  const stateAt = (parameters: readonly number[]): Trial => {
    const a = pair[0].derivativesAt(parameters[0], parameters[1]);
    const b = pair[1].derivativesAt(parameters[2], parameters[3]);
    const offset = subtract(b[0], a[0]);
    return { parameters, a, b, offset, gap: length(offset) };
  };
  let best = stateAt(start);
  for (let step = 0; step < MAX_STEPS && best.gap > enough; step++) {
    const { parameters, a, b, offset, gap } = best;
    const columns = [a[1], a[2], b[1], b[2]].map((along, i) => scale(along, i < 2 ? widths[i] : -widths[i]));
    let shares = leastShares(columns, offset);
    const leaves = (i: number): boolean => shares[i] !== 0 && parameters[i] === domains[i][shares[i] < 0 ? 0 : 1];
    // A parameter that would leave its domain is held, and the others make up for it.
    for (let held = shares.findIndex((_, i) => leaves(i)); held >= 0; held = shares.findIndex((_, i) => leaves(i))) {
      columns[held] = [0, 0, 0];
      shares = leastShares(columns, offset);
    }
    const moved = (part: number): Trial =>
      stateAt(parameters.map((value, i) => clamp(value + part * shares[i] * widths[i], ...domains[i])));
    let next = moved(1);
    for (let part = 1 / 4; part > 1e-6 && next.gap >= gap; part /= 4) next = moved(part);
    if (!(next.gap < gap)) break;
    best = next;
    if (next.gap > 0.999 * gap) break;
  }
  // At a pole the normal is known only from close by.
  const [first, second] = pair.map((piece, side) => {
    const [u, v] = [2 * side, 2 * side + 1].map((i) => best.parameters[i] + 1e-5 * (start[i] - best.parameters[i]));
    const [, alongU, alongV] = piece.derivativesAt(u, v);
    return normalize(piece.cell.isCurve ? alongV : cross(alongU, alongV));
  });
  return {
    pair,
    parameters: best.parameters,
    point: lerp(best.a[0], best.b[0], 0.5),
    gap: best.gap,
    sine: sineBetween(first, second, pair),
  };
}
