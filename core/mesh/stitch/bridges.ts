// CAD files leave slits between faces, often wider than a weld may close. Where the edges that stay open form a loop
// that is thin all along, it is zipped shut with triangles. No vertex moves, so the tolerance still holds.
import { distanceToSegment } from '../../geometry/segment.ts';
import { dot, normalize, subtract, type Vec3 } from '../../geometry/vector.ts';
import type { EdgeUses, WeldedEdge } from './edge-uses.ts';

/** Triangles of welded vertices, which belong to the domain mesh of one of the slit's edges. */
export interface Bridge {
  readonly edge: WeldedEdge;
  readonly corners: readonly number[];
}

const cosineAt = (tip: Vec3, a: Vec3, b: Vec3): number => dot(normalize(subtract(a, tip)), normalize(subtract(b, tip)));

/** Cuts off the thinnest tip of a loop until nothing is left. Undefined if it is too wide somewhere. */
function zipped(
  loop: readonly number[],
  world: readonly Vec3[],
  widest: number,
  joins: EdgeUses['joins'],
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

/** Each of a loop's edges, and the vertex from which the loop runs along it. */
type Loop = readonly { readonly edge: WeldedEdge; readonly vertex: number }[];

/** The loops that edges form. None passes a vertex twice, as one around two slits that touch would. */
function loopsOf(edges: readonly WeldedEdge[], world: readonly Vec3[]): Loop[] {
  const around = new Map<number, WeldedEdge[]>();
  for (const edge of edges) {
    for (const end of [edge.from, edge.to]) around.set(end, [...(around.get(end) ?? []), edge]);
  }
  const unused = new Set(edges);
  const loops: Loop[] = [];
  for (const first of unused) {
    const path: Loop[number][] = [];
    const pathIndices = new Map<number, number>();
    let edge: WeldedEdge | undefined = first;
    for (let vertex = first.from; edge;) {
      unused.delete(edge);
      pathIndices.set(vertex, path.push({ edge, vertex }) - 1);
      const tip: number = edge.from + edge.to - vertex;
      if (pathIndices.has(tip)) {
        loops.push(path.splice(pathIndices.get(tip)!));
        for (const step of loops.at(-1)!) pathIndices.delete(step.vertex);
      }
      const before = path.at(-1)?.vertex;
      if (before === undefined) break;
      // Where slits touch, the sharpest turn stays on this one.
      const turn = ({ from, to }: WeldedEdge): number => cosineAt(world[tip], world[before], world[from + to - tip]);
      edge = around
        .get(tip)!
        .filter((other) => unused.has(other))
        .sort((a, b) => turn(b) - turn(a))[0];
      vertex = tip;
    }
  }
  return loops;
}

/** `widestOf` gives the widest slit that a domain mesh may bridge. Between edges that sag, a slit looks wider than it is. */
export function bridgesOver(
  { open, joins }: EdgeUses,
  world: readonly Vec3[],
  widestOf: (meshIndex: number) => number,
  sagOf: (edge: WeldedEdge) => number,
): Bridge[] {
  return loopsOf(open, world).flatMap((loop) => {
    const sides = loop.map(({ edge }) => edge);
    if (sides.every(({ meshIndex }) => meshIndex === sides[0].meshIndex)) return [];
    const widest = sides.reduce((least, { meshIndex }) => Math.min(least, widestOf(meshIndex)), Infinity);
    const sag = sides.reduce((most, side) => Math.max(most, sagOf(side)), 0);
    const corners = zipped(
      loop.map(({ vertex }) => vertex),
      world,
      widest + sag,
      joins,
    );
    return corners ? [{ edge: sides[0], corners }] : [];
  });
}
