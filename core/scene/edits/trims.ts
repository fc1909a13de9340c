// Edits to a surface's trim loops, in its (u, v) plane.
import { boundsOf } from '../../geometry/bounds.ts';
import { toNurbsCurve, toNurbsSurface } from '../../geometry/operations/convert.ts';
import { reverse } from '../../geometry/operations/reshape.ts';
import { surfaceDomain } from '../../geometry/parametric.ts';
import { rectangle, trimmedArea } from '../../geometry/polygon.ts';
import type { Curve, NurbsSurface, Surface, TrimLoop } from '../../geometry/types.ts';
import { addScaled, clamp, distance, subtract, type Vec2, type Vec3 } from '../../geometry/vector.ts';

/** A control point of a trim curve. */
export interface TrimPoint {
  readonly loop: number;
  readonly curve: number;
  readonly index: number;
}

export type HoleShape = 'round' | 'square';

/** Shares of the domain. */
const HOLE_RADIUS = 0.13;
const SAME_POINT = 1e-7;
const HOLE_CENTRES: readonly Vec2[] = [0.5, 0.2, 0.8].flatMap((v) => [0.5, 0.2, 0.8].map((u): Vec2 => [u, v]));

export const trimsOf = (surface: Surface): readonly TrimLoop[] =>
  (surface.kind === 'nurbs-surface' && surface.trims) || [];

export function trimPoints(surface: Surface): (TrimPoint & { readonly at: Vec2 })[] {
  return trimsOf(surface).flatMap((curves, loop) =>
    curves.flatMap(({ points }, curve) => points.map(([u, v], index) => ({ loop, curve, index, at: [u, v] as const }))),
  );
}

function withTrims(surface: Surface, trims: readonly TrimLoop[]): NurbsSurface {
  return { ...toNurbsSurface(surface), trims: trims.length > 0 ? trims : undefined };
}

function changeLoop(surface: Surface, at: number, change: (loop: TrimLoop) => TrimLoop): NurbsSurface {
  return withTrims(
    surface,
    trimsOf(surface).map((loop, i) => (i === at ? change(loop) : loop)),
  );
}

const mapPoints = (loop: TrimLoop, map: (point: Vec3) => Vec3): TrimLoop =>
  loop.map((curve) => ({ ...curve, points: curve.points.map(map) }));
const reversedLoop = (loop: TrimLoop): TrimLoop => loop.map((curve) => reverse(curve)).reverse();

/** By the area of its control polygon. A loop that runs clockwise is a hole. */
export const isHole = (loop: TrimLoop): boolean => trimmedArea([loop]) < 0;

/** Cuts out what a closed curve surrounds. The first hole brings the border with it, as GLU needs. */
export function withHole(surface: Surface, outline: Curve): NurbsSurface {
  const border = toNurbsCurve({ kind: 'polyline-curve', points: rectangle(surfaceDomain(surface)), closed: true });
  const [before, loop] = [trimsOf(surface), [toNurbsCurve(outline)]];
  return withTrims(surface, [...(before.length > 0 ? before : [[border]]), isHole(loop) ? loop : reversedLoop(loop)]);
}

/** A closed monotone cubic (PCHIP). It is smooth, but never swings wider than the points, or out of the domain. */
export function loopThrough(points: readonly Vec3[]): Curve {
  const tangents = points.map((point, i): Vec3 => {
    const [before, after] = [subtract(point, points.at(i - 1)!), subtract(points[(i + 1) % points.length], point)];
    const slope = (axis: number): number => {
      const product = before[axis] * after[axis];
      return product > 0 ? (2 * product) / (before[axis] + after[axis]) : 0;
    };
    return [slope(0), slope(1), 0];
  });
  const polygon = points.flatMap((point, i) => {
    const next = (i + 1) % points.length;
    return [point, addScaled(point, tangents[i], 1 / 3), addScaled(points[next], tangents[next], -1 / 3)];
  });
  return { kind: 'piecewise-bezier-curve', order: 4, points: [...polygon, points[0]] };
}

/** In the middle, or at the first of a few other places that no hole covers. */
export function withNewHole(surface: Surface, shape: HoleShape): NurbsSurface {
  const domains = surfaceDomain(surface);
  const [a, b] = domains.map(([from, to]) => HOLE_RADIUS * (to - from));
  const holes = trimsOf(surface)
    .filter(isHole)
    .map((loop) => boundsOf(loop.flatMap(({ points }) => points))!);
  const centres = HOLE_CENTRES.map((shares) => domains.map(([from, to], i) => from + shares[i] * (to - from)));
  const isClear = ([u, v]: number[]): boolean =>
    holes.every(({ min, max }) => u + a < min[0] || u - a > max[0] || v + b < min[1] || v - b > max[1]);
  const [u, v] = centres.find(isClear) ?? centres[0];
  const corners = rectangle([
    [u - a, u + a],
    [v - b, v + b],
  ]);
  return withHole(
    surface,
    shape === 'round'
      ? {
          kind: 'arc-curve',
          centre: [u, v, 0],
          axes: [
            [a, 0, 0],
            [0, b, 0],
          ],
        }
      : { kind: 'polyline-curve', points: corners, closed: true },
  );
}

export const withoutLoop = (surface: Surface, loop: number): NurbsSurface =>
  withTrims(
    surface,
    trimsOf(surface).filter((_, i) => i !== loop),
  );
export const withoutTrims = (surface: Surface): NurbsSurface => withTrims(surface, []);

/** Makes a hole into an island, or an island into a hole. */
export const flipLoop = (surface: Surface, loop: number): NurbsSurface => changeLoop(surface, loop, reversedLoop);

/** Points of the loop that lie on it go too, so the loop stays closed. It stops at the edge of the domain. */
export function moveTrimPoint(surface: Surface, { loop, curve, index }: TrimPoint, to: Vec2): NurbsSurface {
  const domains = surfaceDomain(surface);
  const from = trimsOf(surface)[loop][curve].points[index];
  const [u, v] = domains.map((domain, i) => clamp(to[i], ...domain));
  const tolerance = SAME_POINT * Math.min(...domains.map(([start, end]) => end - start));
  return changeLoop(surface, loop, (curves) =>
    mapPoints(curves, (point) => (distance(point, from) <= tolerance ? [u, v, 0] : point)),
  );
}

/** It stops at the edge of the domain. */
export function moveLoop(surface: Surface, loop: number, by: Vec2): NurbsSurface {
  const { min, max } = boundsOf(trimsOf(surface)[loop].flatMap(({ points }) => points))!;
  const [du, dv] = surfaceDomain(surface).map(([from, to], i) =>
    clamp(by[i], Math.min(from - min[i], 0), Math.max(to - max[i], 0)),
  );
  return changeLoop(surface, loop, (curves) => mapPoints(curves, ([u, v]) => [u + du, v + dv, 0]));
}
