// Turns the pointer's travel, or a typed amount, into a move, a rotation or a scaling.
import { mat4 } from 'gl-matrix';
import { type Mat4, matrixFrom, multiply } from '../../../../core/geometry/matrix.ts';
import {
  addScaled,
  AXES,
  cross,
  dot,
  normalize,
  ORIGIN,
  radians,
  scale,
  subtract,
  type Vec2,
  type Vec3,
} from '../../../../core/geometry/vector.ts';
import { cameraAxes } from '../../../../core/scene/camera.ts';
import { type Pane, pixelDistance, pointOnPlane } from '../../viewport/pane.ts';
import { formatNumber } from '../../widgets/fields/numbers.ts';

export type TransformKind = 'Move' | 'Rotate' | 'Scale';

/** Along one of the world's axes, or in the plane square to it. */
export interface AxisLock {
  readonly axis: number;
  readonly plane?: boolean;
}

export interface TransformDelta {
  /** In world space. */
  readonly matrix: Mat4;
  /** The amount, for the status bar. */
  readonly text: string;
}

export interface Drag {
  readonly pane: Pane;
  readonly pivot: Vec3;
  readonly lock?: AxisLock;
  readonly from: Vec2;
  readonly to: Vec2;
}

export const translation = (by: Vec3): Mat4 => matrixFrom((out) => mat4.fromTranslation(out, by));

export const aboutPivot = (pivot: Vec3, matrix: Mat4): Mat4 =>
  multiply(translation(pivot), multiply(matrix, translation(scale(pivot, -1))));

export const isFree = (lock: AxisLock | undefined, axis: number): boolean =>
  !lock || (axis === lock.axis) !== !!lock.plane;

export function moveBy(offset: Vec3, lock?: AxisLock): TransformDelta {
  const part = (axis: number): number => (isFree(lock, axis) ? offset[axis] : 0);
  const by: Vec3 = [part(0), part(1), part(2)];
  return { matrix: translation(by), text: `(${by.map((value) => formatNumber(value, 4)).join(', ')})` };
}

const rotationAxis = ({ pane, lock }: Drag): Vec3 => (lock ? AXES[lock.axis] : cameraAxes(pane.camera).back);

export function rotateBy(degrees: number, drag: Drag): TransformDelta {
  const turn = matrixFrom((out) => mat4.fromRotation(out, radians(degrees), rotationAxis(drag)));
  return { matrix: aboutPivot(drag.pivot, turn), text: `${formatNumber(degrees, 4)}°` };
}

export function scaleBy(factor: number, { pivot, lock }: Drag): TransformDelta {
  const factors = AXES.map((_, axis) => (isFree(lock, axis) ? factor : 1));
  return {
    matrix: aboutPivot(
      pivot,
      matrixFrom((out) => mat4.fromScaling(out, factors)),
    ),
    text: `×${formatNumber(factor, 4)}`,
  };
}

/** Undefined where the locked axis points at the eye, or the locked plane is seen edge on. */
export function draggedOffset({ pane, pivot, lock, from, to }: Drag): Vec3 | undefined {
  const { back } = cameraAxes(pane.camera);
  const axis = lock && AXES[lock.axis];
  // An axis is dragged in the plane through it that best faces the eye.
  const normal = !axis ? back : lock.plane ? axis : normalize(addScaled(back, axis, -dot(back, axis)));
  const [start, end] = [from, to].map((pixel) => pointOnPlane(pane.ray(pixel), pivot, normal));
  return start && end && subtract(end, start);
}

/** In degrees, from -180 to 180. */
export function draggedAngle(drag: Drag): number {
  const { pane, pivot, from, to } = drag;
  const centre = pane.project(pivot) ?? ORIGIN;
  const [a, b] = [from, to].map((pixel): Vec3 => [pixel[0] - centre[0], centre[1] - pixel[1], 0]);
  const facing = dot(rotationAxis(drag), pane.ray([centre[0], centre[1]]).direction) < 0 ? 1 : -1;
  return (facing * Math.atan2(cross(a, b)[2], dot(a, b)) * 180) / Math.PI;
}

/** Nearer than this to the pivot, the smallest movement would scale wildly. */
const MIN_PIVOT_PIXELS = 40;

export function draggedFactor({ pane, pivot, from, to }: Drag): number {
  const centre = pane.project(pivot) ?? ORIGIN;
  const fromPivot = pixelDistance(from, centre);
  if (fromPivot < MIN_PIVOT_PIXELS) return Math.exp((to[0] - from[0] - to[1] + from[1]) / (4 * MIN_PIVOT_PIXELS));
  return pixelDistance(to, centre) / fromPivot;
}
