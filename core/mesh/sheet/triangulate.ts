// Each cell is triangulated by itself, through every point on its sides. So no triangle leaves its cell, which is what
// the error bound needs, and neighbours of different sizes still meet exactly.
import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import type { Box } from '../adaptive/blocks.ts';
import type { Arc } from '../trim/arcs.ts';
import type { Cell, Layout } from './layout.ts';
import { Points } from './points.ts';

/** A mesh in the parameter plane. */
export interface Triangulation {
  /** u v for each point. Some may be in no triangle. */
  readonly parameters: readonly number[];
  /** Three points for each triangle, counterclockwise. */
  readonly corners: readonly number[];
  /** The curved arcs that edges stand for, by `edgeKey`. */
  readonly arcs: ReadonlyMap<number, Arc>;
}

export const edgeKey = (from: number, to: number): number => from * 2 ** 26 + to;

/** The two ways round a box from its least corner to its greatest: first along u, and first along v. */
function pathsRound(points: Points, [u, v]: Box): [number[], number[]] {
  const [start, end] = [points.indexOf(u[0], v[0]), points.indexOf(u[1], v[1])];
  return [
    [start, ...points.between(1, v[0], u), points.indexOf(u[1], v[0]), ...points.between(0, u[1], v), end],
    [start, ...points.between(0, u[0], v), points.indexOf(u[0], v[1]), ...points.between(1, v[1], u), end],
  ];
}

/** Zips the two paths together. A plain box is split as `glEvalMesh2` splits it. */
function fillWhole(points: Points, box: Box, corners: number[]): void {
  const [right, left] = pathsRound(points, box);
  const { parameters } = points;
  const progress = (point: number): number =>
    parameters[2 * point] / (box[0][1] - box[0][0]) + parameters[2 * point + 1] / (box[1][1] - box[1][0]);
  let [i, j] = [1, 1];
  corners.push(left[1], left[0], right[1]);
  while (i < right.length - 2 || j < left.length - 2) {
    const onRight = j === left.length - 2 || (i < right.length - 2 && progress(right[i + 1]) < progress(left[j + 1]));
    corners.push(left[j], right[i], onRight ? right[++i] : left[++j]);
  }
  corners.push(left[j], right[i], right[i + 1]);
}

/** The constrained Delaunay triangles of a cell that arcs pass through, of which `keeps` picks some. */
function fillCut(
  points: Points,
  { box, arcs }: Cell,
  keeps: (u: number, v: number) => boolean,
  corners: number[],
): void {
  const { parameters } = points;
  const locals = new Map<number, number>();
  const local = (point: number): number => locals.get(point) ?? locals.set(point, locals.size).size - 1;
  const edges = [
    ...pathsRound(points, box).flatMap((path) => path.slice(1).map((to, i) => [path[i], to])),
    ...arcs.map(({ from, to }) => [points.indexOf(...from), points.indexOf(...to)]),
  ].map(([from, to]): [number, number] => [local(from), local(to)]);
  const globals = [...locals.keys()];
  // Scaling by powers of two is exact, so what was collinear stays so.
  const [scaleU, scaleV] = box.map(([from, to]) => 2 ** -Math.round(Math.log2(to - from)));
  const coordinates = globals.flatMap((point) => [parameters[2 * point] * scaleU, parameters[2 * point + 1] * scaleV]);
  // A frame keeps the box's sides off the hull, where Delaunator drops collinear points.
  const [x, y] = coordinates;
  coordinates.push(x - 7, y - 5, x + 11, y - 4, x + 1, y + 13);
  const delaunay = new Delaunator(Float64Array.from(coordinates));
  const { triangles } = new Constrainautor(delaunay, edges).del;
  for (let at = 0; at < triangles.length; at += 3) {
    if (Math.max(triangles[at], triangles[at + 1], triangles[at + 2]) >= globals.length) continue;
    const [a, b, c] = [globals[triangles[at]], globals[triangles[at + 2]], globals[triangles[at + 1]]];
    const centre = (axis: number): number =>
      (parameters[2 * a + axis] + parameters[2 * b + axis] + parameters[2 * c + axis]) / 3;
    if (keeps(centre(0), centre(1))) corners.push(a, b, c);
  }
}

export function triangulate(layout: Layout): Triangulation {
  const points = new Points();
  const arcs = new Map<number, Arc>();
  const register = (arc: Arc): void => {
    const key = edgeKey(points.indexOf(...arc.from), points.indexOf(...arc.to));
    if (arc.net) arcs.set(key, arc);
  };
  for (const cell of layout.cells) {
    for (const u of cell.box[0]) for (const v of cell.box[1]) points.indexOf(u, v);
    cell.arcs.forEach(register);
  }
  for (const { from, to } of layout.asides) register({ from, to });
  const keeps = layout.keeper();
  const corners: number[] = [];
  for (const cell of layout.cells) {
    if (cell.arcs.length) fillCut(points, cell, keeps, corners);
    else fillWhole(points, cell.box, corners);
  }
  return { parameters: points.parameters, corners, arcs };
}
