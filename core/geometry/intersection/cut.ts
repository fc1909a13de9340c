// The trim loops that keep what lies on one side of another surface, by Weiler and Atherton's walk.
import { InputError } from '../../errors.ts';
import { closestOnCurve } from '../analysis/closest.ts';
import { keepsOutside, polygonAlong } from '../analysis/trim-loops.ts';
import { worldCurveOf, type WorldSurface } from '../analysis/world-shapes.ts';
import { domainOf } from '../basis.ts';
import { diagonalOf } from '../bounds.ts';
import { clamped } from '../change-of-basis.ts';
import { nurbsCurveOf } from '../coefficients.ts';
import { toNurbsCurve } from '../operations/convert.ts';
import { endsOf } from '../parametric.ts';
import { rectangle, signedArea, windingNumber } from '../polygon.ts';
import { curveSpline } from '../spline.ts';
import type { NurbsCurve, TrimLoop } from '../types.ts';
import { clamp, cross, distance, dot, subtract, type Vec3 } from '../vector.ts';
import { type Arc, endsOfArc, partsKept, pointOf, reversedArc } from './arc.ts';
import { curveAlongArc } from './branches.ts';
import { crossingsOf } from './intersection.ts';
import type { Operand } from './operands.ts';
import type { Precision } from './precision.ts';
import { inPlaneOf, widthsOf } from './trimming.ts';

/** Of the cutter. Its normals point to the front. */
export type CutSide = 'front' | 'back';

/** A place on a trim loop is the index of a curve plus the share of the way along it. */
interface OnBoundary {
  readonly loop: number;
  readonly place: number;
}

/** In the parameter plane, with what is kept on its left. */
interface Cut {
  readonly arc: Arc;
  readonly entry?: OnBoundary;
  readonly exit?: OnBoundary;
}

/** As a multiple of the tolerance, in the parameter plane. */
const SAME_PLACE = 50;

/** With the domain's border, where that is the outline. */
function boundariesOf({ trims, breaks }: WorldSurface): readonly TrimLoop[] {
  if (!keepsOutside(trims.map((loop) => polygonAlong(loop, 32)))) return trims;
  return [[toNurbsCurve({ kind: 'polyline-curve', points: rectangle(breaks.map(endsOf)), closed: true })], ...trims];
}

function onBoundary(boundaries: readonly TrimLoop[], point: Vec3, radius: number): OnBoundary | undefined {
  let found: OnBoundary | undefined;
  let least = radius;
  boundaries.forEach((curves, loop) =>
    curves.forEach((curve, index) => {
      const foot = closestOnCurve(worldCurveOf(curve), point);
      const [from, to] = domainOf(curve);
      if (foot.distance >= least) return;
      least = foot.distance;
      found = { loop, place: index + (foot.parameters - from) / (to - from) };
    }),
  );
  return found;
}

/** `length` is in curves, and may go past the loop's end. */
function stretchOf(loop: TrimLoop, start: number, length: number): NurbsCurve[] {
  const curves: NurbsCurve[] = [];
  for (let index = Math.floor(start); index < start + length; index++) {
    const curve = loop[index % loop.length];
    const [from, to] = domainOf(curve);
    const [a, b] = [start, start + length].map((place) => from + clamp(place - index, 0, 1) * (to - from));
    if (b - a > 1e-9 * (to - from)) curves.push(nurbsCurveOf(clamped(curveSpline(curve), [a, b])));
  }
  return curves;
}

/** The cut that goes on from another's end, and turns farthest to the left. */
function continuation({ arc }: Cut, cuts: readonly Cut[], radius: number): Cut | undefined {
  const [, , before, end] = arc.at(-1)!.map(pointOf);
  const heading = subtract(end, before);
  const turnOf = (next: Cut): number => {
    const onward = subtract(pointOf(next.arc[0][1]), pointOf(next.arc[0][0]));
    return Math.atan2(cross(heading, onward)[2], dot(heading, onward));
  };
  const starting = cuts.filter((next) => distance(pointOf(next.arc[0][0]), end) <= radius);
  return starting.sort((a, b) => turnOf(b) - turnOf(a))[0];
}

