// Between the objects of a program's scene and the pixels of its window, counted from the upper left corner.
import { pick } from '../../../../core/analysis/pick.ts';
import { centreOf } from '../../../../core/geometry/bounds.ts';
import { IDENTITY, invert, multiply, transformPoint } from '../../../../core/geometry/matrix.ts';
import { distance, type Vec2, type Vec3 } from '../../../../core/geometry/vector.ts';
import { sceneBounds } from '../../../../core/scene/bounds.ts';
import { cameraMatrices, pickRay, toScreen } from '../../../../core/scene/camera.ts';
import type { Scene, SceneObject } from '../../../../core/scene/types.ts';
import type { MatrixCamera, Rectangle } from '../../../../core/scene/view.ts';

/** How near a click must come to a line. */
const PICK_PIXELS = 5;

export const viewportOf = ({ views, window }: Scene, view: number): Rectangle =>
  views[view].viewport ?? [0, 0, window!.width, window!.height];

/** A view, or one object's own coordinates in it. */
export class Projection {
  readonly size: Vec2;
  readonly camera: MatrixCamera;
  private readonly corner: Vec2;

  constructor(scene: Scene, { view = 0, transform = IDENTITY }: Partial<SceneObject>) {
    const [x, y, width, height] = viewportOf(scene, view);
    const { camera } = scene.views[view];
    const matrices = camera.kind === 'matrices' ? camera : cameraMatrices(camera, width / height, sceneBounds(scene));
    this.camera = { ...matrices, view: multiply(matrices.view, transform) };
    this.size = [width, height];
    this.corner = [x, scene.window!.height - y - height];
  }

  /** With the depth. Undefined behind the eye. */
  toWindow(point: Vec3): Vec3 | undefined {
    const seen = toScreen(this.camera, point, this.size);
    return seen && [seen[0] + this.corner[0], seen[1] + this.corner[1], seen[2]];
  }

  fromWindow([x, y, depth]: Vec3): Vec3 {
    const { camera, corner, size } = this;
    const inverse = invert(multiply(camera.projection, camera.view)) ?? IDENTITY;
    return transformPoint(inverse, [(2 * (x - corner[0])) / size[0] - 1, 1 - (2 * (y - corner[1])) / size[1], depth]);
  }

  /** The length that a pixel spans at a point. */
  pixelAt(point: Vec3): number {
    const [x, y, depth] = this.toWindow(point) ?? [0, 0, 0];
    const here = this.fromWindow([x, y, depth]);
    return Math.min(
      distance(here, this.fromWindow([x + 1, y, depth])),
      distance(here, this.fromWindow([x, y + 1, depth])),
    );
  }

  /** Undefined outside the viewport. */
  inViewport([x, y]: Vec2): Vec2 | undefined {
    const inside: Vec2 = [x - this.corner[0], y - this.corner[1]];
    return inside.every((value, axis) => value >= 0 && value <= this.size[axis]) ? inside : undefined;
  }
}

/** The index of the object at a pixel. Later views lie on top. */
export function objectAt(scene: Scene, pixel: Vec2): number | undefined {
  for (let view = scene.views.length - 1; view >= 0; view--) {
    const projection = new Projection(scene, { view });
    const inside = projection.inViewport(pixel);
    // Of two at one depth the first found wins, and the later is the one that shows.
    const objects = scene.objects
      .filter((object) => (object.view ?? 0) === view && object.geometry.kind !== 'raster')
      .reverse();
    const bounds = inside && sceneBounds({ objects });
    if (!bounds) continue;
    const radius = PICK_PIXELS * projection.pixelAt(centreOf(bounds));
    const hit = pick({ objects }, pickRay(projection.camera, inside, projection.size), { radius });
    if (hit) return scene.objects.indexOf(hit.object);
  }
  return undefined;
}
