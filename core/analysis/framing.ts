// Cameras in which a model fills the picture. Its box, or the sphere around that, would leave most of the picture empty.
import { keeps } from '../geometry/analysis/closest.ts';
import { boundaryCurvesOf } from '../geometry/analysis/boundaries.ts';
import { pathSamples } from '../geometry/analysis/tight-bounds.ts';
import type { WorldSurface } from '../geometry/analysis/world-shapes.ts';
import { boundsOf, centreOf, cornersOf, diagonalOf } from '../geometry/bounds.ts';
import { subdivide } from '../geometry/breaks.ts';
import { transformPoint } from '../geometry/matrix.ts';
import { endsOf } from '../geometry/parametric.ts';
import { addScaled, dot, subtract, type Vec3 } from '../geometry/vector.ts';
import { objectBounds, outerPoints } from '../scene/bounds.ts';
import { cameraAxes, frameBounds, halfSides, halfTangent } from '../scene/camera.ts';
import type { Scene, SceneObject } from '../scene/types.ts';
import type { OrbitCamera } from '../scene/view.ts';
import { shapesOf } from './shapes.ts';

/** Of the picture's width or height. */
const FILLED_SHARE = 0.88;
/** Among more objects than this, each is small enough for its box to stand for it. */
const MAX_SAMPLED_OBJECTS = 500;
const GRID_STEPS = 16;

function samplesOf(face: WorldSurface): Vec3[] {
  const [us, vs] = face.breaks.map((breaks) => subdivide(endsOf(breaks), GRID_STEPS));
  const inside = us.flatMap((u) => vs.filter((v) => keeps(face, [u, v])).map((v) => face.derivatives(u, v, 0)[0][0]));
  return [...inside, ...boundaryCurvesOf(face).flatMap(pathSamples)];
}

/** Points in world space that come close to the outline of what shows, from any side. */
export function framingPoints(objects: readonly SceneObject[]): Vec3[] {
  const shown = objects.filter(({ hidden }) => !hidden);
  if (shown.length > MAX_SAMPLED_OBJECTS)
    return shown.flatMap((object) => objectBounds(object) ?? []).flatMap(cornersOf);
  const { curves, surfaces, others } = shapesOf(shown);
  return [
    ...curves.flatMap(({ path }) => subdivide(path.breaks, GRID_STEPS).map((u) => path.derivatives(u, 0)[0])),
    ...surfaces.flatMap(({ face }) => samplesOf(face)),
    ...[...others, ...shown.filter(({ geometry }) => geometry.kind === 'raster')].flatMap(({ geometry, transform }) =>
      outerPoints(geometry).map((point) => transformPoint(transform, point)),
    ),
  ];
}

/** From the same direction, through no lens. It orbits about the points' middle. `aspect` is the width over the height. */
export function framePoints(from: OrbitCamera, points: readonly Vec3[], aspect: number): OrbitCamera {
  const bounds = boundsOf(points);
  if (!bounds) return from;
  const camera = frameBounds(from, bounds);
  const { right, up, back } = cameraAxes(camera);
  const [slopeX, slopeY] = halfSides(aspect).map((side) => FILLED_SHARE * side * halfTangent(camera));
  const target = centreOf(bounds);
  let away = 0;
  for (const point of points) {
    const offset = subtract(point, target);
    const needed = Math.max(Math.abs(dot(offset, right)) / slopeX, Math.abs(dot(offset, up)) / slopeY);
    // Even a point straight ahead must stay well in front of the eye.
    const ahead = camera.orthographic ? needed : dot(offset, back) + Math.max(needed, diagonalOf(bounds) / 4);
    if (ahead > away) away = ahead;
  }
  return away > 1e-6 * diagonalOf(bounds) ? { ...camera, eye: addScaled(target, back, away) } : camera;
}

/** For a model whose file has no camera. It fits a picture of any shape. */
export function withModelFramed(scene: Scene): Scene {
  const [view] = scene.views;
  if (view.camera.kind !== 'orbit') return scene;
  return {
    ...scene,
    views: [{ ...view, camera: framePoints(view.camera, framingPoints(scene.objects), 1) }, ...scene.views.slice(1)],
  };
}
