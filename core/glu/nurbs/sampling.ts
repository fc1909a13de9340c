// GLU's five sampling methods, as a number of steps across each knot span.
// Programs were tuned to the facets that GLU made, so these follow its rounding too.
import type { FlatNet } from '../../batch/records.ts';
import { createArrayPool } from '../../geometry/array-pool.ts';
import { bezierBasis, type Basis } from '../../geometry/basis.ts';
import type { SurfaceSpline } from '../../geometry/coefficients.ts';
import type { Mat4 } from '../../geometry/matrix.ts';
import { memoize } from '../../geometry/memoize.ts';
import { indices, type Interval, type Vec2, type Vec4 } from '../../geometry/vector.ts';
import { transformVec4 } from '../../gl/homogeneous.ts';
import { GL } from '../../gl/table.ts';
import type { BezierNet } from '../../mesh/bezier-net.ts';
import type { GridSampling } from '../../scene/sampling.ts';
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

interface SpanSteps {
  /** For each direction, the steps in each knot span. */
  readonly steps: number[][];
  readonly pieceSteps?: Vec2[][];
}

/** Meshing a piece apart costs about as much as drawing this many cells. */
const CELLS_WORTH_AN_INSET = 64;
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

function curveSteps(spline: SurfaceSpline, properties: Properties): SpanSteps {
  const { GLU_SAMPLING_METHOD: method, GLU_U_STEP: density } = properties;
  const rates =
    method === GL.GLU_DOMAIN_DISTANCE
      ? lengthsOf(spline.bases[1]).map((length) => Math.fround(length * density))
      : piecesOf(spline)[0]
          .map(projected)
          .map((piece) => (piece ? curveRate(piece, properties) : density));
  return { steps: [rates.map(stepsFor)] };
}

/** Each span takes the most that any of its pieces needs. */
function surfaceSteps(spline: SurfaceSpline, properties: Properties): SpanSteps {
  const densities = [properties.GLU_U_STEP, properties.GLU_V_STEP];
  const lengths = spline.bases.map(lengthsOf);
  if (properties.GLU_SAMPLING_METHOD === GL.GLU_DOMAIN_DISTANCE)
    return {
      steps: lengths.map((spans, way) => spans.map((length) => Math.floor(Math.fround(length * densities[way])))),
    };
  const steps = lengths.map((spans) => spans.map(() => 0));
  const pieceSteps = piecesOf(spline).map((strip, i) =>
    strip.map(projected).map((patch, j): Vec2 => {
      const [u, v] = (patch ? patchRates(patch, properties) : densities).map(stepsFor);
      steps[0][i] = Math.max(steps[0][i], u);
      steps[1][j] = Math.max(steps[1][j], v);
      return [u, v];
    }),
  );
  return { steps, pieceSteps };
}

/** Within the steps of their spans. Undefined if they would save too little. */
function savingPieceSteps([us, vs]: number[][], wanted: Vec2[][]): Vec2[][] | undefined {
  let saving = 0;
  const pieceSteps = wanted.map((strip, i) =>
    strip.map((counts, j): Vec2 => {
      const [u, v] = [Math.min(counts[0] || 1, us[i]), Math.min(counts[1] || 1, vs[j])];
      // The ring around an inset has a triangle for each step of the border.
      saving += (us[i] - 1) * (vs[j] - 1) - (u - 1) * (v - 1) - CELLS_WORTH_AN_INSET;
      return [u, v];
    }),
  );
  return saving > 0 ? pieceSteps : undefined;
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

/** The range is the vertices' whole domain if absent. */
export function gridOf(
  vertices: Spline,
  properties: Properties,
  view: SamplingView,
  range?: readonly Interval[],
): GridSampling {
  const { GLU_SAMPLING_METHOD: method } = properties;
  const spans = vertices.bases.map(lengthsOf);
  const points = spans.reduce((product, { length }, i) => product * length * vertices.bases[i].order, 1);
  const wanted: SpanSteps =
    points > MAX_MEASURED_POINTS && method !== GL.GLU_DOMAIN_DISTANCE
      ? { steps: spans.map((lengths) => lengths.map(() => stepsFor(0))) }
      : (spans.length === 1 ? curveSteps : surfaceSteps)(measuredSpline(vertices, properties, view), properties);
  if (range) {
    const within = range.map((interval, way) => stepsWithin(interval, vertices.bases[way], wanted.steps[way]));
    return { kind: 'grid', steps: withinLimits(within, method), range };
  }
  const steps = withinLimits(wanted.steps, method);
  const pieceSteps = wanted.pieceSteps && savingPieceSteps(steps, wanted.pieceSteps);
  return pieceSteps ? { kind: 'grid', steps, pieceSteps } : { kind: 'grid', steps };
}

/** Whether all the control points are beyond one side of the view, and so the whole shape. */
export function isOutOfView({ net }: Spline, { matrix }: SamplingView): boolean {
  const points = indices(net.rows * net.columns).map((point) => transformVec4(matrix, pointAt(net, point * net.size)));
  return [0, 1, 2].some((axis) => [-1, 1].some((side) => points.every((point) => side * point[axis] > point[3])));
}
