// Finds where two pieces meet, or come nearest, from parameters close by.
import { clamp, cross, distance, dot, type Interval, length, lerp, normalize, type Vec3 } from '../vector.ts';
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

/** Each shape's point at some parameters, and the derivatives by each of the four. */
interface Trial extends Pick<Meeting, 'parameters' | 'gap'> {
  readonly a: Vec3;
  readonly b: Vec3;
  readonly derivatives: readonly Vec3[];
}

const MAX_STEPS = 40;
/** Keeps the equations solvable where the shapes touch, or are both curves. */
const DAMPING = 3e-7;

/** Each direction is a curve's tangent or a surface's normal. */
export function sineBetween(a: Vec3, b: Vec3, pair: Pair): number {
  return pair[0].cell.isCurve === pair[1].cell.isCurve ? length(cross(a, b)) : Math.abs(dot(a, b));
}

/** Three equations: the shares of four parameters, then the damping of each equation. */
const ROW_LENGTH = 7;
const rows = new Float64Array(3 * ROW_LENGTH);

function product(first: number, second: number): number {
  let sum = 0;
  for (let i = 0; i < ROW_LENGTH; i++) sum += rows[first * ROW_LENGTH + i] * rows[second * ROW_LENGTH + i];
  return sum;
}

/** The least shares of each parameter's width that close the gap, or come nearest to it. A width of 0 holds its parameter. */
function leastShares({ a, b, derivatives }: Trial, widths: readonly number[]): number[] {
  let squares = 0;
  for (let axis = 0; axis < 3; axis++) {
    for (let i = 0; i < ROW_LENGTH; i++) {
      const entry = i < 4 ? derivatives[i][axis] * (i < 2 ? widths[i] : -widths[i]) : 0;
      rows[axis * ROW_LENGTH + i] = entry;
      squares += entry * entry;
    }
  }
  for (let axis = 0; axis < 3; axis++) rows[axis * ROW_LENGTH + 4 + axis] = DAMPING * Math.sqrt(squares);
  // Modified Gram–Schmidt, with each row lengthened by its damping. The normal equations would square the rounding.
  const rest = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
  const shares = [0, 0, 0, 0];
  for (let axis = 0; axis < 3; axis++) {
    const square = product(axis, axis);
    for (let i = 0; i < 4; i++) shares[i] += (rows[axis * ROW_LENGTH + i] * rest[axis]) / square;
    for (let later = axis + 1; later < 3; later++) {
      const overlap = product(axis, later) / square;
      for (let i = 0; i < ROW_LENGTH; i++) rows[later * ROW_LENGTH + i] -= overlap * rows[axis * ROW_LENGTH + i];
      rest[later] -= overlap * rest[axis];
    }
  }
  return shares;
}

/** The change of each parameter. One that would leave its domain is held, and the others make up for it. */
function stepFrom(trial: Trial, domains: readonly Interval[]): number[] {
  const widths = domains.map((domain) => domain[1] - domain[0]);
  const leaves = (share: number, i: number): boolean =>
    share !== 0 && trial.parameters[i] === domains[i][share < 0 ? 0 : 1];
  let shares = leastShares(trial, widths);
  for (let held = shares.findIndex(leaves); held >= 0; held = shares.findIndex(leaves)) {
    widths[held] = 0;
    shares = leastShares(trial, widths);
  }
  for (let i = 0; i < 4; i++) shares[i] *= widths[i];
  return shares;
}

function trialAt(pair: Pair, parameters: readonly number[]): Trial {
  const first = pair[0].evaluatedAt(parameters[0], parameters[1]);
  const second = pair[1].evaluatedAt(parameters[2], parameters[3]);
  const a = first.point;
  const b = second.point;
  return {
    parameters,
    a,
    b,
    derivatives: [first.alongU, first.alongV, second.alongU, second.alongV],
    gap: distance(a, b),
  };
}

/** Gauss–Newton steps that stay in both domains, until the gap is under `enough` or closes no further. */
export function meet(pair: Pair, start: readonly number[], enough: number): Meeting {
  const domains = domainsOf(pair);
  let best = trialAt(pair, start);
  for (let step = 0; step < MAX_STEPS && best.gap > enough; step++) {
    const { parameters, gap } = best;
    const change = stepFrom(best, domains);
    const moved = (part: number): Trial => {
      const at = (i: number): number => clamp(parameters[i] + part * change[i], domains[i][0], domains[i][1]);
      return trialAt(pair, [at(0), at(1), at(2), at(3)]);
    };
    let next = moved(1);
    for (let part = 1 / 4; part > 1e-6 && next.gap >= gap; part /= 4) next = moved(part);
    if (!(next.gap < gap)) break;
    best = next;
    if (next.gap > 0.999 * gap) break;
  }
  // At a pole the normal is known only from close by.
  const closeBy = (i: number): number => best.parameters[i] + 1e-5 * (start[i] - best.parameters[i]);
  const directionOf = (side: number): Vec3 => {
    const { alongU, alongV } = pair[side].evaluatedAt(closeBy(2 * side), closeBy(2 * side + 1));
    return normalize(pair[side].cell.isCurve ? alongV : cross(alongU, alongV));
  };
  return {
    pair,
    parameters: best.parameters,
    point: lerp(best.a, best.b, 0.5),
    gap: best.gap,
    sine: sineBetween(directionOf(0), directionOf(1), pair),
  };
}
