// Says which trim loop is open, crossing or running the wrong way.
import { equal } from '../../equal.ts';
import type { Place } from '../../errors.ts';
import { breaksOf } from '../../geometry/basis.ts';
import { asOneRow } from '../../geometry/coefficients.ts';
import { PointEvaluator } from '../../geometry/point-evaluator.ts';
import { curveSpline } from '../../geometry/spline.ts';
import type { NurbsCurve, TrimLoop } from '../../geometry/types.ts';
import type { Interval } from '../../geometry/vector.ts';
import { check } from '../../gl/table.ts';
import { formatNumber, type NurbsError } from '../errors.ts';
import { MAX_TRIM_POINTS } from '../limits.ts';
import { findCrossing, pointInside, signedArea, windingAround, type Point } from './polygons.ts';

export interface Loop {
  readonly pieces: { readonly curve: NurbsCurve; readonly isPolyline: boolean }[];
  /** Of its gluBeginTrim. */
  readonly location: Place;
}

interface TrimProblem {
  /** Counted from 0. */
  readonly loop: number;
  readonly message: string;
  /** For the error callback, if it is to hear. */
  readonly error?: NurbsError;
  /** The surface can be drawn all the same. */
  readonly isRepaired?: boolean;
}

/** A loop with its gaps bridged. */
interface Closed {
  readonly curves: NurbsCurve[];
  readonly corners: Point[];
  readonly problems: TrimProblem[];
}

/** GLU joins ends that are this close. */
const JOIN_TOLERANCE = 1e-5;
/** A gap below this share of its loop's length is a rounding slip, as from a short value of π. */
const SLIGHT_GAP = 0.01;
const STEPS_PER_CURVED_SPAN = 16;

const formatPoint = ([u, v]: Point): string => `(${formatNumber(u)}, ${formatNumber(v)})`;
const areJoined = (a: Point, b: Point): boolean =>
  Math.abs(a[0] - b[0]) <= JOIN_TOLERANCE && Math.abs(a[1] - b[1]) <= JOIN_TOLERANCE;

function polylineOf(curve: NurbsCurve): Point[] {
  const breaks = breaksOf(curve);
  const steps = curve.order > 2 ? STEPS_PER_CURVED_SPAN : 1;
  const evaluator = new PointEvaluator(asOneRow(curveSpline(curve)));
  const points: Point[] = [];
  for (let span = 1; span < breaks.length; span++) {
    const [from, to] = [breaks[span - 1], breaks[span]];
    for (let step = 0; step < steps; step++)
      points.push(evaluator.moveTo(0, from + (step / steps) * (to - from)).point);
  }
  points.push(evaluator.moveTo(0, breaks.at(-1)!).point);
  return points;
}

const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

function segment(...ends: Point[]): NurbsCurve {
  return { kind: 'nurbs-curve', order: 2, knots: [0, 0, 1, 1], points: ends.map(([u, v]) => [u, v, 0]) };
}

/** GLU bridges a gap between polylines, and programs rely on that. It refuses one beside a NURBS curve. */
function close({ pieces }: Loop, loop: number): Closed {
  const lines = pieces.map(({ curve }) => polylineOf(curve));
  const points = lines.length === 1 ? lines[0] : lines.flat();
  if (!points.every((point) => Number.isFinite(point[0] + point[1]))) {
    const message = 'passes through infinity. Keep its weights above 0.';
    return { curves: [], corners: [], problems: [{ loop, message, error: 'emptyTrim' }] };
  }
  const length = points.reduce((sum, point, i) => sum + distance(point, points.at(i - 1)!), 0);
  const problems: TrimProblem[] = [];
  const curves = pieces.flatMap(({ curve, isPolyline }, i) => {
    const next = (i + 1) % pieces.length;
    const [end, start] = [lines[i].at(-1)!, lines[next][0]];
    if (areJoined(end, start)) return [curve];
    const message =
      next === i
        ? `is open: it starts at ${formatPoint(start)} and ends at ${formatPoint(end)}. End it where it starts.`
        : `is open: curve ${i + 1} ends at ${formatPoint(end)}, and curve ${next + 1} starts at ${formatPoint(start)}. Make them meet.`;
    const isRepaired = isPolyline && pieces[next].isPolyline;
    const isSlight = isRepaired && distance(end, start) < SLIGHT_GAP * length;
    problems.push({ loop, message, isRepaired, error: isSlight ? undefined : 'unconnected' });
    return [curve, segment(end, start)];
  });
  const corners = points.filter((point, i) => !areJoined(point, points.at(i - 1)!));
  return { curves, corners, problems };
}

