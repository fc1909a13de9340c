// Follows the curve in which two pieces cross, from a point on it to their borders.
import { clamp, distance, dot, type Interval, length, subtract, type Vec3 } from '../vector.ts';
import {
  advanced,
  type Arc,
  chordOf,
  FIRST_PARAMETER,
  partOf,
  placeOn,
  pointOf,
  reversedArc,
  type Segment,
  type Station,
  stationOn,
} from './arc.ts';
import { distanceFrom, newtonStep, ratesOf, stepHolding } from './newton.ts';
import { domainsOf, type Pair } from './piece.ts';

interface Knot {
  readonly station: Station;
  readonly rates: Station;
}

interface Exit {
  readonly held: number;
  readonly share: number;
  readonly limit: number;
}

const NO_EXIT: Exit = { held: -1, share: 1, limit: NaN };

const NEWTON_STEPS = 8;
/** In radians, for one step. */
const MAX_TURN = 0.4;
/** As shares of the tolerance. A curve may run this far outside a piece, so that one along a border is not lost. */
const MARGIN = 0.1;
const [MAX_ERROR, LEAST_STEP] = [0.25, 0.25];

export class March {
  private readonly limits: Interval[];

  constructor(
    private readonly pair: Pair,
    private readonly tolerance: number,
    private readonly countStep: () => void,
  ) {
    this.limits = domainsOf(pair).map(([from, to], i) => {
      const margin = (MARGIN * tolerance * (to - from)) / (2 * pair[i >> 1].cell.size);
      return [from - margin, to + margin];
    });
  }

  /** It runs with the back of the second surface on its left, seen from the front of the first. It may be empty. */
  arcThrough(parameters: readonly number[]): Arc {
    const start = this.knotAt(parameters);
    if (!start.rates.every(Number.isFinite)) return [];
    const { segments, isClosed } = this.follow(start, 1);
    return isClosed ? segments : [...reversedArc(this.follow(start, -1).segments), ...segments];
  }

  private knotAt(parameters: readonly number[]): Knot {
    const a = this.pair[0].frameAt(parameters[0], parameters[1]);
    const b = this.pair[1].frameAt(parameters[2], parameters[3]);
    return { station: [a.x, a.y, a.z, ...parameters], rates: ratesOf(a, b) };
  }

