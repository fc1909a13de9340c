import { domainOf, piecewiseBasis, repeated } from '../../geometry/basis.ts';
import { elevated } from '../../geometry/change-of-basis.ts';
import { type CurveSpline, nurbsCurveOf, weighted } from '../../geometry/coefficients.ts';
import { arcSpline } from '../../geometry/forms/arcs.ts';
import { IDENTITY, type Mat4 } from '../../geometry/matrix.ts';
import { toNurbsCurve } from '../../geometry/operations/convert.ts';
import { transformGeometry } from '../../geometry/operations/transform.ts';
import type { NurbsCurve } from '../../geometry/types.ts';
import { distance, type Interval, lerp, type Vec3 } from '../../geometry/vector.ts';
import { endOf, headToTail, polyline, sizeOf, startOf, withClampedEnds } from '../loops.ts';
import { times } from '../numbers.ts';
import { curveFrom, curveOver, type Fail, overRange } from '../nurbs.ts';
import { chained, fromPowers } from './cubics.ts';
import { type Directory, type Entity, Unsupported } from './directory.ts';
import type { IgesCurve, ParameterMap } from './kinds.ts';
import { offsetCurve } from './offset-curve.ts';
import type { Parameters } from './parameters.ts';

const TURN = 2 * Math.PI;
export const degrees = (angle: number): number => (angle * 360) / TURN;

/** A rational quadratic runs along its arc as the tangent of the half angle does. */
export function arcParameterMap([from, to]: Interval, spans: number): ParameterMap {
  const half = (to - from) / spans / 2;
  return (angle) => {
    const middle = from + half * (2 * Math.floor((angle - from) / half / 2) + 1);
    return middle + (half * Math.tan((angle - middle) / 2)) / Math.tan(half / 2);
  };
}

/** Anticlockwise from one angle to the next, and all the way round if they are the same. */
export function arc(centre: Vec3, axes: readonly [Vec3, Vec3], start: number, end: number): IgesCurve {
  const positive = (angle: number): number => (angle < -1e-9 ? angle + TURN : angle);
  const sweep = positive(end - start) > 1e-9 ? positive(end - start) : TURN;
  const range: Interval = [positive(start), positive(start) + sweep];
  const curve = nurbsCurveOf(arcSpline({ centre, axes, angles: [degrees(range[0]), degrees(range[1])] }));
  return {
    curve: { ...curve, ...overRange(curve, range) },
    parameterMap: arcParameterMap(range, (curve.points.length - 1) / 2),
  };
}

function planePoint(parameters: Parameters, z: number): Vec3 {
  return [parameters.read('an x'), parameters.read('a y'), z];
}

function circularArc(parameters: Parameters): IgesCurve {
  const z = parameters.read('a z');
  const [centre, start, end] = times(3, () => planePoint(parameters, z));
  const radius = distance(start, centre);
  const angleOf = ([x, y]: Vec3): number => Math.atan2(y - centre[1], x - centre[0]);
  return arc(
    centre,
    [
      [radius, 0, 0],
      [0, radius, 0],
    ],
    angleOf(start),
    angleOf(end),
  );
}

