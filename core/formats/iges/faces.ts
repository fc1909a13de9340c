// Trimmed surfaces (144), bounded surfaces (143), the faces of solids (510) and bounded planes (108, 402).
import { closestOnCurve, closestOnSurface } from '../../geometry/analysis/closest.ts';
import { leavesDomain } from '../../geometry/analysis/trim-loops.ts';
import { parameterAt, worldCurveOf, worldSurfaceOf } from '../../geometry/analysis/world-shapes.ts';
import { breaksOf } from '../../geometry/basis.ts';
import { PointEvaluator } from '../../geometry/point-evaluator.ts';
import type { NurbsCurve, NurbsSurface, TrimLoop } from '../../geometry/types.ts';
import { clamp, distance, type Vec3 } from '../../geometry/vector.ts';
import { splineOf } from '../../mesh/vertices.ts';
import { headToTail, regionAround, samplesOf, sizeOf, trimmed } from '../loops.ts';
import { domainsOf } from '../nurbs.ts';
import { analyticSurface, isAnalytic } from './analytic.ts';
import { boundariesOf, type Boundary, type FaceParts } from './boundaries.ts';
import { type Directory, type Entity, Unsupported } from './directory.ts';
import { fitted } from './fit.ts';
import { SurfaceProjector } from './projection.ts';
import { faceInParameters, faceWithin } from './seams.ts';
import { type IgesSurface, readSurface, transformedSurface, wholeOf } from './surfaces.ts';

/** As a share of the domain: how closely a trim follows its curve where the parameters are not the file's. */
const REPARAMETRISED_TOLERANCE = 1e-7;
/** As a share of a boundary's size: how far its two forms may differ and still be the same. */
const AGREEMENT = 1e-2;
/** The same where the file prefers the curve in space. */
const CLOSE_AGREEMENT = 1e-3;

/** A curve of the file's parameter space, in that of the NURBS. */
function inOwnParameters(curve: NurbsCurve, { surface, parameterMaps }: IgesSurface): NurbsCurve {
  if (!parameterMaps)
    return curve.points.every((point) => point[2] === 0)
      ? curve
      : { ...curve, points: curve.points.map(([u, v]) => [u, v, 0]) };
  const evaluator = new PointEvaluator(splineOf(curve));
  const mapped = (t: number): Vec3 => {
    const [u, v] = evaluator.moveTo(0, t).point;
    return [parameterMaps[0](u), parameterMaps[1](v), 0];
  };
  const [u, v] = domainsOf(surface).map(([from, to]) => REPARAMETRISED_TOLERANCE * (to - from));
  return fitted(mapped, breaksOf(curve), [u, v]);
}

/** Whether a loop in the parameters runs along its curves in space, to within a share of their size. */
function agree(surface: NurbsSurface, loop: TrimLoop, inSpace: readonly NurbsCurve[], share: number): boolean {
  const [face, domains] = [worldSurfaceOf(surface), domainsOf(surface)];
  const samples = inSpace.flatMap((curve) => samplesOf(curve, 40));
  const slack = share * sizeOf(inSpace);
  const isOnCurves = (parameters: Vec3): boolean => {
    const [u, v] = domains.map((domain, axis) => clamp(parameters[axis], ...domain));
    if (Math.abs(u - parameters[0]) + Math.abs(v - parameters[1]) > AGREEMENT) return false;
    const [[point]] = face.derivatives(u, v, 0);
    return (
      samples.some((sample) => distance(sample, point) <= slack) ||
      inSpace.some((one) => closestOnCurve(worldCurveOf(one), point).distance <= slack)
    );
  };
  // A loop of one curve could agree at one place by chance.
  const places = loop.length > 2 ? [0.4] : [0.13, 0.4, 0.71];
  return loop.every((curve) => {
    const path = worldCurveOf(curve);
    return places.every((place) => isOnCurves(path.derivatives(parameterAt(path.breaks, place), 0)[0]));
  });
}

function liesOn(surface: NurbsSurface, curves: readonly NurbsCurve[]): boolean {
  const face = worldSurfaceOf(surface);
  const slack = AGREEMENT * sizeOf(curves);
  const points = samplesOf(curves[0], 3);
  return [points[0], points[points.length >> 1]].every((point) => closestOnSurface(face, point).distance <= slack);
}

/** Undefined if the curves are of a kind that is not read. */
function readIfPossible(curves: Boundary['inSpace']): NurbsCurve[] | undefined {
  try {
    return curves?.();
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

/**
 * CAD systems differ on the parameters of every surface but the B-spline, so there the curve in space is the judge. On a
 * B-spline it is the judge too, unless the file prefers a loop that fits the domain, or it does not lie on the surface.
 */
function isTrusted({ surface, parameterMaps }: IgesSurface, loop: TrimLoop, { inSpace, preferred }: Boundary): boolean {
  if (!parameterMaps && preferred === 'parameters' && !leavesDomain(loop, domainsOf(surface))) return true;
  const curves = readIfPossible(inSpace);
  if (!curves || agree(surface, loop, curves, preferred === 'space' ? CLOSE_AGREEMENT : AGREEMENT)) return true;
  return !parameterMaps && !liesOn(surface, curves);
}

function fromParameters(igesSurface: IgesSurface, boundaries: readonly Boundary[]): TrimLoop[] | undefined {
  const loops: TrimLoop[] = [];
  for (const boundary of boundaries) {
    const loop = boundary.inParameters?.().map((curve) => inOwnParameters(curve, igesSurface));
    if (!loop || !isTrusted(igesSurface, loop, boundary)) return undefined;
    loops.push(loop);
  }
  return loops;
}

function bounded(directory: Directory, entity: Entity, { base, boundaries, outlined }: FaceParts): NurbsSurface {
  const igesSurface = isAnalytic(directory, base) ? undefined : readSurface(directory, base);
  const loops = igesSurface && fromParameters(igesSurface, boundaries);
  if (igesSurface && loops) {
    return outlined && loops.length > 0
      ? faceInParameters(igesSurface.surface, regionAround(loops))
      : trimmed(wholeOf(igesSurface), [{ holes: loops }]);
  }
  const inSpace = boundaries.map((boundary) => boundary.inSpace && headToTail(boundary.inSpace()));
  const surface = igesSurface
    ? wholeOf(igesSurface)
    : analyticSurface(
        directory,
        base,
        inSpace.flatMap((curves) => curves ?? []),
      );
  const projector = new SurfaceProjector(surface);
  const projected = inSpace.map((curves, at) => {
    if (curves) return curves.map((curve) => projector.project(curve));
    const loop = igesSurface && !igesSurface.parameterMaps ? boundaries[at].inParameters?.() : undefined;
    return loop ?? directory.fail(entity, 'has a boundary with no curve in space');
  });
  return faceWithin(surface, projector, projected, outlined && projected.length > 0);
}

export function faceFrom(directory: Directory, entity: Entity): NurbsSurface {
  const parts = boundariesOf(directory, entity);
  const face = bounded(directory, entity, parts);
  return parts.base === entity ? face : transformedSurface(face, directory.matrixOf(entity));
}
