// On a closed surface a boundary may cross the seam, or go right round. Trim loops must close in the plane.
import { domainOf } from '../../geometry/basis.ts';
import { type Bounds, boundsOf, centreOf } from '../../geometry/bounds.ts';
import { clamped } from '../../geometry/change-of-basis.ts';
import { changeAlong, nurbsSurfaceOf } from '../../geometry/coefficients.ts';
import { surfaceSpline } from '../../geometry/spline.ts';
import type { NurbsCurve, NurbsSurface, TrimLoop } from '../../geometry/types.ts';
import { add, subtract, type Vec3 } from '../../geometry/vector.ts';
import {
  backwards,
  endOf,
  polyline,
  type Region,
  regionAround,
  samplesOf,
  signedAreaOf,
  startOf,
  trimmed,
} from '../loops.ts';
import { domainsOf, overRange } from '../nurbs.ts';
import { concatenated } from './curves.ts';
import { SurfaceProjector } from './projection.ts';

const AXES = [0, 1] as const;
/** The share of a period by which a loop may overhang the seam through rounding alone. */
const OVERHANG = 1e-4;

const moved = (curve: NurbsCurve, by: Vec3): NurbsCurve => ({
  ...curve,
  points: curve.points.map((point) => add(point, by)),
});

const gapOf = (loop: TrimLoop): Vec3 => subtract(endOf(loop.at(-1)!), startOf(loop[0]));

function extentOf(loop: TrimLoop): Bounds {
  return boundsOf(loop.flatMap((curve) => samplesOf(curve, 64)))!;
}

/** Moves each curve by whole periods to where the last one ends. At a pole any jump is possible, so a loop starts there. */
function unrolled(loop: TrimLoop, projector: SurfaceProjector): { loop: TrimLoop; winds: boolean } {
  const atPole = loop.map((curve) => AXES.some((axis) => projector.isPole(axis, startOf(curve)[axis])));
  const first = Math.max(0, atPole.indexOf(true));
  const chain: NurbsCurve[] = [];
  for (const curve of [...loop.slice(first), ...loop.slice(0, first)]) {
    chain.push(
      chain.length === 0 ? curve : moved(curve, projector.periodsIn(subtract(endOf(chain.at(-1)!), startOf(curve)))),
    );
  }
  if (!atPole[first]) return { loop: chain, winds: projector.periodsIn(gapOf(chain)).some(Boolean) };
  // Meridians from pole to pole bound two faces, and the one on their left is meant.
  const second = atPole.indexOf(true, first + 1) - first;
  const [u, v] = projector.periods;
  const ways = [0, 1, -1].map((turns) =>
    chain.map((curve, at) => (second > 0 && at >= second ? moved(curve, [turns * u, turns * v, 0]) : curve)),
  );
  const least = OVERHANG * projector.widths[0] * projector.widths[1];
  return { loop: ways.find((way) => signedAreaOf(way) > least) ?? chain, winds: false };
}

/** Two boundaries that go round enclose the band between them. One alone encloses what lies between it and a pole. */
function band([first, second]: readonly TrimLoop[], projector: SurfaceProjector): TrimLoop {
  const turn = projector.periodsIn(gapOf(first));
  const [start, end] = [startOf(first[0]), endOf(first.at(-1)!)];
  if (second) {
    const opposed = gapOf(second).some((step, axis) => step * turn[axis] > 0)
      ? second.map(backwards).reverse()
      : second;
    const shift = projector.periodsIn(subtract(end, startOf(opposed[0])));
    return [...first, ...opposed.map((curve) => moved(curve, shift))];
  }
  const across = turn[0] ? 1 : 0;
  const [low, high] = projector.domains[across];
  const leftFirst = turn[0] > 0 || turn[1] < 0 ? [high, low] : [low, high];
  const edge = leftFirst.find((value) => projector.isPole(across, value)) ?? leftFirst[0];
  const onEdge = ([u, v]: Vec3): Vec3 => (across ? [u, edge, 0] : [edge, v, 0]);
  return [...first, polyline([onEdge(end), onEdge(start)])];
}

