// Makes a join smooth by moving one side. Class k needs the k + 1 points nearest the join in each row, and no others.
import { InputError } from '../../errors.ts';
import { type Basis, bezierBasis, domainOf } from '../basis.ts';
import { transposed } from '../coefficients.ts';
import { invert, type Mat4, transformPoint, transformVector } from '../matrix.ts';
import type { BezierCurve, BezierSurface, ControlPolygon, Grid, NurbsCurve, NurbsSurface } from '../types.ts';
import { addScaled, dot, length, scale, subtract, type Vec3 } from '../vector.ts';
import { type Edge, edgeLocation } from './boundaries.ts';
import { type Continuity, type End, inwardDerivatives } from './continuity.ts';
import { basisValues } from './de-boor.ts';
import { type WorldCurve, worldCurveOf } from './world-shapes.ts';

export type Smooth = Exclude<Continuity, 'gap'>;
type Net = BezierSurface | NurbsSurface;
type Row = BezierCurve | NurbsCurve;

const basisOf = (row: Row): Basis => (row.kind === 'bezier-curve' ? bezierBasis(row.points.length) : row);

/** The inward derivatives that continue `lead` at `ratio` times its speed. */
function continuation([point, first, second]: Vec3[], ratio: number, continuity: Smooth): Vec3[] {
  return [point, scale(first, -ratio), scale(second, ratio * ratio)].slice(0, Number(continuity[1]) + 1);
}

/** At a clamped end, the k-th point is the last that the k-th derivative depends on, and it does so linearly. */
function withInwardDerivatives(row: Row, end: End, wanted: readonly Vec3[], local: Mat4): readonly Vec3[] {
  const basis = basisOf(row);
  const points = [...row.points];
  if (wanted.length > Math.min(basis.order, points.length)) {
    throw new InputError(
      `This join needs an order of ${wanted.length} or more across it, not ${basis.order}. Raise the degree first.`,
    );
  }
  const nth = (k: number): number => (end === 'start' ? k : points.length - 1 - k);
  const u = domainOf(basis)[end === 'start' ? 0 : 1];
  if (Math.abs(basisValues(basis, u)[nth(0)] - 1) > 1e-12) {
    throw new InputError('The side that moves does not reach its last control point. Clamp its knots first.');
  }
  wanted.forEach((value, k) => {
    const weight = row.weights ? row.weights[nth(k)] / row.weights[nth(0)] : 1;
    const influence = Math.abs(basisValues(basis, u, k)[nth(k)]) * weight;
    const target = (k ? transformVector : transformPoint)(local, value);
    const miss = subtract(target, inwardDerivatives(worldCurveOf({ ...row, points: [...points] }), end)[k]);
    if (length(miss) > 1e-13 * length(target)) points[nth(k)] = addScaled(points[nth(k)], miss, 1 / influence);
  });
  return points;
}

function inverseOf(transform: Mat4): Mat4 {
  const inverse = invert(transform);
  if (!inverse) throw new InputError('The side that moves is scaled flat, so its points cannot be placed.');
  return inverse;
}

/** Without a factor, G classes keep the follower's own speed, which moves its points least. */
function speedRatio(leads: readonly Vec3[][], own: readonly Vec3[][], continuity: Smooth, factor?: number): number {
  if (continuity[0] === 'G' && factor !== undefined) return factor;
  const speed = (rows: readonly Vec3[][]): number => rows.reduce((sum, d) => sum + length(d[1]), 0);
  return continuity[0] === 'G' && speed(leads) > 0 && speed(own) > 0 ? speed(own) / speed(leads) : 1;
}

export function continueCurve<T extends Row>(
  leader: WorldCurve,
  leaderEnd: End,
  follower: T,
  transform: Mat4,
  end: End,
  continuity: Smooth,
  factor?: number,
): T {
  const lead = inwardDerivatives(leader, leaderEnd);
  const own = inwardDerivatives(worldCurveOf(follower, transform), end);
  const wanted = continuation(lead, speedRatio([lead], [own], continuity, factor), continuity);
  if (continuity === 'G2' && length(wanted[1]) > 0) {
    // Acceleration along the tangent does not bend a curve, so the follower keeps its own.
    wanted[2] = addScaled(
      wanted[2],
      wanted[1],
      dot(subtract(own[2], wanted[2]), wanted[1]) / dot(wanted[1], wanted[1]),
    );
  }
  return { ...follower, points: withInwardDerivatives(follower, end, wanted, inverseOf(transform)) };
}

/** The rows of a net that run across an edge, as curves. */
function rowsAcross(net: Net, across: 0 | 1): Row[] {
  const rows = <T>(grid: Grid<T>): Grid<T> => (across ? grid : transposed(grid));
  const weights = net.weights && rows(net.weights);
  return rows(net.points).map((points, i): Row => {
    const polygon: ControlPolygon = { points, weights: weights?.[i] };
    return net.kind === 'bezier-surface'
      ? { kind: 'bezier-curve', ...polygon }
      : { kind: 'nurbs-curve', order: net.orders[across], knots: net.knots[across], ...polygon };
  });
}

export interface NetEdge<T extends Net = Net> {
  readonly net: T;
  readonly transform: Mat4;
  readonly edge: Edge;
}

export function continueSurface<T extends Net>(
  leader: NetEdge,
  follower: NetEdge<T>,
  reversed: boolean,
  continuity: Smooth,
  factor?: number,
): T {
  const [lead, own] = [leader, follower].map(({ net, transform, edge }) => {
    const { across, end } = edgeLocation(edge);
    const rows = rowsAcross(net, across);
    const at: End = end ? 'end' : 'start';
    return { across, at, rows, derivatives: rows.map((row) => inwardDerivatives(worldCurveOf(row, transform), at)) };
  });
  if (lead.rows.length !== own.rows.length) {
    throw new InputError(
      `The edges have ${lead.rows.length} and ${own.rows.length} control points. Give them the same degree and knots first.`,
    );
  }
  if (reversed) lead.derivatives.reverse();
  const ratio = speedRatio(lead.derivatives, own.derivatives, continuity, factor);
  const local = inverseOf(follower.transform);
  const rows = own.rows.map((row, i) =>
    withInwardDerivatives(row, own.at, continuation(lead.derivatives[i], ratio, continuity), local),
  );
  return { ...follower.net, points: own.across ? rows : transposed(rows) };
}
