import { mat4 } from 'gl-matrix';
import { type Bounds, centreOf, cornersOf, diagonalOf } from '../geometry/bounds.ts';
import { IDENTITY, invert, type Mat4, matrixFrom, multiply, transformPoint } from '../geometry/matrix.ts';
import {
  add,
  addScaled,
  clamp,
  cross,
  distance,
  dot,
  normalize,
  scale,
  subtract,
  type Vec2,
  type Vec3,
} from '../geometry/vector.ts';
import type { Camera, Lens, MatrixCamera, OrbitCamera } from './view.ts';

/** How near, in radians, an orbit comes to looking along its up vector. */
const POLE_GAP = 1e-3;
const NEAREST_SHARE = 1e-3;
const NO_LENS: Lens = { scale: [1, 1], skew: 0, shift: [0, 0] };
const DISTANCES = [1e-9, 1e12] as const;

export const halfTangent = (camera: Pick<OrbitCamera, 'fieldOfView'>): number =>
  Math.tan((camera.fieldOfView * Math.PI) / 360);
const reach = (camera: OrbitCamera): number => distance(camera.eye, camera.target) || 1;

/** The screen's directions in world space. Defined even when the camera looks along its up vector. */
export function cameraAxes({ eye, target, up }: OrbitCamera): { right: Vec3; up: Vec3; back: Vec3 } {
  const back: Vec3 = distance(eye, target) > 0 ? normalize(subtract(eye, target)) : [0, 0, 1];
  const hints: Vec3[] = [normalize(up), [0, 1, 0], [0, 0, -1]];
  const right = normalize(hints.map((hint) => cross(hint, back)).find((side) => dot(side, side) > 1e-18)!);
  return { right, up: cross(back, right), back };
}

export function viewMatrix(camera: OrbitCamera): Mat4 {
  const { right, up, back } = cameraAxes(camera);
  const axes = [right, up, back];
  const columns = [0, 1, 2].flatMap((column) => [...axes.map((axis) => axis[column]), 0]);
  return [...columns, ...axes.map((axis) => -dot(axis, camera.eye)), 1];
}

/** The matrices for a viewport whose width over height is `aspect`. The clipping planes enclose `bounds`. */
export function cameraMatrices(camera: Camera, aspect: number, bounds?: Bounds): MatrixCamera {
  if (camera.kind === 'matrices') return camera;
  const view = viewMatrix(camera);
  const depths = [reach(camera), ...(bounds ? cornersOf(bounds) : []).map((at) => -transformPoint(view, at)[2])];
  const margin = 0.05 * Math.max(...depths.map(Math.abs));
  const far = Math.max(...depths) + margin;
  const nearest = Math.min(...depths) - margin;
  const near = camera.orthographic ? nearest : Math.max(nearest, NEAREST_SHARE * reach(camera), 1e-6 * far);
  const half = halfTangent(camera) * (camera.orthographic ? reach(camera) : near);
  const [x, y] = halfSides(aspect).map((side) => half * side);
  const project = camera.orthographic ? mat4.ortho : mat4.frustum;
  const plain = matrixFrom((out) => project(out, -x, x, -y, y, near, far));
  const projection = camera.lens ? multiply(lensMatrix(camera.lens, aspect), plain) : plain;
  const { shadingSpace } = camera;
  const fromShadingSpace = shadingSpace && invert(shadingSpace);
  if (!fromShadingSpace) return { kind: 'matrices', view, projection };
  return { kind: 'matrices', view: multiply(shadingSpace, view), projection: multiply(projection, fromShadingSpace) };
}

/** Half of a viewport's width and height, where half of its shorter side is 1. */
export const halfSides = (aspect: number): Vec2 => [Math.max(aspect, 1), Math.max(1 / aspect, 1)];

/** In clip space. */
function lensMatrix({ scale: [scaleX, scaleY], skew, shift }: Lens, aspect: number): Mat4 {
  const [x, y] = halfSides(aspect);
  return [scaleX, 0, 0, 0, (skew * y) / x, scaleY, 0, 0, 0, 0, 1, 0, shift[0] / x, shift[1] / y, 0, 1];
}

