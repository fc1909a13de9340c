// The solids that a scene's surfaces enclose.
import type { Shell } from '../geometry/analysis/junctions.ts';
import { type MomentFrame, MOMENTS } from '../geometry/analysis/moments.ts';
import { addInto } from '../geometry/analysis/quadrature.ts';
import { closedShells } from '../geometry/analysis/shells.ts';
import { windingShare } from '../geometry/analysis/solid-angle.ts';
import { type Bounds, boundsOf } from '../geometry/bounds.ts';
import { once } from '../geometry/memoize.ts';
import { add, scale, subtract, type Vec3 } from '../geometry/vector.ts';
import { facetsOf } from './facets.ts';
import type { Shapes } from './shapes.ts';

/** How many points of a shell are tested for lying inside another. Some may lie on it. */
const TEST_POINTS = 7;

interface Solid {
  /** Positive in volume if most of its surface faces outward. */
  readonly moments: Float64Array;
  /** Three for each triangle, all wound alike. */
  readonly corners: () => readonly Vec3[];
  readonly bounds: () => Bounds | undefined;
}

function solidOf(shell: Shell, surfaces: Shapes['surfaces'], faceMoments: readonly Float64Array[]): Solid {
  const agreeingArea = [...shell].reduce((sum, [face, sign]) => sum + sign * faceMoments[face][0], 0);
  const moments = new Float64Array(MOMENTS);
  for (const [face, sign] of shell)
    addInto(moments, faceMoments[face].subarray(MOMENTS), agreeingArea < 0 ? -sign : sign);
  const corners = once(() =>
    [...shell].flatMap(([face, sign]) => {
      const own = facetsOf({ ...surfaces[face].object, sampling: undefined }).corners;
      return sign > 0 ? own : [...own].reverse();
    }),
  );
  return { moments, corners, bounds: once(() => boundsOf(corners())) };
}

function contains(outer: Solid, inner: Solid): boolean {
  const [big, small] = [outer.bounds(), inner.bounds()];
  if (!big || !small || big.min.some((least, axis) => least >= small.min[axis] || small.max[axis] >= big.max[axis]))
    return false;
  const [around, within] = [outer.corners(), inner.corners()];
  let insideCount = 0;
  for (let sample = 0; sample < TEST_POINTS; sample++) {
    const first = 3 * Math.floor(((sample + 0.5) * within.length) / 3 / TEST_POINTS);
    const point = scale(within.slice(first, first + 3).reduce(add), 1 / 3);
    let winding = 0;
    for (let at = 0; at < around.length; at += 3)
      winding += windingShare(
        subtract(around[at], point),
        subtract(around[at + 1], point),
        subtract(around[at + 2], point),
      );
    if (Math.abs(winding) > 0.5) insideCount++;
  }
  return insideCount >= TEST_POINTS - 1;
}

/**
 * Undefined unless the surfaces close. A shell inside another that faces the opposite way is a cavity, unless that one
 * is a cavity itself. Any other counts whichever way it faces.
 */
export function solidMoments(
  surfaces: Shapes['surfaces'],
  faceMoments: readonly Float64Array[],
  frame: MomentFrame,
): Float64Array | undefined {
  const volumes = faceMoments.map((moments) => moments[MOMENTS]);
  const shells = closedShells(
    surfaces.map(({ face }) => face),
    volumes,
    frame.size,
  );
  if (!shells) return undefined;
  const solids = shells.map((shell) => solidOf(shell, surfaces, faceMoments));
  solids.sort((a, b) => Math.abs(b.moments[0]) - Math.abs(a.moments[0]));

  const cavities = new Set<Solid>();
  const total = new Float64Array(MOMENTS);
  solids.forEach((solid, at) => {
    const parent = solids
      .slice(0, at)
      .findLast((outer) => outer.moments[0] * solid.moments[0] < 0 && contains(outer, solid));
    if (parent && !cavities.has(parent)) cavities.add(solid);
    addInto(total, solid.moments, Math.sign(solid.moments[0]) * (cavities.has(solid) ? -1 : 1));
  });
  return total;
}
