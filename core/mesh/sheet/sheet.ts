import type { SurfaceSpline } from '../../geometry/spline.ts';
import type { Vec2 } from '../../geometry/vector.ts';
import { meshStats } from '../kernel.ts';
import type { Arc } from '../trim/arcs.ts';
import type { Layout } from './layout.ts';
import { edgeKey, type Triangulation, triangulate } from './triangulate.ts';

/** A surface triangulated in its parameter plane, not yet joined to its neighbours. */
export interface Sheet extends Omit<Triangulation, 'arcs'> {
  readonly spline: SurfaceSpline;
  /** The edges with a triangle on one side only: the slot in `corners` that each starts from, and its true course. */
  readonly rim: readonly { readonly slot: number; readonly arc: Arc }[];
}

/** The slot of the next corner of the same triangle. */
export const nextSlot = (slot: number): number => (slot % 3 === 2 ? slot - 2 : slot + 1);

/** For the edge that starts at each slot, the slot of the same edge run backwards, or -1. */
export function twinsOf(corners: readonly number[], pointCount: number): Int32Array {
  const latest = new Int32Array(pointCount).fill(-1);
  const earlier = new Int32Array(corners.length);
  const twins = new Int32Array(corners.length).fill(-1);
  for (let slot = 0; slot < corners.length; slot++) {
    const from = corners[slot];
    let other = latest[corners[nextSlot(slot)]];
    while (other >= 0 && corners[nextSlot(other)] !== from) other = earlier[other];
    if (other >= 0) {
      twins[slot] = other;
      twins[other] = slot;
    }
    earlier[slot] = latest[from];
    latest[from] = slot;
  }
  return twins;
}

export function sheetOf(spline: SurfaceSpline, layout: Layout): Sheet {
  meshStats.evaluations++;
  const { parameters, corners, arcs } = triangulate(layout);
  const at = (point: number): Vec2 => [parameters[2 * point], parameters[2 * point + 1]];
  const rim: Sheet['rim'][number][] = [];
  twinsOf(corners, parameters.length / 2).forEach((twin, slot) => {
    if (twin >= 0) return;
    const [from, to] = [corners[slot], corners[nextSlot(slot)]];
    rim.push({ slot, arc: arcs.get(edgeKey(from, to)) ?? { from: at(from), to: at(to) } });
  });
  return { spline, parameters, corners, rim };
}
