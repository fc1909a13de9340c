// The constrained Delaunay triangles of a cell that trim curves pass through.
import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import type { Box } from '../bezier-net.ts';
import type { Cell } from './cell-layout.ts';
import type { Points } from './points.ts';
import type { Triangles } from './triangulation.ts';

type Delaunay = Delaunator<Float64Array>;

/** By their number of points. Making a triangulator costs more than running it on the few points of a typical cell. */
const triangulators: Delaunay[] = [];
/** With no more than this, a set of points fits the bits of an integer. */
const FEW_POINTS = 29;
/** Three more points keep a box's sides off the hull, where Delaunator drops collinear points. */
const FRAME = [-7, -5, 11, -4, 1, 13];

function framedDelaunay(points: readonly number[], parameters: Float64Array, box: Box): Delaunay {
  const known = triangulators[points.length];
  const coordinates = (known?.coords as Float64Array | undefined) ?? new Float64Array(2 * points.length + FRAME.length);
  for (let axis = 0; axis < 2; axis++) {
    // Scaling by a power of two is exact, so what was collinear stays so.
    const scale = 2 ** -Math.round(Math.log2(box[axis][1] - box[axis][0]));
    for (let i = 0; i < points.length; i++) coordinates[2 * i + axis] = parameters[2 * points[i] + axis] * scale;
    for (let at = axis; at < FRAME.length; at += 2) coordinates[2 * points.length + at] = coordinates[axis] + FRAME[at];
  }
  known?.update();
  const delaunay = known ?? new Delaunator(coordinates);
  if (points.length <= FEW_POINTS) triangulators[points.length] = delaunay;
  return delaunay;
}

const neighbours = new Int32Array(32);

/** For a triangulation of few points. `ends` has two for each edge. */
function hasEdges({ triangles }: Delaunay, ends: readonly number[]): boolean {
  neighbours.fill(0);
  for (let at = 0; at < triangles.length; at += 3) {
    const all = (1 << triangles[at]) | (1 << triangles[at + 1]) | (1 << triangles[at + 2]);
    for (let corner = at; corner < at + 3; corner++) neighbours[triangles[corner]] |= all;
  }
  for (let at = 0; at < ends.length; at += 2) if (!(neighbours[ends[at]] & (1 << ends[at + 1]))) return false;
  return true;
}

function constrain(delaunay: Delaunay, ends: readonly number[]): void {
  const constrainer = new Constrainautor(delaunay);
  for (let at = 0; at < ends.length; at += 2) {
    try {
      constrainer.constrainOne(ends[at], ends[at + 1]);
    } catch {
      // Chords within a rounding step of each other may still cross after untangling. One of them serves for both.
    }
  }
}

const isOnSide = (range: Box[0], from: number, to: number): boolean =>
  from === to && (from === range[0] || from === range[1]);

/** Adds the triangles that `keeps` picks. `chords` has the points at the two ends of each of the cell's arcs. */
export function triangulateTrimmedCell(
  points: Points,
  { box, arcs }: Cell,
  chords: readonly number[],
  keeps: (u: number, v: number) => boolean,
  kept: Triangles,
): void {
  const { parameters } = points;
  const [own, left] = points.waysRound(points.indexOf(box[0][0], box[1][0]), box[0][1], box[1][1]);
  for (let i = left.length - 2; i > 0; i--) own.push(left[i]);
  const ends: number[] = [];
  for (let i = 0; i < own.length; i++) ends.push(i, (i + 1) % own.length);
  const local = (point: number): number => {
    const index = own.indexOf(point);
    return index < 0 ? own.push(point) - 1 : index;
  };
  arcs.forEach(({ from, to }, i) => {
    // A chord of a curve that grazes a side may lie on it, and the side has its edges already.
    if (isOnSide(box[0], from[0], to[0]) || isOnSide(box[1], from[1], to[1])) return;
    ends.push(local(chords[2 * i]), local(chords[2 * i + 1]));
  });
  const delaunay = framedDelaunay(own, parameters, box);
  if (own.length > FEW_POINTS || !hasEdges(delaunay, ends)) constrain(delaunay, ends);
  const { triangles } = delaunay;
  for (let at = 0; at < triangles.length; at += 3) {
    if (Math.max(triangles[at], triangles[at + 1], triangles[at + 2]) >= own.length) continue;
    const a = own[triangles[at]];
    const b = own[triangles[at + 2]];
    const c = own[triangles[at + 1]];
    const u = parameters[2 * a] + parameters[2 * b] + parameters[2 * c];
    const v = parameters[2 * a + 1] + parameters[2 * b + 1] + parameters[2 * c + 1];
    if (keeps(u / 3, v / 3)) kept.add(a, b, c);
  }
}