/** The same closed surface with its seam moved, so that its domain holds `from` to `to`. */
function reaching(surface: NurbsSurface, axis: 0 | 1, from: number, to: number): NurbsSurface {
  const spline = changeAlong(surfaceSpline(surface), axis ? 'v' : 'u', (open) => {
    const once = clamped(open);
    const [first, last] = domainOf(once.basis);
    const period = last - first;
    const laps = [
      [first - period, first],
      [first, last],
      [last, last + period],
    ] as const;
    const thrice = concatenated(
      laps.map((range) => ({ ...once, basis: overRange(once.basis, range) })),
      () => true,
    );
    return clamped(thrice, [Math.max(from, first - period), Math.min(to, last + period)]);
  });
  return nurbsSurfaceOf(spline);
}

/** The face within loops that were projected onto a surface curve by curve. `outlined` if one of them is its outline. */
export function faceWithin(
  surface: NurbsSurface,
  projector: SurfaceProjector,
  projected: readonly TrimLoop[],
  outlined: boolean,
): NurbsSurface {
  const chains = projected.map((loop) => unrolled(loop, projector));
  const winding = chains.filter(({ winds }) => winds).map(({ loop }) => loop);
  const closed = chains.filter(({ winds }) => !winds).map(({ loop }) => loop);
  const region =
    winding.length > 0
      ? { outline: band(winding, projector), holes: closed }
      : outlined
        ? regionAround(closed)
        : { holes: closed };
  return faceOverSeams(surface, projector, region);
}

/** The face within loops that the file gives in parameters. Those of a closed surface may run on past its seam. */
export function faceInParameters(surface: NurbsSurface, region: Region): NurbsSurface {
  const { outline = [] } = region;
  const domains = domainsOf(surface);
  const passed = AXES.filter((axis) => {
    const [from, to] = domains[axis];
    const slack = OVERHANG * (to - from);
    const [low, high] = [from - slack, to + slack];
    // Control points rule out most faces cheaply.
    if (outline.every(({ points }) => points.every((point) => point[axis] >= low && point[axis] <= high))) return false;
    // An outline that passes both sides is a loose way to say all of the surface.
    const { min, max } = extentOf(outline);
    return min[axis] < low ? max[axis] <= high : max[axis] > high;
  });
  const projector = passed.length > 0 ? new SurfaceProjector(surface) : undefined;
  return projector && passed.some((axis) => projector.periods[axis] > 0)
    ? faceOverSeams(surface, projector, region)
    : trimmed(surface, [region]);
}

/** Brings the loops into one period, and moves the seam out of the outline's way. */
function faceOverSeams(surface: NurbsSurface, projector: SurfaceProjector, region: Region): NurbsSurface {
  const centred = (loop: TrimLoop, centre: Vec3): TrimLoop => {
    const shift = projector.periodsIn(subtract(centre, centreOf(extentOf(loop))));
    return loop.map((curve) => moved(curve, shift));
  };
  const [u, v] = projector.domains.map(([from, to]) => (from + to) / 2);
  const outline = region.outline && centred(region.outline, [u, v, 0]);
  const extent = outline && extentOf(outline);
  const holes = region.holes.map((hole) => centred(hole, extent ? centreOf(extent) : [u, v, 0]));
  const reached = AXES.reduce((whole, axis) => {
    const [from, to] = projector.domains[axis];
    const slack = OVERHANG * projector.periods[axis];
    const overhangs = extent && slack > 0 && (extent.min[axis] < from - slack || extent.max[axis] > to + slack);
    return overhangs ? reaching(whole, axis, extent.min[axis] - slack, extent.max[axis] + slack) : whole;
  }, surface);
  return trimmed(reached, [{ outline, holes }]);
}
