// A sweep that turns with its path. The rotation-minimising frame is not rational, so cubics stand in for it.
import { breaksOf, countOf, piecewiseBasis, type Side } from '../basis.ts';
import { boundsOf, diagonalOf } from '../bounds.ts';
import { type CurveSpline, polygonOf, type SurfaceSpline } from '../coefficients.ts';
import { curveSplineDerivatives } from '../evaluate.ts';
import { checkDerivedPoints } from '../limits.ts';
import {
  add,
  addScaled,
  AXES,
  cross,
  distance,
  dot,
  length,
  lerp,
  normalize,
  ORIGIN,
  scale,
  subtract,
  type Vec3,
  vec3At,
} from '../vector.ts';
import { weightedPoints } from './constructions.ts';

/** How far a cubic may stray from the path, as a share of the path's size, and from its unit tangent. */
const ACCURACY = 1e-5;
const MAX_HALVINGS = 7;

interface PathSample {
  readonly at: number;
  readonly point: Vec3;
  readonly velocity: Vec3;
  readonly tangent: Vec3;
  /** The angular velocity of a frame that does not spin about the tangent. */
  readonly turning: Vec3;
}

type PathSegment = readonly [from: PathSample, to: PathSample];

/** Where the x, y and z axes have turned to. */
type Frame = readonly Vec3[];

function pathSampleAt(path: CurveSpline, at: number, side: Side, size: number): PathSample {
  const [point, velocity, ...higher] = curveSplineDerivatives(path, at, 3, side).map((value) => vec3At(value, 0));
  const breaks = path.basis.knots;
  const span = breaks.at(-1)! - breaks[0];
  if (length(velocity) * span > 1e-9 * size) {
    const turning = scale(cross(velocity, higher[0]), 1 / dot(velocity, velocity));
    return { at, point, velocity, tangent: normalize(velocity), turning };
  }
  // At a repeated control point the path stops, and the first derivative that is left gives its direction.
  const heading =
    length(higher[0]) * span * span > 1e-9 * size ? scale(higher[0], side === 'after' ? 1 : -1) : higher[1];
  return { at, point, velocity, tangent: normalize(heading), turning: ORIGIN };
}

function bezierOf(from: Vec3, fromRate: Vec3, to: Vec3, toRate: Vec3, width: number): Vec3[] {
  return [from, addScaled(from, fromRate, width / 3), addScaled(to, toRate, -width / 3), to];
}

const middleOf = ([a, b, c, d]: readonly Vec3[]): Vec3 => lerp(lerp(a, d, 0.5), lerp(b, c, 0.5), 0.75);

function pathSegmentsOf(path: CurveSpline, size: number): PathSegment[] {
  const halved = (a: PathSample, b: PathSample, depth: number): PathSegment[] => {
    const width = b.at - a.at;
    const middle = pathSampleAt(path, a.at + width / 2, 'after', size);
    const point = middleOf(bezierOf(a.point, a.velocity, b.point, b.velocity, width));
    const tangent = middleOf(
      bezierOf(a.tangent, cross(a.turning, a.tangent), b.tangent, cross(b.turning, b.tangent), width),
    );
    const error = Math.max(distance(point, middle.point) / size, distance(tangent, middle.tangent));
    return error > ACCURACY && depth < MAX_HALVINGS
      ? [...halved(a, middle, depth + 1), ...halved(middle, b, depth + 1)]
      : [[a, b]];
  };
  const breaks = breaksOf(path.basis);
  return breaks
    .slice(1)
    .flatMap((to, i) =>
      halved(pathSampleAt(path, breaks[i], 'after', size), pathSampleAt(path, to, 'before', size), 0),
    );
}

const mirrored = (vector: Vec3, unitNormal: Vec3): Vec3 => addScaled(vector, unitNormal, -2 * dot(vector, unitNormal));

/** Two reflections take one tangent to the next with the least rotation (Wang, Jüttler, Zheng and Liu). */
function carried(frame: Frame, from: Vec3, to: Vec3, chord: Vec3): Frame {
  const first = normalize(length(chord) > 0 ? chord : from);
  const second = normalize(subtract(to, mirrored(from, first)));
  return length(second) > 0 ? frame.map((axis) => mirrored(mirrored(axis, first), second)) : frame;
}

