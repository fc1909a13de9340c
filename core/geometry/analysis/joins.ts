import { type Bounds, boundsOf, diagonalOf } from '../bounds.ts';
import { distance, type Vec3 } from '../vector.ts';
import { boundaryCurvesOf, type Edge } from './boundaries.ts';
import { curveSmoothness, edgeSmoothness, type End, inwardDerivatives, type Smoothness } from './continuity.ts';
import { overlaps, widen } from './sweep-and-prune.ts';
import { pathSamples } from './tight-bounds.ts';
import { parameterAt, type WorldCurve, type WorldSurface } from './world-shapes.ts';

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

interface JoinCandidate<Where> {
  readonly index: number;
  readonly at: Where;
  /** An end's point, or evenly spaced points of an edge. */
  readonly samples: readonly Vec3[];
  readonly size: number;
}

interface Match<Where> {
  readonly a: JoinCandidate<Where>;
  readonly b: JoinCandidate<Where>;
  readonly reversed: boolean;
  readonly apart: number;
}

function sizeOf(points: readonly Vec3[]): number {
  const box = boundsOf(points);
  return box ? diagonalOf(box) : 0;
}

function compare<Where>(a: JoinCandidate<Where>, b: JoinCandidate<Where>): Match<Where> {
  const apart = (samples: readonly Vec3[]): number =>
    Math.max(...samples.map((sample, i) => distance(sample, a.samples[i])));
  const [forward, backward] = [apart(b.samples), apart([...b.samples].reverse())];
  return { a, b, reversed: backward < forward, apart: Math.min(forward, backward) };
}

/** Pairs ends and edges off, the nearest first, so that a gap is only reported between ends and edges that have no better partner. */
function pairUp<Where>(all: readonly JoinCandidate<Where>[]): Match<Where>[] {
  const candidates = all.filter((candidate) => candidate.size > 0 && candidate.samples.flat().every(Number.isFinite));
  const boxes = candidates.map(({ samples, size }): Bounds =>
    widen({ min: samples[samples.length >> 1], max: samples[samples.length >> 1] }, REACH * size),
  );
  const matches = overlaps(boxes)
    .flatMap((others, i) => others.filter((j) => j > i).map((j) => compare(candidates[i], candidates[j])))
    .filter(({ a, b, apart }) => apart <= (a.index === b.index ? TOUCH : REACH) * Math.min(a.size, b.size))
    .sort((p, q) => p.apart - q.apart);
  const taken = new Set<JoinCandidate<Where>>();
  return matches.filter(({ a, b }) => !taken.has(a) && !taken.has(b) && taken.add(a).add(b));
}

function joinOf<Where>({ a, b, reversed }: Match<Where>, smoothness: Smoothness): ShapeJoin<Where> {
  const point = a.samples[a.samples.length >> 1];
  return { a: { index: a.index, at: a.at }, b: { index: b.index, at: b.at }, reversed, point, ...smoothness };
}

export function pathJoins(paths: readonly WorldCurve[]): ShapeJoin<End>[] {
  const candidates = paths.flatMap((path, index) => {
    const size = sizeOf(pathSamples(path));
    return (['start', 'end'] as const).map((at) => ({ index, at, size, samples: [inwardDerivatives(path, at)[0]] }));
  });
  return pairUp(candidates).map((match) => {
    const { a, b } = match;
    return joinOf(match, curveSmoothness(paths[a.index], a.at, paths[b.index], b.at, Math.max(a.size, b.size)));
  });
}

/** Between whole edges of untrimmed faces. A collapsed edge joins nothing. */
export function faceJoins(faces: readonly WorldSurface[]): ShapeJoin<Edge>[] {
  const candidates = faces.flatMap((face, index) => {
    if (face.trims.length > 0) return [];
    const own = boundaryCurvesOf(face).flatMap((boundary) => {
      const samples = [0, 0.25, 0.5, 0.75, 1].map(
        (share) => boundary.derivatives(parameterAt(boundary.breaks, share), 0)[0],
      );
      return boundary.edge ? { index, at: boundary.edge, samples, size: sizeOf(samples) } : [];
    });
    const longest = Math.max(...own.map((candidate) => candidate.size));
    return own.filter((candidate) => candidate.size > TOUCH * longest);
  });
  return pairUp(candidates).map((match) => {
    const { a, b, reversed } = match;
    return joinOf(
      match,
      edgeSmoothness(faces[a.index], a.at, faces[b.index], b.at, reversed, Math.max(a.size, b.size)),
    );
  });
}
