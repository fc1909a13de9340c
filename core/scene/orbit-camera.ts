// From a program's matrices to a camera that can be orbited and shows the same picture.
// This is the RQ decomposition of the camera matrix (Hartley and Zisserman, Multiple View Geometry, 6.2.4).
import { type Bounds, centreOf, cornersOf, diagonalOf } from '../geometry/bounds.ts';
import { IDENTITY, invert, type Mat4, multiply } from '../geometry/matrix.ts';
import { addScaled, cross, dot, length, normalize, ORIGIN, scale, subtract, type Vec3 } from '../geometry/vector.ts';
import { halfSides, halfTangent, viewMatrix } from './camera.ts';
import type { Camera, Lens, MatrixCamera, OrbitCamera } from './view.ts';

export interface MatchOptions {
  /** Of the viewport: width over height. If absent, the one at which nothing is stretched. */
  readonly aspect?: number;
  /** Lighting, fog or a sphere map is used, so the program's eye space must be kept. */
  readonly isShaded?: boolean;
  /** Without a depth test a parallel view is the same from either end, and needs no mirror. */
  readonly isDepthTested?: boolean;
}

/** One row of a matrix: `normal · point + offset`. */
interface Plane {
  readonly normal: Vec3;
  readonly offset: number;
}

/** Float32 arguments leave errors of about this size. */
const NEGLIGIBLE = 1e-6;
const PARALLEL_FIELD_OF_VIEW = 35;
const FALLBACK: OrbitCamera = { kind: 'orbit', eye: [0, 0, 1], target: ORIGIN, up: [0, 1, 0], fieldOfView: 35 };

const isNear = (a: readonly number[], b: readonly number[]): boolean =>
  a.every((value, at) => Math.abs(value - b[at]) <= NEGLIGIBLE);

function rowOf(matrix: Mat4, row: number, factor: number): Plane {
  return { normal: scale([matrix[row], matrix[row + 4], matrix[row + 8]], factor), offset: matrix[row + 12] * factor };
}

/** The point on all three, by Cramer's rule. */
function intersection(a: Plane, b: Plane, c: Plane): Vec3 {
  const sum = [
    [a, b, c],
    [b, c, a],
    [c, a, b],
  ].reduce((point, [own, next, last]) => addScaled(point, cross(next.normal, last.normal), -own.offset), ORIGIN);
  return scale(sum, 1 / dot(a.normal, cross(b.normal, c.normal)));
}

function hasDepth(bounds: Bounds | undefined, direction: Vec3): boolean {
  if (!bounds) return false;
  const depths = cornersOf(bounds).map((corner) => dot(corner, direction));
  return Math.max(...depths) - Math.min(...depths) > NEGLIGIBLE * diagonalOf(bounds);
}

function decompose({ view, projection }: MatrixCamera, bounds: Bounds | undefined, options: MatchOptions): OrbitCamera {
  const matrix = multiply(projection, view);
  const convergence = length(rowOf(matrix, 3, 1).normal);
  const isParallel = convergence === 0;
  const [x, y, depth, w] = [0, 1, 2, 3].map((row) => rowOf(matrix, row, 1 / (convergence || matrix[15])));

  let forward = isParallel ? normalize(cross(y.normal, x.normal)) : w.normal;
  const depthMatters = options.isDepthTested !== false && hasDepth(bounds, forward);
  if (isParallel && depthMatters && dot(depth.normal, forward) < 0) forward = scale(forward, -1);

  let up = normalize(addScaled(y.normal, forward, -dot(y.normal, forward)));
  // A mirrored picture is flipped along the axis that the program flipped.
  if (dot(x.normal, cross(forward, up)) < 0 && projection[5] < 0) up = scale(up, -1);
  const [scaleX, scaleY] = [dot(x.normal, cross(forward, up)), dot(y.normal, up)];
  const [halfWidth, halfHeight] = halfSides(options.aspect ?? Math.abs(scaleY / scaleX));
  const half = 1 / Math.abs(scaleY * halfHeight);
  const lens: Lens = {
    scale: [scaleX * halfWidth * half, Math.sign(scaleY)],
    skew: dot(x.normal, up) * halfWidth * half,
    shift: [dot(x.normal, forward) * halfWidth, dot(y.normal, forward) * halfHeight],
  };

  const centre = bounds ? centreOf(bounds) : ORIGIN;
  let camera: OrbitCamera;
  if (isParallel) {
    const target = intersection(x, y, { normal: forward, offset: -dot(centre, forward) });
    const eye = addScaled(target, forward, -half / halfTangent({ fieldOfView: PARALLEL_FIELD_OF_VIEW }));
    camera = { kind: 'orbit', eye, target, up, fieldOfView: PARALLEL_FIELD_OF_VIEW, orthographic: true };
  } else {
    const eye = intersection(x, y, w);
    const away = dot(subtract(centre, eye), forward);
    const target = addScaled(eye, forward, away > 0 ? away : 1);
    camera = { kind: 'orbit', eye, target, up, fieldOfView: (Math.atan(half) * 360) / Math.PI };
  }
  return isNear([...lens.scale, lens.skew, ...lens.shift], [1, 1, 0, 0, 0]) ? camera : { ...camera, lens };
}

/** The orbit camera that shows what a program's own does. It turns about the depth of the middle of `bounds`. */
export function toOrbitCamera(camera: Camera, bounds?: Bounds, options: MatchOptions = {}): OrbitCamera {
  if (camera.kind === 'orbit') return camera;
  const found = decompose(camera, bounds, options);
  const { eye, up, fieldOfView, lens } = found;
  // A singular matrix has no camera.
  if (![...eye, ...up, ...(lens?.scale ?? [])].every(Number.isFinite) || !(fieldOfView > 0 && fieldOfView < 180))
    return FALLBACK;
  const shadingSpace = multiply(camera.view, invert(viewMatrix(found)) ?? IDENTITY);
  return options.isShaded && !isNear(shadingSpace, IDENTITY) ? { ...found, shadingSpace } : found;
}

/** Whether the model's vertical is z, as in CAD. A scene says so only through its camera. */
export function hasZUp(camera: Camera): boolean {
  const [x, y, z] = toOrbitCamera(camera).up;
  return z > Math.max(Math.abs(x), Math.abs(y));
}
