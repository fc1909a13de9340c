import type { Bounds } from '../../core/geometry/bounds.ts';
import { domainOf } from '../../core/geometry/basis.ts';
import { isSurface } from '../../core/geometry/kinds.ts';
import type { Mat4 } from '../../core/geometry/matrix.ts';
import { memoize } from '../../core/geometry/memoize.ts';
import { surfaceSpline } from '../../core/geometry/spline.ts';
import type { Vec4 } from '../../core/geometry/vector.ts';
import { objectBounds } from '../../core/scene/bounds.ts';
import type { SceneObject } from '../../core/scene/types.ts';

/** Leaves room for the width of lines and points. */
const SLACK = 1.05;

/** The six planes around what a camera sees, facing inward. */
export type Frustum = readonly Vec4[];

/** By Gribb and Hartmann's method. */
export function frustumOf(toClip: Mat4): Frustum {
  return [0, 1, 2].flatMap((row) =>
    [-1, 1].map((sign): Vec4 => {
      const term = (column: number): number => SLACK * toClip[4 * column + 3] + sign * toClip[4 * column + row];
      return [term(0), term(1), term(2), term(3)];
    }),
  );
}

export function classifyBounds({ min, max }: Bounds, frustum: Frustum): 'inside' | 'outside' | 'across' {
  let across = false;
  for (const plane of frustum) {
    let [least, most] = [plane[3], plane[3]];
    for (let axis = 0; axis < 3; axis++) {
      least += plane[axis] * (plane[axis] > 0 ? min : max)[axis];
      most += plane[axis] * (plane[axis] > 0 ? max : min)[axis];
    }
    if (most < 0) return 'outside';
    across ||= least < 0;
  }
  return across ? 'across' : 'inside';
}

/** A spline with positive weights stays in the hull of its points, unless it is sampled past its domain. */
function staysInHull({ geometry, sampling }: SceneObject): boolean {
  const spline = isSurface(geometry) ? surfaceSpline(geometry) : undefined;
  if (!spline || sampling?.kind === 'list') return false;
  if (spline.rational && spline.coefficients.some((value, at) => at % 4 === 3 && !(value > 0))) return false;
  const ranges = (sampling?.kind === 'grid' && sampling.range) || [];
  return ranges.every((range, direction) => {
    const [from, to] = domainOf(spline.bases[direction]);
    return Math.min(...range) >= from && Math.max(...range) <= to;
  });
}

const hullOf = memoize((object: SceneObject) => (staysInHull(object) ? objectBounds(object) : undefined));

/** Whether the box of their hulls holds all that these objects draw. */
export const allStayInHulls = memoize((objects: readonly SceneObject[]) => objects.every(hullOf));

export function isOutOfView(object: SceneObject, frustum: Frustum): boolean {
  const hull = hullOf(object);
  return hull !== undefined && classifyBounds(hull, frustum) === 'outside';
}
