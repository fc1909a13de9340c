// An inner edge may join two rim vertices. Where a neighbour joins the same two, as across a thin lens, the edge would
// have more than two triangles. Halving it lifts it onto its own surface.
import type { Vec2 } from '../../geometry/vector.ts';
import { nextSlot } from '../sheet/sheet.ts';

export interface WeldedSheet {
  readonly corners: readonly number[];
  /** For each point, the welded vertex that it is, or -1 off the rim. */
  readonly leaders: readonly number[];
}

/** For each sheet, the inner edges that others share, each as its two slots. */
export function shortcutsOf(sheets: readonly WeldedSheet[], vertexCount: number): Vec2[][] {
  /** Every use of an edge between rim vertices: its greater vertex, sheet and slot, listed under its lesser vertex. */
  const uses = Array.from({ length: vertexCount }, (): number[] => []);
  sheets.forEach(({ corners, leaders }, sheet) => {
    for (let slot = 0; slot < corners.length; slot++) {
      const from = leaders[corners[slot]];
      if (from < 0) continue;
      const to = leaders[corners[nextSlot(slot)]];
      const third = leaders[corners[nextSlot(nextSlot(slot))]];
      if (to >= 0 && from !== to && third !== from && third !== to)
        uses[Math.min(from, to)].push(Math.max(from, to), sheet, slot);
    }
  });
  const shortcuts = sheets.map((): Vec2[] => []);
  for (const list of uses) {
    for (let at = 0; at < list.length; at += 3) {
      const { corners } = sheets[list[at + 1]];
      const slot = list[at + 2];
      let [count, twin] = [0, -1];
      for (let other = 0; other < list.length; other += 3) {
        if (list[other] !== list[at]) continue;
        count++;
        const back = list[other + 2];
        if (
          list[other + 1] === list[at + 1] &&
          corners[back] === corners[nextSlot(slot)] &&
          corners[nextSlot(back)] === corners[slot]
        )
          twin = back;
      }
      if (count > 2 && twin > slot) shortcuts[list[at + 1]].push([slot, twin]);
    }
  }
  return shortcuts.map((pairs) => pairs.sort((a, b) => a[0] - b[0]));
}
