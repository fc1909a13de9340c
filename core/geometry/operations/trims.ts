// What becomes of a surface's trim loops when it is split, or its domain changes.
import { InputError } from '../../errors.ts';
import { breaksOf, type Side } from '../basis.ts';
import { subdivide } from '../breaks.ts';
import { clamped } from '../change-of-basis.ts';
import { type CurveSpline, nurbsCurveOf } from '../coefficients.ts';
import { curveSplineDerivatives } from '../evaluate.ts';
import { endsOfSpline, lineSpline } from '../forms/constructions.ts';
import { surfaceDomain } from '../parametric.ts';
import { trimmedArea } from '../polygon.ts';
import { curveSpline } from '../spline.ts';
import type { NurbsCurve, Surface, TrimLoop } from '../types.ts';
import { type Direction, ORIGIN, subtract, type Vec3 } from '../vector.ts';

/** A span crosses a line fewer times than its order, and this many samples for each find the crossings. */
const SAMPLES_PER_ORDER = 16;

interface Piece {
  readonly spline: CurveSpline;
  readonly kept: boolean;
}

function cutAtCrossings(spline: CurveSpline, keeps: (point: readonly number[]) => boolean): Piece[] {
  const keptAt = (t: number): boolean => keeps(curveSplineDerivatives(spline, t, 0)[0]);
  const breaks = breaksOf(spline.basis);
  const [from, to] = [breaks[0], breaks.at(-1)!];
  const samples = subdivide(breaks, SAMPLES_PER_ORDER * spline.basis.order);
  const cuts = [from];
  const least = 1e-12 * (to - from);
  samples.slice(1).forEach((sample, i) => {
    let [low, high] = [samples[i], sample];
    const before = keptAt(low);
    if (before === keptAt(high)) return;
    for (let step = 0; step < 52; step++) {
      const middle = (low + high) / 2;
      if (keptAt(middle) === before) low = middle;
      else high = middle;
    }
    const cut = breaks.find((knot) => Math.abs(knot - high) < least) ?? high;
    if (cut - cuts.at(-1)! > least && cut < to) cuts.push(cut);
  });
  return cuts.map((start, i) => {
    const end = cuts[i + 1] ?? to;
    // Off the middle, where a symmetric piece might touch the line.
    return { spline: clamped(spline, [start, end]), kept: keptAt(start + 0.47 * (end - start)) };
  });
}

/** The runs of kept pieces in a loop that has some of each sort. */
function runsOf(pieces: readonly Piece[]): CurveSpline[][] {
  const start = pieces.findIndex(({ kept }) => !kept);
  const runs: CurveSpline[][] = [];
  [...pieces.slice(start), ...pieces.slice(0, start)].forEach(({ spline, kept }, i, all) => {
    if (kept && !all[i - 1].kept) runs.push([]);
    if (kept) runs.at(-1)!.push(spline);
  });
  return runs;
}

export function trimsWithin(trims: readonly TrimLoop[], direction: Direction, at: number, side: Side): TrimLoop[] {
  const axis = direction === 'u' ? 0 : 1;
  const sign = side === 'before' ? 1 : -1;
  const margin = 1e-14 * (1 + Math.abs(at));
  const loops: TrimLoop[] = [];
  const runs: CurveSpline[][] = [];
  for (const loop of trims) {
    const pieces = loop.flatMap((curve) =>
      cutAtCrossings(curveSpline(curve), (point) => sign * (at - point[axis]) > margin),
    );
    if (pieces.every(({ kept }) => kept)) loops.push(loop);
    else runs.push(...runsOf(pieces));
  }
  // Along the cut, with what is kept on the left, the n-th run to leave is joined to the n-th to enter.
  const ends = runs.map((run) => ({ run, entry: endsOfSpline(run[0])[0], exit: endsOfSpline(run.at(-1)!)[1] }));
  const [exits, entries] = (['exit', 'entry'] as const).map((end) =>
    [...ends].sort((a, b) => a[end][1 - axis] - b[end][1 - axis]),
  );
  const waiting = new Set(ends);
  for (let current of waiting) {
    const loop: CurveSpline[] = [];
    while (waiting.delete(current)) {
      const next = entries[exits.indexOf(current)];
      loop.push(...current.run, lineSpline(current.exit, next.entry));
      current = next;
    }
    loops.push(loop.map((spline) => nurbsCurveOf(spline)));
  }
  // Where there are only holes, the domain's border is the outline, and a side without any is whole.
  if (loops.length === 0 && trimmedArea(trims) > 0)
    throw new InputError(`The trims leave nothing of the surface ${side} ${direction} = ${at}.`);
  return loops;
}

export function transformControlPoints(curve: NurbsCurve, map: (point: Vec3) => Vec3): NurbsCurve {
  const moved = (point: Vec3, i: number): Vec3 =>
    curve.atInfinity?.includes(i) ? subtract(map(point), map(ORIGIN)) : map(point);
  return { ...curve, points: curve.points.map(moved) };
}

/** A changed surface with the trims of the original, at the same shares of its own domain. */
export function withTrimsOf<T extends Surface>(original: Surface, changed: T): T {
  if (!original.trims) return changed;
  const [before, after] = [surfaceDomain(original), surfaceDomain(changed)];
  if (before.flat().every((end, i) => end === after.flat()[i]))
    return changed.trims === original.trims ? changed : { ...changed, trims: original.trims };
  const stretched = (value: number, axis: number): number => {
    const [[from, to], [start, end]] = [before[axis], after[axis]];
    return start + ((value - from) / (to - from)) * (end - start);
  };
  const moved = (curve: NurbsCurve): NurbsCurve =>
    transformControlPoints(curve, ([u, v]) => [stretched(u, 0), stretched(v, 1), 0]);
  return { ...changed, trims: original.trims.map((loop) => loop.map(moved)) };
}
