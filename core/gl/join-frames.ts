import type { Image, Light } from '../scene/appearance.ts';
import type { Scene, SceneObject } from '../scene/types.ts';
import type { View } from '../scene/view.ts';

/** One scene for the frames that a program paints over each other when it does not clear its window. */
export function joinFrames(frames: readonly Scene[]): Scene {
  if (frames.length === 1) return frames[0];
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
  return { ...frames.at(-1), ...all };
}
