// What a surface's trims keep of an intersection.
import { boundaryCurvesOf } from '../analysis/boundaries.ts';
import { closestOnCurve, keeps } from '../analysis/closest.ts';
import { worldCurveOf, type WorldSurface } from '../analysis/world-shapes.ts';
import { piecewiseBasis } from '../basis.ts';
import { asOneRow, weighted } from '../coefficients.ts';
import { endsOf } from '../parametric.ts';
import { curveSpline } from '../spline.ts';
import { cross, distance, indices, subtract, type Vec2, type Vec3 } from '../vector.ts';
import { type Arc, FIRST_PARAMETER, parametersOf, partsKept, type Segment } from './arc.ts';
import { piecesOf } from './piece.ts';
import { precisionOf } from './precision.ts';
import { search } from './search.ts';

/** As a share of the domain. Farther than this from every loop, a polygon tells inside from outside. */
const NEAR_A_LOOP = 1e-3;

/** An arc in the parameter plane of the first surface (0) or the second (1), with u as x and v as y. */
export function inPlaneOf(arc: Arc, side: number): Arc {
  const at = FIRST_PARAMETER + 2 * side;
  return arc.map((segment) => segment.map((station) => [station[at], station[at + 1], 0]) as unknown as Segment);
}

export function widthsOf({ breaks }: Pick<WorldSurface, 'breaks'>): number[] {
  return breaks.map((ofOne) => endsOf(ofOne)[1] - endsOf(ofOne)[0]);
}

/** By the trim curves themselves. What lies within the tolerance of one is kept. */
export function isKept(face: WorldSurface, [u, v]: Vec2, tolerance: number): boolean {
  const [du, dv] = widthsOf(face).map((width) => NEAR_A_LOOP * width);
  const roughly = keeps(face, [u, v]);
  const around = [-1, 1].flatMap((i) => [-1, 1].map((j): Vec2 => [u + i * du, v + j * dv]));
  if (around.every((corner) => keeps(face, corner) === roughly)) return roughly;
  const target: Vec3 = [u, v, 0];
  const [{ index, path, foot }] = face.trims
    .flat()
    .map((curve, i) => ({ index: i, path: worldCurveOf(curve) }))
    .map((one) => ({ ...one, foot: closestOnCurve(one.path, target) }))
    .sort((a, b) => a.foot.distance - b.foot.distance);
  const onLoop = boundaryCurvesOf(face)[index].derivatives(foot.parameters, 0)[0];
  if (distance(onLoop, face.derivatives(u, v, 0)[0][0]) <= tolerance) return true;
  // Beyond a corner, the side of one curve says nothing.
  if (path.breaks.includes(foot.parameters)) return roughly;
  return cross(path.derivatives(foot.parameters, 1)[1], subtract(target, foot.point))[2] > 0;
}

/** The parts of arcs that one of their two surfaces keeps. `share` is the tolerance as a share of that surface's size. */
export function withinTrims(
  arcs: readonly Arc[],
  face: WorldSurface,
  side: number,
  tolerance: number,
  share: number,
): readonly Arc[] {
  if (face.trims.length === 0) return arcs;
  const loops = face.trims.flat().flatMap((curve) => piecesOf(asOneRow(curveSpline(curve))));
  const size = Math.min(...widthsOf(face));
  const precision = precisionOf(share * size, size);
  return arcs.flatMap((arc) => {
    const flat = inPlaneOf(arc, side);
    const points = [flat[0][0], ...flat.flatMap((segment) => segment.slice(1))] as unknown as Vec3[];
    const path = asOneRow({ ...weighted({ points }), basis: piecewiseBasis(4, indices(arc.length + 1)) });
    const { meetings } = search(piecesOf(path), loops, precision);
    const cuts = meetings.filter(({ sine }) => sine > precision.grazing).map(({ parameters }) => parameters[1]);
    return partsKept(arc, cuts, (station) => {
      const parameters = parametersOf(station);
      return isKept(face, [parameters[2 * side], parameters[2 * side + 1]], tolerance);
    });
  });
}
