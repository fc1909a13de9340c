import { closestOnCurve, closestOnSurface } from '../geometry/analysis/closest.ts';
import {
  enterBox,
  hitTriangle,
  missBy,
  nearestOnSegment,
  type Ray,
  refineCrossing,
} from '../geometry/analysis/rays.ts';
import { addScaled, dot, normalize, subtract, type Vec3 } from '../geometry/vector.ts';
import { chunksOf, objectBounds } from '../scene/bounds.ts';
import type { Scene, SceneObject } from '../scene/types.ts';
import { facetsOf } from './facets.ts';
import { shapesOf } from './shapes.ts';

export interface Hit {
  readonly object: SceneObject;
  /** In world space. */
  readonly point: Vec3;
  /** `[u]` on a curve, `[u, v]` on a surface, and empty on what has no parameters. */
  readonly parameters: readonly number[];
  readonly distance: number;
}

const depthOf = (ray: Ray, point: Vec3): number => dot(subtract(point, ray.origin), ray.direction);

function hitMesh(object: SceneObject, ray: Ray, radius: number): Hit | undefined {
  const { primitive, corners } = facetsOf(object);
  const step = { points: 1, lines: 2, triangles: 3 }[primitive];
  let best: { point: Vec3; distance: number; miss: number } | undefined;
  for (let at = 0; at < corners.length; at += step) {
    if (step === 3) {
      const distance = hitTriangle(ray, corners[at], corners[at + 1], corners[at + 2]);
      if (distance < (best?.distance ?? Infinity))
        best = { point: addScaled(ray.origin, ray.direction, distance), distance, miss: 0 };
    } else {
      const point = nearestOnSegment(ray, corners[at], corners[at + step - 1]);
      const [distance, miss] = [depthOf(ray, point), missBy(ray, point)];
      // The radius comes off the distance, so that a curve wins over the surface that it lies on.
      if (distance >= 0 && miss <= (best?.miss ?? radius)) best = { point, distance: distance - radius, miss };
    }
  }
  return best && { object, point: best.point, parameters: [], distance: best.distance };
}

/** From the mesh to the exact shape. */
function refine(hit: Hit, ray: Ray): Hit {
  const {
    curves: [curve],
    surfaces: [surface],
  } = shapesOf([hit.object]);
  let { point, parameters } = hit;
  if (surface) {
    const face = { ...surface.face, trims: [] };
    const crossing = refineCrossing(ray, face, closestOnSurface(face, point).parameters);
    [parameters, point] = [crossing, face.derivatives(...crossing, 0)[0][0]];
  } else if (curve) {
    const closest = closestOnCurve(curve.path, point);
    [parameters, point] = [[closest.parameters], closest.point];
  }
  return { ...hit, point, parameters, distance: depthOf(ray, point) };
}

/** The first thing along a ray in world space. Curves and points count if the ray passes within `radius`. */
export function pick(
  { objects }: Pick<Scene, 'objects'>,
  { origin, direction }: Ray,
  { radius = 0 }: { readonly radius?: number } = {},
): Hit | undefined {
  const ray = { origin, direction: normalize(direction) };
  const candidates: { object: SceneObject; enter: number }[] = [];
  const crossed = chunksOf(objects).filter(({ bounds }) => bounds && enterBox(ray, bounds, radius) < Infinity);
  for (const object of crossed.flatMap((chunk) => chunk.objects)) {
    const box = object.hidden ? undefined : objectBounds(object);
    const enter = box ? enterBox(ray, box, radius) : Infinity;
    if (enter < Infinity) candidates.push({ object, enter });
  }
  let best: Hit | undefined;
  for (const { object, enter } of candidates.sort((a, b) => a.enter - b.enter)) {
    if (best && best.distance < enter - radius) break;
    const hit = hitMesh(object, ray, radius);
    if (hit && hit.distance < (best?.distance ?? Infinity)) best = hit;
  }
  return best && refine(best, ray);
}