function spun(vector: Vec3, unitAxis: Vec3, angle: number): Vec3 {
  const along = scale(unitAxis, dot(vector, unitAxis));
  return addScaled(lerp(along, vector, Math.cos(angle)), cross(unitAxis, vector), Math.sin(angle));
}

/** The angle about the tangent that takes a frame back to the axes. */
function twistLeft(frame: Frame, tangent: Vec3): number {
  const sine = frame.reduce((sum, axis, k) => sum + dot(cross(axis, AXES[k]), tangent), 0);
  return Math.atan2(sine, frame[0][0] + frame[1][1] + frame[2][2] - 1);
}

/** Where an axis ends at a corner: slid along each side's tangent to the plane half way between the sides. */
function mitred(before: Vec3, into: Vec3, after: Vec3, outOf: Vec3): Vec3 {
  const normal = add(into, outOf);
  const slid = (axis: Vec3, tangent: Vec3): Vec3 =>
    addScaled(axis, tangent, dot(axis, tangent) - dot(axis, normal) / Math.max(dot(tangent, normal), 0.01));
  return lerp(slid(before, into), slid(after, outOf), 0.5);
}

/** For each stretch, the Bézier points of each axis's motion. A closed path spreads its twist, so that the ends meet. */
function axisMotions(segments: readonly PathSegment[], closed: boolean): Vec3[][][] {
  let frame = AXES;
  const frames = segments.map(([a, b], i) => {
    const ends = [frame, carried(frame, a.tangent, b.tangent, subtract(b.point, a.point))];
    frame = carried(ends[1], b.tangent, segments[(i + 1) % segments.length][0].tangent, ORIGIN);
    return ends;
  });
  const [first, last] = [segments[0][0], segments.at(-1)![1]];
  const spin = closed ? twistLeft(frame, first.tangent) / (last.at - first.at) : 0;
  const smooth = segments.map(([a, b], i) =>
    AXES.map((_, k) => {
      const [from, to] = [a, b].map(({ tangent, at }, end) => spun(frames[i][end][k], tangent, spin * (at - first.at)));
      const rate = (axis: Vec3, { turning, tangent }: PathSample): Vec3 =>
        cross(addScaled(turning, tangent, spin), axis);
      return bezierOf(from, rate(from, a), to, rate(to, b), b.at - a.at);
    }),
  );
  const joint = (i: number, k: number): Vec3 | undefined => {
    if (!closed && (i === 0 || i === segments.length)) return undefined;
    const [before, after] = [i - 1, i % segments.length];
    return mitred(
      smooth.at(before)![k][3],
      segments.at(before)![1].tangent,
      smooth[after][k][0],
      segments[after][0].tangent,
    );
  };
  return smooth.map((axes, i) =>
    axes.map((points, k) => {
      const [start, end] = [0, 1].map((side) => subtract(joint(i + side, k) ?? points[3 * side], points[3 * side]));
      return points.map((point, j) => add(point, lerp(start, end, j / 3)));
    }),
  );
}

export function turningSweep(profile: CurveSpline, path: CurveSpline): SurfaceSpline {
  const size = diagonalOf(boundsOf(polygonOf(path).points)!) || 1;
  const segments = pathSegmentsOf(path, size);
  const [first, last] = [segments[0][0], segments.at(-1)![1]];
  checkDerivedPoints(3 * segments.length * countOf(profile.basis));
  const motions = axisMotions(segments, distance(first.point, last.point) < 1e-9 * size);
  const placements = segments.flatMap(([a, b], i) =>
    bezierOf(a.point, a.velocity, b.point, b.velocity, b.at - a.at)
      .map((origin, j) => ({ origin, axes: motions[i].map((points) => points[j]) }))
      .slice(i === 0 ? 0 : 1),
  );
  const coefficients = weightedPoints(profile).flatMap(({ point, weight }) => {
    const offset = addScaled(point, first.point, -weight);
    return placements.flatMap(({ origin, axes }) => {
      const placed = axes.reduce((sum, axis, k) => addScaled(sum, axis, offset[k]), scale(origin, weight));
      return profile.rational ? [...placed, weight] : placed;
    });
  });
  const { basis, ...layout } = profile;
  const along = piecewiseBasis(4, [first.at, ...segments.map(([, { at }]) => at)]);
  return { ...layout, bases: [basis, along], coefficients: Float64Array.from(coefficients) };
}
