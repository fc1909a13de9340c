// Trim loops as GLU takes them: closed to the last bit, inside the domain, and within an outer loop.
import { breaksOf } from '../../geometry/basis.ts';
import { curveFunction } from '../../geometry/parametric.ts';
import type { NurbsCurve, TrimLoop } from '../../geometry/types.ts';
import { clamp, distance, type Interval } from '../../geometry/vector.ts';
import { type Call, call, floats } from './statements.ts';

/** GLU refuses a loop with a gap of 1e-5. */
const GAP = 1e-6;
const STEPS_PER_LOOP = 96;

export const NURBS = 'nurbs';
export const HIGHEST_GLU_ORDER = 24;

function samplesOf(loop: TrimLoop): number[][] {
  const spans = loop.reduce((sum, curve) => sum + (curve.order > 2 ? breaksOf(curve).length - 1 : 0), 0);
  return loop.flatMap((curve) => {
    const shape = curveFunction(curve);
    const steps = curve.order > 2 ? Math.max(2, Math.ceil(STEPS_PER_LOOP / spans)) : 1;
    return shape.breaks
      .slice(1)
      .flatMap((end, i) =>
        Array.from({ length: steps }, (_, k) =>
          shape.derivatives(end - ((end - shape.breaks[i]) * (steps - k)) / steps, 0)[0].slice(0, 2),
        ),
      );
  });
}

const twiceArea = (corners: readonly number[][]): number =>
  corners.reduce(
    (sum, [x, y], i) => sum + x * corners[(i + 1) % corners.length][1] - y * corners[(i + 1) % corners.length][0],
    0,
  );

function suitsGlu(loop: TrimLoop, domain: readonly Interval[]): boolean {
  const ends = loop
    .map(curveFunction)
    .map(({ breaks, derivatives }) => [breaks[0], breaks.at(-1)!].map((u) => derivatives(u, 0)[0]));
  const isInside = ({ points }: NurbsCurve): boolean =>
    points.every((point) => domain.every(([from, to], k) => from <= point[k] && point[k] <= to));
  return loop.every(
    (curve, i) =>
      curve.order <= HIGHEST_GLU_ORDER && isInside(curve) && distance(ends[i][1], ends[(i + 1) % loop.length][0]) < GAP,
  );
}

const polyline = (corners: readonly number[][]): NurbsCurve => ({
  kind: 'nurbs-curve',
  order: 2,
  knots: [0, ...corners.keys(), corners.length - 1],
  points: corners.map(([u, v]) => [u, v, 0]),
});

/** Straight ones too: GLU would not bend the sides of a `gluPwlCurve` to the surface. */
function curveCall(name: string, { order, knots, points, weights }: NurbsCurve): Call {
  const values = points.map(([u, v], i) => (weights ? [u * weights[i], v * weights[i], weights[i]] : [u, v]));
  const size = values[0].length;
  return call(
    'gluNurbsCurve',
    NURBS,
    knots.length,
    floats(`${name} trim knots`, knots),
    size,
    floats(`${name} trim`, values),
    order,
    `GLU_MAP1_TRIM_${size}`,
  );
}

function closedPolyline(samples: readonly number[][], domain: readonly Interval[]): number[][] {
  const inside = samples.map((corner) => corner.map((x, k) => Math.fround(clamp(x, ...domain[k]))));
  const corners = inside.filter(
    ([u, v], i) => Math.hypot(u - inside.at(i - 1)![0], v - inside.at(i - 1)![1]) > 20 * GAP,
  );
  return [...corners, ...corners.slice(0, 1)];
}

/** `flattened` counts the loops that GLU would refuse, which go as polylines. */
export function trimCalls(
  name: string,
  loops: readonly TrimLoop[],
  domain: readonly Interval[],
): { calls: Call[]; flattened: number } {
  const samples = loops.map(samplesOf);
  const exact = loops.map((loop) => suitsGlu(loop, domain));
  const written = loops.map((loop, i) => (exact[i] ? loop : [polyline(closedPolyline(samples[i], domain))]));
  const outermost = samples.map(twiceArea).reduce((most, area) => (Math.abs(area) > Math.abs(most) ? area : most), 0);
  const [[u0, u1], [v0, v1]] = domain;
  if (outermost < 0)
    written.unshift([
      polyline([
        [u0, v0],
        [u1, v0],
        [u1, v1],
        [u0, v1],
        [u0, v0],
      ]),
    ]);
  const curves = written
    .filter(([first]) => first.points.length > 1)
    .map((loop) => loop.map((curve) => curveCall(name, curve)));
  return {
    calls: curves.flatMap((calls) => [call('gluBeginTrim', NURBS), ...calls, call('gluEndTrim', NURBS)]),
    flattened: exact.filter((suits) => !suits).length,
  };
}
