import { boxHolds } from '../bounds.ts';
import { subdivide } from '../breaks.ts';
import { memoize } from '../memoize.ts';
import { endsOf } from '../parametric.ts';
import type { Curve, ProceduralCurve, ProceduralSurface, Surface } from '../types.ts';
import { clamp, distance, dot, subtract, type Vec2, type Vec3 } from '../vector.ts';
import { boundaryCurvesOf } from './boundaries.ts';
import { keptBoxOf, keptBreaksOf, trimTest } from './trim-loops.ts';
import { type WorldCurve, worldCurveOf, type WorldSurface, worldSurfaceOf } from './world-shapes.ts';

export interface Closest<Parameters> {
  readonly parameters: Parameters;
  readonly point: Vec3;
  readonly distance: number;
}

const STARTS = 6;
const MAX_STEPS = 40;

function nearest<T extends { readonly distance: number }>(candidates: readonly T[], count: number): T[] {
  const best: T[] = [];
  for (const one of candidates) {
    if (!(one.distance >= 0) || (best.length === count && one.distance >= best[count - 1].distance)) continue;
    best.splice(best.findLastIndex((other) => other.distance <= one.distance) + 1, 0, one);
    if (best.length > count) best.pop();
  }
  return best;
}

function seeds(breaks: readonly number[], least: number): number[] {
  return subdivide(breaks, Math.max(3, Math.ceil(least / (breaks.length - 1))));
}

/** Takes Newton steps for as long as they, or a part of them, come no farther off. */
function descend<P>(start: Closest<P>, stepFrom: (at: P) => (share: number) => Closest<P>): Closest<P> {
  let best = start;
  for (let step = 0; step < MAX_STEPS; step++) {
    const move = stepFrom(best.parameters);
    const noFarther = (one: Closest<P>): boolean => one.distance <= best.distance * (1 + 1e-14);
    let next = move(1);
    for (let share = 0.5; share > 1e-3 && !noFarther(next); share /= 2) next = move(share);
    if (!noFarther(next)) break;
    const settled = next.distance >= best.distance;
    best = next;
    if (settled) break;
  }
  return best;
}

/** The closest of some samples of a curve, and the search from them. */
interface CurveSearch {
  readonly sampled: number;
  /** Searches only from samples that might lead to a point within `bound`. */
  within(bound: number): Closest<number>;
}

function searchOnCurve(path: WorldCurve, target: Vec3): CurveSearch {
  const [start, end] = endsOf(path.breaks);
  const at = (wanted: number): Closest<number> => {
    const u = clamp(wanted, start, end);
    const point = path.derivatives(u, 0)[0];
    return { parameters: u, point, distance: distance(point, target) };
  };
  const newton = (u: number) => {
    const [point, first, second] = path.derivatives(u, 2);
    const offset = subtract(point, target);
    const exact = dot(first, first) + dot(offset, second);
    const step = dot(offset, first) / (exact > 0 ? exact : dot(first, first));
    return (share: number) => at(u - share * step);
  };
  const samples = seeds(path.breaks, 32).map(at);
  const starts = nearest(samples, STARTS);
  // Between samples the curve is nearly straight, so it keeps within a chord of them. NaN, at a gap, rules nothing out.
  let longest = 0;
  for (let i = 1; i < samples.length; i++)
    longest = Math.max(longest, distance(samples[i - 1].point, samples[i].point));
  return {
    sampled: starts[0]?.distance ?? Infinity,
    within(bound) {
      const found = starts.map((seed) => (seed.distance - longest > bound ? seed : descend(seed, newton)));
      return nearest(found, 1)[0] ?? samples[0];
    },
  };
}

export const closestOnCurve = (path: WorldCurve, target: Vec3): Closest<number> =>
  searchOnCurve(path, target).within(Infinity);

const trimTestOf = memoize((trims: WorldSurface['trims']) => trimTest(trims, 256));

export function keeps({ trims }: WorldSurface, [u, v]: Vec2): boolean {
  if (trims.length === 0) return true;
  const box = keptBoxOf(trims);
  return (!box || boxHolds(box, [u, v, box.min[2]])) && trimTestOf(trims)(u, v);
}

export function closestOnSurface(face: WorldSurface, target: Vec3): Closest<Vec2> {
  const [[firstU, lastU], [firstV, lastV]] = face.breaks.map(endsOf);
  const at = (wantedU: number, wantedV: number): Closest<Vec2> => {
    const u = clamp(wantedU, firstU, lastU);
    const v = clamp(wantedV, firstV, lastV);
    const point = face.derivatives(u, v, 0)[0][0];
    return { parameters: [u, v], point, distance: distance(point, target) };
  };
  const newton = ([u, v]: Vec2) => {
    const [[point, dv, dvv], [du, duv], [duu]] = face.derivatives(u, v, 2);
    const offset = subtract(point, target);
    const metric = [dot(du, du), dot(du, dv), dot(dv, dv)];
    const exact = [duu, duv, dvv].map((second, i) => metric[i] + dot(offset, second));
    const [a, b, c] = exact[0] > 0 && exact[0] * exact[2] > exact[1] ** 2 ? exact : metric;
    const [p, q, determinant] = [dot(offset, du), dot(offset, dv), a * c - b * b];
    return (share: number) =>
      at(u - (share * (c * p - b * q)) / determinant, v - (share * (a * q - b * p)) / determinant);
  };
  const [us, vs] = keptBreaksOf(face).map((breaks) => seeds(breaks, 12));
  const rowAt = (u: number): Closest<Vec2>[] => vs.map((v) => at(u, v));
  const grid = us.flatMap((u) => nearest(rowAt(u), STARTS));
  const inside = nearest(grid, STARTS).map((start) => descend(start, newton));
  const boundaries = boundaryCurvesOf(face);
  const searches = boundaries.map((boundary) => searchOnCurve(boundary, target));
  const bound = searches.reduce((least, { sampled }) => Math.min(least, sampled), Infinity);
  const onBoundaries = boundaries.map((boundary, i) =>
    at(...boundary.parametersAt(searches[i].within(bound).parameters)),
  );
  // Testing the trims is costly, and is needless if a boundary is nearer.
  const isOnFace = (one: Closest<Vec2>): boolean => onBoundaries.includes(one) || keeps(face, one.parameters);
  return nearest([...inside, ...onBoundaries], STARTS + 1).find(isOnFace) ?? at(us[0], vs[0]);
}

export function closestPointOnCurve(curve: Curve | ProceduralCurve, target: Vec3): Closest<number> {
  return closestOnCurve(worldCurveOf(curve), target);
}

/** Trimmed-away parts do not count. */
export function closestPointOnSurface(surface: Surface | ProceduralSurface, target: Vec3): Closest<Vec2> {
  return closestOnSurface(worldSurfaceOf(surface), target);
}
