// Sorts meetings that lie on no arc into single points, and curves along which the shapes touch.
import { boundsOf, diagonalOf } from '../bounds.ts';
import { addScaled, distance, dot, normalize, scale, subtract, type Vec3 } from '../vector.ts';
import { type Arc, placeOn, type Segment } from './arc.ts';
import { neighboursOf } from './branches.ts';
import type { Meeting } from './meeting.ts';
import type { Precision } from './precision.ts';

/** As multiples of the resolution: the longest step along a contact, and the size of one that is still a point. */
const [LONGEST_STEP, LARGEST_POINT] = [6, 12];

/** The cosine of the most that a chain turns by in a step. */
const IN_LINE = 0.999;

/** How far a meeting can be moved before the shapes part by the tolerance. */
const doubtOf = ({ sine }: Meeting, { tolerance, resolution }: Precision): number =>
  Math.min(resolution, (4 * tolerance) / sine);

/** Of meetings that cannot be told apart, the closest stays. */
function distinct(all: readonly Meeting[], precision: Precision): Meeting[] {
  const { resolution } = precision;
  const kept = new Map<number, Meeting[]>();
  // Boxes that share a hash only share a list.
  const hashOf = (point: Vec3, offset: (axis: number) => number): number =>
    point.reduce(
      (hash, value, axis) => (Math.imul(hash, 92821) + Math.floor(value / (2 * resolution) + offset(axis))) | 0,
      0,
    );
  return [...all]
    .sort((a, b) => a.gap - b.gap)
    .filter((meeting) => {
      const { point } = meeting;
      const own = hashOf(point, () => 0);
      const doubt = doubtOf(meeting, precision);
      if (kept.get(own)?.some((other) => distance(other.point, point) <= doubt)) return false;
      // It is listed in the eight boxes of a grid that lie within the resolution.
      for (let shift = 0; shift < 8; shift++) {
        const key = hashOf(point, (axis) => ((shift >> axis) & 1) - 0.5);
        kept.set(key, [...(kept.get(key) ?? []), meeting]);
      }
      return true;
    });
}

/** Each point is followed by the nearest that lies ahead. A closed chain ends with its first point. */
function chainsOf(points: readonly Vec3[], longestStep: number): Vec3[][] {
  const near = neighboursOf(points, longestStep);
  const waiting = new Set(points.keys());
  function extend(chain: number[]): void {
    for (;;) {
      const here = points[chain.at(-1)!];
      const heading = subtract(here, points[chain.at(-3) ?? chain[0]]);
      const [next] = near[chain.at(-1)!]
        .filter((other) => waiting.has(other) && dot(subtract(points[other], here), heading) >= 0)
        .sort((a, b) => distance(points[a], here) - distance(points[b], here));
      if (next === undefined) return;
      waiting.delete(next);
      chain.push(next);
    }
  }
  const chains: Vec3[][] = [];
  for (const first of waiting) {
    waiting.delete(first);
    const chain = [first];
    extend(chain);
    extend(chain.reverse());
    // What lies beside the chain is part of the same contact.
    for (const link of chain) for (const other of near[link]) waiting.delete(other);
    if (chain.length > LARGEST_POINT && near[chain[0]].includes(chain.at(-1)!)) chain.push(chain[0]);
    chains.push(chain.map((link) => points[link]));
  }
  return chains;
}

/** Thinning the meetings may have dropped the last of an open chain. That one lies ahead of its end, and in line with it. */
function withEndRestored(chain: readonly Vec3[], all: readonly Vec3[], resolution: number): Vec3[] {
  const end = chain.at(-1)!;
  if (end === chain[0]) return [...chain];
  const heading = normalize(subtract(end, chain.at(-2)!));
  const aheadOf = (point: Vec3): number => dot(subtract(point, end), heading);
  const last = all
    .filter((point) => distance(point, end) <= resolution && aheadOf(point) > IN_LINE * distance(point, end))
    .reduce((best, point) => (aheadOf(point) > aheadOf(best) ? point : best), end);
  return [...chain.slice(0, -1), last];
}

/** The tangent at a point of the circle through it and two others, on the side of the second. */
function circleTangent(before: Vec3, point: Vec3, after: Vec3): Vec3 {
  const [behind, ahead] = [subtract(point, before), subtract(after, point)];
  const tangent = normalize(addScaled(behind, ahead, dot(behind, behind) / dot(ahead, ahead)));
  return dot(tangent, ahead) < 0 ? scale(tangent, -1) : tangent;
}

/** The chain has three points or more. */
function arcThrough(chain: readonly Vec3[]): Arc {
  const last = chain.length - 1;
  const tangents = chain.map((point, i) =>
    i === last
      ? scale(circleTangent(chain[i - 2], point, chain[i - 1]), -1)
      : circleTangent(chain[i - 1] ?? chain[2], point, chain[i + 1]),
  );
  return chain.slice(1).map((to, i): Segment => {
    const reach = distance(chain[i], to) / 3;
    return [chain[i], addScaled(chain[i], tangents[i], reach), addScaled(to, tangents[i + 1], -reach), to];
  });
}

export function contactsOf(
  meetings: readonly Meeting[],
  arcs: readonly Arc[],
  precision: Precision,
): { points: Vec3[]; arcs: Arc[] } {
  const { resolution, grazing } = precision;
  const lone = distinct(meetings, precision).filter((meeting) =>
    arcs.every((arc) => placeOn(arc, meeting.point, 2 * doubtOf(meeting, precision)) === undefined),
  );
  const points = lone.filter(({ sine }) => sine > grazing).map(({ point }) => point);
  const touches = lone.filter(({ sine }) => sine <= grazing).map(({ point }) => point);
  const all = meetings.map(({ point }) => point);
  const restored = (chain: readonly Vec3[]): Vec3[] => withEndRestored(chain, all, resolution);
  const along: Arc[] = [];
  for (const chain of chainsOf(touches, LONGEST_STEP * resolution)) {
    if (diagonalOf(boundsOf(chain)!) > LARGEST_POINT * resolution)
      along.push(arcThrough(restored(restored(chain).reverse()).reverse()));
    else points.push(chain[chain.length >> 1]);
  }
  return { points, arcs: along };
}
