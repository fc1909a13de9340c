import { clamp } from '../../geometry/vector.ts';
import { type Arc, crossingOf, pointOn } from './arcs.ts';

/** How many times closed loops of arcs wind counterclockwise around a point. */
export function windingOf(arcs: readonly Arc[]): (u: number, v: number) => number {
  const low = arcs.reduce((least, { from }) => Math.min(least, from[1]), Infinity);
  const high = arcs.reduce((most, { from }) => Math.max(most, from[1]), -Infinity);
  const bands = Array.from({ length: Math.ceil(2 * Math.sqrt(arcs.length)) + 1 }, (): Arc[] => []);
  const bandOf = (v: number): number =>
    clamp(Math.floor((bands.length * (v - low)) / (high - low)) || 0, 0, bands.length - 1);
  for (const arc of arcs) {
    const [a, b] = [bandOf(arc.from[1]), bandOf(arc.to[1])];
    for (let band = Math.min(a, b); band <= Math.max(a, b); band++) bands[band].push(arc);
  }
  return (u, v) => {
    let winding = 0;
    for (const arc of bands[bandOf(v)]) {
      const { from, to } = arc;
      if (from[1] <= v === to[1] <= v || (from[0] <= u && to[0] <= u)) continue;
      if ((from[0] > u && to[0] > u) || pointOn(arc, crossingOf(arc, 1, v))[0] > u) winding += from[1] <= v ? 1 : -1;
    }
    return winding;
  };
}

function signedArea(loop: readonly Arc[]): number {
  const points = loop.flatMap((arc) => (arc.net ? [0, 0.25, 0.5, 0.75] : [0]).map((t) => pointOn(arc, t)));
  return points.reduce((sum, [u, v], i) => {
    const [nextU, nextV] = points[(i + 1) % points.length];
    return sum + ((u + nextU) * (nextV - v)) / 2;
  }, 0);
}

/** Whether what lies outside every loop is kept: it is if the largest loop is a hole, or if there is none. */
export function keepsOutside(loops: readonly (readonly Arc[])[]): boolean {
  return loops.map(signedArea).reduce((most, area) => (Math.abs(area) > Math.abs(most) ? area : most), 0) <= 0;
}
