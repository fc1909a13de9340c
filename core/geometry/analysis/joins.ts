import { type Bounds, boundsOf, diagonalOf } from '../bounds.ts';
import { distance, type Vec3 } from '../vector.ts';
import { bordersOf, type Edge } from './borders.ts';
import { curveSmoothness, edgeSmoothness, type End, inwardDerivatives, type Smoothness } from './continuity.ts';
import { pathSamples } from './extent.ts';
import { overlaps, widen } from './neighbours.ts';
import { type Face, parameterAt, type Path } from './placed.ts';

export interface ShapeJoin<Where> extends Smoothness {
  readonly a: { readonly index: number; readonly at: Where };
  readonly b: { readonly index: number; readonly at: Where };
  /** The two edges run in opposite directions. */
  readonly reversed: boolean;
  readonly point: Vec3;
}

/** Ends and edges this near, as a share of their size, are taken to be meant to meet. */
const REACH = 0.05;
const TOUCH = 1e-6;

interface Rim<Where> {
  readonly index: number;
  readonly at: Where;
  /** An end's point, or evenly spaced points of an edge. */
  readonly marks: readonly Vec3[];
  readonly size: number;
}

interface Match<Where> {
  readonly a: Rim<Where>;
  readonly b: Rim<Where>;
  readonly reversed: boolean;
  readonly apart: number;
}

function sizeOf(points: readonly Vec3[]): number {
  const box = boundsOf(points);
  return box ? diagonalOf(box) : 0;
}

function compare<Where>(a: Rim<Where>, b: Rim<Where>): Match<Where> {
  const apart = (marks: readonly Vec3[]): number => Math.max(...marks.map((mark, i) => distance(mark, a.marks[i])));
  const [forward, backward] = [apart(b.marks), apart([...b.marks].reverse())];
  return { a, b, reversed: backward < forward, apart: Math.min(forward, backward) };
}

/** Pairs rims off, the nearest first, so that a gap is only reported between rims that have no better partner. */
function pairUp<Where>(all: readonly Rim<Where>[]): Match<Where>[] {
  const rims = all.filter((rim) => rim.size > 0 && rim.marks.flat().every(Number.isFinite));
  const boxes = rims.map(({ marks, size }): Bounds =>
    widen({ min: marks[marks.length >> 1], max: marks[marks.length >> 1] }, REACH * size),
  );
  const matches = overlaps(boxes)
    .flatMap((others, i) => others.filter((j) => j > i).map((j) => compare(rims[i], rims[j])))
    .filter(({ a, b, apart }) => apart <= (a.index === b.index ? TOUCH : REACH) * Math.min(a.size, b.size))
    .sort((p, q) => p.apart - q.apart);
  const taken = new Set<Rim<Where>>();
  return matches.filter(({ a, b }) => !taken.has(a) && !taken.has(b) && taken.add(a).add(b));
}

function joinOf<Where>({ a, b, reversed }: Match<Where>, smoothness: Smoothness): ShapeJoin<Where> {
  const point = a.marks[a.marks.length >> 1];
  return { a: { index: a.index, at: a.at }, b: { index: b.index, at: b.at }, reversed, point, ...smoothness };
}

export function pathJoins(paths: readonly Path[]): ShapeJoin<End>[] {
  const rims = paths.flatMap((path, index) => {
    const size = sizeOf(pathSamples(path));
    return (['start', 'end'] as const).map((at) => ({ index, at, size, marks: [inwardDerivatives(path, at)[0]] }));
  });
  return pairUp(rims).map((match) => {
    const { a, b } = match;
    return joinOf(match, curveSmoothness(paths[a.index], a.at, paths[b.index], b.at, Math.max(a.size, b.size)));
  });
}

/** Between whole edges of untrimmed faces. A collapsed edge joins nothing. */
export function faceJoins(faces: readonly Face[]): ShapeJoin<Edge>[] {
  const rims = faces.flatMap((face, index) => {
    if (face.trims.length > 0) return [];
    const own = bordersOf(face).flatMap((border) => {
      const marks = [0, 0.25, 0.5, 0.75, 1].map((share) => border.derivatives(parameterAt(border.breaks, share), 0)[0]);
      return border.edge ? { index, at: border.edge, marks, size: sizeOf(marks) } : [];
    });
    const longest = Math.max(...own.map((rim) => rim.size));
    return own.filter((rim) => rim.size > TOUCH * longest);
  });
  return pairUp(rims).map((match) => {
    const { a, b, reversed } = match;
    return joinOf(
      match,
      edgeSmoothness(faces[a.index], a.at, faces[b.index], b.at, reversed, Math.max(a.size, b.size)),
    );
  });
}
