// The borders, trims and creases of a mesh: the lines of its shape, and not of its tessellation.
import { breaksOf, multiplicityOf } from '../geometry/basis.ts';
import { diagonalOf } from '../geometry/bounds.ts';
import { subdivide } from '../geometry/breaks.ts';
import { isSurface } from '../geometry/kinds.ts';
import { memoize } from '../geometry/memoize.ts';
import { surfaceFunction } from '../geometry/parametric.ts';
import {
  angleBetween,
  cross,
  dot,
  length,
  normalize,
  radians,
  subtract,
  type Vec3,
  vec3At,
} from '../geometry/vector.ts';
import { hullBounds } from '../scene/bounds.ts';
import type { Geometry } from '../scene/types.ts';
import type { Mesh } from './types.ts';

/** Polygons say nothing of the shape that they stand for, so only a sharp bend between them is a crease. */
const POLYGON_CREASE = radians(30);
const LEAST_CREASE = radians(3);
/** As a share of the object's size. */
const SAME_POINT = 1e-5;

/** Whether a spline surface's normal jumps at one of its knots. */
const hasCreases = memoize((geometry: Geometry): boolean => {
  if (!isSurface(geometry)) return false;
  const { spline, breaks, derivatives } = surfaceFunction(geometry);
  return spline!.bases.some((basis, direction) => {
    const corners = breaksOf(basis).filter((knot) => multiplicityOf(basis, knot) >= basis.order - 1);
    const places = subdivide(breaks[1 - direction], 2).filter((_, i) => i % 2 === 1);
    return corners.slice(1, -1).some((knot) =>
      places.some((along) => {
        const [before, after] = (['before', 'after'] as const).map((side) => {
          const d =
            direction === 0 ? derivatives(knot, along, 1, [side, side]) : derivatives(along, knot, 1, [side, side]);
          return cross(d[1][0], d[0][1]);
        });
        return angleBetween(before, after) > LEAST_CREASE;
      }),
    );
  });
});

/** A side of a triangle is named by the place in the indices at which it starts. */
const sideAfter = (side: number): number => (side % 3 === 2 ? side - 2 : side + 1);

/** For each side, the other that joins the same two vertices, or -1. */
function twinsOf({ indices, positions }: Mesh): Int32Array {
  const twins = new Int32Array(indices.length).fill(-1);
  // Sides are listed under their lower vertex, each leading to the one before.
  const latest = new Int32Array(positions.length / 3).fill(-1);
  const earlier = new Int32Array(indices.length);
  const higherOf = (side: number): number => Math.max(indices[side], indices[sideAfter(side)]);
  for (let side = 0; side < indices.length; side++) {
    const lower = Math.min(indices[side], indices[sideAfter(side)]);
    let other = latest[lower];
    while (other >= 0 && (twins[other] >= 0 || higherOf(other) !== higherOf(side))) other = earlier[other];
    if (other >= 0) {
      twins[side] = other;
      twins[other] = side;
    } else {
      earlier[side] = latest[lower];
      latest[lower] = side;
    }
  }
  return twins;
}

/** As pairs of indices. A seam, where a surface closes smoothly, is none. */
export function featureEdgesOf(mesh: Mesh): Uint32Array {
  const { indices, positions, normals, object } = mesh;
  const pointAt = (side: number): Vec3 => vec3At(positions, 3 * indices[side]);
  const normalAt = (side: number): Vec3 => vec3At(normals, 3 * indices[side]);
  const faceNormal = (side: number): Vec3 => {
    const [a, b, c] = [0, 1, 2].map((corner) => pointAt(side - (side % 3) + corner));
    return normalize(cross(subtract(b, a), subtract(c, a)));
  };
  const isPolygons = object.geometry.kind === 'primitives' || normals.length < positions.length;

  /** Vertices on a crease have the normal of one side. On a smooth surface it lies between those of the faces. */
  function bendsAt(side: number, twin: number): boolean {
    const [first, second] = [faceNormal(side), faceNormal(twin)];
    const bend = angleBetween(first, second);
    if (isPolygons) return bend > POLYGON_CREASE;
    const leans = (corner: number): boolean =>
      Math.abs(dot(normalize(normalAt(corner)), normalize(subtract(first, second)))) > 0.7 * Math.sin(bend / 2);
    return bend > LEAST_CREASE && leans(side) && leans(sideAfter(side)) && (jumpsAfter(side) || jumpsAfter(twin));
  }

  /** Whether the normal at the far corner of a side's triangle is much nearer the face's than those of the side are. */
  function jumpsAfter(side: number): boolean {
    const tilt = (corner: number): number => length(cross(normalize(normalAt(corner)), faceNormal(side)));
    return Math.min(tilt(side), tilt(sideAfter(side))) > 2 * tilt(sideAfter(sideAfter(side)));
  }

  const spacing = SAME_POINT * diagonalOf(hullBounds(object.geometry) ?? { min: [0, 0, 0], max: [1, 1, 1] });
  const keyAt = (side: number): string =>
    pointAt(side)
      .map((value) => Math.round(value / spacing + 0.3))
      .join();
  const looksInside = isPolygons || hasCreases(object.geometry);
  const sides: number[] = [];
  const open = new Map<string, number>();
  twinsOf(mesh).forEach((twin, side) => {
    if (twin > side && looksInside && bendsAt(side, twin)) sides.push(side);
    if (twin >= 0) return;
    const [from, to] = [keyAt(side), keyAt(sideAfter(side))];
    const facing = open.get(`${to} ${from}`);
    if (facing === undefined) {
      if (from !== to) open.set(`${from} ${to}`, side);
      return;
    }
    open.delete(`${to} ${from}`);
    const isCrease = isPolygons
      ? bendsAt(side, facing)
      : angleBetween(normalAt(side), normalAt(sideAfter(facing))) > LEAST_CREASE &&
        angleBetween(normalAt(sideAfter(side)), normalAt(facing)) > LEAST_CREASE;
    if (isCrease) sides.push(side);
  });
  return Uint32Array.from([...sides, ...open.values()].flatMap((side) => [indices[side], indices[sideAfter(side)]]));
}
