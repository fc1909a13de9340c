import { orient2d } from 'robust-predicates';
import type { Vec2 } from '../../geometry/vector.ts';
import { checkCrossingCount } from '../limits.ts';
import { type Arc, hasLength, type Snap, snappedPoint } from './arcs.ts';

/** Rounding a crossing can make new ones, but a few rounds settle them. */
const ROUNDS = 8;

const sideOf = ({ from, to }: Arc, point: Vec2): number => orient2d(from[0], from[1], to[0], to[1], point[0], point[1]);
const leftOf = ({ from, to }: Arc): number => Math.min(from[0], to[0]);

function shareAlong({ from, to }: Arc, point: Vec2): number {
  const axis = Math.abs(to[0] - from[0]) > Math.abs(to[1] - from[1]) ? 0 : 1;
  return (point[axis] - from[axis]) / (to[axis] - from[axis]);
}

/** For each chord that another crosses or touches, the points at which to cut it. */
function intersections(arcs: readonly Arc[], snap: Snap): Map<Arc, Vec2[]> {
  const cuts = new Map<Arc, Vec2[]>();
  const cut = (arc: Arc, point: Vec2): unknown => cuts.get(arc)?.push(point) ?? cuts.set(arc, [point]);
  const touch = (arc: Arc, point: Vec2): number => {
    const side = sideOf(arc, point);
    if (side === 0 && Math.abs(shareAlong(arc, point) - 0.5) < 0.5) cut(arc, point);
    return side;
  };
  let crossings = 0;
  const sorted = [...arcs].sort((a, b) => leftOf(a) - leftOf(b));
  sorted.forEach((a, i) => {
    for (let j = i + 1; j < sorted.length && leftOf(sorted[j]) <= Math.max(a.from[0], a.to[0]); j++) {
      const b = sorted[j];
      const start = touch(b, a.from);
      const end = touch(b, a.to);
      if (touch(a, b.from) * touch(a, b.to) >= 0 || start * end >= 0) continue;
      const point = snappedPoint({ from: a.from, to: a.to }, start / (start - end), snap);
      checkCrossingCount(++crossings);
      cut(a, point);
      cut(b, point);
    }
  });
  return cuts;
}

/** Chords that follow one another and never turn back along an axis cannot cross. Most cells hold just such a run. */
function isMonotoneChain(arcs: readonly Arc[]): boolean {
  const runsAlong = (axis: 0 | 1): boolean => {
    const rise = arcs[0].to[axis] - arcs[0].from[axis];
    return arcs.every(({ from, to }, i) => (to[axis] - from[axis]) * rise > 0 && (i === 0 || from === arcs[i - 1].to));
  };
  return arcs.length < 2 || runsAlong(0) || runsAlong(1);
}

/** Cuts chords where they cross or touch, since a triangulation's constraints may meet only at their ends. */
export function splitAtIntersections(arcs: readonly Arc[], snap: Snap): readonly Arc[] {
  for (let round = 0; round < ROUNDS && !isMonotoneChain(arcs); round++) {
    const cuts = intersections(arcs, snap);
    if (cuts.size === 0) break;
    arcs = arcs.flatMap((arc) => {
      const points = cuts.get(arc)?.sort((a, b) => shareAlong(arc, a) - shareAlong(arc, b));
      if (!points) return [arc];
      return [...points, arc.to].map((to, i) => ({ from: points[i - 1] ?? arc.from, to })).filter(hasLength);
    });
  }
  return arcs;
}
