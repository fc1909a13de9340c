import { domainOf, piecewiseBasis } from '../../geometry/basis.ts';
import { exchanged, inRows, nurbsSurfaceOf, transposed } from '../../geometry/coefficients.ts';
import { lineSpline, ruling, translation } from '../../geometry/forms/constructions.ts';
import { IDENTITY, type Mat4, transformPoint } from '../../geometry/matrix.ts';
import { toNurbsSurface } from '../../geometry/operations/convert.ts';
import { transformGeometry } from '../../geometry/operations/transform.ts';
import { curveSpline, surfaceSpline } from '../../geometry/spline.ts';
import type { NurbsCurve, NurbsSurface } from '../../geometry/types.ts';
import { type Interval, length, type PerDirection, subtract, type Vec3 } from '../../geometry/vector.ts';
import { backwards, endOf, polyline, startOf } from '../loops.ts';
import { times } from '../numbers.ts';
import { overRange, surfaceFrom, surfaceOver } from '../nurbs.ts';
import { byArcLength, keepPace } from './arc-length.ts';
import { alongColumns, chained, fromPowers } from './cubics.ts';
import { arcParameterMap, coefficientsOf, degrees, joined, readCurves } from './curves.ts';
import { type Directory, type Entity, Unsupported } from './directory.ts';
import type { IgesCurve, ParameterMap } from './kinds.ts';
import { type Offset, offsetSurface } from './offset-surface.ts';
import type { Parameters } from './parameters.ts';

/** A surface of finite extent. With no parameter maps, the file's parameters are its own. */
export interface IgesSurface {
  readonly surface: NurbsSurface;
  readonly parameterMaps?: PerDirection<ParameterMap>;
  /** The part that the entity says it is. Trims may reach beyond it. */
  readonly ranges?: PerDirection<Interval>;
}

const same: ParameterMap = (t) => t;

/** For surfaces whose parameter runs from 0 to 1 along a curve. */
function unitParameterMap({ curve, parameterMap = same }: IgesCurve): ParameterMap {
  const [from, to] = domainOf(curve);
  return (share) => (parameterMap(from + share * (to - from)) - from) / (to - from);
}

/** The profile is u, and the angle in radians is v. */
export function revolved(profile: NurbsCurve, origin: Vec3, axis: Vec3, angles: Interval): NurbsSurface {
  const turn = (shape: NurbsCurve, angle: number): NurbsSurface =>
    nurbsSurfaceOf(
      exchanged(surfaceSpline({ kind: 'revolved-surface', profile: shape, origin, axis, angle: degrees(angle) })),
    );
  const turned = angles[0] === 0 ? undefined : turn(profile, angles[0]);
  const start = turned ? { ...profile, points: turned.points.map((row) => row.at(-1)!) } : profile;
  const surface = turn(start, angles[1] - angles[0]);
  return { ...surface, knots: [surface.knots[0], overRange({ order: 3, knots: surface.knots[1] }, angles).knots] };
}

function revolution(directory: Directory, parameters: Parameters): IgesSurface {
  const [{ curve: line }] = readCurves(directory, directory.pointer(parameters, 'the axis'));
  const axis = subtract(endOf(line), startOf(line));
  if (!(length(axis) > 0)) parameters.fail('the axis has no length');
  const profile = joined(readCurves(directory, directory.pointer(parameters, 'the generatrix')));
  const [start, end] = [parameters.read('the start angle'), parameters.read('the end angle')];
  const sweep = Math.min(end > start ? end - start : end - start + 2 * Math.PI, 2 * Math.PI);
  if (!(sweep > 1e-9 && Math.abs(start) < 100)) parameters.fail(`${start} to ${end} is no range of angles in radians`);
  const angles: Interval = [start, start + (sweep > 2 * Math.PI - 1e-5 ? 2 * Math.PI : sweep)];
  const surface = revolved(profile.curve, startOf(line), axis, angles);
  return {
    surface,
    parameterMaps: [profile.parameterMap ?? same, arcParameterMap(angles, (surface.points[0].length - 1) / 2)],
  };
}

/** A rail may be a point, as at the apex of a cone. */
function railOf(directory: Directory, entity: Entity): IgesCurve {
  if (entity.type !== 116) return joined(readCurves(directory, entity));
  const point = transformPoint(
    directory.matrixOf(entity),
    directory.read(entity, (own) => own.point()),
  );
  return { curve: polyline([point, point]) };
}

