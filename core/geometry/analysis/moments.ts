// Integrals of 1, x, y, z and their products over a wire, a shell or a solid, and the mass properties that follow.
import { controlPointBounds } from '../bounds.ts';
import { breaksBetween, subdivide } from '../breaks.ts';
import { exchanged } from '../coefficients.ts';
import { endsOf } from '../parametric.ts';
import { PointEvaluator } from '../point-evaluator.ts';
import { add, clamp, distance, indices, length, lerp, scale, subtract, type Vec3, vec3At } from '../vector.ts';
import {
  addInto,
  FULL_PRECISION,
  type Integrand,
  integrate,
  type Precision,
  SHORT_PIECES,
  WITHIN_SHORT_PIECES,
} from './quadrature.ts';
import { keepsOutside, polygonAlong } from './trim-loops.ts';
import { type WorldCurve, worldCurveOf, type WorldSurface } from './world-shapes.ts';

/** 1, x, y, z, xx, yy, zz, xy, yz, zx. */
export const MOMENTS = 10;

/** Moments are taken about a point near the shape and in units of its size, which keeps their digits. */
export interface MomentFrame {
  readonly origin: Vec3;
  readonly size: number;
}

export interface MassProperties {
  readonly mass: number;
  readonly centroid: Vec3;
  /** The rows of the inertia tensor, about the centroid. */
  readonly inertia: readonly [Vec3, Vec3, Vec3];
}

const MANY_TRIM_PIECES = 24;
const CROSSING_BITS = 40;

const inFrame = (point: Vec3, { origin, size }: MomentFrame): Vec3 => scale(subtract(point, origin), 1 / size);

// prettier-ignore
function addMoments(
  sum: Float64Array, at: number, x: number, y: number, z: number, zeroth: number, first: number, second: number,
): void {
  sum[at] += zeroth;
  sum[at + 1] += first * x;
  sum[at + 2] += first * y;
  sum[at + 3] += first * z;
  sum[at + 4] += second * x * x;
  sum[at + 5] += second * y * y;
  sum[at + 6] += second * z * z;
  sum[at + 7] += second * x * y;
  sum[at + 8] += second * y * z;
  sum[at + 9] += second * z * x;
}

/**
 * The shell's moments, then the solid's by the divergence theorem: div (m p) is (3 + degree) m for a monomial m.
 * `d` is laid out as a `PointEvaluator`'s result: the point, and its derivatives along v and along u, four numbers apart.
 */
function addElement(sum: Float64Array, d: ArrayLike<number>, weight: number, { origin, size }: MomentFrame): void {
  const x = (d[0] - origin[0]) / size;
  const y = (d[1] - origin[1]) / size;
  const z = (d[2] - origin[2]) / size;
  const normalX = d[9] * d[6] - d[10] * d[5];
  const normalY = d[10] * d[4] - d[8] * d[6];
  const normalZ = d[8] * d[5] - d[9] * d[4];
  const area = Math.sqrt(normalX * normalX + normalY * normalY + normalZ * normalZ) * weight;
  const flux = (x * normalX + y * normalY + z * normalZ) * weight * size;
  if (!Number.isFinite(flux)) return;
  addMoments(sum, 0, x, y, z, area, area, area);
  addMoments(sum, MOMENTS, x, y, z, flux / 3, flux / 4, flux / 5);
}

const element = new Float64Array(12);

function elementOf(point: Vec3, alongU: Vec3, alongV: Vec3): Float64Array {
  for (let axis = 0; axis < 3; axis++) {
    element[axis] = point[axis];
    element[4 + axis] = alongV[axis];
    element[8 + axis] = alongU[axis];
  }
  return element;
}

/** Of straight segments, given by their ends. Simpson's rule is exact for them. */
export function segmentMoments(ends: readonly Vec3[], frame: MomentFrame): Float64Array {
  const sum = new Float64Array(MOMENTS);
  for (let at = 0; at < ends.length; at += 2) {
    [1, 4, 1].forEach((weight, k) => {
      const step = (distance(ends[at], ends[at + 1]) * weight) / 6;
      addMoments(sum, 0, ...inFrame(lerp(ends[at], ends[at + 1], k / 2), frame), step, step, step);
    });
  }
  return sum;
}

export function pathMoments(path: WorldCurve, frame: MomentFrame): Float64Array {
  const integrand: Integrand = (u, weight, sum) => {
    const [point, tangent] = path.derivatives(u, 1);
    const step = length(tangent) * weight;
    if (Number.isFinite(step)) addMoments(sum, 0, ...inFrame(point, frame), step, step, step);
  };
  return integrate(integrand, path.breaks, new Float64Array(MOMENTS));
}

/** A trim curve's breaks, and where it crosses those of its face. A crossing that is missed only costs time. */
function smoothBreaks(trim: WorldCurve, face: WorldSurface): number[] {
  const hull =
    trim.spline &&
    controlPointBounds(trim.spline.coefficients, 0, trim.spline.coefficients.length, trim.spline.dimension);
  const mayCross = (knots: readonly number[], axis: number): boolean =>
    !hull || knots.some((knot) => hull.min[axis] < knot && knot < hull.max[axis]);
  if (!face.breaks.some(mayCross)) return [...trim.breaks];
  const at = (t: number): Vec3 => trim.derivatives(t, 0)[0];
  const marks = subdivide(trim.breaks, 4);
  const points = marks.map(at);
  const breaks = [...trim.breaks];
  for (let i = 1; i < marks.length; i++) {
    for (let axis = 0; axis < 2; axis++) {
      const from = points[i - 1][axis];
      const to = points[i][axis];
      for (const knot of face.breaks[axis]) {
        if (!((knot - from) * (knot - to) < 0)) continue;
        let [low, high] = [marks[i - 1], marks[i]];
        for (let round = 0; round < CROSSING_BITS; round++) {
          if (at((low + high) / 2)[axis] < knot === from < knot) low = (low + high) / 2;
          else high = (low + high) / 2;
        }
        breaks.push(high);
      }
    }
  }
  return [...new Set(breaks)].sort((a, b) => a - b);
}

