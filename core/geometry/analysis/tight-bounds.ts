import { type Bounds, boundsOf, centreOf, controlPointBounds, diagonalOf, unite } from '../bounds.ts';
import { subdivide } from '../breaks.ts';
import type { SurfaceSpline } from '../coefficients.ts';
import { once } from '../memoize.ts';
import type { Vec3 } from '../vector.ts';
import { boundaryCurvesOf } from './boundaries.ts';
import { closestOnCurve, closestOnSurface } from './closest.ts';
import { keptBreaksOf } from './trim-loops.ts';
import type { WorldCurve, WorldSurface } from './world-shapes.ts';

/** Seen from this many sizes away, the nearest point is the outermost one to about 1e-12. */
const FAR = 1e6;

export function pathSamples(path: WorldCurve): Vec3[] {
  return subdivide(path.breaks, Math.ceil(8 / (path.breaks.length - 1))).map((u) => path.derivatives(u, 0)[0]);
}

function sampledBoxOf(face: WorldSurface): Bounds | undefined {
  const [us, vs] = keptBreaksOf(face).map((breaks) => subdivide(breaks, 4));
  const rows = us.map((u) => boundsOf(vs.map((v) => face.derivatives(u, v, 0)[0][0])));
  return unite([...rows, ...boundaryCurvesOf(face).map((boundary) => boundsOf(pathSamples(boundary)))]);
}

interface Candidate {
  /** Certain to hold the shape. */
  readonly hull: Bounds | undefined;
  /** The box of some samples, which can miss a bulge. */
  readonly sampledBox: () => Bounds | undefined;
  readonly nearest: (to: Vec3) => Vec3;
}

const splineHull = ({ coefficients, dimension }: SurfaceSpline): Bounds | undefined =>
  controlPointBounds(coefficients, 0, coefficients.length, dimension);

const reachOf = (box: Bounds, axis: number, sign: number): number => sign * (sign > 0 ? box.max : box.min)[axis];

/** Branch and bound: a shape is searched only if both of its boxes come near the best point so far. */
function outermostPoints(candidates: readonly Candidate[], axis: number, sign: number): Vec3[] {
  const hullReach = ({ hull }: Candidate): number => (hull ? reachOf(hull, axis, sign) : Number.MAX_VALUE);
  const found: Vec3[] = [];
  let best = -Infinity;
  for (const candidate of [...candidates].sort((a, b) => hullReach(b) - hullReach(a))) {
    if (found.length > 0 && hullReach(candidate) <= best + 1e-14 * Math.abs(best)) break;
    const box = candidate.sampledBox();
    if (!box || reachOf(box, axis, sign) + (box.max[axis] - box.min[axis]) / 4 <= best) continue;
    const away: [number, number, number] = [...centreOf(box)];
    away[axis] += sign * FAR * diagonalOf(box);
    const point = candidate.nearest(away);
    found.push(point);
    if (sign * point[axis] > best) best = sign * point[axis];
  }
  return found;
}

interface BoundedFace {
  readonly face: WorldSurface;
  /** A box that holds what its trims keep, if one is known that is smaller than its control points'. */
  readonly keptHull?: Bounds;
}

/** No hull is certain unless the weights are positive. */
function faceHull({ spline }: WorldSurface, keptHull?: Bounds): Bounds | undefined {
  const whole = spline && splineHull(spline);
  return whole && (keptHull ?? whole);
}

/** The box of the shapes themselves, trims included, and not of their control points. */
export function tightBounds(
  paths: readonly WorldCurve[],
  faces: readonly BoundedFace[],
  points: readonly Vec3[],
): Bounds | undefined {
  const candidates: Candidate[] = [
    ...paths.map((path) => ({
      hull: path.spline && splineHull(path.spline),
      sampledBox: once(() => boundsOf(pathSamples(path))),
      nearest: (to: Vec3) => closestOnCurve(path, to).point,
    })),
    ...faces.map(({ face, keptHull }) => ({
      hull: faceHull(face, keptHull),
      sampledBox: once(() => sampledBoxOf(face)),
      nearest: (to: Vec3) => closestOnSurface(face, to).point,
    })),
  ];
  const outermost = [0, 1, 2].flatMap((axis) => [-1, 1].flatMap((sign) => outermostPoints(candidates, axis, sign)));
  return unite([boundsOf(outermost), boundsOf(points)]);
}