function wrongWay(polygons: readonly Point[][], index: number): string | undefined {
  const area = signedArea(polygons[index]);
  if (area === 0) return undefined;
  const probe = pointInside(polygons[index]);
  const around = polygons.reduce((sum, other, i) => (i === index ? sum : sum + windingAround(other, probe)), 0);
  if (area < 0 && around < 1)
    return 'runs clockwise, so it cuts a hole, but no loop keeps the region around it. Reverse it, or add an anticlockwise loop along the border.';
  if (area > 0 && around > 0)
    return 'runs anticlockwise inside a region that is already kept. To cut a hole, reverse its points.';
  return undefined;
}

function layoutProblems(polygons: readonly Point[][]): TrimProblem[] {
  const crossing = findCrossing(polygons);
  if (crossing) {
    const [first, loop] = crossing.polygons;
    const other = first === loop ? 'itself' : `loop ${first + 1}`;
    const message = `crosses ${other} near ${formatPoint(crossing.point)}. Loops must stay apart.`;
    return [{ loop, message, error: 'crossing' }];
  }
  // The outermost first, since a wrong one makes all within it seem wrong.
  const sizes = polygons.map((polygon) => Math.abs(signedArea(polygon)));
  for (const loop of [...polygons.keys()].sort((a, b) => sizes[b] - sizes[a])) {
    const message = wrongWay(polygons, loop);
    if (message) return [{ loop, message, error: 'misoriented' }];
  }
  return [];
}

function strayProblems(polygons: readonly Point[][], domain: readonly Interval[]): TrimProblem[] {
  const strays = (value: number, range: Interval): boolean =>
    Math.max(range[0] - value, value - range[1]) > SLIGHT_GAP * (range[1] - range[0]);
  return polygons.flatMap((polygon, loop) => {
    const point = polygon.find((corner) => strays(corner[0], domain[0]) || strays(corner[1], domain[1]));
    if (!point) return [];
    const [u, v] = domain.map((ends) => ends.map(formatNumber).join(' to '));
    const message = `leaves the surface's domain at ${formatPoint(point)}. Trim points are parameters: u runs from ${u}, and v from ${v}.`;
    return { loop, message, isRepaired: true };
  });
}

/** A surface's loops, closed, and what is wrong with them. */
function validateLoops(
  loops: readonly Loop[],
  domain: readonly Interval[],
): { trims: TrimLoop[]; problems: TrimProblem[] } {
  const points = loops.flatMap(({ pieces }) => pieces).reduce((sum, { curve }) => sum + curve.points.length, 0);
  check(points <= MAX_TRIM_POINTS, undefined, `${points} trim points are past the limit of ${MAX_TRIM_POINTS}.`);
  const closed = loops.map(close);
  const problems = closed.flatMap((loop) => loop.problems);
  if (problems.every(({ isRepaired }) => isRepaired))
    problems.push(...layoutProblems(closed.map(({ corners }) => corners)));
  if (domain.length === 2)
    problems.push(
      ...strayProblems(
        closed.map(({ corners }) => corners),
        domain,
      ),
    );
  return { trims: closed.map(({ curves }) => curves), problems };
}

/** Validates as `validateLoops` does, but only once for as long as the same loops are given again, as in an animation. */
export function loopValidator(): typeof validateLoops {
  let last: { readonly given: unknown; readonly result: ReturnType<typeof validateLoops> } | undefined;
  return (loops, domain) => {
    const given = [loops.map(({ pieces }) => pieces), domain];
    if (!last || !equal(last.given, given)) last = { given, result: validateLoops(loops, domain) };
    return last.result;
  };
}