/**
 * Integrates along one parameter while the other is fixed. A spline is turned so that the fixed one is u, which costs its
 * evaluator least; that turns its normal over too. Each strip's result lasts until the next.
 */
function stripIntegrator(
  face: WorldSurface,
  inner: 0 | 1,
  frame: MomentFrame,
): (fixed: number, from: number, to: number, precision?: Precision) => Float64Array {
  const evaluator = face.spline && new PointEvaluator(inner ? face.spline : exchanged(face.spline));
  const strip = new Float64Array(2 * MOMENTS);
  let outer = 0;
  const integrand: Integrand = (t, weight, sum) => {
    if (evaluator) return addElement(sum, evaluator.moveTo(outer, t).result, weight, frame);
    const [[point, alongV], [alongU]] = inner ? face.derivatives(outer, t, 1) : face.derivatives(t, outer, 1);
    addElement(sum, elementOf(point, alongU, alongV), weight, frame);
  };
  return (fixed, from, to, precision) => {
    outer = fixed;
    integrate(integrand, breaksBetween(face.breaks[inner], from, to), strip.fill(0), precision);
    if (evaluator && inner === 0) for (let at = MOMENTS; at < strip.length; at++) strip[at] = -strip[at];
    return strip;
  };
}

/** The shell's moments, then the face's share of a solid's. */
export function faceMoments(face: WorldSurface, frame: MomentFrame): Float64Array {
  // The inner integral is the one taken most often, so it runs across the fewer knots.
  const inner = face.breaks[1].length < face.breaks[0].length ? 1 : 0;
  const outer = 1 - inner;
  const domains = face.breaks.map(endsOf);
  const strip = stripIntegrator(face, inner, frame);
  const whole = (): Float64Array =>
    integrate(
      (t, weight, sum) => addInto(sum, strip(t, ...domains[inner]), weight),
      face.breaks[outer],
      new Float64Array(2 * MOMENTS),
    );

  /** There is no surface where a loop strays outside the domain. */
  const within = (axis: number, at: Vec3): number => clamp(at[axis], domains[axis][0], domains[axis][1]);

  // Green's theorem: the integral inside a loop is that of F dv around it, where F is the integral along u.
  // With u and v exchanged, it is that of -F du.
  const total = new Float64Array(2 * MOMENTS);
  for (const loop of face.trims) {
    const pieces = loop.flatMap((curve) => {
      const path = worldCurveOf(curve);
      return smoothBreaks(path, face).flatMap((to, i, all) => (i > 0 ? [{ path, from: all[i - 1], to }] : []));
    });
    const start = within(inner, pieces[0].path.derivatives(pieces[0].from, 0)[0]);
    const isFine = pieces.length > MANY_TRIM_PIECES;
    const [precision, innerPrecision] = isFine ? [SHORT_PIECES, WITHIN_SHORT_PIECES] : [FULL_PRECISION, FULL_PRECISION];
    // One integral runs through all the pieces, so that no effort goes to those that add next to nothing.
    const integrand: Integrand = (x, weight, sum) => {
      const { path, from, to } = pieces[Math.floor(x)];
      const derivatives = path.derivatives(from + (x % 1) * (to - from), 1);
      const at = derivatives[0];
      const slope = derivatives[1][outer];
      if (slope === 0 || within(outer, at) !== at[outer]) return;
      addInto(sum, strip(at[outer], start, within(inner, at), innerPrecision), weight * slope * (to - from));
    };

    const inside = integrate(integrand, indices(pieces.length + 1), new Float64Array(2 * MOMENTS), precision);
    addInto(total, inside, inner ? -1 : 1);
  }
  // With no loops, or only holes, the domain's own boundary is the outer loop.
  if (total[0] <= 0 && keepsOutside(face.trims.map((loop) => polygonAlong(loop, 8)))) addInto(total, whole());
  return total;
}

/** As for a face. The midpoints of the sides integrate quadratics exactly. */
export function addTriangleMoments(sum: Float64Array, a: Vec3, b: Vec3, c: Vec3, frame: MomentFrame): void {
  const [first, second] = [subtract(b, a), subtract(c, a)];
  for (const midpoint of [lerp(a, b, 0.5), lerp(b, c, 0.5), lerp(c, a, 0.5)])
    addElement(sum, elementOf(midpoint, first, second), 1 / 6, frame);
}

export function massProperties(moments: Float64Array, frame: MomentFrame, density: number): MassProperties {
  const centre = scale(vec3At(moments, 1), 1 / moments[0]);
  const spread = (at: number, i: number, j: number): number =>
    density * frame.size ** 2 * (moments[at] - moments[0] * centre[i] * centre[j]);
  const [xx, yy, zz] = [spread(4, 0, 0), spread(5, 1, 1), spread(6, 2, 2)];
  const [xy, yz, zx] = [spread(7, 0, 1), spread(8, 1, 2), spread(9, 2, 0)];
  return {
    mass: density * moments[0],
    centroid: add(frame.origin, scale(centre, frame.size)),
    inertia: [
      [yy + zz, -xy, -zx],
      [-xy, xx + zz, -yz],
      [-zx, -yz, xx + yy],
    ],
  };
}