  /** Newton's method. The point lies in the plane through the guess with the given normal, or one parameter is held. */
  private solve(guess: Station, constraint: Vec3 | { readonly held: number }): Knot | undefined {
    let station = guess;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const a = this.pair[0].frameAt(station[3], station[4]);
      const b = this.pair[1].frameAt(station[5], station[6]);
      station =
        'held' in constraint
          ? stepHolding(a, b, station, constraint.held)
          : newtonStep(a, b, station, guess, constraint);
      if (distanceFrom(a, station) + distanceFrom(b, station) <= 1e-2 * this.tolerance)
        return { station, rates: ratesOf(a, b) };
    }
    return undefined;
  }

  /** The first limit that a straight step passes, and the share of the step at which it does. */
  private firstExit(from: Station, to: Station): Exit {
    let exit = NO_EXIT;
    for (let held = 0; held < 4; held++) {
      const at = FIRST_PARAMETER + held;
      const limit = clamp(to[at], this.limits[held][0], this.limits[held][1]);
      const share = (limit - from[at]) / (to[at] - from[at]);
      if (limit !== to[at] && share <= exit.share) exit = { held, share, limit };
    }
    return exit;
  }

  /** A step of a signed length, or a shorter one that ends on a border. */
  private step({ station: start, rates }: Knot, size: number): { to: Knot; isLast: boolean } | undefined {
    const ahead = this.solve(advanced(start, rates, size), pointOf(rates));
    if (!ahead) return undefined;
    const end = ahead.station;
    const { held, share, limit } = this.firstExit(start, end);
    if (held < 0) return { to: ahead, isLast: false };
    const onBorder = start.map((value, i) => (i === FIRST_PARAMETER + held ? limit : value + share * (end[i] - value)));
    const to = this.solve(onBorder, { held });
    return to && this.firstExit(start, to.station).held < 0 ? { to, isLast: true } : undefined;
  }

  /** Whether a segment that ends inside the limits leaves them on its way. */
  private strays(segment: Segment): boolean {
    return this.limits.some(({ 0: least, 1: most }, parameter) => {
      const at = FIRST_PARAMETER + parameter;
      const leaving = segment[1][at] - segment[0][at];
      const arriving = segment[3][at] - segment[2][at];
      const isHeldIn =
        Math.min(segment[1][at], segment[2][at]) >= least && Math.max(segment[1][at], segment[2][at]) <= most;
      if (leaving * arriving >= 0 || isHeldIn) return false;
      const turning = stationOn(segment, leaving / (leaving - arriving))[at];
      return turning < least || turning > most;
    });
  }

  /**
   * How far the middle of a segment is from the true curve, in space and by either surface's parameters. From as near as
   * the tolerance, one step of Newton's method lands on the curve.
   */
  private errorOf(segment: Segment): number {
    const middle = stationOn(segment, 0.5);
    const a = this.pair[0].frameAt(middle[3], middle[4]);
    const b = this.pair[1].frameAt(middle[5], middle[6]);
    const exact = newtonStep(a, b, middle, middle, subtract(pointOf(segment[3]), pointOf(segment[0])));
    return Math.max(distance(pointOf(middle), pointOf(exact)), distanceFrom(a, exact), distanceFrom(b, exact));
  }

  /**
   * The direction turns about at a point where the surfaces touch, and on a neighbouring branch. Steps that turn
   * too far are halved, so a march never jumps, and ends at such a point.
   */
  private follow(start: Knot, sense: number): { segments: Segment[]; isClosed: boolean } {
    const { pair, tolerance } = this;
    const segments: Segment[] = [];
    let from = start;
    let size = Math.min(pair[0].cell.size, pair[1].cell.size) / 16;
    while (size >= LEAST_STEP * tolerance) {
      this.countStep();
      // Well past a border, Newton's method is not to be trusted.
      const ahead = advanced(from.station, from.rates, sense * size);
      size = Math.min(size, 1.2 * size * this.firstExit(from.station, ahead).share + tolerance);
      const next = this.step(from, sense * size);
      const segment = next && segmentBetween(from, next.to, sense);
      if (next?.isLast && distance(pointOf(from.station), pointOf(next.to.station)) < tolerance / 2) break;
      const error = segment && !this.strays(segment) ? this.errorOf(segment) / (MAX_ERROR * tolerance) : Infinity;
      // The error of a cubic goes with the fourth power of its length.
      const change = Math.min(Math.max(0.85 / Math.sqrt(Math.sqrt(error)), 0.5), 3);
      if (!next || !segment || !(error <= 1)) {
        size *= change || 0.5;
        continue;
      }
      const home = segments.length > 2 ? placeOn([segment], pointOf(start.station), tolerance / 2) : undefined;
      if (home !== undefined && dot(pointOf(from.rates), pointOf(start.rates)) > 0.8)
        return { segments: [...segments, ...partOf([segment], 0, home)], isClosed: true };
      segments.push(segment);
      if (next.isLast) break;
      from = next.to;
      size = change * chordOf(segment);
    }
    return { segments, isClosed: false };
  }
}

/** Hermite's cubic. Undefined if it turns too far. */
function segmentBetween(from: Knot, to: Knot, sense: number): Segment | undefined {
  const heading = pointOf(from.rates);
  const chord = subtract(pointOf(to.station), pointOf(from.station));
  const cosine = dot(heading, pointOf(to.rates));
  if (!(cosine >= Math.cos(MAX_TURN) && sense * dot(heading, chord) > 0)) return undefined;
  // A circle's arc is longer than its chord by a twenty-fourth of the square of its angle.
  const reach = (sense * length(chord) * (1 + (1 - cosine) / 12)) / 3;
  return [from.station, advanced(from.station, from.rates, reach), advanced(to.station, to.rates, -reach), to.station];
}
