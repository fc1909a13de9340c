// From the points at which two surfaces meet to the arcs along which they cross, each found once.
import { overlaps, widen } from '../analysis/sweep-and-prune.ts';
import { boxHolds } from '../bounds.ts';
import type { Vec3 } from '../vector.ts';
import { type Arc, boundsOfArc, endsOfArc, lengthOfArc, partsKept, placeOn, pointOf } from './arc.ts';
import { March } from './march.ts';
import { meet, type Meeting } from './meeting.ts';
import type { Pair } from './piece.ts';
import { CONVERGED, CROSSING, type Precision, stepCounter } from './precision.ts';
import type { Findings } from './search.ts';

/** Where a pair of pieces crosses, close by a point that may be on both. */
function meetingNear(pair: Pair, point: Vec3, tolerance: number): Meeting | undefined {
  const start: number[] = [];
  for (const piece of pair) {
    const foot = piece.project(point, piece.cell.middle, tolerance);
    if (!foot || Math.abs(foot.height) > tolerance) return undefined;
    const [u, v] = piece.clamped(foot.at);
    if (!boxHolds({ min: point, max: point }, piece.evaluatedAt(u, v).point, tolerance)) return undefined;
    start.push(u, v);
  }
  return meet(pair, start, CONVERGED * tolerance);
}

/** An arc along a border is found from the pieces on both sides of it. The longer stays whole. */
function withoutOverlaps(found: readonly Arc[], tolerance: number): Arc[] {
  const lengths = new Map(found.map((arc) => [arc, lengthOfArc(arc)]));
  const arcs = [...found].sort((a, b) => lengths.get(b)! - lengths.get(a)!);
  const near = overlaps(arcs.map((arc) => widen(boundsOfArc(arc), tolerance)));
  return arcs.flatMap((arc, index) => {
    const longer = near[index].filter((other) => other < index).map((other) => arcs[other]);
    const cuts = longer.flatMap(endsOfArc).flatMap((end) => placeOn(arc, pointOf(end), tolerance) ?? []);
    const parts = partsKept(arc, cuts, (station) =>
      longer.every((other) => placeOn(other, pointOf(station), tolerance) === undefined),
    );
    return parts.filter((part) => lengthOfArc(part) > tolerance);
  });
}

/** `untraced` are the meetings that no arc was followed from or found through. */
export function trace({ pairs, meetings }: Findings, precision: Precision): { arcs: Arc[]; untraced: Meeting[] } {
  const { tolerance, grazing } = precision;
  const countStep = stepCounter(precision);
  const arcsOf = new Map<Pair, Arc[]>(pairs.map((pair) => [pair, []]));
  const arcs: Arc[] = [];
  const isTraced = (pair: Pair, point: Vec3): boolean =>
    arcsOf.get(pair)!.some((arc) => placeOn(arc, point, 2 * tolerance) !== undefined);

  function follow({ pair, parameters, point, gap, sine }: Meeting): boolean {
    if (gap > CROSSING * tolerance || sine <= grazing) return false;
    if (isTraced(pair, point)) return true;
    const arc = new March(pair, tolerance, countStep).arcThrough(parameters);
    if (arc.length === 0) return false;
    arcsOf.get(pair)!.push(arc);
    arcs.push(arc);
    return true;
  }

  const untraced = [...meetings].sort((a, b) => b.sine - a.sine).filter((meeting) => !follow(meeting));
  // An arc that only cuts the corner of a piece may have had no meeting of its own. It starts where another ends.
  for (const arc of arcs) {
    for (const end of endsOfArc(arc).map(pointOf)) {
      for (const pair of pairs) {
        if (!pair.every(({ cell }) => boxHolds(cell.bounds, end, tolerance)) || isTraced(pair, end)) continue;
        const meeting = meetingNear(pair, end, tolerance);
        if (meeting) follow(meeting);
      }
    }
  }
  return { arcs: withoutOverlaps(arcs, tolerance), untraced };
}
