// The step that every exact format shares: a scene as NURBS in world space, with positive weights.
import { InputError } from '../errors.ts';
import { isParametricCurve, isParametricSurface } from '../geometry/analysis/world-shapes.ts';
import { breaksOf, domainOf } from '../geometry/basis.ts';
import { isCurve, isShape, isSurface } from '../geometry/kinds.ts';
import { IDENTITY, type Mat4, mirrors } from '../geometry/matrix.ts';
import { approximate, toNurbsCurve, toNurbsSurface } from '../geometry/operations/convert.ts';
import { refineKnots, reverse } from '../geometry/operations/reshape.ts';
import { transformGeometry } from '../geometry/operations/transform.ts';
import { basesOf } from '../geometry/spline.ts';
import type { Curve, NurbsCurve, NurbsSurface, Surface } from '../geometry/types.ts';
import { firstOccurrenceFilter } from '../scene/first-occurrence.ts';
import type { Geometry, Scene, SceneObject } from '../scene/types.ts';
import type { Job } from './types.ts';

export type Nurbs = NurbsCurve | NurbsSurface;

export interface Exact<Shape extends Nurbs = Nurbs> {
  readonly object: SceneObject;
  readonly shape: Shape;
}

/** Halving the spans draws the weights toward the denominator, which is positive unless the shape runs to infinity. */
const MAX_HALVINGS = 4;

function halved<T extends Nurbs>(shape: T): T {
  return basesOf(shape).reduce((finer, basis, at) => {
    const middles = breaksOf(basis).flatMap((knot, i, breaks) => (i > 0 ? [(breaks[i - 1] + knot) / 2] : []));
    return refineKnots(finer, middles, { direction: at ? 'v' : 'u' }) as Nurbs as T;
  }, shape);
}

function withPositiveWeights<T extends Nurbs>(shape: T, halvings = MAX_HALVINGS): T | undefined {
  const weights = shape.weights?.flat() ?? [];
  if (weights.every((weight) => weight > 0)) return shape;
  if (weights.every((weight) => weight < 0))
    return {
      ...shape,
      weights: shape.weights!.map((row) => (typeof row === 'number' ? -row : row.map((weight) => -weight))),
    };
  return halvings > 0 ? withPositiveWeights(halved(shape), halvings - 1) : undefined;
}

function inWorldSpace(geometry: Curve | Surface, transform: Mat4): Nurbs | undefined {
  const moved = transform === IDENTITY ? geometry : transformGeometry(geometry, transform);
  if (isCurve(moved)) return withPositiveWeights(toNurbsCurve(moved));
  const surface = toNurbsSurface(mirrors(transform) ? reverse(moved) : moved);
  const trims = surface.trims?.map((loop) => loop.map((curve) => withPositiveWeights(curve) ?? curve));
  return withPositiveWeights(trims ? { ...surface, trims } : surface);
}

function isDrawnInPart({ sampling }: SceneObject, shape: Nurbs): boolean {
  const ranges = (sampling?.kind === 'grid' && sampling.range) || [];
  return basesOf(shape).some((basis, at) => {
    const [from, to] = domainOf(basis);
    return (
      ranges[at] &&
      Math.abs(Math.min(...ranges[at]) - from) + Math.abs(Math.max(...ranges[at]) - to) > 1e-6 * (to - from)
    );
  });
}

/** Undefined, and reported, for what has no such form. */
function splineFor(geometry: Geometry, { report }: Job): Curve | Surface | undefined {
  if (isCurve(geometry) || isSurface(geometry)) return geometry;
  if (!isParametricCurve(geometry) && !isParametricSurface(geometry)) {
    report.leaveOut(isShape(geometry) ? 'implicit shapes and formulas with gaps' : 'bitmaps and pixel images');
    return undefined;
  }
  try {
    const near = approximate(geometry);
    report.note('approximated by B-splines: formulas and Gaussian surfaces');
    return near;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report.leaveOut('formulas that no B-spline comes close to');
    return undefined;
  }
}

function exactOf(object: SceneObject, job: Job): Exact[] {
  const { geometry, transform, appearance, attributes } = object;
  const { report } = job;
  const spline = splineFor(geometry, job);
  if (!spline) return [];
  const shape = inWorldSpace(spline, transform);
  if (!shape?.points.flat(2).every(Number.isFinite)) {
    report.leaveOut('shapes that run to infinity');
    return [];
  }
  if (basesOf(shape).some(({ order }) => order < 2)) {
    report.leaveOut('shapes of degree 0');
    return [];
  }
  report.leaveOut('textures', Number(appearance.texture !== undefined));
  report.leaveOut('colour maps', Number(attributes?.color !== undefined));
  report.leaveOut('clip planes', appearance.clipPlanes?.length ?? 0);
  report.note('written whole: shapes that are drawn over another range', Number(isDrawnInPart(object, shape)));
  return [{ object, shape }];
}

/** `others` are the objects made of vertices. Whatever is neither is reported. */
export function exactShapes(objects: readonly SceneObject[], job: Job): { shapes: Exact[]; others: SceneObject[] } {
  const distinct = objects.filter(firstOccurrenceFilter());
  job.report.note('written once: objects that are drawn again in the same place', objects.length - distinct.length);
  return {
    shapes: distinct.flatMap((object) => (object.geometry.kind === 'primitives' ? [] : exactOf(object, job))),
    others: distinct.filter(({ geometry }) => geometry.kind === 'primitives'),
  };
}

export const curvesAmong = (shapes: readonly Exact[]): Exact<NurbsCurve>[] =>
  shapes.filter((one): one is Exact<NurbsCurve> => one.shape.kind === 'nurbs-curve');

export const surfacesAmong = (shapes: readonly Exact[]): Exact<NurbsSurface>[] =>
  shapes.filter((one): one is Exact<NurbsSurface> => one.shape.kind === 'nurbs-surface');

/** For formats that hold shapes and nothing about their looks or size. */
export function reportPlainness(shapes: readonly Exact[], { unit }: Scene, { report }: Job): void {
  const colors = new Set(shapes.map(({ object }) => object.appearance.color.join()));
  report.leaveOut('colours', colors.size > 1 ? colors.size : 0);
  report.leaveOut(`the unit of length, ${unit}`, Number(unit !== undefined));
}

export function requireSome(written: number, { file, report }: Job): void {
  if (written === 0)
    throw new InputError(['the scene has nothing that this format can hold', ...report.warnings].join('; '), { file });
}
