// GLU's five sampling methods, as a number of steps across each knot span.
// Programs were tuned to the facets that GLU made, so these follow its rounding too.
import type { FlatNet } from '../../batch/records.ts';
import { createArrayPool } from '../../geometry/array-pool.ts';
import { bezierBasis, type Basis } from '../../geometry/basis.ts';
import type { SurfaceSpline } from '../../geometry/coefficients.ts';
import type { Mat4 } from '../../geometry/matrix.ts';
import { memoize } from '../../geometry/memoize.ts';
import { indices, type Interval, type Vec4 } from '../../geometry/vector.ts';
import { transformVec4 } from '../../gl/homogeneous.ts';
import { GL } from '../../gl/table.ts';
import type { BezierNet } from '../../mesh/bezier-net.ts';
import { MAX_MEASURED_POINTS, MAX_NURBS_CELLS, MAX_PIXEL_STEPS_PER_SPAN, MAX_STEPS_PER_SPAN } from '../limits.ts';
import { derivativeOf, longest, piecesOf, projected, knotSpansOf } from './pieces.ts';
import type { Properties } from './properties.ts';
import type { Spline } from './splines.ts';

/** The view that sampling and culling are done for. */
export interface SamplingView {
  /** From object space to clip space. */
  readonly matrix: Mat4;
  readonly viewport: readonly number[];
}

const PIXEL_METHODS: number[] = [GL.GLU_PATH_LENGTH, GL.GLU_PARAMETRIC_ERROR];
const ERROR_METHODS: number[] = [GL.GLU_PARAMETRIC_ERROR, GL.GLU_OBJECT_PARAMETRIC_ERROR];

/** In float32, as GLU has them: whether a span takes 10 steps or 11 turns on the last bit. */
const lengthsOf = memoize((basis: Basis): readonly number[] =>
  knotSpansOf(basis).map(([from, to]) => Math.fround(to - from)),
);

const pointAt = ({ values, size }: FlatNet, at: number): Vec4 => [
  values[at],
  values[at + 1],
  values[at + 2],
  size === 4 ? values[at + 3] : 1,
];

const allocateDoubles = createArrayPool(Float64Array);

/** With homogeneous points, in the space where the tolerance is measured. */
function measuredSpline(
  { bases, net }: Spline,
  { GLU_SAMPLING_METHOD: method }: Properties,
  { matrix, viewport }: SamplingView,
): SurfaceSpline {
  const inPixels = PIXEL_METHODS.includes(method);
  const coefficients = allocateDoubles(4 * net.rows * net.columns);
  for (let from = 0, to = 0; from < net.values.length; from += net.size) {
    const point = inPixels ? transformVec4(matrix, pointAt(net, from)) : pointAt(net, from);
    coefficients[to++] = inPixels ? (point[0] * viewport[2]) / 2 : point[0];
    coefficients[to++] = inPixels ? (point[1] * viewport[3]) / 2 : point[1];
    coefficients[to++] = inPixels ? 0 : point[2];
    coefficients[to++] = point[3];
  }
  return {
    dimension: 4,
    rational: true,
    coefficients,
    bases: bases.length === 1 ? [bezierBasis(1), bases[0]] : [bases[0], bases[1]],
  };
}

/** How many steps a piece needs, before rounding. */
function curveRate(piece: BezierNet, properties: Properties): number {
  const velocity = derivativeOf(piece, 1);
  if (!ERROR_METHODS.includes(properties.GLU_SAMPLING_METHOD))
    return longest(velocity) / properties.GLU_SAMPLING_TOLERANCE;
  return Math.sqrt(longest(derivativeOf(velocity, 1)) / (8 * properties.GLU_PARAMETRIC_TOLERANCE));
}

function patchRates(patch: BezierNet, properties: Properties): number[] {
  const alongU = derivativeOf(patch, 0);
  const alongV = derivativeOf(patch, 1);
  if (!ERROR_METHODS.includes(properties.GLU_SAMPLING_METHOD)) {
    const speeds = [longest(alongU), longest(alongV)];
    // A diagonal spans a step each way, so each way has half of the tolerance.
    return speeds.map((speed) => ((speeds.includes(0) ? 1 : 2) * speed) / properties.GLU_SAMPLING_TOLERANCE);
  }
  // Steps a and b stray by at most (uu a² + 2 uv a b + vv b²) / 8. These are the largest cells within the tolerance.
  const [uu, uv, vv] = [derivativeOf(alongU, 0), derivativeOf(alongV, 0), derivativeOf(alongV, 1)].map(longest);
  const tolerance = properties.GLU_PARAMETRIC_TOLERANCE;
  const rate = (own: number, other: number): number => {
    if (own && other) return Math.sqrt((own + uv * Math.sqrt(own / other)) / (4 * tolerance));
    if (own) return own / (Math.sqrt(uv * uv + 8 * tolerance * own) - uv);
    return other ? 0 : Math.sqrt(uv / (4 * tolerance));
  };
  return [rate(uu, vv), rate(vv, uu)];
}

