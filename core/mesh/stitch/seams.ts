// Makes sheets share their common edges. Rim vertices that coincide are welded, and one that lies on another rim's edge
// becomes a vertex there too. Only positions in space are compared, so it does not matter how each side is parametrised,
// which way it runs, or whether it is a border, a trim, or part of a longer edge.
import { invert, transformPoint } from '../../geometry/matrix.ts';
import { addScaled, clamp, distance, dot, subtract, type Vec2, type Vec3 } from '../../geometry/vector.ts';
import { Probe } from '../probe.ts';
import { nextSlot } from '../sheet/sheet.ts';
import { type Arc, pointOn } from '../trim/arcs.ts';
import type { PlacedSheet } from './placed.ts';
import { PointTree } from './point-tree.ts';
import { type Guest, type Seams, withGuests } from './sew.ts';
import { shortcutsOf, type WeldedSheet } from './shortcuts.ts';

/** The share of the tolerance by which a weld may move a vertex. */
export const WELD_SHARE = 0.05;

/** Every rim vertex of every sheet, in the order of the sheets and their rim edges. */
interface Rims {
  readonly owners: readonly PlacedSheet[];
  readonly local: readonly Vec3[];
  readonly world: readonly Vec3[];
  readonly tree: PointTree;
  /** For each vertex, the one whose position it takes. */
  readonly leaders: Int32Array;
  readonly gapOf: (placed: PlacedSheet) => number;
}

function weldedRims(sheets: readonly PlacedSheet[], widestGap: number): Rims {
  const owners = sheets.flatMap((placed) => placed.local.map(() => placed));
  const local = sheets.flatMap((placed) => placed.local);
  const world = sheets.flatMap((placed) => placed.world);
  const gapOf = ({ tolerance }: PlacedSheet): number => Math.min(WELD_SHARE * tolerance, widestGap);
  const tree = new PointTree(world);
  const leaders = new Int32Array(world.length).fill(-1);
  world.forEach((point, vertex) => {
    if (leaders[vertex] >= 0) return;
    leaders[vertex] = vertex;
    const gap = gapOf(owners[vertex]);
    for (const other of tree.near(point, point, gap)) {
      if (leaders[other] < 0 && distance(point, world[other]) <= Math.min(gap, gapOf(owners[other])))
        leaders[other] = vertex;
    }
  });
  return { owners, local, world, tree, leaders, gapOf };
}

/** Where on a curve a point is nearest, starting from `t`: Gauss–Newton with a secant for the tangent. */
function nearestOn(curve: (t: number) => Vec3, point: Vec3, t: number, gap: number): { t: number; miss: number } {
  let here = curve(t);
  let before = t < 0.5 ? t + 1e-3 : t - 1e-3;
  let there = curve(before);
  for (let round = 0; round < 24; round++) {
    const step = subtract(here, there);
    const share = dot(subtract(point, here), step) / dot(step, step);
    const next = clamp(t + share * (t - before), 0, 1);
    if (!(Math.abs(share) * distance(here, there) > 0.01 * gap) || next === t) break;
    [before, there, t, here] = [t, here, next, curve(next)];
  }
  return { t, miss: distance(here, point) };
}

/** The leaders that lie along the edge from one rim vertex to another, in order. */
function lodgers(rims: Rims, start: number, end: number, arc: Arc, probe: Probe): { vertex: number; at: Vec2 }[] {
  const { world, leaders, owners, tree } = rims;
  if (leaders[start] === leaders[end]) return [];
  const [a, b, placed] = [world[start], world[end], owners[start]];
  const chord = subtract(b, a);
  const gap = rims.gapOf(placed);
  const curve = (t: number): Vec3 => transformPoint(placed.transform, probe.moveTo(...pointOn(arc, t)).point);
  const found: { vertex: number; t: number }[] = [];
  for (const vertex of tree.near(a, b, placed.tolerance)) {
    if (leaders[vertex] !== vertex || vertex === leaders[start] || vertex === leaders[end]) continue;
    const share = clamp(dot(subtract(world[vertex], a), chord) / dot(chord, chord), 0, 1);
    if (distance(addScaled(a, chord, share), world[vertex]) > placed.tolerance) continue;
    const { t, miss } = nearestOn(curve, world[vertex], share, gap);
    if (t > 0 && t < 1 && miss <= gap) found.push({ vertex, t });
  }
  return found.sort((p, q) => p.t - q.t).map(({ vertex, t }) => ({ vertex, at: pointOn(arc, t) }));
}

/** A sheet's seams but for its shortcuts, and what finding those needs. `first` is the index of its first rim vertex. */
function rimSeams(
  rims: Rims,
  { sheet, transform }: PlacedSheet,
  first: number,
): Omit<Seams, 'shortcuts'> & WeldedSheet {
  const { rim, corners, spline, parameters } = sheet;
  const toObject = invert(transform);
  /** Under the same transform, the leader's very numbers, so that the two vertices are equal to the last bit. */
  const positionOf = (leader: number): Vec3 | undefined => {
    const theirs = rims.owners[leader].transform;
    if (theirs === transform || theirs.every((value, i) => value === transform[i])) return rims.local[leader];
    return toObject && transformPoint(toObject, rims.world[leader]);
  };
  const vertices = Array<number>(parameters.length / 2).fill(-1);
  rim.forEach(({ slot }, edge) => (vertices[corners[slot]] = first + edge));
  const leaders = vertices.map((vertex) => (vertex < 0 ? -1 : rims.leaders[vertex]));
  const probe = new Probe(spline);
  const guests = rim.map(({ slot, arc }, edge) =>
    lodgers(rims, first + edge, vertices[corners[nextSlot(slot)]], arc, probe).map(({ vertex, at }): Guest => {
      leaders.push(vertex);
      return { at, position: positionOf(vertex) ?? probe.moveTo(...at).point };
    }),
  );
  const starts = rim.map((_, edge) => positionOf(rims.leaders[first + edge]) ?? rims.local[first + edge]);
  return { starts, guests, leaders, corners: withGuests(sheet, guests) };
}

export function seamsOf(sheets: readonly PlacedSheet[], widestGap: number): Map<PlacedSheet, Seams> {
  const rims = weldedRims(sheets, widestGap);
  let next = 0;
  const welded = sheets.map((placed) => rimSeams(rims, placed, (next += placed.local.length) - placed.local.length));
  const shortcuts = shortcutsOf(welded, next);
  return new Map(welded.map(({ starts, guests }, i) => [sheets[i], { starts, guests, shortcuts: shortcuts[i] }]));
}
