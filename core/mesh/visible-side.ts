// Which side of a two-sided surface shows. `glEvalMesh2` winds its triangles clockwise, so it is often the back.
import { equal } from '../equal.ts';

import { type Mat4, multiply, transformPoint } from '../geometry/matrix.ts';
import { memoize } from '../geometry/memoize.ts';
import { vec3At } from '../geometry/vector.ts';
import type { Lighting } from '../scene/appearance.ts';
import { sceneBounds } from '../scene/bounds.ts';
import { cameraMatrices } from '../scene/camera.ts';
import type { Scene, SceneObject } from '../scene/types.ts';
import { meshOf } from './tessellate.ts';

export type FaceSide = 'front' | 'back';

/** Whether the two sides are lit with different materials. */
export function sidesDiffer(lighting: Lighting | undefined): lighting is Lighting {
  if (!lighting?.twoSided) return false;
  const { material, backMaterial = material, colorMaterial } = lighting;
  return !equal(material, backMaterial) || (colorMaterial !== undefined && colorMaterial.face !== 'both');
}

/** The sum of the triangles' signed areas in the picture, each weighed by how far it lies before the far plane. */
function frontBalance(object: SceneObject, toClip: Mat4): number {
  const { primitive, indices, positions } = meshOf(object);
  if (primitive !== 'triangles') return 0;
  const toPicture = multiply(toClip, object.transform);
  let balance = 0;
  for (let first = 0; first < indices.length; first += 3) {
    const [a, b, c] = vec3At(indices, first).map((vertex) => transformPoint(toPicture, vec3At(positions, 3 * vertex)));
    const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
    const inDepthRange = Math.max(Math.abs(a[2]), Math.abs(b[2]), Math.abs(c[2])) <= 1;
    if (inDepthRange) balance += area * (1 - (a[2] + b[2] + c[2]) / 3);
  }
  return object.appearance.clockwiseFront ? -balance : balance;
}

const knownSides = memoize((_scene: Scene): { lighting: Lighting; side: FaceSide }[] => []);

/**
 * The side of an object that its camera sees most of; `materialOn` gives that side's material. Objects that are lit
 * alike are judged together, since the far patches of a solid face away and are hidden by the near ones.
 */
export function visibleSide(scene: Scene, { appearance: { lighting, cull }, view = 0 }: SceneObject): FaceSide {
  if (!sidesDiffer(lighting) || cull === 'back') return 'front';
  if (cull === 'front') return 'back';
  const known = knownSides(scene).find((one) => equal(one.lighting, lighting));
  if (known) return known.side;

  const alike = scene.objects.filter(
    (other) => !other.hidden && (other.view ?? 0) === view && equal(other.appearance.lighting, lighting),
  );
  const camera = cameraMatrices(scene.views[view].camera, 1, sceneBounds(scene));
  // In a closed shell front and back areas cancel, and weighing by nearness lets the near side win.
  const balance = alike.reduce(
    (sum, object) => sum + frontBalance(object, multiply(camera.projection, camera.view)),
    0,
  );
  const side = balance < 0 ? 'back' : 'front';
  knownSides(scene).push({ lighting, side });
  return side;
}
