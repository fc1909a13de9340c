import type { Appearance } from '../scene/appearance.ts';
import type { Scene, SceneObject } from '../scene/types.ts';

/** The object as it would be in a scene that starts with all that `earlier` holds. */
function after(
  earlier: Scene,
  { geometry, appearance, view = 0, ...object }: SceneObject,
  lightCount: number,
): SceneObject {
  const imageCount = earlier.images?.length ?? 0;
  const { lighting, texture } = appearance;
  const lights = lighting?.lights ?? Array.from({ length: lightCount }, (_, index) => index);
  const renumbered: Appearance = {
    ...appearance,
    lighting: lighting && { ...lighting, lights: lights.map((index) => index + earlier.lights.length) },
    texture: texture && { ...texture, levels: texture.levels.map((index) => index + imageCount) },
  };
  return {
    ...object,
    id: `${earlier.views.length}-${object.id}`,
    geometry: geometry.kind === 'raster' ? { ...geometry, image: geometry.image + imageCount } : geometry,
    appearance: renumbered,
    view: view + earlier.views.length,
  };
}

/** One scene for the frames that a program paints over each other when it does not clear its window. */
export function joinFrames(frames: readonly Scene[]): Scene {
  return frames.reduce((earlier, frame) => ({
    ...frame,
    objects: [...earlier.objects, ...frame.objects.map((object) => after(earlier, object, frame.lights.length))],
    views: [...earlier.views, ...frame.views],
    lights: [...earlier.lights, ...frame.lights],
    images: [...(earlier.images ?? []), ...(frame.images ?? [])],
  }));
}
