// A stretch of an intersection curve, as cubic Bézier segments in space and in both surfaces' parameters at once.
import { type Bounds, boundsOf } from '../bounds.ts';
import { distanceToSegment, projectOntoCurve } from '../segment.ts';
import { distance, type Vec3 } from '../vector.ts';

/** x y z, then u v on the first surface and s t on the second. */
export type Station = readonly number[];
export type Segment = readonly [Station, Station, Station, Station];
/** A place on an arc is the index of a segment plus the parameter in it. */
export type Arc = readonly Segment[];

export const FIRST_PARAMETER = 3;

export const pointOf = (station: Station): Vec3 => [station[0], station[1], station[2]];
export const parametersOf = (station: Station): number[] => station.slice(FIRST_PARAMETER);
export const endsOfArc = (arc: Arc): Station[] => [arc[0][0], arc.at(-1)![3]];
export const boundsOfArc = (arc: Arc): Bounds => boundsOf(controlPointsOf(arc))!;
export const chordOf = (segment: Segment): number => distance(pointOf(segment[0]), pointOf(segment[3]));
export const lengthOfArc = (arc: Arc): number => arc.reduce((sum, segment) => sum + chordOf(segment), 0);
export const reversedArc = (arc: Arc): Arc => arc.map((one): Segment => [one[3], one[2], one[1], one[0]]).reverse();

/** With three equal arguments it is the point at that parameter. */
function blossom(segment: Segment, r: number, s: number, t: number): Station {
  const first = (1 - r) * (1 - s) * (1 - t);
  const last = r * s * t;
  const third = r * s + s * t + r * t - 3 * last;
  const second = 1 - first - third - last;
  const at = (i: number): number =>
    first * segment[0][i] + second * segment[1][i] + third * segment[2][i] + last * segment[3][i];
  return [at(0), at(1), at(2), at(3), at(4), at(5), at(6)];
}

/** A station after some way at the given rates. */
export function advanced(station: Station, rates: Station, way: number): Station {
  const at = (i: number): number => station[i] + way * rates[i];
  return [at(0), at(1), at(2), at(3), at(4), at(5), at(6)];
}

export const stationOn = (segment: Segment, t: number): Station => blossom(segment, t, t, t);

/** Only the place in space, which is all that searches need. */
export function pointOn(segment: Segment, t: number): Vec3 {
  const { 0: a, 1: b, 2: c, 3: d } = segment;
  const s = 1 - t;
  const along = (axis: number): number =>
    s * s * (s * a[axis] + 3 * t * b[axis]) + t * t * (3 * s * c[axis] + t * d[axis]);
  return [along(0), along(1), along(2)];
}

function controlPointsOf(arc: Arc): Vec3[] {
  const points: Vec3[] = [];
  for (const segment of arc) for (const station of segment) points.push(pointOf(station));
  return points;
}

function stationAt(arc: Arc, place: number): Station {
  const index = Math.min(Math.floor(place), arc.length - 1);
  return stationOn(arc[index], place - index);
}

export function partOf(arc: Arc, from: number, to: number): Arc {
  return arc.slice(Math.floor(from), Math.ceil(to)).map((segment, i): Segment => {
    const index = Math.floor(from) + i;
    const [s, t] = [Math.max(from - index, 0), Math.min(to - index, 1)];
    if (t - s === 1) return segment;
    return [blossom(segment, s, s, s), blossom(segment, s, s, t), blossom(segment, s, t, t), blossom(segment, t, t, t)];
  });
}

/** The place at which an arc passes within `radius` of a point, if it does. */
export function placeOn(arc: Arc, point: Vec3, radius: number): number | undefined {
  let best: number | undefined;
  let least = radius;
  for (let index = 0; index < arc.length; index++) {
    const segment = arc[index];
    const from = pointOf(segment[0]);
    const to = pointOf(segment[3]);
    if (distanceToSegment(point, from, to) > radius + distance(from, to) / 4) continue;
    const { t, miss } = projectOntoCurve((at) => pointOn(segment, at), from, to, point, radius);
    if (!(miss <= least)) continue;
    best = index + t;
    least = miss;
  }
  return best;
}

/** What is left when an arc is cut at some places, and each part is judged by its middle. */
export function partsKept(arc: Arc, cuts: readonly number[], keeps: (station: Station) => boolean): Arc[] {
  const places = [...new Set([0, ...cuts, arc.length])].sort((a, b) => a - b);
  const ranges: [number, number][] = [];
  places.slice(1).forEach((to, i) => {
    const from = places[i];
    // Off the middle, where a symmetric part might touch a boundary.
    if (!keeps(stationAt(arc, from + 0.47 * (to - from)))) return;
    if (ranges.at(-1)?.[1] === from) ranges.at(-1)![1] = to;
    else ranges.push([from, to]);
  });
  return ranges.map(([from, to]) => partOf(arc, from, to));
}
