// Changes to an object's form. Its sampling, and its maps of colour and texture, stay where they were on the shape.
import { InputError } from '../../errors.ts';
import { type Basis, breaksOf, domainOf } from '../../geometry/basis.ts';
import { transposed } from '../../geometry/coefficients.ts';
import { hasOwnNet, isCurve, isSurface, isTrimmed } from '../../geometry/kinds.ts';
import { toBezierCurves, toBezierPatches, toNurbsCurve, toNurbsSurface } from '../../geometry/operations/convert.ts';
import { reverse, split, swapDirections } from '../../geometry/operations/reshape.ts';
import { curveSpline, surfaceSpline } from '../../geometry/spline.ts';
import type { Curve, NurbsCurve, NurbsSurface, Surface } from '../../geometry/types.ts';
import type { Direction, Interval } from '../../geometry/vector.ts';
import { type AttributeMap, type Attributes, isMap, type Sampling } from '../sampling.ts';
import type { Scene, SceneObject } from '../types.ts';
import { indexOfObject } from './objects.ts';

export type SplineObject = SceneObject & { readonly geometry: Curve | Surface };

export const isSplineObject = (object: SceneObject): object is SplineObject =>
  isCurve(object.geometry) || isSurface(object.geometry);

export const toNurbs = (shape: Curve | Surface): NurbsCurve | NurbsSurface =>
  isCurve(shape) ? toNurbsCurve(shape) : toNurbsSurface(shape);

export const basisAlong = (shape: Curve | Surface, direction: Direction): Basis =>
  isCurve(shape) ? curveSpline(shape).basis : surfaceSpline(shape).bases[direction === 'u' ? 0 : 1];

/** Without what is tied to particular spans, or, unless they are kept, to particular parameters. */
function loosened(sampling: Sampling | undefined, keepsParameters: boolean): Sampling | undefined {
  if (sampling?.kind === 'list') return keepsParameters ? sampling : undefined;
  if (sampling?.kind !== 'grid') return sampling;
  const steps = sampling.steps.map((count) => (typeof count === 'number' ? count : Math.max(...count)));
  return { ...sampling, steps, pieceSteps: undefined, range: keepsParameters ? sampling.range : undefined };
}

/** For a shape that has the old one's parameters, though perhaps other knots. */
export function withShape(object: SceneObject, geometry: Curve | Surface, keepsParameters = true): SceneObject {
  return { ...object, geometry, sampling: loosened(object.sampling, keepsParameters) };
}

function withMaps(object: SceneObject, change: (map: AttributeMap) => AttributeMap): SceneObject {
  if (!object.attributes) return object;
  const entries = Object.entries(object.attributes).map(([name, value]) => [
    name,
    isMap(value) ? change(value) : value,
  ]);
  return { ...object, attributes: Object.fromEntries(entries) as Attributes };
}

function withMapBasis(
  map: AttributeMap,
  direction: Direction,
  change: (knots: readonly number[]) => number[],
): AttributeMap {
  const changed = ({ order, knots }: Basis): Basis => ({ order, knots: change(knots) });
  if (map.kind === 'curve-map') return { ...map, basis: changed(map.basis) };
  const [u, v] = map.bases;
  return { ...map, bases: direction === 'u' ? [changed(u), v] : [u, changed(v)] };
}

/** A part that covers `range` of the object's parameters along each direction, whatever its own domain is. */
function partOf(
  object: SceneObject,
  geometry: Curve | Surface,
  ranges: Partial<Record<Direction, Interval>>,
): SceneObject {
  return (Object.entries(ranges) as [Direction, Interval][]).reduce(
    (part, [direction, [from, to]]) => {
      const [start, end] = domainOf(basisAlong(geometry, direction));
      const moved = (knot: number): number => start + ((knot - from) / (to - from)) * (end - start);
      return withMaps(part, (map) => withMapBasis(map, direction, (knots) => knots.map(moved)));
    },
    withShape(object, geometry, false),
  );
}

export function splitObject(object: SplineObject, at: number, direction: Direction): SceneObject[] {
  const [from, to] = domainOf(basisAlong(object.geometry, direction));
  const halves = split(object.geometry, at, { direction });
  return halves.map((half, i) => partOf(object, half, { [direction]: i === 0 ? [from, at] : [at, to] }));
}

export function reverseObject(object: SplineObject, direction: Direction): SceneObject {
  const [from, to] = domainOf(basisAlong(object.geometry, direction));
  return withMaps(withShape(object, reverse(object.geometry, { direction }), false), (map) => {
    const mirrored = withMapBasis(map, direction, (knots) => knots.map((knot) => from + to - knot).reverse());
    if (mirrored.kind === 'curve-map') return { ...mirrored, values: [...mirrored.values].reverse() };
    const { values } = mirrored;
    return { ...mirrored, values: direction === 'u' ? [...values].reverse() : values.map((row) => [...row].reverse()) };
  });
}

export function swapObject(object: SceneObject, surface: Surface): SceneObject {
  const swapped = withMaps(withShape(object, swapDirections(surface), false), (map) => {
    if (map.kind === 'curve-map') return map;
    return { ...map, values: transposed(map.values), bases: [map.bases[1], map.bases[0]] };
  });
  const { sampling } = swapped;
  if (sampling?.kind === 'isoparametric')
    return { ...swapped, sampling: { ...sampling, spacing: [sampling.spacing[1], sampling.spacing[0]] } };
  return sampling?.kind === 'grid'
    ? { ...swapped, sampling: { ...sampling, steps: [...sampling.steps].reverse() } }
    : swapped;
}

/** One object for each span. */
export function bezierPieces(object: SplineObject): SceneObject[] {
  const { geometry, name } = object;
  if (isTrimmed(geometry))
    throw new InputError(`“${name}” is trimmed, and its pieces would not be. Remove its trims first.`);
  const span = (direction: Direction, i: number): Interval => {
    const breaks = breaksOf(basisAlong(geometry, direction));
    return [breaks[i], breaks[i + 1]];
  };
  if (isCurve(geometry)) return toBezierCurves(geometry).map((piece, i) => partOf(object, piece, { u: span('u', i) }));
  return toBezierPatches(geometry).flatMap((row, i) =>
    row.map((piece, j) => partOf(object, piece, { u: span('u', i), v: span('v', j) })),
  );
}

/** The objects whose definitions, such as a revolution's axis and profile, an edit would replace by control points. */
export function definitionsLost(before: Scene, after: Scene, ids: readonly string[]): SceneObject[] {
  return [...new Set(ids)].flatMap((id) => {
    const [was, is] = [before, after].map((scene) => scene.objects[indexOfObject(scene, id)]);
    return !hasOwnNet(was.geometry) && hasOwnNet(is.geometry) ? [was] : [];
  });
}
