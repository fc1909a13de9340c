// Edits to a surface's trim loops, in its (u, v) plane.
import { trimTest } from '../../geometry/analysis/trim-loops.ts';
import { parameterAt } from '../../geometry/analysis/world-shapes.ts';
import { boundsOf } from '../../geometry/bounds.ts';
import { toNurbsCurve } from '../../geometry/operations/convert.ts';
import { reverse } from '../../geometry/operations/reshape.ts';
import { surfaceDerivatives, surfaceDomain } from '../../geometry/parametric.ts';
import { rectangle, trimmedArea } from '../../geometry/polygon.ts';
import type { Curve, Surface, TrimLoop } from '../../geometry/types.ts';
import {
  addScaled,
  clamp,
  distance,
  type Interval,
  length,
  subtract,
  type Vec2,
  type Vec3,
} from '../../geometry/vector.ts';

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

export const trimsOf = (surface: Surface): readonly TrimLoop[] => surface.trims ?? [];

export function trimPoints(surface: Surface): (TrimPoint & { readonly at: Vec2 })[] {
  return trimsOf(surface).flatMap((curves, loop) =>
    curves.flatMap(({ points }, curve) => points.map(([u, v], index) => ({ loop, curve, index, at: [u, v] as const }))),
  );
}

export function withTrims(surface: Surface, trims: readonly TrimLoop[]): Surface {
  return { ...surface, trims: trims.length > 0 ? trims : undefined };
}

function changeLoop(surface: Surface, at: number, change: (loop: TrimLoop) => TrimLoop): Surface {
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
export function withHole(surface: Surface, outline: Curve): Surface {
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

/** Half of a hole's width in u and in v, such that it is as wide as it is tall on the surface. */
function holeRadii(surface: Surface, [u, v]: Vec2): number[] {
  const [[, alongV], [alongU]] = surfaceDerivatives(surface, u, v, 1);
  const widths = surfaceDomain(surface).map(([from, to]) => to - from);
  const spans = [alongU, alongV].map((along, axis) => length(along) * widths[axis]);
  return widths.map((width, axis) => HOLE_RADIUS * width * (Math.min(...spans) / spans[axis] || 1));
}

/** At the first of the preferred places, or else of a few others, where it lies wholly on what is left of the surface. */
export function withNewHole(surface: Surface, shape: HoleShape, preferred: Iterable<Vec2> = []): Surface {
  const domains = surfaceDomain(surface);
  const holes = trimsOf(surface)
    .filter(isHole)
    .map((loop) => boundsOf(loop.flatMap(({ points }) => points))!);
  const isKept = trimTest(trimsOf(surface), 32);
  const spare = HOLE_CENTRES.map(([i, j]): Vec2 => [parameterAt(domains[0], i), parameterAt(domains[1], j)]);
  const isClear = (centre: Vec2): boolean => {
    const ranges = holeRadii(surface, centre).map((radius, axis): Interval => [
      centre[axis] - radius,
      centre[axis] + radius,
    ]);
    return (
      ranges.every(([from, to], axis) => from > domains[axis][0] && to < domains[axis][1]) &&
      rectangle(ranges).every(([u, v]) => isKept(u, v)) &&
      holes.every(({ min, max }) => ranges.some(([from, to], axis) => to < min[axis] || from > max[axis]))
    );
  };
  function firstClear(centres: Iterable<Vec2>): Vec2 | undefined {
    for (const centre of centres) if (isClear(centre)) return centre;
    return undefined;
  }
  const [u, v] = firstClear(preferred) ?? firstClear(spare) ?? spare[0];
  const [a, b] = holeRadii(surface, [u, v]);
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

export const withoutLoop = (surface: Surface, loop: number): Surface =>
  withTrims(
    surface,
    trimsOf(surface).filter((_, i) => i !== loop),
  );
export const withoutTrims = (surface: Surface): Surface => withTrims(surface, []);

/** Makes a hole into an island, or an island into a hole. */
export const flipLoop = (surface: Surface, loop: number): Surface => changeLoop(surface, loop, reversedLoop);

/** Points of the loop that lie on it go too, so the loop stays closed. It stops at the edge of the domain. */
export function moveTrimPoint(surface: Surface, { loop, curve, index }: TrimPoint, to: Vec2): Surface {
  const domains = surfaceDomain(surface);
  const from = trimsOf(surface)[loop][curve].points[index];
  const [u, v] = domains.map((domain, i) => clamp(to[i], ...domain));
  const tolerance = SAME_POINT * Math.min(...domains.map(([start, end]) => end - start));
  return changeLoop(surface, loop, (curves) =>
    mapPoints(curves, (point) => (distance(point, from) <= tolerance ? [u, v, 0] : point)),
  );
}

/** It stops at the edge of the domain. */
export function moveLoop(surface: Surface, loop: number, by: Vec2): Surface {
  const { min, max } = boundsOf(trimsOf(surface)[loop].flatMap(({ points }) => points))!;
  const [du, dv] = surfaceDomain(surface).map(([from, to], i) =>
    clamp(by[i], Math.min(from - min[i], 0), Math.max(to - max[i], 0)),
  );
  return changeLoop(surface, loop, (curves) => mapPoints(curves, ([u, v]) => [u + du, v + dv, 0]));
}
