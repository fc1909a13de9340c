// Trim curves as Bézier arcs that rise or fall steadily in both u and v. Such an arc stays in the box of its ends and
// crosses a grid line at most once, so cutting it along lines is exact and needs no tolerance.
import { breaksOf } from '../../geometry/basis.ts';
import type { TrimLoop } from '../../geometry/types.ts';
import { clamp, type PerDirection, type Vec2 } from '../../geometry/vector.ts';
import { bezierNet, type Direction, type Net, splitNet } from '../adaptive/bernstein.ts';
import { splineOf } from '../vertices.ts';

export interface Arc {
  readonly from: Vec2;
  readonly to: Vec2;
  /** One row of weighted points. A straight arc has none. */
  readonly net?: Net;
}

/** For each direction, rounds a parameter so that points are either the same or clearly apart. */
export type Snap = PerDirection<(value: number) => number>;

const work: number[] = [];

/** One coordinate of a net and its slope, by de Casteljau's algorithm. */
function coordinateAt({ values, columns }: Net, axis: Direction, t: number): Vec2 {
  for (let i = 0; i < columns; i++) {
    work[2 * i] = values[4 * i + axis];
    work[2 * i + 1] = values[4 * i + 3];
  }
  for (let left = columns - 1; left > 1; left--) {
    for (let at = 0; at < 2 * left; at++) work[at] += t * (work[at + 2] - work[at]);
  }
  const rise = work[2] - work[0];
  const gain = work[3] - work[1];
  const weight = work[1] + t * gain;
  const value = (work[0] + t * rise) / weight;
  return [value, ((columns - 1) * (rise - value * gain)) / weight];
}

export function pointOn({ from, to, net }: Arc, t: number): Vec2 {
  if (net) return [coordinateAt(net, 0, t)[0], coordinateAt(net, 1, t)[0]];
  return [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])];
}

/** Where an arc reaches a value that lies between those of its ends. Newton's method, kept within a bracket. */
export function crossingOf({ from, to, net }: Arc, axis: Direction, value: number): number {
  const rise = to[axis] - from[axis];
  let t = (value - from[axis]) / rise;
  let [low, high] = [0, 1];
  for (let round = 0; net && round < 60; round++) {
    const [here, slope] = coordinateAt(net, axis, t);
    if (Math.abs(here - value) <= 1e-11 * Math.abs(rise)) break;
    if ((here - value) * rise < 0) low = t;
    else high = t;
    t -= (here - value) / slope;
    if (!(t > low && t < high)) t = (low + high) / 2;
  }
  return t;
}

/** The point at `t`, rounded, and kept in the arc's box. */
export function snappedPoint(arc: Arc, t: number, snap: Snap): [number, number] {
  const { from, to } = arc;
  const point = pointOn(arc, t);
  const along = (axis: Direction): number =>
    clamp(snap[axis](point[axis]), Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis]));
  return [along(0), along(1)];
}

export function splitArc({ from, to, net }: Arc, t: number, at: Vec2): [Arc, Arc] {
  const nets = net && splitNet(net, 1, t);
  return [
    { from, to: at, net: nets?.[0] },
    { from: at, to, net: nets?.[1] },
  ];
}

/** A bound on how far the arc is from its chord, once u and v are multiplied by `scales`. */
export function sagOf({ from, to, net }: Arc, scales: PerDirection<number>): number {
  if (!net) return 0;
  const [x, y] = [(to[0] - from[0]) * scales[0], (to[1] - from[1]) * scales[1]];
  const chord = Math.sqrt(x * x + y * y);
  if (chord === 0) return 0;
  let most = 0;
  for (let at = 4; at < net.values.length - 4; at += 4) {
    const weight = net.values[at + 3];
    if (!(weight * net.values[3] > 0)) return chord / 2;
    const dx = (net.values[at] / weight - from[0]) * scales[0];
    const dy = (net.values[at + 1] / weight - from[1]) * scales[1];
    most = Math.max(most, Math.abs(dx * y - dy * x) / chord);
  }
  return Math.min(most, chord / 2);
}

/** The parameters at which a coordinate turns back. */
function turnsOf(net: Net, axis: Direction): number[] {
  const { values, columns } = net;
  let [ups, downs] = [false, false];
  for (let at = 4; at < values.length; at += 4) {
    const here = values[at + axis] / values[at + 3];
    const step = here - values[at - 4 + axis] / values[at - 1];
    const bounded = values[at + 3] * values[3] > 0;
    ups ||= !bounded || step > 1e-13 * Math.abs(here);
    downs ||= !bounded || step < -1e-13 * Math.abs(here);
  }
  if (!(ups && downs)) return [];
  const rises = (t: number): boolean => coordinateAt(net, axis, t)[1] > 0;
  const turns: number[] = [];
  const samples = 8 * columns;
  for (let i = 0, after = rises(0); i < samples; i++) {
    let [low, high] = [i / samples, (i + 1) / samples];
    const before = after;
    if (before === (after = rises(high))) continue;
    while (high - low > 1e-10) {
      if (rises((low + high) / 2) === before) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    if (low > 1e-6 && high < 1 - 1e-6) turns.push(low);
  }
  return turns;
}

function steadyParts(net: Net): Net[] {
  const parts = [net];
  let done = 0;
  for (const t of [...turnsOf(net, 0), ...turnsOf(net, 1)].sort((a, b) => a - b)) {
    parts.push(...splitNet(parts.pop()!, 1, (t - done) / (1 - done)));
    done = t;
  }
  return parts;
}

/** The arcs of a loop, end to end. A straight arc bridges any gap, so the result is always closed. */
export function arcsOf(loop: TrimLoop, snap: Snap): Arc[] {
  const pointAt = ({ values }: Net, at: number): Vec2 => [
    snap[0](values[at] / values[at + 3]),
    snap[1](values[at + 1] / values[at + 3]),
  ];
  const arcs = loop.flatMap((curve) => {
    const spline = splineOf(curve);
    const breaks = breaksOf(spline.bases[1]);
    return breaks
      .slice(1)
      .map((to, i) => bezierNet(spline, [0, 1], [breaks[i], to]))
      .flatMap((net) => (net.columns > 2 ? steadyParts(net) : [net]))
      .map((net) => ({
        from: pointAt(net, 0),
        to: pointAt(net, net.values.length - 4),
        net: net.columns > 2 ? net : undefined,
      }))
      .filter(({ from, to }) => Number.isFinite(from[0] + from[1] + to[0] + to[1]));
  });
  return arcs.flatMap((arc, i) => [arc, { from: arc.to, to: arcs[(i + 1) % arcs.length].from }]).filter(hasLength);
}

export const hasLength = ({ from, to }: Arc): boolean => from[0] !== to[0] || from[1] !== to[1];
