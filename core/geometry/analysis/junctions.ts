// Sorts faces into closed shells. Where solids touch, more than two faces share an edge, and each needs the right partner.
import { equal } from '../../equal.ts';
import { dot, indices, type Vec3 } from '../vector.ts';

/** One face's use of an edge. */
export interface HalfEdge {
  readonly face: number;
  /** 1 or -1. Faces that agree on their outside run along their common edge in opposite directions. */
  readonly direction: number;
  /** The unit vector from the edge into the face. */
  readonly inward: () => Vec3;
}

/** The half-edges that pass through one point. */
export type Junction = readonly HalfEdge[];

/** Faces that enclose a volume, each with the sign that makes its normal agree with the others'. */
export type Shell = ReadonlyMap<number, number>;

/** Faces whose angles differ by less lie on each other. */
const SAME_COSINE = 1e-6;

/** Union–find over faces that are known to agree, merged smaller into larger. */
class Groups {
  private readonly groups: Map<number, number>[];

  constructor(faceCount: number) {
    this.groups = indices(faceCount).map((face) => new Map([[face, 1]]));
  }

  of({ face }: HalfEdge): Shell {
    return this.groups[face];
  }

  /** As the half-edge runs once its face is turned to agree with its group. */
  directionOf({ face, direction }: HalfEdge): number {
    return direction * this.groups[face].get(face)!;
  }

  join(a: HalfEdge, b: HalfEdge): void {
    const [smaller, larger] = [this.groups[a.face], this.groups[b.face]].sort((p, q) => p.size - q.size);
    if (smaller === larger) return;
    const turn = -this.directionOf(a) * this.directionOf(b);
    for (const [face, sign] of smaller) {
      larger.set(face, sign * turn);
      this.groups[face] = larger;
    }
  }

  all(): Shell[] {
    return [...new Set(this.groups)];
  }
}

class ShellFinder {
  readonly groups: Groups;
  /** Groups that divide a solid, or repeat a face, and so bound nothing. */
  readonly walls = new Set<Shell>();

  constructor(private readonly volumes: readonly number[]) {
    this.groups = new Groups(volumes.length);
  }

  /** Those that no half-edge of their own group runs against. */
  unpaired(junction: Junction): HalfEdge[] {
    const { groups, walls } = this;
    const opposes = (a: HalfEdge, b: HalfEdge): boolean =>
      groups.of(a) === groups.of(b) && groups.directionOf(a) !== groups.directionOf(b);
    return junction.filter((one) => !walls.has(groups.of(one)) && !junction.some((other) => opposes(one, other)));
  }

  /** Joins faces wherever only two are left to choose from, for as long as that gets on. Gives the junctions that stay open. */
  propagate(junctions: readonly Junction[]): readonly Junction[] {
    const open = junctions.filter((junction) => {
      const left = this.unpaired(junction);
      if (left[0] !== junction[0]) return false;
      if (left.length === 2) this.groups.join(left[0], left[1]);
      return this.unpaired(junction)[0] === junction[0];
    });
    return open.length < junctions.length ? this.propagate(open) : open;
  }

  /** For each group, the indices of the junctions at which it lacks a partner. */
  openingsOf(open: readonly Junction[]): Map<Shell, number[]> {
    const openings = new Map<Shell, number[]>();
    open.forEach((junction, at) => {
      for (const one of this.unpaired(junction)) {
        const group = this.groups.of(one);
        if (!openings.get(group)?.push(at)) openings.set(group, [at]);
      }
    });
    return openings;
  }

  /**
   * Groups that span the same edges lie one over another, in the order of their volumes. The lowest two enclose a solid,
   * or nothing. Where there is an odd one, the second is a wall across a solid.
   */
  closeCommonOpenings(open: readonly Junction[], openings: ReadonlyMap<Shell, readonly number[]>): boolean {
    const { groups, volumes } = this;
    const volumeOf = (one: HalfEdge): number =>
      groups.directionOf(one) * [...groups.of(one)].reduce((sum, [face, sign]) => sum + sign * volumes[face], 0);
    const settled = new Set<Junction>();
    for (const junction of open) {
      const all = settled.has(junction) ? [] : this.unpaired(junction);
      if (all[0] !== junction[0]) continue;
      const own = openings.get(groups.of(all[0]))!;
      const stack = all.filter((one) => equal(openings.get(groups.of(one)), own));
      const hasWall = all.length % 2 === 1;
      if (new Set(stack.map((one) => groups.of(one))).size < (hasWall ? 3 : 2)) continue;
      stack.sort((a, b) => volumeOf(a) - volumeOf(b));
      if (hasWall) this.walls.add(groups.of(stack[1]));
      else groups.join(stack[0], stack[1]);
      for (const at of own) settled.add(open[at]);
    }
    return settled.size > 0;
  }

  /** Joins a face to its nearest neighbour around an edge: of two that lie on each other, to the one that it meets more often. */
  joinNeighbours(open: readonly Junction[], openings: ReadonlyMap<Shell, readonly number[]>): boolean {
    const { groups } = this;
    for (const junction of open) {
      const [own, ...others] = this.unpaired(junction);
      if (others.length % 2 === 0) continue;
      const inward = own.inward();
      const ownOpenings = new Set(openings.get(groups.of(own)));
      const [best] = others
        .map((other) => ({
          other,
          cosine: dot(inward, other.inward()),
          meetings: openings.get(groups.of(other))!.filter((at) => ownOpenings.has(at)).length,
        }))
        .filter(({ other, cosine }) => cosine < 1 - SAME_COSINE && groups.of(other) !== groups.of(own))
        .sort((a, b) => (Math.abs(a.cosine - b.cosine) < SAME_COSINE ? b.meetings - a.meetings : b.cosine - a.cosine));
      if (!best) continue;
      groups.join(own, best.other);
      return true;
    }
    return false;
  }
}

/** Undefined if some face is left without a partner at an edge. */
export function shellsThrough(junctions: readonly Junction[], volumes: readonly number[]): Shell[] | undefined {
  const finder = new ShellFinder(volumes);
  for (const [a, b, ...more] of junctions) if (more.length === 0) finder.groups.join(a, b);
  let open = finder.propagate(junctions.filter(({ length }) => length > 2));
  while (open.length > 0) {
    const openings = finder.openingsOf(open);
    if (!finder.closeCommonOpenings(open, openings) && !finder.joinNeighbours(open, openings)) return undefined;
    open = finder.propagate(open);
  }
  return finder.groups.all().filter((shell) => !finder.walls.has(shell));
}
