// Counts the triangles on each edge between rim vertices, to find the edges that have too many or too few.
import type { Vec2 } from '../../geometry/vector.ts';
import { nextSlot } from '../sheet/sheet.ts';

export interface WeldedSheet {
  readonly corners: readonly number[];
  /** For each point, the welded vertex that it is, or -1 off the rim. */
  readonly leaders: readonly number[];
}

export interface RimEdge {
  readonly sheet: number;
  /** Welded vertices, in the direction that the edge runs. */
  readonly from: number;
  readonly to: number;
  /** The sheet's own point at `from`. */
  readonly point: number;
}

export interface Census {
  /**
   * For each sheet, its inner edges that a neighbour has too, as across a thin lens, each as its two slots.
   * Halving such an edge lifts it onto its own surface.
   */
  readonly shortcuts: readonly (readonly Vec2[])[];
  /** The rim edges that no other sheet shares. */
  readonly open: readonly RimEdge[];
  /** Whether an edge joins two welded vertices. */
  readonly joins: (a: number, b: number) => boolean;
}

export function censusOf(sheets: readonly WeldedSheet[], vertexCount: number): Census {
  // Each use of an edge is four numbers, chained under its lesser vertex: the use before, greater vertex, sheet and slot.
  const latest = new Int32Array(vertexCount).fill(-1);
  const uses: number[] = [];
  sheets.forEach(({ corners, leaders }, sheet) => {
    for (let slot = 0; slot < corners.length; slot++) {
      const from = leaders[corners[slot]];
      if (from < 0) continue;
      const to = leaders[corners[nextSlot(slot)]];
      const third = leaders[corners[nextSlot(nextSlot(slot))]];
      if (to < 0 || from === to || third === from || third === to) continue;
      const lesser = Math.min(from, to);
      latest[lesser] = uses.push(latest[lesser], Math.max(from, to), sheet, slot) - 4;
    }
  });
  const shortcuts = sheets.map((): Vec2[] => []);
  const open: RimEdge[] = [];
  for (let at = 0; at < uses.length; at += 4) {
    const sheet = uses[at + 2];
    const slot = uses[at + 3];
    const { corners, leaders } = sheets[sheet];
    const from = corners[slot];
    const to = corners[nextSlot(slot)];
    let count = 0;
    let twin = -1;
    for (let other = latest[Math.min(leaders[from], leaders[to])]; other >= 0; other = uses[other]) {
      if (uses[other + 1] !== uses[at + 1]) continue;
      count++;
      const back = uses[other + 3];
      if (uses[other + 2] === sheet && corners[back] === to && corners[nextSlot(back)] === from) twin = back;
    }
    if (count === 1) open.push({ sheet, from: leaders[from], to: leaders[to], point: from });
    if (count > 2 && twin > slot) shortcuts[sheet].push([slot, twin]);
  }
  const joins = (a: number, b: number): boolean => {
    let use = latest[Math.min(a, b)];
    while (use >= 0 && uses[use + 1] !== Math.max(a, b)) use = uses[use];
    return use >= 0;
  };
  return { shortcuts, open, joins };
}