const stepsFor = (rate: number): number => 1 + Math.floor(Math.max(1, rate));

function withinLimits(steps: number[][], method: number): number[][] {
  const most = PIXEL_METHODS.includes(method) ? MAX_PIXEL_STEPS_PER_SPAN : MAX_STEPS_PER_SPAN;
  const bounded = steps.map((spans) => spans.map((count) => Math.min(most, count || 1)));
  const cells = bounded.reduce((product, spans) => product * spans.reduce((sum, count) => sum + count), 1);
  const scale = Math.min(1, MAX_NURBS_CELLS / cells) ** (1 / steps.length);
  return bounded.map((spans) => spans.map((count) => Math.floor(count * scale) || 1));
}

function curveSteps(spline: SurfaceSpline, properties: Properties): number[][] {
  const { GLU_SAMPLING_METHOD: method, GLU_U_STEP: density } = properties;
  const rates =
    method === GL.GLU_DOMAIN_DISTANCE
      ? lengthsOf(spline.bases[1]).map((length) => Math.fround(length * density))
      : piecesOf(spline)[0]
          .map(projected)
          .map((piece) => (piece ? curveRate(piece, properties) : density));
  return [rates.map(stepsFor)];
}

/** One grid serves the whole surface, so each span takes the most that any of its patches needs. */
function surfaceSteps(spline: SurfaceSpline, properties: Properties): number[][] {
  const densities = [properties.GLU_U_STEP, properties.GLU_V_STEP];
  const lengths = spline.bases.map(lengthsOf);
  if (properties.GLU_SAMPLING_METHOD === GL.GLU_DOMAIN_DISTANCE)
    return lengths.map((spans, way) => spans.map((length) => Math.floor(Math.fround(length * densities[way]))));
  const rates = lengths.map((spans) => spans.map(() => 0));
  piecesOf(spline).forEach((strip, i) =>
    strip.map(projected).forEach((patch, j) => {
      const [u, v] = patch ? patchRates(patch, properties) : densities;
      rates[0][i] = Math.max(rates[0][i], u);
      rates[1][j] = Math.max(rates[1][j], v);
    }),
  );
  return rates.map((spans) => spans.map(stepsFor));
}

/** A span that lies partly in the interval keeps its share of its steps. */
function stepsWithin([from, to]: Interval, basis: Basis, steps: readonly number[]): number[] {
  const within: number[] = [];
  knotSpansOf(basis).forEach(([start, end], i) => {
    const share = (Math.min(to, end) - Math.max(from, start)) / (end - start);
    if (share > 0) within.push(Math.ceil(steps[i] * share));
  });
  return within;
}

/** For each direction, the steps in each knot span that reaches into its range. */
export function stepsOf(
  vertices: Spline,
  range: readonly Interval[],
  properties: Properties,
  view: SamplingView,
): number[][] {
  const measured = measuredSpline(vertices, properties, view);
  const spans = vertices.bases.map(lengthsOf);
  const points = spans.reduce((product, { length }, i) => product * length * vertices.bases[i].order, 1);
  const steps =
    points > MAX_MEASURED_POINTS && properties.GLU_SAMPLING_METHOD !== GL.GLU_DOMAIN_DISTANCE
      ? spans.map((lengths) => lengths.map(() => stepsFor(0)))
      : (spans.length === 1 ? curveSteps : surfaceSteps)(measured, properties);
  return withinLimits(
    range.map((interval, direction) => stepsWithin(interval, vertices.bases[direction], steps[direction])),
    properties.GLU_SAMPLING_METHOD,
  );
}

/** Whether all the control points are beyond one side of the view, and so the whole shape. */
export function isOutOfView({ net }: Spline, { matrix }: SamplingView): boolean {
  const points = indices(net.rows * net.columns).map((point) => transformVec4(matrix, pointAt(net, point * net.size)));
  return [0, 1, 2].some((axis) => [-1, 1].some((side) => points.every((point) => side * point[axis] > point[3])));
}
