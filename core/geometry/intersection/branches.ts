// Joins arcs end to end into whole branches, and gives each as few control points as will do.
import { overlaps, widen } from '../analysis/sweep-and-prune.ts';
import type { PiecewiseBezierCurve } from '../types.ts';
import { addScaled, distance, dot, normalize, subtract, type Vec3 } from '../vector.ts';
import { type Arc, endsOfArc, placeOn, pointOf, pointOn, reversedArc, type Segment } from './arc.ts';

/** As a multiple of the tolerance. Parts shorter than the tolerance have been dropped from between ends. */
const JOIN_DISTANCE = 4;

/** For each point, the others that lie within a radius. */
export function neighboursOf(points: readonly Vec3[], radius: number): number[][] {
  const near = overlaps(points.map((point) => widen({ min: point, max: point }, radius / 2)));
  return near.map((others, i) => others.filter((other) => distance(points[i], points[other]) <= radius));
}

const headingFrom = ([from, to]: readonly Segment[number][]): Vec3 => normalize(subtract(pointOf(to), pointOf(from)));

/** The unit vectors that lead into an arc from its two ends. */
const inwardHeadings = (arc: Arc): Vec3[] => [headingFrom(arc[0]), headingFrom([...arc.at(-1)!].reverse())];

/** Where branches cross, each goes on as straight as it can. Arc i has the ends 2i and 2i + 1. */
export function branchesOf(arcs: readonly Arc[], tolerance: number): Arc[] {
  const headings = arcs.flatMap(inwardHeadings);
  const near = neighboursOf(arcs.flatMap(endsOfArc).map(pointOf), JOIN_DISTANCE * tolerance);
  const links = near.flatMap((others, end) =>
    others.filter((other) => other > end).map((other) => ({ end, other, bend: dot(headings[end], headings[other]) })),
  );
  const partners = new Map<number, number>();
  for (const { end, other } of links.sort((a, b) => a.bend - b.bend)) {
    const isShortArc = end >> 1 === other >> 1 && arcs[end >> 1].length < 4;
    if (!partners.has(end) && !partners.has(other) && !isShortArc) partners.set(end, other).set(other, end);
  }
  const waiting = new Set(arcs.keys());
  const ends = [...near.keys()];
  return [...ends.filter((end) => !partners.has(end)), ...ends].flatMap((first) => {
    const parts: Arc[] = [];
    for (
      let end: number | undefined = first;
      end !== undefined && waiting.delete(end >> 1);
      end = partners.get(end ^ 1)
    )
      parts.push(end & 1 ? reversedArc(arcs[end >> 1]) : arcs[end >> 1]);
    return parts.length > 0 ? [parts.flat()] : [];
  });
}

/** The one cubic that has an arc's ends and directions, and is nearest a circle. */
function spanning(arc: Arc): Segment {
  const [from, to] = endsOfArc(arc).map(pointOf);
  const [leaving, returning] = inwardHeadings(arc);
  const halfCosine = Math.sqrt(Math.max(1 - dot(leaving, returning), 0) / 2);
  const reach = (2 * distance(from, to)) / (3 + 3 * halfCosine);
  return [from, addScaled(from, leaving, reach), addScaled(to, returning, reach), to];
}

function merged(arc: Arc, error: number): Segment[] {
  if (arc.length === 1) return [...arc];
  const whole = spanning(arc);
  const fits = (segment: Segment): boolean =>
    [0.5, 1].every((t) => placeOn([whole], pointOn(segment, t), error) !== undefined);
  const half = arc.length >> 1;
  if (fits(arc[half]) && arc.every(fits)) return [whole];
  return [...merged(arc.slice(0, half), error), ...merged(arc.slice(half), error)];
}

/** It strays from the arc by half of the tolerance at most. A closed curve ends exactly where it starts. */
export function curveAlongArc(arc: Arc, tolerance: number): PiecewiseBezierCurve {
  const segments = merged(arc, tolerance / 2);
  const [start, end] = endsOfArc(segments).map(pointOf);
  const isClosed = segments.length > 1 && distance(start, end) <= JOIN_DISTANCE * tolerance;
  const points = [...segments.flatMap((segment) => segment.slice(0, 3).map(pointOf)), isClosed ? start : end];
  return { kind: 'piecewise-bezier-curve', order: 4, points };
}
