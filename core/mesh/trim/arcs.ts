// Trim curves as Bézier arcs that are monotone in both u and v. Such an arc stays in the box of its ends and
// crosses a grid line at most once, so cutting it along lines is exact and needs no tolerance.
import { breaksOf, HIGHEST_ORDER } from '../../geometry/basis.ts';
import type { TrimLoop } from '../../geometry/types.ts';
import { clamp, type PerDirection, type Vec2 } from '../../geometry/vector.ts';
import { type Axis, bezierNet, type BezierNet, splitNet } from '../bezier-net.ts';
import { splineOf } from '../vertices.ts';

export interface Arc {
  readonly from: Vec2;
  readonly to: Vec2;
  /** One row of weighted points. A straight arc has none. */
  readonly net?: BezierNet;
}

/** For each direction, rounds a parameter so that points are either the same or clearly apart. */
export type Snap = PerDirection<(value: number) => number>;

/** By bisection. `findSpan` also meets knots from messages, which are boxed, and V8 would then box the lines too. */
function spanOf(value: number, lines: readonly number[]): number {
  let low = 0;
  for (let high = lines.length - 2; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (lines[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Rounds to about a billionth of the range, or to one of `lines` if that is as near. */
export function snapTo(lines: readonly number[]): Snap[0] {
  const quantum = 2 ** (Math.floor(Math.log2(lines[lines.length - 1] - lines[0])) - 30);
  let span = 0;
  return (value) => {
    // A loop's points mostly lie in the span of the one before.
    if (!(lines[span] <= value && value < lines[span + 1])) span = spanOf(value, lines);
    if (Math.abs(value - lines[span]) < 2 * quantum) return lines[span];
    if (Math.abs(value - lines[span + 1]) < 2 * quantum) return lines[span + 1];
    return Math.round(value / quantum) * quantum + 0;
  };
}

const work = new Float64Array(3 * HIGHEST_ORDER);
/** u and v, then their slopes. */
const found = new Float64Array(4);

/** Fills `found`, by de Casteljau's algorithm. The net has three points or more. */
function evaluate({ values, columns }: BezierNet, t: number): Float64Array {
  // The first round reads the net itself, which saves copying it.
  for (let i = 0, at = 0; i < columns - 1; i++, at += 4) {
    work[3 * i] = values[at] + t * (values[at + 4] - values[at]);
    work[3 * i + 1] = values[at + 1] + t * (values[at + 5] - values[at + 1]);
    work[3 * i + 2] = values[at + 3] + t * (values[at + 7] - values[at + 3]);
  }
  for (let left = columns - 2; left > 1; left--) {
    for (let at = 0; at < 3 * left; at++) work[at] += t * (work[at + 3] - work[at]);
  }
  const gain = work[5] - work[2];
  const weight = work[2] + t * gain;
  for (let axis = 0; axis < 2; axis++) {
    const rise = work[3 + axis] - work[axis];
    found[axis] = (work[axis] + t * rise) / weight;
    found[2 + axis] = ((columns - 1) * (rise - found[axis] * gain)) / weight;
  }
  return found;
}

export function pointOn({ from, to, net }: Arc, t: number): Vec2 {
  if (!net) return [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])];
  evaluate(net, t);
  return [found[0], found[1]];
}

/** Where an arc reaches a value that lies between those of its ends. Newton's method, kept within a bracket. */
export function crossingOf({ from, to, net }: Arc, axis: Axis, value: number, guess?: number): number {
  const rise = to[axis] - from[axis];
  let t = net && guess ? guess : (value - from[axis]) / rise;
  let low = 0;
  let high = 1;
  for (let round = 0; net && round < 60; round++) {
    const here = evaluate(net, t)[axis];
    if (Math.abs(here - value) <= 1e-11 * Math.abs(rise)) break;
    if ((here - value) * rise < 0) low = t;
    else high = t;
    const step = (here - value) / found[2 + axis];
    t -= step;
    if (!(t > low && t < high)) t = (low + high) / 2;
    // Each step squares the error, so there is no need to check one this small.
    else if (Math.abs(step) < 1e-7) break;
  }
  return t;
}

/** The point at `t`, rounded, and kept in the arc's box. */
export function snappedPoint(arc: Arc, t: number, snap: Snap): [number, number] {
  const { from, to } = arc;
  const point = pointOn(arc, t);
  const along = (axis: Axis): number =>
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

/** On a grid, how far a trim edge may lie from its curve, along a direction with these widths. */
export const allowedChordError = (cellWidth: number, gridWidth: number): number =>
  Math.min(cellWidth / 128, gridWidth / 4096);

/** A bound on how far the arc is from its chord, once u and v are multiplied by their scales. */
export function arcChordError({ from, to, net }: Arc, scaleU: number, scaleV: number): number {
  if (!net) return 0;
  const x = (to[0] - from[0]) * scaleU;
  const y = (to[1] - from[1]) * scaleV;
  const chord = Math.sqrt(x * x + y * y);
  if (chord === 0) return 0;
  const { values, columns } = net;
  const last = values.length - 4;
  let farthest = 0;
  let heaviest = 0;
  for (let at = 4; at <= last; at += 4) {
    const weight = values[at + 3];
    if (!(weight * values[3] > 0)) return chord / 2;
    if (at === last) break;
    const dx = (values[at] / weight - from[0]) * scaleU;
    const dy = (values[at + 1] / weight - from[1]) * scaleV;
    farthest = Math.max(farthest, Math.abs(dx * y - dy * x) / chord);
    heaviest = Math.max(heaviest, Math.abs(weight));
  }
  // The ends lie on the chord, and their two polynomials always add up to 2^(1 - degree) or more.
  const odds = (heaviest * ((1 << (columns - 2)) - 1)) / Math.min(Math.abs(values[3]), Math.abs(values[last + 3]));
  return Math.min((farthest * odds) / (1 + odds), chord / 2);
}

/** The parameters at which a coordinate turns back. */
function turnsOf(net: BezierNet, axis: Axis): number[] {
  const { values, columns } = net;
  let ups = false;
  let downs = false;
  for (let at = 4; at < values.length; at += 4) {
    const here = values[at + axis] / values[at + 3];
    const step = here - values[at - 4 + axis] / values[at - 1];
    const bounded = values[at + 3] * values[3] > 0;
    ups ||= !bounded || step > 1e-13 * Math.abs(here);
    downs ||= !bounded || step < -1e-13 * Math.abs(here);
  }
  if (!(ups && downs)) return [];
  const rises = (t: number): boolean => evaluate(net, t)[2 + axis] > 0;
  const turns: number[] = [];
  const samples = 8 * columns;
  for (let i = 0, after = rises(0); i < samples; i++) {
    let low = i / samples;
    let high = (i + 1) / samples;
    const before = after;
    after = rises(high);
    if (before === after) continue;
    while (high - low > 1e-10) {
      if (rises((low + high) / 2) === before) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    if (low > 1e-6 && high < 1 - 1e-6) turns.push(low);
  }
  return turns;
}

function monotoneParts(net: BezierNet): BezierNet[] {
  const parts = [net];
  let done = 0;
  for (const t of turnsOf(net, 0)
    .concat(turnsOf(net, 1))
    .sort((a, b) => a - b)) {
    parts.push(...splitNet(parts.pop()!, 1, (t - done) / (1 - done)));
    done = t;
  }
  return parts;
}

/** The arcs of a loop, end to end. A straight arc bridges any gap, so the result is always closed. */
export function arcsOf(loop: TrimLoop, snap: Snap): Arc[] {
  const pointAt = ({ values }: BezierNet, at: number): Vec2 => [
    snap[0](values[at] / values[at + 3]),
    snap[1](values[at + 1] / values[at + 3]),
  ];
  const arcs: Arc[] = [];
  let first: Vec2 | undefined;
  const extend = (to: Vec2, net?: BezierNet): void => {
    first ??= to;
    const from = arcs.length > 0 ? arcs[arcs.length - 1].to : first;
    if (hasLength({ from, to })) arcs.push({ from, to, net });
  };
  for (const curve of loop) {
    const spline = splineOf(curve);
    const breaks = breaksOf(spline.bases[1]);
    for (let i = 1; i < breaks.length; i++) {
      const span = bezierNet(spline, [0, 1], [breaks[i - 1], breaks[i]]);
      for (const net of span.columns > 2 ? monotoneParts(span) : [span]) {
        const from = pointAt(net, 0);
        const to = pointAt(net, net.values.length - 4);
        if (!Number.isFinite(from[0] + from[1] + to[0] + to[1])) continue;
        extend(from);
        extend(to, net.columns > 2 ? net : undefined);
      }
    }
  }
  if (first) extend(first);
  return arcs;
}

export const hasLength = ({ from, to }: Arc): boolean => from[0] !== to[0] || from[1] !== to[1];
