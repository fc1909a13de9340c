import { subdivide } from '../breaks.ts';
import { endsOf } from '../parametric.ts';
import { addScaled, angleBetween, distance, dot, length, normalize, scale, type Vec3 } from '../vector.ts';
import { type BoundaryCurve, type Edge, edgeCurve, edgeLocation } from './boundaries.ts';
import { closestOnCurve } from './closest.ts';
import { curvatureVector, fundamentalForms } from './curvature.ts';
import { parameterAt, type WorldCurve, type WorldSurface } from './world-shapes.ts';

export const CONTINUITIES = ['gap', 'C0', 'G1', 'C1', 'G2', 'C2'] as const;
export type Continuity = (typeof CONTINUITIES)[number];
export type End = 'start' | 'end';

/** By how much a join misses each class, at its worst point. */
export interface Defects {
  /** The distance between the two sides. */
  readonly C0: number;
  /** The angle between tangents or tangent planes, in radians. */
  readonly G1: number;
  /** The length of the difference between first derivatives across the join. */
  readonly C1: number;
  /** The jump in curvature across the join. */
  readonly G2: number;
  readonly C2: number;
}

export interface Smoothness {
  /** The last class that holds, in the order gap, C0, G1, C1, G2, C2. */
  readonly continuity: Continuity;
  /** All that hold: G2 does not imply C1. */
  readonly holds: readonly Continuity[];
  readonly defects: Defects;
  /** If it is G1: k, the second side's speed across the join over the first's. Along an edge it is the ratio of the means. */
  readonly factor?: number;
}

/** Shares of the shapes' size. Wide enough for points that passed through float32. */
const POSITION_TOLERANCE = 1e-6;
const DERIVATIVE_TOLERANCE = 1e-4;

function classify(defects: Defects, size: number, speed: number, factor: number): Smoothness {
  const c0 = defects.C0 <= POSITION_TOLERANCE * size;
  const g1 = c0 && defects.G1 <= DERIVATIVE_TOLERANCE;
  const c1 = c0 && defects.C1 <= DERIVATIVE_TOLERANCE * speed;
  const g2 = g1 && defects.G2 * size <= 10 * DERIVATIVE_TOLERANCE;
  const c2 = c1 && defects.C2 * size <= DERIVATIVE_TOLERANCE * speed * speed;
  const holds = CONTINUITIES.filter((_, i) => [!c0, c0, g1, c1, g2, c2][i]);
  const smoothness = { continuity: holds[holds.length - 1], holds, defects };
  return g1 && factor > 0 && factor < Infinity ? { ...smoothness, factor } : smoothness;
}

/** The point and two derivatives, for a parameter that runs from the end into the curve. */
export function inwardDerivatives(path: WorldCurve, end: End): Vec3[] {
  const [point, first, second] = path.derivatives(endsOf(path.breaks)[end === 'start' ? 0 : 1], 2);
  return [point, end === 'start' ? first : scale(first, -1), second];
}

export function curveSmoothness(a: WorldCurve, endA: End, b: WorldCurve, endB: End, size: number): Smoothness {
  const [p, q] = [inwardDerivatives(a, endA), inwardDerivatives(b, endB)];
  const heading = (d: Vec3[]): Vec3 => (length(d[1]) > 0 ? d[1] : d[2]);
  const defects = {
    C0: distance(p[0], q[0]),
    G1: angleBetween(scale(heading(p), -1), heading(q)),
    C1: distance(scale(p[1], -1), q[1]),
    G2: distance(curvatureVector(p[1], p[2]), curvatureVector(q[1], q[2])),
    C2: distance(p[2], q[2]),
  };
  return classify(defects, size, Math.max(length(p[1]), length(q[1])), length(q[1]) / length(p[1]));
}

interface Crossing {
  readonly point: Vec3;
  readonly first: Vec3;
  readonly second: Vec3;
  /** In the tangent plane, square to the edge, into the face. */
  readonly inward: Vec3;
  /** The normal curvature in that direction, as a vector. */
  readonly bend: Vec3;
}

function crossingAt(face: WorldSurface, edge: Edge, boundary: BoundaryCurve, t: number): Crossing {
  const { across, end } = edgeLocation(edge);
  const d = face.derivatives(...boundary.parametersAt(t), 2);
  const { normal, first: metric, second: form } = fundamentalForms(d);
  const [first, second, along] = across ? [d[0][1], d[0][2], d[1][0]] : [d[1][0], d[2][0], d[0][1]];
  const [own, other] = across ? [2, 0] : [0, 2];
  const slant = -metric[1] / (metric[other] || Infinity);
  const square = addScaled(first, along, slant);
  const curvature = (form[own] + 2 * slant * form[1] + slant * slant * form[other]) / (dot(square, square) || Infinity);
  const sign = end ? -1 : 1;
  return {
    point: d[0][0],
    first: scale(first, sign),
    second,
    inward: scale(normalize(square), sign),
    bend: scale(normal, curvature),
  };
}

export function edgeSmoothness(
  a: WorldSurface,
  edgeA: Edge,
  b: WorldSurface,
  edgeB: Edge,
  reversed: boolean,
  size: number,
): Smoothness {
  const [boundaryA, boundaryB] = [edgeCurve(a, edgeA), edgeCurve(b, edgeB)];
  const worst = { C0: 0, G1: 0, C1: 0, G2: 0, C2: 0 };
  let [speed, sumA, sumB] = [0, 0, 0];
  for (const exact of subdivide([0, 1], 4 + 4 * Math.max(boundaryA.breaks.length, boundaryB.breaks.length))) {
    // The very corners may lie on a collapsed edge, which has no tangent plane.
    const share = 1e-3 + exact * (1 - 2e-3);
    const p = crossingAt(a, edgeA, boundaryA, parameterAt(boundaryA.breaks, share));
    let q = crossingAt(b, edgeB, boundaryB, parameterAt(boundaryB.breaks, reversed ? 1 - share : share));
    if (distance(p.point, q.point) > POSITION_TOLERANCE * size) {
      q = crossingAt(b, edgeB, boundaryB, closestOnCurve(boundaryB, p.point).parameters);
    }
    worst.C0 = Math.max(worst.C0, distance(p.point, q.point));
    worst.G1 = Math.max(worst.G1, angleBetween(scale(p.inward, -1), q.inward));
    worst.C1 = Math.max(worst.C1, distance(scale(p.first, -1), q.first));
    worst.G2 = Math.max(worst.G2, distance(p.bend, q.bend));
    worst.C2 = Math.max(worst.C2, distance(p.second, q.second));
    speed = Math.max(speed, length(p.first), length(q.first));
    sumA += length(p.first);
    sumB += length(q.first);
  }
  return classify(worst, size, speed, sumB / sumA);
}
