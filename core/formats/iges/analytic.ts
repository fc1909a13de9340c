// Planes, cylinders, cones, spheres and tori. The first three have no end, so each is made to fit its boundary.
import { bezierBasis } from '../../geometry/basis.ts';
import { invert, transformPoint, transformVector } from '../../geometry/matrix.ts';
import { swapDirections } from '../../geometry/operations/reshape.ts';
import type { NurbsCurve, NurbsSurface } from '../../geometry/types.ts';
import {
  addScaled,
  cross,
  dot,
  type Interval,
  length,
  normalize,
  ORIGIN,
  radians,
  scale,
  subtract,
  type Vec3,
} from '../../geometry/vector.ts';
import { polyline } from '../loops.ts';
import { arc } from './curves.ts';
import type { Directory, Entity } from './directory.ts';
import { distanceAlong, type Offset } from './offset-surface.ts';
import type { Parameters } from './parameters.ts';
import { offsetFrom, revolved, transformedSurface } from './surfaces.ts';

/** An offset of such a surface is another of its kind. */
export function isAnalytic(directory: Directory, entity: Entity): boolean {
  return entity.type === 140
    ? directory.read(entity, (parameters) => isAnalytic(directory, offsetFrom(directory, parameters).base))
    : [108, 190, 192, 194, 196, 198].includes(entity.type);
}

/** How far some offsets move a surface in all, given its normal where both parameters are 0. */
const heightOf = (offsets: readonly Offset[], normal: Vec3): number =>
  offsets.reduce((sum, offset) => sum + distanceAlong(normal, offset), 0);

interface Frame {
  readonly origin: Vec3;
  readonly axis: Vec3;
  /** Across the axis, where the angle is 0. */
  readonly across: Vec3;
}

function frameOf(origin: Vec3, direction: Vec3, reference: Vec3 | undefined, parameters: Parameters): Frame {
  const axis = length(direction) > 0 ? normalize(direction) : parameters.fail('the direction has no length');
  const hint = [reference, [1, 0, 0] as const, [0, 1, 0] as const].find(
    (one) => one && length(cross(normalize(one), axis)) > 0.5,
  )!;
  return { origin, axis, across: normalize(addScaled(hint, axis, -dot(hint, axis))) };
}

function extentAlong(direction: Vec3, origin: Vec3, hull: readonly Vec3[], parameters: Parameters): Interval {
  const heights = hull.map((point) => dot(subtract(point, origin), direction));
  const [from, to] = [
    heights.reduce((a, b) => Math.min(a, b), Infinity),
    heights.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  return from < to ? [from, to] : parameters.fail('this surface has no end, and no boundary encloses a part of it');
}

function plane(frame: Frame, hull: readonly Vec3[], offsets: readonly Offset[], parameters: Parameters): NurbsSurface {
  const { axis, across } = frame;
  const origin = addScaled(frame.origin, axis, heightOf(offsets, axis));
  const up = cross(axis, across);
  const [alongU, alongV] = [across, up].map((direction) => extentAlong(direction, origin, hull, parameters));
  const points = alongU.map((u) => alongV.map((v) => addScaled(addScaled(origin, across, u), up, v)));
  const { knots } = bezierBasis(2);
  return { kind: 'nurbs-surface', orders: [2, 2], knots: [knots, knots], points };
}

function ownSurface(
  directory: Directory,
  { type, form }: Entity,
  parameters: Parameters,
  hull: readonly Vec3[],
  offsets: readonly Offset[],
): NurbsSurface {
  if (type === 108) {
    const normal = parameters.point();
    const origin = scale(normal, parameters.read('the distance') / dot(normal, normal));
    return plane(frameOf(origin, normal, undefined, parameters), hull, offsets, parameters);
  }
  const follow = (wanted: 116 | 123, what: string): Vec3 => {
    const entity = directory.pointer(parameters, what);
    const transform = wanted === 116 ? transformPoint : transformVector;
    return transform(
      directory.matrixOf(entity),
      directory.readAs(wanted, entity, (own) => own.point()),
    );
  };
  const origin = follow(116, 'the location');
  const direction = type === 196 ? undefined : follow(123, 'the axis');
  const [first, second] = parameters.list(type === 190 ? 0 : type === 194 || type === 198 ? 2 : 1, 'a size');
  const pole = direction ?? (form === 1 ? follow(123, 'the axis') : [0, 0, 1]);
  const frame = frameOf(origin, pole, form === 1 ? follow(123, 'the reference direction') : undefined, parameters);
  if (type === 190) return plane(frame, hull, offsets, parameters);

  const { axis, across } = frame;
  const slope = type === 194 ? Math.tan(radians(second)) : 0;
  // Form 0 does not say where the angle is 0, so an indicator cannot be compared with the normal there.
  const normal = form === 1 ? normalize(addScaled(across, axis, -slope)) : ORIGIN;
  const radius = (type === 198 ? second : first) + heightOf(offsets, normal) * Math.hypot(1, slope);
  const profile = (): NurbsCurve => {
    if (type === 196) return arc(origin, [scale(axis, -radius), scale(across, radius)], 0, Math.PI).curve;
    if (type === 198)
      return arc(addScaled(origin, across, first), [scale(across, radius), scale(axis, radius)], 0, 0).curve;
    const apex = slope > 0 ? -radius / slope : -Infinity;
    // A cone whose boundary is one circle runs to its apex.
    const reach = type === 194 && slope > 0 ? [...hull, addScaled(origin, axis, apex)] : hull;
    const heights = extentAlong(axis, origin, reach, parameters).map((height) => Math.max(height, apex));
    return polyline(
      heights.map((height) => addScaled(addScaled(origin, axis, height), across, radius + slope * height)),
    );
  };
  return swapDirections(revolved(profile(), origin, axis, [0, 2 * Math.PI]));
}

function surfaceAround(
  directory: Directory,
  entity: Entity,
  points: readonly Vec3[],
  outer: readonly Offset[],
): NurbsSurface {
  const matrix = directory.matrixOf(entity);
  const inverse = invert(matrix) ?? directory.fail(entity, 'has a transformation that flattens it');
  const hull = points.map((point) => transformPoint(inverse, point));
  const offsets = outer.map((offset) => ({ ...offset, indicator: transformVector(inverse, offset.indicator) }));
  return transformedSurface(
    directory.read(entity, (parameters) => {
      if (entity.type !== 140) return ownSurface(directory, entity, parameters, hull, offsets);
      const { base, ...offset } = offsetFrom(directory, parameters);
      return surfaceAround(directory, base, hull, [...offsets, offset]);
    }),
    matrix,
  );
}

/** It faces away from its axis, or along its normal. */
export function analyticSurface(directory: Directory, entity: Entity, boundary: readonly NurbsCurve[]): NurbsSurface {
  const hull = boundary.flatMap(({ points }) => points);
  return surfaceAround(directory, entity, hull, []);
}
