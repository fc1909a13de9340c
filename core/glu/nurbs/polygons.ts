// Closed polygons in the plane of a surface's parameters.
import { doubledArea } from '../../gl/software/scan-conversion.ts';

export type Point = readonly number[];
type Polygon = readonly Point[];

interface Edge {
  readonly from: Point;
  readonly to: Point;
  readonly polygon: number;
  readonly left: number;
  readonly right: number;
}

/** A corner this close to an edge only touches it. */
const TOUCH_TOLERANCE = 1e-6;
/** As a share of an edge. */
const INSET = 1e-4;

const following = (polygon: Polygon, index: number): Point => polygon[(index + 1) % polygon.length];

/** Above 0 if it runs anticlockwise. */
export const signedArea = (polygon: Polygon): number =>
  polygon.reduce((sum, point, i) => sum + doubledArea(polygon[0], point, following(polygon, i)) / 2, 0);

export const windingAround = (polygon: Polygon, point: Point): number =>
  polygon.reduce((winding, from, i) => {
    const to = following(polygon, i);
    const rise = Number(to[1] > point[1]) - Number(from[1] > point[1]);
    return rise * doubledArea(from, to, point) > 0 ? winding + rise : winding;
  }, 0);

/** Just within its longest edge. A corner would not do, since it may touch another polygon. */
export function pointInside(polygon: Polygon): Point {
  let [u, v, du, dv] = [0, 0, 0, 0];
  polygon.forEach((from, i) => {
    const to = following(polygon, i);
    if ((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2 > du * du + dv * dv)
      [u, v, du, dv] = [from[0], from[1], to[0] - from[0], to[1] - from[1]];
  });
  const inward = Math.sign(signedArea(polygon)) * INSET;
  return [u + du / 2 - inward * dv, v + dv / 2 + inward * du];
}

/** How far along the edge it passes the other's line, if it passes clean through. */
function shareAcross(edge: Edge, { from, to }: Edge): number | undefined {
  const [start, end] = [doubledArea(from, to, edge.from), doubledArea(from, to, edge.to)];
  if (start * end >= 0) return undefined;
  const margin = TOUCH_TOLERANCE * Math.hypot(to[0] - from[0], to[1] - from[1]);
  return Math.min(Math.abs(start), Math.abs(end)) > margin ? start / (start - end) : undefined;
}

/** Sweeps from left to right, so that only edges side by side are compared. */
export function findCrossing(polygons: readonly Polygon[]): { polygons: number[]; point: Point } | undefined {
  const edges: Edge[] = [];
  polygons.forEach((points, polygon) =>
    points.forEach((from, i) => {
      const to = following(points, i);
      edges.push({ from, to, polygon, left: Math.min(from[0], to[0]), right: Math.max(from[0], to[0]) });
    }),
  );
  let open: Edge[] = [];
  for (const edge of edges.sort((a, b) => a.left - b.left)) {
    open = open.filter(({ right }) => right > edge.left);
    for (const other of open) {
      const share = shareAcross(edge, other);
      if (share === undefined || shareAcross(other, edge) === undefined) continue;
      const point = edge.from.map((value, axis) => value + share * (edge.to[axis] - value));
      return { polygons: [edge.polygon, other.polygon].sort((a, b) => a - b), point };
    }
    open.push(edge);
  }
  return undefined;
}