/** Ax² + Bxy + Cy² + Dx + Ey + F = 0. */
function conicArc(parameters: Parameters): IgesCurve {
  const [a, b, c, d, e, f, z] = parameters.list(7, 'a coefficient');
  const [start, end] = times(2, () => planePoint(parameters, z));
  const valueAt = ([x, y]: Vec3): number => a * x * x + b * x * y + c * y * y + d * x + e * y + f;
  const determinant = 4 * a * c - b * b;
  if (determinant > 1e-12 * (a + c) ** 2) {
    const centre: Vec3 = [(b * e - 2 * c * d) / determinant, (b * d - 2 * a * e) / determinant, z];
    const tilt = b === 0 ? 0 : Math.atan2(b, a - c) / 2;
    const axisAt = (cos: number, sin: number): Vec3 => {
      const radius = Math.sqrt(-valueAt(centre) / (a * cos * cos + b * cos * sin + c * sin * sin));
      return radius > 0 ? [radius * cos, radius * sin, 0] : parameters.fail('the coefficients are of no real ellipse');
    };
    const axes = [axisAt(Math.cos(tilt), Math.sin(tilt)), axisAt(-Math.sin(tilt), Math.cos(tilt))] as const;
    const angleOf = ([x, y]: Vec3): number => {
      const [cos, sin] = axes.map(([p, q]) => ((x - centre[0]) * p + (y - centre[1]) * q) / (p * p + q * q));
      return Math.atan2(sin, cos);
    };
    return arc(centre, axes, angleOf(start), angleOf(end));
  }
  // A parabola or a hyperbola is one rational quadratic, whose middle point is where the end tangents meet.
  const [[p, q, r], [s, t, u]] = [start, end].map(([x, y]) => {
    const [alongX, alongY] = [2 * a * x + b * y + d, b * x + 2 * c * y + e];
    return [alongX, alongY, alongX * x + alongY * y];
  });
  const apex: Vec3 = [(r * t - q * u) / (p * t - q * s), (p * u - r * s) / (p * t - q * s), z];
  const weight = Math.sqrt(-valueAt(lerp(start, end, 0.5)) / valueAt(apex));
  if (!(weight > 0 && weight < Infinity)) parameters.fail('the ends do not lie on one branch of the conic');
  return {
    curve: { kind: 'nurbs-curve', ...piecewiseBasis(3, [0, 1]), points: [start, apex, end], weights: [1, weight, 1] },
  };
}

/** The points of entity 106, which come in pairs over one z, in threes, or with a vector each. */
export function copiousPoints(parameters: Parameters): Vec3[] {
  const layout = parameters.whole('the layout of the points', 1, 3);
  const count = parameters.count('the number of points', 1);
  const z = layout === 1 ? parameters.read('a z') : 0;
  return times(count, () => {
    const point = layout === 1 ? planePoint(parameters, z) : parameters.point();
    parameters.skip(layout === 3 ? 3 : 0);
    return point;
  });
}

/** Some coefficients of x, then as many of y and of z. */
export function coefficientsOf(parameters: Parameters, count: number): Vec3[] {
  const [x, y, z] = times(3, () => parameters.list(count, 'a coefficient'));
  return times(count, (at) => [x[at], y[at], z[at]]);
}

/** Cubics in the power basis. */
function parametricSpline(parameters: Parameters, fail: Fail): IgesCurve {
  const breaks = parameters.list(parameters.skip(3).count('the number of segments', 1) + 1, 'a break point');
  const pieces = breaks.slice(1).map((to, at) => fromPowers(coefficientsOf(parameters, 4), to - breaks[at]));
  return { curve: curveFrom(piecewiseBasis(4, breaks), { points: chained(pieces) }, fail) };
}

function rationalSpline(parameters: Parameters, fail: Fail): IgesCurve {
  const count = parameters.count('the index of the last point') + 1;
  const order = parameters.order();
  const knots = parameters.skip(4).list(count + order, 'a knot');
  const weights = parameters.list(count, 'a weight');
  const curve = curveFrom({ order, knots }, { points: times(count, () => parameters.point()), weights }, fail);
  return { curve: curveOver(curve, parameters.range()) };
}

function offset(directory: Directory, entity: Entity, parameters: Parameters): IgesCurve {
  const read = (part: Entity): IgesCurve => {
    const piece = joined(readCurves(directory, part));
    // A parabola or a hyperbola does not keep the file's parameter, in which the offset has its range.
    if (part.type === 104 && !piece.parameterMap) throw new Unsupported(entity);
    return piece;
  };
  return { curve: offsetCurve(directory, parameters, read) };
}

function readSimpleCurve(
  directory: Directory,
  entity: Entity,
  parameters: Parameters,
  fail: Fail,
): IgesCurve | undefined {
  const { type, form } = entity;
  if (type === 100) return circularArc(parameters);
  if (type === 104) return conicArc(parameters);
  if (type === 110) return { curve: polyline([parameters.point(), parameters.point()]) };
  if (type === 112) return parametricSpline(parameters, fail);
  if (type === 126) return rationalSpline(parameters, fail);
  if (type === 130) return offset(directory, entity, parameters);
  if (type !== 106 || ![11, 12, 13, 63].includes(form)) return undefined;
  const path = polyline(copiousPoints(parameters));
  return { curve: curveFrom(path, path, fail) };
}

