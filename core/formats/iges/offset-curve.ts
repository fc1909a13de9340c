// An offset curve (130) is in general no NURBS, so cubics are fitted to it, in the file's parameter of its base.
import { integrateScalar } from '../../geometry/analysis/quadrature.ts';
import { worldCurveOf } from '../../geometry/analysis/world-shapes.ts';
import { breaksOf, domainOf } from '../../geometry/basis.ts';
import { breaksBetween } from '../../geometry/breaks.ts';
import type { NurbsCurve } from '../../geometry/types.ts';
import {
  addScaled,
  clamp,
  cross,
  type Interval,
  length,
  normalize,
  subtract,
  type Vec3,
} from '../../geometry/vector.ts';
import { sizeOf } from '../loops.ts';
import { overRange } from '../nurbs.ts';
import type { Directory, Entity } from './directory.ts';
import { fitted } from './fit.ts';
import type { IgesCurve } from './kinds.ts';
import type { Parameters } from './parameters.ts';

/** As a share of the base's size. */
const TOLERANCE = 1e-6;
const MAX_PIECES = 4096;
/** As a share of the domain: by how much a printed range may miss it, and the chord that stands for a lost tangent. */
const SLACK = 1e-6;

/** A curve by the file's parameter. */
class BaseCurve {
  private readonly path;
  readonly domain: Interval;

  constructor(private readonly piece: IgesCurve) {
    this.path = worldCurveOf(piece.curve);
    this.domain = domainOf(piece.curve);
  }

  private own(t: number): number {
    const inside = clamp(t, ...this.domain);
    return this.piece.parameterMap?.(inside) ?? inside;
  }

  pointAt(t: number): Vec3 {
    return this.path.derivatives(this.own(t), 0)[0];
  }

  tangentAt(t: number): Vec3 {
    const step = SLACK * (this.domain[1] - this.domain[0]);
    const chord = subtract(this.pointAt(t + step), this.pointAt(t - step));
    const velocity = this.path.derivatives(this.own(t), 1)[1];
    return normalize(length(velocity) * step > length(chord) / 10 ? velocity : chord);
  }

  /** Writers differ on where a curve's parameter starts, so a range that is not in the domain means all of it. */
  breaksOver([from, to]: Interval): number[] {
    const [first, last] = this.domain;
    const slack = SLACK * (last - first);
    const breaks = breaksOf(this.piece.curve);
    if (!(from < to && from >= first - slack && to <= last + slack)) return [...breaks];
    return [from, ...breaksBetween(breaks, from + slack, to - slack).slice(1, -1), to];
  }

  /** The length from the first of some breaks to any parameter. */
  lengthAlong(breaks: readonly number[]): (t: number) => number {
    const between = (from: number, to: number): number =>
      integrateScalar((t) => length(this.path.derivatives(t, 1)[1]), this.own(from), this.own(to));
    const lengths = [0];
    breaks.slice(1).forEach((to, at) => lengths.push(lengths[at] + between(breaks[at], to)));
    return (t) => {
      const span = breaks.findLastIndex((start, at) => at === 0 || start <= t);
      return lengths[span] + between(breaks[span], t);
    };
  }
}

/** A positive distance is to the left, seen from the side that the plane's normal points to. */
export function offsetCurve(
  directory: Directory,
  parameters: Parameters,
  read: (curve: Entity) => IgesCurve,
): NurbsCurve {
  const base = read(directory.pointer(parameters, 'the curve to offset'));
  const law = parameters.whole('the kind of offset', 1, 3);
  const graph = law === 3 ? new BaseCurve(read(directory.pointer(parameters, 'the curve of distances'))) : undefined;
  const axis = graph ? parameters.whole('the coordinate that is the distance', 1, 3) - 1 : 0;
  const byLength = parameters.skip(graph ? 0 : 2).read('the variable of the distance') === 1 && law > 1;
  const [first, start, last, end] = parameters.list(4, 'a distance or its place');
  if (law === 2 && start === end) parameters.fail('the two distances are given at the same place');
  const normal = normalize(parameters.point());
  if (length(normal) === 0) parameters.fail('the normal has no length');

  const baseCurve = new BaseCurve(base);
  const breaks = baseCurve.breaksOver(parameters.range());
  const argumentOf = byLength ? baseCurve.lengthAlong(breaks) : (t: number): number => t;
  const distanceAt = (argument: number): number =>
    graph?.pointAt(argument)[axis] ??
    (law === 1 ? first : first + ((last - first) * (argument - start)) / (end - start));
  const tolerance = TOLERANCE * sizeOf([base.curve]);
  const curve = fitted(
    (t) => addScaled(baseCurve.pointAt(t), normalize(cross(normal, baseCurve.tangentAt(t))), distanceAt(argumentOf(t))),
    breaks,
    [tolerance, tolerance, tolerance],
    MAX_PIECES,
  );
  return { ...curve, ...overRange(curve, [breaks[0], breaks.at(-1)!]) };
}
