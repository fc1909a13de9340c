// From the tolerance that was asked for to one in the object's own space.
import { InputError } from '../../errors.ts';
import { type Bounds, cornersOf, diagonalOf } from '../../geometry/bounds.ts';
import { type Mat4, multiply } from '../../geometry/matrix.ts';
import { addScaled, dot, length, type Vec2, type Vec3, vec3At } from '../../geometry/vector.ts';
import { hullBounds, objectBounds } from '../../scene/bounds.ts';
import type { ToleranceSampling } from '../../scene/sampling.ts';
import type { SceneObject } from '../../scene/types.ts';
import type { MatrixCamera } from '../../scene/view.ts';
import { FINEST_PIXEL, FINEST_TOLERANCE, WELD_SHARE } from '../limits.ts';

/** What gives a pixel its length. */
export interface PixelView {
  readonly camera: MatrixCamera;
  /** The viewport's width and height. */
  readonly size: Vec2;
}

/** With no camera, an object is taken to be this many pixels across. */
const PIXELS_ACROSS = 1024;
/** How far rounding to float32 moves a vertex, as a share of the largest coordinate. */
const ROUNDING = 2 ** -22;

/** The least length that a pixel spans anywhere in a box. */
function pixelLength(bounds: Bounds, { camera, size: [width, height] }: PixelView): number {
  const toClip = multiply(camera.projection, camera.view);
  const [x, y, w] = [0, 1, 3].map((row): Vec3 => [toClip[row], toClip[4 + row], toClip[8 + row]]);
  const nearest = Math.min(...cornersOf(bounds).map((corner) => dot(w, corner) + toClip[15]));
  // Toward the picture's sides, a step in depth shows too.
  const sideways = [-1, 1].flatMap((side) => [
    width * length(addScaled(x, w, side)),
    height * length(addScaled(y, w, side)),
  ]);
  return (2 * nearest) / Math.hypot(Math.max(...sideways), Math.max(width, height) * length(w));
}

/** In world space. Pixels are rounded down to a power of two, so that most camera moves leave the mesh as it is. */
export function worldTolerance(
  object: SceneObject,
  { tolerance, unit }: ToleranceSampling,
  viewing?: PixelView,
): number {
  if (!(tolerance > 0 && tolerance < Infinity))
    throw new InputError(`The tolerance must be a number above 0, not ${tolerance}.`);
  const bounds = unit === 'pixels' && objectBounds(object);
  if (!bounds) return tolerance;
  const size = diagonalOf(bounds) || 1;
  const pixel = viewing ? pixelLength(bounds, viewing) : size / PIXELS_ACROSS;
  const finest = Math.max(FINEST_PIXEL * size, 4 * finestTolerance(object));
  return 2 ** Math.floor(Math.log2(Math.max(tolerance * pixel || 0, finest)));
}

/** A bound on how much a transform lengthens anything. It is rounded, so that turning an object does not change it. */
function stretchOf(transform: Mat4): number {
  const axes = [0, 4, 8].map((at) => vec3At(transform, at));
  const sums = axes.map((a) => axes.reduce((sum, b) => sum + Math.abs(dot(a, b)), 0));
  return Number((Math.sqrt(Math.max(...sums)) / Math.abs(transform[15])).toPrecision(5)) || 1;
}

function reachOf({ geometry }: SceneObject): number {
  const hull = hullBounds(geometry);
  return hull ? Math.max(...[...hull.min, ...hull.max].map(Math.abs)) : 0;
}

/** In world space. Float32 vertices cannot meet a finer one. */
export const finestTolerance = (object: SceneObject): number =>
  FINEST_TOLERANCE * reachOf(object) * stretchOf(object.transform);

/** What is left of a tolerance for the triangles, in object space, after welding and rounding have had their shares. */
export function shapeTolerance(object: SceneObject, tolerance: number): number {
  const [stretch, reach] = [stretchOf(object.transform), reachOf(object)];
  const finest = FINEST_TOLERANCE * reach * stretch;
  if (tolerance < finest)
    throw new InputError(
      `A tolerance of ${tolerance} is past the limit of ${finest.toPrecision(2)}, the finest that float32 vertices can hold here.`,
    );
  return ((1 - WELD_SHARE) * tolerance) / stretch - ROUNDING * reach;
}