/** The way along a boundary from where a cut leaves the surface to where the next enters it. */
function detour({ exit }: Cut, cuts: readonly Cut[], boundaries: readonly TrimLoop[]): [NurbsCurve[], Cut] {
  const entering = cuts.filter(({ entry }) => entry && entry.loop === exit?.loop);
  if (!exit || entering.length === 0)
    throw new InputError('The cutting surface ends before it has cut all the way across. Make it larger.');
  const loop = boundaries[exit.loop];
  const wayTo = ({ entry }: Cut): number => (entry!.place - exit.place + loop.length) % loop.length;
  const [next] = entering.sort((a, b) => wayTo(a) - wayTo(b));
  return [stretchOf(loop, exit.place, wayTo(next)), next];
}

/** Each curve starts exactly where the last ends, and all lie in the domain. */
function closed(curves: readonly NurbsCurve[], { breaks }: WorldSurface): TrimLoop {
  const inDomain = ([u, v]: Vec3): Vec3 => [clamp(u, ...endsOf(breaks[0])), clamp(v, ...endsOf(breaks[1])), 0];
  return curves.map((curve, i) => ({
    ...curve,
    points: [inDomain(curves.at(i - 1)!.points.at(-1)!), ...curve.points.slice(1, -1), inDomain(curve.points.at(-1)!)],
  }));
}

interface Described {
  readonly loop: TrimLoop;
  readonly polygon: readonly Vec3[];
  readonly area: number;
}

/** Adds the loops that no cut reaches, where they still bound what is kept. */
function withUncut(made: readonly TrimLoop[], uncut: readonly TrimLoop[]): TrimLoop[] {
  const described = (loop: TrimLoop): Described => {
    const polygon = polygonAlong(loop, 64);
    return { loop, polygon, area: signedArea(polygon) };
  };
  const largestFirst = (a: Described, b: Described): number => Math.abs(b.area) - Math.abs(a.area);
  const windingAt = ({ polygon }: Described, { polygon: [[u, v]] }: Described): number => windingNumber(polygon, u, v);
  const fresh = made.map(described).sort(largestFirst);
  const kept = [...fresh];
  for (const old of uncut.map(described).sort(largestFirst)) {
    const outermost = fresh.find((one) => windingAt(old, one) !== 0);
    const isWanted =
      old.area > 0 ? !outermost || outermost.area < 0 : kept.reduce((sum, one) => sum + windingAt(one, old), 0) > 0;
    if (isWanted) kept.push(old);
  }
  return kept.sort(largestFirst).map(({ loop }) => loop);
}

/** Both operands are surfaces. */
export function trimsBeside(surface: Operand, cutter: Operand, kept: CutSide, precision: Precision): TrimLoop[] {
  const face = surface.face!;
  const { arcs, coincident } = crossingsOf([surface, cutter], precision);
  if (coincident) throw new InputError('The surfaces share an area, so neither cuts the other.');
  const tolerance = (Math.min(...widthsOf(face)) * precision.tolerance) / diagonalOf(surface.bounds);
  const radius = SAME_PLACE * tolerance;
  const boundaries = boundariesOf(face);
  const cuts = arcs
    .map((arc) => inPlaneOf(kept === 'back' ? arc : reversedArc(arc), 0))
    // One that runs along a boundary cuts nothing off.
    .flatMap((arc) => partsKept(arc, [], (middle) => !onBoundary(boundaries, pointOf(middle), tolerance)))
    .map((arc): Cut => {
      const [entry, exit] = endsOfArc(arc).map((end) => onBoundary(boundaries, pointOf(end), radius));
      return { arc, entry, exit };
    });
  if (cuts.length === 0) throw new InputError('The surfaces do not cross, so there is nothing to cut.');

  const waiting = new Set(cuts);
  const loops: TrimLoop[] = [];
  const reached = new Set<number>();
  for (const first of waiting) {
    const curves: NurbsCurve[] = [];
    for (let cut = first; waiting.delete(cut);) {
      curves.push(toNurbsCurve(curveAlongArc(cut.arc, tolerance)));
      const open = [...waiting, first];
      const next = continuation(cut, open, radius);
      const [along, entering] = next ? [[], next] : detour(cut, open, boundaries);
      if (!next) reached.add(cut.exit!.loop);
      curves.push(...along);
      cut = entering;
    }
    loops.push(closed(curves, face));
  }
  return withUncut(
    loops,
    boundaries.filter((_, loop) => !reached.has(loop)),
  );
}
