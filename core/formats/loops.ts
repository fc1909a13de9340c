// Files give trim loops in any direction and with gaps, and group them into an outline and its holes.
import { breaksOf, piecewiseBasis } from '../geometry/basis.ts';
import { boundsOf, diagonalOf, unite } from '../geometry/bounds.ts';
import { subdivide } from '../geometry/breaks.ts';
import { clamped, reversed } from '../geometry/change-of-basis.ts';
import { nurbsCurveOf } from '../geometry/coefficients.ts';
import { PointEvaluator } from '../geometry/point-evaluator.ts';
import { rectangle, signedArea, windingNumber } from '../geometry/polygon.ts';
import { curveSpline } from '../geometry/spline.ts';
import type { NurbsCurve, NurbsSurface, TrimLoop } from '../geometry/types.ts';
import { distance, indices, type Vec3 } from '../geometry/vector.ts';
import { splineOf } from '../mesh/vertices.ts';
import { domainsOf } from './nurbs.ts';

/** Without an outline, the domain's border is the outline. */
export interface Region {
  readonly outline?: TrimLoop;
  readonly holes: readonly TrimLoop[];
}

/** A gap up to this share of its loop's size is rounding, and is closed by moving a point. A wider one gets a line. */
const SMALL_GAP = 1e-4;

export function polyline(points: readonly Vec3[]): NurbsCurve {
  return { kind: 'nurbs-curve', ...piecewiseBasis(2, indices(points.length)), points };
}

export const backwards = (curve: NurbsCurve): NurbsCurve => nurbsCurveOf(reversed(curveSpline(curve)));

/** So that it starts and ends at its first and last points. */
export function withClampedEnds(curve: NurbsCurve): NurbsCurve {
  const { order, knots } = curve;
  const full =
    knots[0] === knots[order - 1] &&
    knots[0] < knots[order] &&
    knots.at(-1) === knots.at(-order) &&
    knots.at(-order - 1)! < knots.at(-1)!;
  return full ? curve : nurbsCurveOf(clamped(curveSpline(curve)));
}

export const startOf = (curve: NurbsCurve): Vec3 => curve.points[0];
export const endOf = (curve: NurbsCurve): Vec3 => curve.points.at(-1)!;

export function sizeOf(curves: readonly NurbsCurve[]): number {
  const bounds = unite(curves.map(({ points }) => boundsOf(points)));
  return bounds ? diagonalOf(bounds) : 0;
}

/** Turns round each clamped curve that meets its neighbour only the other way. */
export function headToTail(curves: readonly NurbsCurve[], size = sizeOf(curves)): NurbsCurve[] {
  const touching = SMALL_GAP * size;
  const turnsFor = (wanted: number, other: number): boolean => wanted > touching && other < wanted / 100;
  const chain: NurbsCurve[] = [];
  for (const curve of curves) {
    const meets =
      chain.length > 0 ? [endOf(chain.at(-1)!)] : curves.slice(1, 2).flatMap((next) => [startOf(next), endOf(next)]);
    const [atStart, atEnd] = [startOf(curve), endOf(curve)].map((end) =>
      Math.min(...meets.map((point) => distance(point, end))),
    );
    chain.push((chain.length > 0 ? turnsFor(atStart, atEnd) : turnsFor(atEnd, atStart)) ? backwards(curve) : curve);
  }
  return chain;
}

function closed(curves: readonly NurbsCurve[]): TrimLoop {
  const size = sizeOf(curves);
  const chain = headToTail(
    curves
      .filter(({ points }) => points.some((point) => distance(point, points[0]) > 1e-12 * size))
      .map(withClampedEnds),
    size,
  );
  return chain.flatMap((curve, at) => {
    const from = endOf(chain.at(at - 1)!);
    if (distance(from, startOf(curve)) > SMALL_GAP * size) return [polyline([from, startOf(curve)]), curve];
    return [{ ...curve, points: [from, ...curve.points.slice(1)] }];
  });
}

/** At least this many points along a curve, and one on every knot. */
export function samplesOf(curve: NurbsCurve, least: number): Vec3[] {
  const evaluator = new PointEvaluator(splineOf(curve));
  const breaks = breaksOf(curve);
  return subdivide(breaks, Math.ceil(least / (breaks.length - 1))).map((t) => evaluator.moveTo(0, t).point);
}

const cornersOf = (loop: TrimLoop): Vec3[] =>
  loop.flatMap((curve) => (curve.order === 2 ? curve.points : samplesOf(curve, 32)));

export const signedAreaOf = (loop: TrimLoop): number => signedArea(cornersOf(loop));

export function domainOutline(surface: NurbsSurface): TrimLoop {
  const corners = rectangle(domainsOf(surface));
  return corners.map((corner, at) => polyline([corner, corners[(at + 1) % 4]]));
}

function isDomainOutline(loop: TrimLoop, surface: NurbsSurface): boolean {
  const domains = domainsOf(surface);
  const along = (curve: NurbsCurve, axis: number): boolean => {
    const [from, to] = domains[axis];
    return [from, to].some((edge) => curve.points.every((point) => Math.abs(point[axis] - edge) <= 1e-8 * (to - from)));
  };
  return loop.every((curve) => along(curve, 0) || along(curve, 1));
}

/** Closes the loops, and turns outlines anticlockwise and holes clockwise. A face that is all of its surface has no trims. */
export function trimmed(surface: NurbsSurface, regions: readonly Region[]): NurbsSurface {
  const turned = (curves: TrimLoop, sign: 1 | -1): TrimLoop[] => {
    const loop = closed(curves);
    const area = signedAreaOf(loop);
    if (area === 0) return [];
    return [area * sign > 0 ? loop : loop.map(backwards).reverse()];
  };
  const trims = regions.flatMap(({ outline = [], holes }) => [
    turned(outline, 1)[0] ?? domainOutline(surface),
    ...holes.flatMap((hole) => turned(hole, -1)),
  ]);
  return trims.length === 0 || (trims.length === 1 && isDomainOutline(trims[0], surface))
    ? surface
    : { ...surface, trims };
}

/** Gives each hole to the smallest outline around it. An island in a hole is a region of its own. */
export function regionsOf(trims: readonly TrimLoop[]): Region[] {
  const loops = trims.map(closed).map((loop) => {
    const corners = cornersOf(loop);
    return { loop, corners, area: signedArea(corners) };
  });
  const outlines = loops.filter(({ area }) => area > 0).sort((a, b) => a.area - b.area);
  const holes = new Map<TrimLoop | undefined, TrimLoop[]>(outlines.map(({ loop }) => [loop, []]));
  for (const hole of loops.filter(({ area }) => area < 0)) {
    // A hole may touch its outline, so one corner would not tell.
    const testPoints = [0, 1, 2].map((third) => hole.corners[Math.floor((third * hole.corners.length) / 3)]);
    const around = outlines.find(
      ({ corners, area }) => area > -hole.area && testPoints.some(([u, v]) => windingNumber(corners, u, v) !== 0),
    );
    holes.set(around?.loop, [...(holes.get(around?.loop) ?? []), hole.loop]);
  }
  return [...holes].map(([outline, inside]) => ({ outline, holes: inside }));
}

/** For loops whose file does not say which is the outline: it is the largest. */
export function regionAround(loops: readonly TrimLoop[]): Region {
  if (loops.length === 1) return { outline: loops[0], holes: [] };
  const sizes = loops.map((loop) => Math.abs(signedAreaOf(closed(loop))));
  const largest = sizes.indexOf(Math.max(...sizes));
  return { outline: loops[largest], holes: loops.filter((_, at) => at !== largest) };
}
