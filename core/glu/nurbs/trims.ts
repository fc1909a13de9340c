// Says which trim loop is open, crossing or running the wrong way.
import type { Place } from '../../errors.ts';
import { breaksOf } from '../../geometry/basis.ts';
import { curveFunction } from '../../geometry/parametric.ts';
import type { NurbsCurve } from '../../geometry/types.ts';
import { nurbsError, shown, type NurbsError } from '../errors.ts';
import { findCrossing, signedArea, windingAround, type Point } from './polygons.ts';

export interface Loop {
  readonly curves: NurbsCurve[];
  /** Of its gluBeginTrim. */
  readonly place: Place;
}

export interface TrimFault {
  readonly code: number;
  readonly message: string;
  readonly place: Place;
}

/** GLU joins ends that are this close. */
const JOIN_TOLERANCE = 1e-5;
const STEPS_PER_CURVED_SPAN = 16;

const shownPoint = ([u, v]: Point): string => `(${shown(u)}, ${shown(v)})`;
const areJoined = (a: Point, b: Point): boolean =>
  Math.abs(a[0] - b[0]) <= JOIN_TOLERANCE && Math.abs(a[1] - b[1]) <= JOIN_TOLERANCE;

function polylineOf(curve: NurbsCurve): Point[] {
  const breaks = breaksOf(curve);
  const steps = curve.order > 2 ? STEPS_PER_CURVED_SPAN : 1;
  const { derivatives } = curveFunction(curve);
  return Array.from({ length: (breaks.length - 1) * steps + 1 }, (_, i) => {
    const span = Math.floor(i / steps);
    const share = (i % steps) / steps;
    return derivatives(share ? breaks[span] + share * (breaks[span + 1] - breaks[span]) : breaks[span], 0)[0];
  });
}

function gapIn(pieces: readonly Point[][]): string | undefined {
  const after = (index: number): number => (index + 1) % pieces.length;
  const index = pieces.findIndex((piece, i) => !areJoined(piece.at(-1)!, pieces[after(i)][0]));
  if (index < 0) return undefined;
  const [end, start] = [pieces[index].at(-1)!, pieces[after(index)][0]].map(shownPoint);
  return pieces.length === 1
    ? `it starts at ${start} and ends at ${end}. Repeat the first point at the end.`
    : `curve ${index + 1} ends at ${end}, and curve ${after(index) + 1} starts at ${start}. Make them meet.`;
}

/** Each corner once. */
function polygonOf(pieces: readonly Point[][]): Point[] {
  const points = pieces.flatMap((piece) => piece.slice(0, -1));
  return points.filter((point, i) => !areJoined(point, points[(i + 1) % points.length]));
}

function wrongWay(polygons: readonly Point[][], index: number): string | undefined {
  const area = signedArea(polygons[index]);
  if (area === 0) return undefined;
  // Loops may touch, so most of a loop's corners decide what it lies in.
  const probes = [0, 1, 2].map((third) => polygons[index][Math.floor((third * polygons[index].length) / 3)]);
  const around = polygons.reduce((sum, other, i) => {
    return i === index ? sum : sum + probes.map((probe) => windingAround(other, probe)).sort((a, b) => a - b)[1];
  }, 0);
  if (area < 0 && around < 1)
    return 'runs clockwise, so it cuts a hole, but no loop keeps the region around it. Reverse it, or add an anticlockwise loop along the border.';
  if (area > 0 && around > 0)
    return 'runs anticlockwise inside a region that is already kept. To cut a hole, reverse its points.';
  return undefined;
}

/** The first thing wrong with a surface's loops, which are counted from 1. */
export function trimFaultOf(loops: readonly Loop[]): TrimFault | undefined {
  const fault = (index: number, error: NurbsError, message: string): TrimFault => ({
    code: nurbsError(error),
    message: `trim loop ${index + 1} ${message}`,
    place: loops[index].place,
  });
  const pieces = loops.map(({ curves }) => curves.map(polylineOf));
  for (const [index, loop] of pieces.entries()) {
    if (!loop.every((piece) => piece.every(([u, v]) => Number.isFinite(u + v))))
      return fault(index, 'emptyTrim', 'passes through infinity. Keep its weights above 0.');
    const gap = gapIn(loop);
    if (gap) return fault(index, 'unconnected', `is open: ${gap}`);
  }
  const polygons = pieces.map(polygonOf);
  const crossing = findCrossing(polygons);
  if (crossing) {
    const [first, second] = crossing.polygons;
    const other = first === second ? 'itself' : `loop ${first + 1}`;
    return fault(second, 'crossing', `crosses ${other} near ${shownPoint(crossing.point)}. Loops must stay apart.`);
  }
  // The outermost first, since a wrong one makes all within it seem wrong.
  const sizes = polygons.map((polygon) => Math.abs(signedArea(polygon)));
  for (const index of [...polygons.keys()].sort((a, b) => sizes[b] - sizes[a])) {
    const message = wrongWay(polygons, index);
    if (message) return fault(index, 'misoriented', message);
  }
  return undefined;
}