export const transformedCurve = (curve: NurbsCurve, matrix: Mat4): NurbsCurve =>
  matrix === IDENTITY ? curve : toNurbsCurve(transformGeometry(curve, matrix));

/** One piece, or those of a composite curve. All have clamped ends. */
export function readCurves(directory: Directory, entity: Entity): IgesCurve[] {
  const pieces = directory.read(entity, (parameters): IgesCurve[] => {
    if (entity.type === 142) return readCurves(directory, directory.pointer(parameters.skip(3), 'the curve in space'));
    if (entity.type === 102) {
      const parts = directory
        .pointers(parameters, 'a part of the curve')
        .filter(({ type }) => type !== 116 && type !== 132);
      return parts.length > 0
        ? parts.flatMap((part) => readCurves(directory, part))
        : parameters.fail('the composite curve is empty');
    }
    const fail: Fail = (reason) => parameters.fail(reason);
    const piece = readSimpleCurve(directory, entity, parameters, fail);
    if (!piece) throw new Unsupported(entity);
    directory.budget.spend(piece.curve.points.length, (reason) => directory.fail(entity, reason));
    return [{ ...piece, curve: withClampedEnds(piece.curve) }];
  });
  const matrix = directory.matrixOf(entity);
  return pieces.map((piece) => ({ ...piece, curve: transformedCurve(piece.curve, matrix) }));
}

export const curvesOf = (directory: Directory, entity: Entity): NurbsCurve[] =>
  readCurves(directory, entity).map(({ curve }) => curve);

/** Clamped splines of one order, each starting on the knot where the last ends. Where `meet` says so they share a point. */
export function concatenated(splines: readonly CurveSpline[], meet: (at: number) => boolean): CurveSpline {
  const [{ basis, dimension }] = splines;
  const { order } = basis;
  const knots = splines.flatMap((spline, at) => spline.basis.knots.slice(at > 0 && meet(at) ? 1 : 0, -order));
  const coefficients = splines.flatMap((spline, at) => [
    ...spline.coefficients.subarray(at > 0 && meet(at) ? dimension : 0),
  ]);
  return {
    ...splines[0],
    basis: { order, knots: [...knots, ...repeated(splines.at(-1)!.basis.knots.at(-1)!, order)] },
    coefficients: Float64Array.from(coefficients),
  };
}

/** A composite curve's parameter starts at 0 and runs through the range of each piece in turn. */
export function joined(pieces: readonly IgesCurve[]): IgesCurve {
  if (pieces.length === 1) return pieces[0];
  const curves = headToTail(pieces.map(({ curve }) => curve));
  const order = curves.reduce((highest, curve) => Math.max(highest, curve.order), 2);
  const rational = curves.some(({ weights }) => weights);
  const starts = [0];
  let lastWeight = 1;
  const splines = curves.map((curve) => {
    const [from, to] = domainOf(curve);
    starts.push(starts.at(-1)! + to - from);
    // Scaling its weights leaves a piece as it is, and lets it share its first point.
    const weights = curve.weights ?? curve.points.map(() => 1);
    const matched = weights.map((weight) => (weight * lastWeight) / weights[0]);
    lastWeight = matched.at(-1)!;
    const net = weighted({ points: curve.points, weights: rational ? matched : undefined });
    return elevated({ ...net, basis: overRange(curve, [starts.at(-2)!, starts.at(-1)!]) }, order);
  });
  const touching = 1e-4 * sizeOf(curves);
  const parameterMap: ParameterMap = (t) => {
    const at = Math.max(
      0,
      starts.slice(0, -1).findLastIndex((start) => start <= t),
    );
    const shift = domainOf(curves[at])[0] - starts[at];
    return (pieces[at].parameterMap?.(t + shift) ?? t + shift) - shift;
  };
  return {
    curve: nurbsCurveOf(
      concatenated(splines, (at) => distance(endOf(curves[at - 1]), startOf(curves[at])) <= touching),
    ),
    parameterMap,
  };
}
