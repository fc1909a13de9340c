// From a program's frame to a document that can be orbited and edited.
import { IDENTITY } from '../geometry/matrix.ts';
import type { Image, Light } from '../scene/appearance.ts';
import { sceneBounds } from '../scene/bounds.ts';
import { toOrbitCamera } from '../scene/camera.ts';
import { createScene } from '../scene/create.ts';
import type { Scene, SceneObject } from '../scene/types.ts';
import type { View } from '../scene/view.ts';

/** One frame of all that several show, each painted over the last. */
function merged(frames: readonly Scene[]): Scene {
  const all = { objects: [] as SceneObject[], views: [] as View[], lights: [] as Light[], images: [] as Image[] };
  for (const { objects, views, lights, images = [] } of frames) {
    for (const { view = 0, appearance, geometry, ...object } of objects) {
      const { lighting, texture } = appearance;
      all.objects.push({
        ...object,
        id: `object-${all.objects.length + 1}`,
        view: all.views.length + view,
        geometry: geometry.kind === 'raster' ? { ...geometry, image: all.images.length + geometry.image } : geometry,
        appearance: {
          ...appearance,
          lighting: lighting && { ...lighting, lights: lighting.lights?.map((index) => all.lights.length + index) },
          texture: texture && { ...texture, levels: texture.levels.map((index) => all.images.length + index) },
        },
      });
    }
    all.views.push(...views);
    all.lights.push(...lights);
    all.images.push(...images);
  }
  return all;
}

/** A document has one view, so this keeps the one with the most to edit, and leaves out captions and other overlays. */
export function captureFrame(shown: Scene | readonly Scene[]): Scene {
  const frames = [shown].flat();
  const { window: _window, ...frame } = frames.length === 1 ? frames[0] : merged(frames);
  const isCurved = ({ geometry }: SceneObject): boolean => geometry.kind !== 'primitives' && geometry.kind !== 'raster';
  const scores = frame.views.map(() => 0);
  for (const object of frame.objects) scores[object.view ?? 0] += isCurved(object) ? frame.objects.length : 1;
  const main = scores.reduce((best, score, index) => (score > scores[best] ? index : best), 0);

  const cameraKeys = frame.views.map(({ camera }) => JSON.stringify(camera));
  const inMainView = ({ view = 0 }: SceneObject): boolean => cameraKeys[view] === cameraKeys[main];
  // A shape that only another view shows is still the user's work.
  const shapes = new Set(frame.objects.filter(inMainView).map(({ geometry }) => geometry));
  const kept = frame.objects.filter(
    (object) => inMainView(object) || (isCurved(object) && !shapes.has(object.geometry)),
  );
  const objects = kept.map(({ view: _view, ...object }) => object);

  const color = frame.views.filter(({ clear }, index) => index <= main && clear?.color).at(-1)?.clear?.color;
  const camera = frame.views[main]
    ? toOrbitCamera(frame.views[main].camera, sceneBounds({ objects }))
    : createScene(objects).views[0].camera;
  return { ...frame, objects, views: [{ camera, clear: { color: color ?? [0, 0, 0, 1], depth: 1 } }] };
}

/** A fragment that sets no projection gets a camera that frames what it drew. */
export function framedFragment(frame: Scene): Scene {
  if (frame.views.some(({ camera }) => camera.kind === 'matrices' && camera.projection !== IDENTITY)) return frame;
  const [{ camera }] = createScene(frame.objects).views;
  return { ...frame, views: frame.views.map((view) => ({ ...view, camera })) };
}