/** Form 0 joins equal shares of the rails' lengths, and form 1 equal shares of their parameters. */
function ruled(directory: Directory, { form }: Entity, parameters: Parameters): IgesSurface {
  const [first, second] = times(2, () => railOf(directory, directory.pointer(parameters, 'a rail')));
  const rails = [first.curve, parameters.optional('the direction', 0) === 1 ? backwards(second.curve) : second.curve];
  const surfaceBetween = (curves: NurbsCurve[]): NurbsSurface => nurbsSurfaceOf(ruling(curves.map(curveSpline)));
  return form === 1 || keepPace(rails[0], rails[1])
    ? { surface: surfaceBetween(rails), parameterMaps: [unitParameterMap(first), same] }
    : { surface: surfaceBetween(rails.map(byArcLength)), parameterMaps: [same, same] };
}

function tabulated(directory: Directory, parameters: Parameters): IgesSurface {
  const directrix = joined(readCurves(directory, directory.pointer(parameters, 'the directrix')));
  const profile = curveSpline({ ...directrix.curve, ...overRange(directrix.curve, [0, 1]) });
  const path = lineSpline(startOf(directrix.curve), parameters.point());
  return { surface: nurbsSurfaceOf(translation(profile, path)), parameterMaps: [unitParameterMap(directrix), same] };
}

function rationalSpline(parameters: Parameters): IgesSurface {
  const counts = times(2, () => parameters.count('the index of the last point') + 1);
  const orders = times(2, () => parameters.order());
  parameters.skip(5);
  const [u, v] = orders.map((order, at) => ({ order, knots: parameters.list(counts[at] + order, 'a knot') }));
  const weights = parameters.list(counts[0] * counts[1], 'a weight');
  const points = weights.map(() => parameters.point());
  const surface = surfaceFrom([u, v], { points, weights }, 'u', (reason) => parameters.fail(reason));
  return { surface, ranges: [parameters.range(), parameters.range()] };
}

/** Bicubics in the power basis. */
function parametricSpline(parameters: Parameters): IgesSurface {
  parameters.skip(2);
  const [us, vs] = times(2, () => parameters.count('the number of segments', 1)).map((count) =>
    parameters.list(count + 1, 'a break point'),
  );
  const strips = times(us.length - 1, (i) => {
    const patches = times(vs.length - 1, (j) =>
      alongColumns(
        inRows(coefficientsOf(parameters, 16), 4).map((powers) => fromPowers(powers, us[i + 1] - us[i])),
        (powers) => fromPowers(powers, vs[j + 1] - vs[j]),
      ),
    );
    // Each strip ends in a patch that means nothing.
    parameters.skip(3 * 16);
    return transposed(chained(patches));
  });
  const bases = [piecewiseBasis(4, us), piecewiseBasis(4, vs)] as const;
  return { surface: surfaceFrom(bases, { points: chained(strips).flat() }, 'v', (reason) => parameters.fail(reason)) };
}

/** The parameters of entity 140. */
export const offsetFrom = (directory: Directory, parameters: Parameters): Offset & { base: Entity } => ({
  indicator: parameters.point(),
  distance: parameters.read('the distance'),
  base: directory.pointer(parameters, 'the surface to offset'),
});

function readOffsetSurface(directory: Directory, parameters: Parameters): IgesSurface {
  const { base, ...offset } = offsetFrom(directory, parameters);
  const igesSurface = readSurface(directory, base);
  const { surface, withinTolerance } = offsetSurface(igesSurface.surface, offset, (points) =>
    directory.budget.spend(points, (reason) => parameters.fail(`the offset ${reason}`)),
  );
  if (!withinTolerance) directory.job.report.note('offset surfaces are only rough where their base bends sharply');
  return { ...igesSurface, surface };
}

export const transformedSurface = (surface: NurbsSurface, matrix: Mat4): NurbsSurface =>
  matrix === IDENTITY ? surface : toNurbsSurface(transformGeometry(surface, matrix));

export const wholeOf = ({ surface, ranges }: IgesSurface): NurbsSurface =>
  ranges ? surfaceOver(surface, ranges) : surface;

export function readSurface(directory: Directory, entity: Entity): IgesSurface {
  const igesSurface = directory.read(entity, (parameters) => {
    if (entity.type === 114) return parametricSpline(parameters);
    if (entity.type === 118) return ruled(directory, entity, parameters);
    if (entity.type === 120) return revolution(directory, parameters);
    if (entity.type === 122) return tabulated(directory, parameters);
    if (entity.type === 128) return rationalSpline(parameters);
    if (entity.type === 140) return readOffsetSurface(directory, parameters);
    throw new Unsupported(entity);
  });
  const { points } = igesSurface.surface;
  directory.budget.spend(points.length * points[0].length, (reason) => directory.fail(entity, reason));
  return { ...igesSurface, surface: transformedSurface(igesSurface.surface, directory.matrixOf(entity)) };
}
