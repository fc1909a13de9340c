// Where a surface's trim loops lie in its domain, and what they keep of it.
import { type Bounds, boundsOf, unite } from '../bounds.ts';
import { breaksBetween, subdivide } from '../breaks.ts';
import { memoize } from '../memoize.ts';
import { endsOf, surfaceDomain } from '../parametric.ts';
import { signedArea, trimmedArea, windingNumber } from '../polygon.ts';
import type { Surface, TrimLoop } from '../types.ts';
import { clamp, type Interval, type Vec3 } from '../vector.ts';
import { worldCurveOf, type WorldSurface } from './world-shapes.ts';

/** As a share of the domain. CAD systems let a loop stray this far outside. */
const STRAY = 0.05;

/** A loop as a polygon, with at least `least` sides for each of its curves that is not straight. */
export function polygonAlong(loop: TrimLoop, least: number): Vec3[] {
  return loop.flatMap((curve) => {
    const { derivatives, breaks } = worldCurveOf(curve);
    const steps = curve.order === 2 ? 1 : Math.max(3, Math.ceil(least / (breaks.length - 1)));
    return subdivide(breaks, steps).map((t) => derivatives(t, 0)[0]);
  });
}

/** Whether what lies outside every loop is kept: it is if the largest loop is a hole, or if there is none. */
export function keepsOutside(polygons: readonly (readonly Vec3[])[]): boolean {
  return polygons.map(signedArea).reduce((most, area) => (Math.abs(area) > Math.abs(most) ? area : most), 0) <= 0;
}

/** A box in the parameter plane that holds all that the loops keep. Undefined if their control points cannot tell. */
export const keptBoxOf = memoize((loops: readonly TrimLoop[]): Bounds | undefined => {
  const curves = loops.flat();
  if (!(trimmedArea(loops) > 0) || curves.some(({ weights }) => weights?.some((weight) => !(weight > 0))))
    return undefined;
  return unite(curves.map(({ points }) => boundsOf(points)));
});

/** The part of each direction's breaks that a face's outline reaches. CAD faces often keep little of their surface. */
export function keptBreaksOf({ breaks, trims }: WorldSurface): (readonly number[])[] {
  const box = keptBoxOf(trims);
  return breaks.map((all, axis) => {
    if (!box) return all;
    const [from, to] = [box.min[axis], box.max[axis]].map((end) => clamp(end, ...endsOf(all)));
    return breaksBetween(all, from, to);
  });
}

/** Tells whether trim loops keep a point of the parameter plane, by their winding number around it. */
export function trimTest(loops: readonly TrimLoop[], sidesPerCurve: number): (u: number, v: number) => boolean {
  const polygons = loops.map((loop) => polygonAlong(loop, sidesPerCurve));
  const outside = Number(keepsOutside(polygons));
  return (u, v) => polygons.reduce((sum, polygon) => sum + windingNumber(polygon, u, v), outside) > 0;
}

const misses = ({ min, max }: Bounds, domains: readonly Interval[]): boolean =>
  domains.some(([from, to], axis) => max[axis] <= from || min[axis] >= to);

const straysFrom = ({ min, max }: Bounds, domains: readonly Interval[]): boolean =>
  domains.some(([from, to], axis) => Math.max(from - min[axis], max[axis] - to) > STRAY * (to - from));

/** The boxes of the loops that leave the domain. Their control points rule out most loops cheaply. */
function strayBoxes(loops: readonly TrimLoop[], domains: readonly Interval[]): Bounds[] {
  return loops.flatMap((loop) => {
    const hull = unite(loop.map(({ points }) => boundsOf(points)));
    const box = hull && straysFrom(hull, domains) ? boundsOf(polygonAlong(loop, 32)) : undefined;
    return box && straysFrom(box, domains) ? [box] : [];
  });
}

export const leavesDomain = (loop: TrimLoop, domains: readonly Interval[]): boolean =>
  strayBoxes([loop], domains).length > 0;

/** Whether a surface has an outline, and every loop lies beside its domain. */
export function isTrimmedAway(geometry: { readonly kind: string }): boolean {
  const { trims } = geometry as Partial<Surface>;
  if (!trims?.length) return false;
  const domains = surfaceDomain(geometry as Surface);
  const missing = strayBoxes(trims, domains).filter((box) => misses(box, domains));
  return missing.length === trims.length && !keepsOutside(trims.map((loop) => polygonAlong(loop, 32)));
}

/** Describes the first trim loop that leaves its surface's domain. One all around the domain only means all of it. */
export function trimMistakeOf(geometry: { readonly kind: string }): string | undefined {
  const { trims } = geometry as Partial<Surface>;
  if (!trims?.length) return undefined;
  const domains = surfaceDomain(geometry as Surface);
  const surrounds = ({ min, max }: Bounds): boolean =>
    domains.every(([from, to], axis) => min[axis] <= from && to <= max[axis]);
  const box = strayBoxes(trims, domains).find((one) => !surrounds(one));
  if (!box) return undefined;

  const span = (from: number, to: number): string => [from, to].map((end) => Number(end.toPrecision(6))).join(' to ');
  const loop = `u ${span(box.min[0], box.max[0])}, v ${span(box.min[1], box.max[1])}`;
  const domain = `u ${span(...domains[0])}, v ${span(...domains[1])}`;
  const effect = isTrimmedAway(geometry) ? ', so nothing of the surface is kept' : '';
  return `a trim loop (${loop}) lies ${misses(box, domains) ? '' : 'partly '}outside the domain (${domain})${effect}`;
}
