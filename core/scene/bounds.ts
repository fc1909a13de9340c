import { keptBoxOf } from '../geometry/analysis/trim-loops.ts';
import { breaksOf, domainOf } from '../geometry/basis.ts';
import { type Bounds, boundsOf, controlPointBounds, cornersOf, transformBounds, unite } from '../geometry/bounds.ts';
import { subdivide } from '../geometry/breaks.ts';
import { clamped } from '../geometry/change-of-basis.ts';
import { changeAlong, type CurveSpline, nurbsSurfaceOf, type SurfaceSpline } from '../geometry/coefficients.ts';
import { isCurve, isImplicit, isProcedural, isSurface } from '../geometry/kinds.ts';
import { memoize } from '../geometry/memoize.ts';
import { toNurbsSurface } from '../geometry/operations/convert.ts';
import { refineKnots } from '../geometry/operations/reshape.ts';
import { packedNetOf } from '../geometry/packed-net.ts';
import { curveFunction, endsOf, surfaceFunction } from '../geometry/parametric.ts';
import { coarseScanOf } from '../geometry/procedural/coarse-scan.ts';
import { rangesOf } from '../geometry/procedural/formulas.ts';
import { surfaceSpline } from '../geometry/spline.ts';
import type { Curve, Surface, TrimLoop } from '../geometry/types.ts';
import { clamp, type Direction, scale, type Vec3, vec3At } from '../geometry/vector.ts';
import type { Geometry, Scene, SceneObject } from './types.ts';

export type { Bounds };

const SAMPLES = 32;

/** Undefined if a weight is not positive: the shape may then leave its points' hull. */
function controlPoints({ coefficients, dimension, rational }: CurveSpline | SurfaceSpline): Vec3[] | undefined {
  const points: Vec3[] = [];
  for (let at = 0; at < coefficients.length; at += dimension) {
    const weight = rational ? coefficients[at + 3] : 1;
    if (!(weight > 0)) return undefined;
    points.push(scale(vec3At(coefficients, at), 1 / weight));
  }
  return points;
}

const samples = (breaks: readonly number[]): number[] => subdivide(endsOf(breaks), SAMPLES);

function curvePoints(curve: Curve): readonly Vec3[] {
  const shape = curveFunction(curve);
  return controlPoints(shape.spline!) ?? samples(shape.breaks).map((u) => shape.derivatives(u, 0)[0]);
}

function surfacePoints(surface: Surface): readonly Vec3[] {
  const shape = surfaceFunction(surface);
  return (
    controlPoints(shape.spline!) ??
    samples(shape.breaks[0]).flatMap((u) => samples(shape.breaks[1]).map((v) => shape.derivatives(u, v, 0)[0][0]))
  );
}

/** Points whose convex hull holds the geometry. */
export function outerPoints(geometry: Geometry): readonly Vec3[] {
  if (geometry.kind === 'raster') return [geometry.anchor];
  if (geometry.kind === 'primitives') {
    return Array.from({ length: geometry.positions.length / 3 }, (_, i) => vec3At(geometry.positions, 3 * i));
  }
  if (isImplicit(geometry)) {
    const [x, y, z = [0, 0]] = rangesOf(geometry);
    return cornersOf({ min: [x[0], y[0], z[0]], max: [x[1], y[1], z[1]] });
  }
  if (isProcedural(geometry)) return coarseScanOf(geometry).points;
  return isCurve(geometry) ? curvePoints(geometry) : surfacePoints(geometry);
}

/** The control points of a surface that passes through its points can lie far outside it. More knots draw them in. */
function tightened(geometry: Geometry): Geometry {
  if (
    geometry.kind !== 'hermite-surface' &&
    geometry.kind !== 'interpolated-surface' &&
    geometry.kind !== 'lofted-surface'
  )
    return geometry;
  const { orders, knots } = toNurbsSurface(geometry);
  const [us, vs] = orders.map((order, k) => {
    const breaks = breaksOf({ order, knots: knots[k] });
    return order < 3 || breaks.length > SAMPLES / 4 ? [] : subdivide(breaks, 4).filter((_, i) => i % 4 > 0);
  });
  return refineKnots(refineKnots(geometry, us), vs, { direction: 'v' });
}

/** The part of a surface that its trims reach. CAD programs often keep a small face of a large plane or cylinder. */
function withinTrims(surface: Surface, loops: readonly TrimLoop[]): SurfaceSpline {
  const whole = surfaceSpline(surface);
  const box = keptBoxOf(loops);
  if (!box) return whole;
  const cut = (spline: SurfaceSpline, direction: Direction, axis: number): SurfaceSpline => {
    const [from, to] = [box.min, box.max].map((corner) => clamp(corner[axis], ...domainOf(spline.bases[axis])));
    return from < to ? changeAlong(spline, direction, (curve) => clamped(curve, [from, to])) : spline;
  };
  return (['u', 'v'] as const).reduce(cut, whole);
}

/** The box of the control points, in object space. A shape with no such hull is sampled. */
export const hullBounds = memoize((geometry: Geometry) => {
  if (isSurface(geometry) && geometry.trims?.length) {
    const part = withinTrims(geometry, geometry.trims);
    const hull = controlPointBounds(part.coefficients, 0, part.coefficients.length, part.dimension);
    return hull ?? boundsOf(surfacePoints(nurbsSurfaceOf(part)));
  }
  const net = packedNetOf(geometry);
  const hull = net && controlPointBounds(net.numbers, net.start, net.rows * net.columns * net.size, net.size);
  return hull ?? boundsOf(outerPoints(tightened(geometry)));
});

/** In world space. */
export function objectBounds({ geometry, transform }: SceneObject): Bounds | undefined {
  const hull = hullBounds(geometry);
  return hull && transformBounds(transform, hull);
}

/** Neighbours in a scene's list, and the box around those that show. */
export interface ObjectChunk {
  readonly objects: readonly SceneObject[];
  readonly bounds?: Bounds;
}

const CHUNK_LENGTH = 128;
const chunksByFirst = new WeakMap<SceneObject, ObjectChunk>();

function chunkAt(objects: readonly SceneObject[], start: number): ObjectChunk {
  const length = Math.min(CHUNK_LENGTH, objects.length - start);
  const old = length === CHUNK_LENGTH ? chunksByFirst.get(objects[start]) : undefined;
  let same = 0;
  while (old && same < length && old.objects[same] === objects[start + same]) same++;
  if (old && same === length) return old;
  const members = objects.slice(start, start + length);
  const chunk = { objects: members, bounds: unite(members.map((one) => (one.hidden ? undefined : objectBounds(one)))) };
  if (length === CHUNK_LENGTH) chunksByFirst.set(members[0], chunk);
  return chunk;
}

/** After an edit, only the edited object's block is measured again. */
export function chunksOf(objects: readonly SceneObject[]): ObjectChunk[] {
  return Array.from({ length: Math.ceil(objects.length / CHUNK_LENGTH) }, (_, i) => chunkAt(objects, i * CHUNK_LENGTH));
}

/** A quick box around everything that shows. Undefined for an empty scene. */
export function sceneBounds({ objects }: Pick<Scene, 'objects'>): Bounds | undefined {
  return unite(chunksOf(objects).map(({ bounds }) => bounds));
}
