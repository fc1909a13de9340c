// CAD files leave slits between faces, often wider than a weld may close. Where the edges that stay open form a loop
// that is thin all along, it is zipped shut with triangles. No vertex moves, so the tolerance still holds.
import { addScaled, clamp, distance, dot, normalize, subtract, type Vec3 } from '../../geometry/vector.ts';
import type { Census, RimEdge } from './census.ts';

/** Triangles of welded vertices, which belong to the sheet of one of the slit's edges. */
export interface Bridge {
  readonly edge: RimEdge;
  readonly corners: readonly number[];
}

const cosineAt = (tip: Vec3, a: Vec3, b: Vec3): number => dot(normalize(subtract(a, tip)), normalize(subtract(b, tip)));

function distanceToSegment(point: Vec3, a: Vec3, b: Vec3): number {
  const side = subtract(b, a);
  return distance(point, addScaled(a, side, clamp(dot(subtract(point, a), side) / dot(side, side), 0, 1)));
}

/** Cuts off the thinnest tip of a loop until nothing is left. Undefined if it is too wide somewhere. */
function zipped(
  loop: readonly number[],
  world: readonly Vec3[],
  widest: number,
  joins: Census['joins'],
): number[] | undefined {
  const left = [...loop];
  const widthAt = (i: number): number => {
    const [before, after] = [left.at(i - 1)!, left[(i + 1) % left.length]];
    if (left.length > 3 && joins(before, after)) return Infinity;
    const [a, tip, b] = [world[before], world[left[i]], world[after]];
    // A blunt corner is a step along one side of the slit, and cutting it would leave that side.
    if (left.length > 3 && cosineAt(tip, a, b) < -0.5) return Infinity;
    return Math.min(distanceToSegment(a, tip, b), distanceToSegment(b, tip, a));
  };
  const widths = left.map((_, i) => widthAt(i));
  const corners: number[] = [];
  while (left.length > 2) {
    const i = widths.reduce((best, width, k) => (width < widths[best] ? k : best), 0);
    if (!(widths[i] <= widest)) return undefined;
    corners.push(left[(i + 1) % left.length], left[i], left.at(i - 1)!);
    left.splice(i, 1);
    widths.splice(i, 1);
    for (const k of [(i + left.length - 1) % left.length, i % left.length]) widths[k] = widthAt(k);
  }
  return corners;
}

/** `widestOf` gives the widest slit that a sheet may bridge. */
export function bridgesOver(
  { open: edges, joins }: Census,
  world: readonly Vec3[],
  widestOf: (sheet: number) => number,
): Bridge[] {
  const around = new Map<number, RimEdge[]>();
  for (const edge of edges) {
    for (const end of [edge.from, edge.to]) around.set(end, [...(around.get(end) ?? []), edge]);
  }
  const unused = new Set(edges);
  const bridges: Bridge[] = [];
  for (const first of unused) {
    const loop = [first.from];
    let edge: RimEdge | undefined = first;
    let [here, shared, widest] = [first.from, false, Infinity];
    while (edge) {
      unused.delete(edge);
      shared ||= edge.sheet !== first.sheet;
      widest = Math.min(widest, widestOf(edge.sheet));
      const before = here;
      const tip: number = edge.from + edge.to - here;
      here = tip;
      if (tip === first.from) break;
      loop.push(tip);
      // Where slits touch, the sharpest turn stays on this one.
      const turn = ({ from, to }: RimEdge): number => cosineAt(world[tip], world[before], world[from + to - tip]);
      edge = around
        .get(tip)!
        .filter((other) => unused.has(other))
        .sort((a, b) => turn(b) - turn(a))[0];
    }
    const corners = edge && shared && zipped(loop, world, widest, joins);
    if (corners) bridges.push({ edge: first, corners });
  }
  return bridges;
}