/** Turns the eye about the target, in radians: `yaw` counterclockwise about the up vector, `pitch` upward. */
export function orbit(camera: OrbitCamera, yaw: number, pitch: number): OrbitCamera {
  const { right, back } = cameraAxes(camera);
  const pole = normalize(camera.up);
  const limit = Math.PI / 2 - POLE_GAP;
  // A mirrored picture still turns with the pointer.
  const [signX, signY] = (camera.lens ?? NO_LENS).scale.map(Math.sign);
  const elevation = clamp(Math.asin(clamp(dot(back, pole), -1, 1)) + signY * pitch, -limit, limit);
  const level = addScaled(scale(cross(right, pole), Math.cos(yaw)), right, Math.sin(signX * yaw));
  const towardEye = addScaled(scale(level, Math.cos(elevation)), pole, Math.sin(elevation));
  return { ...camera, eye: addScaled(camera.target, towardEye, reach(camera)) };
}

/** The length that one pixel spans at a point, in a viewport of `size` pixels. */
export function pixelSize(camera: OrbitCamera, size: Vec2, at: Vec3 = camera.target): number {
  const depth = camera.orthographic ? reach(camera) : dot(subtract(camera.eye, at), cameraAxes(camera).back);
  return (2 * Math.abs(depth) * halfTangent(camera)) / Math.min(...size);
}

/** Moves the camera so that the target follows a drag of so many pixels, rightward and downward. */
export function pan(camera: OrbitCamera, [dx, dy]: Vec2, size: Vec2): OrbitCamera {
  const { right, up } = cameraAxes(camera);
  const lens = camera.lens ?? NO_LENS;
  const downward = dy / lens.scale[1];
  const rightward = (dx + lens.skew * downward) / lens.scale[0];
  const shift = scale(addScaled(scale(right, -rightward), up, downward), pixelSize(camera, size));
  return { ...camera, eye: add(camera.eye, shift), target: add(camera.target, shift) };
}

/** Multiplies the distance to the target by `factor`. The point `about` keeps its place on the screen. */
export function zoom(camera: OrbitCamera, factor: number, about: Vec3 = camera.target): OrbitCamera {
  const allowed = clamp(reach(camera) * factor, ...DISTANCES) / reach(camera);
  const moved = (point: Vec3): Vec3 => addScaled(about, subtract(point, about), allowed);
  return { ...camera, eye: moved(camera.eye), target: moved(camera.target) };
}

/** Sees the whole box, from the same direction, through no lens. */
export function frameBounds({ lens: _lens, ...camera }: OrbitCamera, bounds: Bounds): OrbitCamera {
  const target = centreOf(bounds);
  const away = diagonalOf(bounds) / 2 / Math.sin(Math.atan(halfTangent(camera))) || reach(camera);
  return { ...camera, target, eye: addScaled(target, cameraAxes(camera).back, away) };
}

/** Pixels from the viewport's upper left corner, then the depth from -1 to 1. Undefined behind the eye. */
export function toScreen({ view, projection }: MatrixCamera, point: Vec3, [width, height]: Vec2): Vec3 | undefined {
  const seen = transformPoint(view, point);
  if (dot(seen, [projection[3], projection[7], projection[11]]) + projection[15] <= 0) return undefined;
  const [x, y, depth] = transformPoint(projection, seen);
  return [((x + 1) * width) / 2, ((1 - y) * height) / 2, depth];
}

/** The ray from the near plane through a pixel, counted from the viewport's upper left corner. */
export function pickRay(camera: MatrixCamera, [x, y]: Vec2, size: Vec2): { origin: Vec3; direction: Vec3 } {
  const toWorld = invert(multiply(camera.projection, camera.view)) ?? IDENTITY;
  const at = (depth: number): Vec3 => transformPoint(toWorld, [(2 * x) / size[0] - 1, 1 - (2 * y) / size[1], depth]);
  return { origin: at(-1), direction: normalize(subtract(at(0), at(-1))) };
}
