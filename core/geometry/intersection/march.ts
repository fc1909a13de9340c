// Follows the curve in which two pieces cross, from a point on it to their borders.
import { addScaled, cross, distance, dot, type Interval, length, scale, subtract, type Vec3 } from '../vector.ts';
import {
  type Arc,
  chordOf,
  FIRST_PARAMETER,
  parametersOf,
  partOf,
  placeOn,
  pointOf,
  reversedArc,
  type Segment,
  type Station,
  stationOn,
} from './arc.ts';
import { domainsOf, type Pair } from './piece.ts';

interface Knot {
  readonly station: Station;
  /** The station's derivative by arc length, along the first normal crossed with the second. */
  readonly rates: Station;
}

/** The third equation of a point: it lies in a plane, or one parameter keeps its value. */
type Constraint = { readonly origin: Vec3; readonly normal: Vec3 } | { readonly held: number };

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
    const [a, b] = this.pair.map((piece, side) => piece.frameAt(parameters[2 * side], parameters[2 * side + 1]));
    return knotOf(a.point, parameters, a.normal, b.normal, [...a.gradients, ...b.gradients]);
  }

  /** Newton's method: each step goes to where the two tangent planes and the constraint's plane meet. */
  private solve(guess: readonly number[], constraint: Constraint): Knot | undefined {
    const parameters = [...guess];
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const a = this.pair[0].frameAt(parameters[0], parameters[1]);
      const b = this.pair[1].frameAt(parameters[2], parameters[3]);
      const gradients = [...a.gradients, ...b.gradients];
      const { origin, normal } =
        'held' in constraint
          ? { origin: (constraint.held < 2 ? a : b).point, normal: gradients[constraint.held] }
          : constraint;
      const [along, apart] = [cross(a.normal, b.normal), subtract(b.point, a.point)];
      const volume = dot(along, normal);
      const fromA = addScaled(
        scale(along, dot(subtract(origin, a.point), normal) / volume),
        cross(normal, a.normal),
        dot(apart, b.normal) / volume,
      );
      const fromB = subtract(fromA, apart);
      for (let i = 0; i < 4; i++) parameters[i] += dot(gradients[i], i < 2 ? fromA : fromB);
      if ('held' in constraint) parameters[constraint.held] = guess[constraint.held];
      if (length(fromA) + length(fromB) <= 1e-2 * this.tolerance)
        return knotOf(addScaled(a.point, fromA, 1), parameters, a.normal, b.normal, gradients);
    }
    return undefined;
  }

  /** The first limit that a straight step between parameters passes, and the share of the step at which it does. */
  private firstExit(from: readonly number[], to: readonly number[]): { held: number; share: number; limit: number } {
    let exit = { held: -1, share: 1, limit: 0 };
    this.limits.forEach(([least, most], held) => {
      const limit = to[held] < least ? least : most;
      const share = (limit - from[held]) / (to[held] - from[held]);
      if ((to[held] < least || to[held] > most) && share <= exit.share) exit = { held, share, limit };
    });
    return exit;
  }

  /** A step of a signed length, or a shorter one that ends on a border. */
  private step(from: Knot, size: number): { to: Knot; isLast: boolean } | undefined {
    const start = parametersOf(from.station);
    const guess = from.station.map((value, i) => value + size * from.rates[i]);
    const ahead = this.solve(parametersOf(guess), { origin: pointOf(guess), normal: pointOf(from.rates) });
    if (!ahead) return undefined;
    const end = parametersOf(ahead.station);
    const { held, share, limit } = this.firstExit(start, end);
    if (held < 0) return { to: ahead, isLast: false };
    const onBorder = start.map((value, i) => (i === held ? limit : value + share * (end[i] - value)));
    const to = this.solve(onBorder, { held });
    return to && this.firstExit(start, parametersOf(to.station)).held < 0 ? { to, isLast: true } : undefined;
  }

  /** Whether a segment that ends inside the limits leaves them on its way. */
  private strays(segment: Segment): boolean {
    return this.limits.some(([least, most], parameter) => {
      const [a, b, c, d] = segment.map((station) => station[FIRST_PARAMETER + parameter]);
      if ((b - a) * (d - c) >= 0 || (Math.min(b, c) >= least && Math.max(b, c) <= most)) return false;
      const turning = stationOn(segment, (b - a) / (b - a - (d - c)))[FIRST_PARAMETER + parameter];
      return turning < least || turning > most;
    });
  }

  /** How far the middle of a segment is from the true curve, in space and by either surface's parameters. */
  private errorOf(segment: Segment): number {
    const middle = stationOn(segment, 0.5);
    const [origin, parameters] = [pointOf(middle), parametersOf(middle)];
    const exact = this.solve(parameters, { origin, normal: subtract(pointOf(segment[3]), pointOf(segment[0])) });
    if (!exact) return Infinity;
    const onSurfaces = this.pair.map(
      (piece, side) => piece.derivativesAt(parameters[2 * side], parameters[2 * side + 1])[0],
    );
    return Math.max(...[origin, ...onSurfaces].map((point) => distance(point, pointOf(exact.station))));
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
      const ahead = parametersOf(from.station.map((value, i) => value + sense * size * from.rates[i]));
      size = Math.min(size, 1.2 * size * this.firstExit(parametersOf(from.station), ahead).share + tolerance);
      const next = this.step(from, sense * size);
      const segment = next && segmentBetween(from, next.to, sense);
      if (next?.isLast && distance(pointOf(from.station), pointOf(next.to.station)) < tolerance / 2) break;
      const error = segment && !this.strays(segment) ? this.errorOf(segment) / (MAX_ERROR * tolerance) : Infinity;
      // The error of a cubic goes with the fourth power of its length.
      const change = Math.min(Math.max(0.85 * error ** -0.25, 0.5), 3);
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

function knotOf(point: Vec3, parameters: readonly number[], a: Vec3, b: Vec3, gradients: readonly Vec3[]): Knot {
  const along = cross(a, b);
  const tangent = scale(along, 1 / length(along));
  return {
    station: [...point, ...parameters],
    rates: [...tangent, ...gradients.map((gradient) => dot(gradient, tangent))],
  };
}

/** Hermite's cubic. Undefined if it turns too far. */
function segmentBetween(from: Knot, to: Knot, sense: number): Segment | undefined {
  const [heading, chord] = [pointOf(from.rates), subtract(pointOf(to.station), pointOf(from.station))];
  const cosine = dot(heading, pointOf(to.rates));
  if (!(cosine >= Math.cos(MAX_TURN) && sense * dot(heading, chord) > 0)) return undefined;
  // A circle's arc is longer than its chord by a twenty-fourth of the square of its angle.
  const reach = (sense * length(chord) * (1 + (1 - cosine) / 12)) / 3;
  const handle = ({ station, rates }: Knot, by: number): Station => station.map((value, i) => value + by * rates[i]);
  return [from.station, handle(from, reach), handle(to, -reach), to.station];
}
