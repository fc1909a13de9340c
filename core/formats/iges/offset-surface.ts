// An offset surface (140) is in general no NURBS, so bicubics are fitted to it, in the parameters of its base.
import { parameterAt, worldSurfaceOf } from '../../geometry/analysis/world-shapes.ts';
import { piecewiseBasis } from '../../geometry/basis.ts';
import { boundsOf, diagonalOf } from '../../geometry/bounds.ts';
import { subdivide } from '../../geometry/breaks.ts';
import { surfaceNormal } from '../../geometry/normal.ts';
import { surfaceSpline } from '../../geometry/spline.ts';
import type { Grid, NurbsSurface } from '../../geometry/types.ts';
import { addScaled, distance, dot, normalize, type PerDirection, scale, type Vec3 } from '../../geometry/vector.ts';
import { times } from '../numbers.ts';
import { alongColumns, chained, fromThirds } from './cubics.ts';

export interface Offset {
  /** Roughly the normal of the side that a positive distance is on. */
  readonly indicator: Vec3;
  readonly distance: number;
}

type Breaks = PerDirection<readonly number[]>;
type Position = (u: number, v: number) => Vec3;

/** As a share of the surface's size. */
const TOLERANCE = 1e-5;
/** An offset breaks apart at a crease, and no number of patches would follow it there. */
const MAX_HALVINGS = 8;
const MAX_PATCHES = 4096;

/** Some writers take the indicator at another point than they should. One nearly square to the normal says nothing. */
export const distanceAlong = (normal: Vec3, offset: Offset): number =>
  dot(normal, normalize(offset.indicator)) < -0.25 ? -offset.distance : offset.distance;

function positionOn(surface: NurbsSurface): Position {
  const face = worldSurfaceOf(surface);
  return (u, v) => face.derivatives(u, v, 0)[0][0];
}

/** The denominator of a rational surface, as x. */
function weightOn({ weights, ...surface }: NurbsSurface): Position | undefined {
  return weights && positionOn({ ...surface, points: weights.map((row) => row.map((weight) => [weight, 0, 0])) });
}

/** Keeping the base's denominator makes the offset of a cylinder, cone, sphere or torus exact. */
function interpolated(position: Position, weight: Position | undefined, breaks: Breaks): NurbsSurface {
  const [us, vs] = breaks.map((along) => subdivide(along, 3));
  const controls = (line: Vec3[]): Vec3[] =>
    chained(times((line.length - 1) / 3, (span) => fromThirds(line.slice(3 * span, 3 * span + 4))));
  const netOf = (value: Position): Grid<Vec3> =>
    alongColumns(
      us.map((u) => controls(vs.map((v) => value(u, v)))),
      controls,
    );
  const [alongU, alongV] = breaks.map((along) => piecewiseBasis(4, along).knots);
  const bases = { kind: 'nurbs-surface', orders: [4, 4], knots: [alongU, alongV] } as const;
  const weights = weight && netOf(weight).map((row) => row.map(([x]) => x));
  if (!weights?.every((row) => row.every((one) => one > 0))) return { ...bases, points: netOf(position) };
  const points = netOf((u, v) => scale(position(u, v), weight!(u, v)[0])).map((row, i) =>
    row.map((point, j) => scale(point, 1 / weights[i][j])),
  );
  return { ...bases, points, weights };
}

/** Halves each span in which some line of the grid is astray. */
function refined(breaks: Breaks, isTooFar: (u: number, v: number) => boolean): Breaks {
  const [us, vs] = breaks.map((along, axis) => {
    const lines = subdivide(breaks[1 - axis], 3);
    const strays = (t: number): boolean => lines.some((line) => (axis ? isTooFar(line, t) : isTooFar(t, line)));
    return chained(
      times(along.length - 1, (span) => {
        const ends = along.slice(span, span + 2);
        return [1 / 6, 5 / 6].some((share) => strays(parameterAt(ends, share))) ? subdivide(ends, 2) : ends;
      }),
    );
  });
  return [us, vs];
}

const patchesIn = ([us, vs]: Breaks): number => (us.length - 1) * (vs.length - 1);

/** `spend` is told of the control points of each attempt before it is made. */
export function offsetSurface(
  base: NurbsSurface,
  offset: Offset,
  spend: (points: number) => void,
): { surface: NurbsSurface; withinTolerance: boolean } {
  const [spline, onBase, weight] = [surfaceSpline(base), positionOn(base), weightOn(base)];
  let breaks: Breaks = worldSurfaceOf(base).breaks;
  const [middleU, middleV] = breaks.map((along) => parameterAt(along, 0.5));
  const height = distanceAlong(surfaceNormal(spline, middleU, middleV), offset);
  const position: Position = (u, v) => addScaled(onBase(u, v), surfaceNormal(spline, u, v), height);
  const tolerance = TOLERANCE * (diagonalOf(boundsOf(base.points.flat())!) + Math.abs(height));
  for (let halvings = 0; ; halvings++) {
    spend(9 * patchesIn(breaks));
    const surface = interpolated(position, weight, breaks);
    const onFit = positionOn(surface);
    const finer = refined(breaks, (u, v) => distance(onFit(u, v), position(u, v)) > tolerance);
    const withinTolerance = patchesIn(finer) === patchesIn(breaks);
    if (withinTolerance || halvings === MAX_HALVINGS || patchesIn(finer) > MAX_PATCHES)
      return { surface, withinTolerance };
    breaks = finer;
  }
}
