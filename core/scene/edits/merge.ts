// Carrying objects from one scene to another, with the images that they use.
import type { Image } from '../appearance.ts';
import type { Scene, SceneObject } from '../types.ts';

/** The objects as `to` must hold them, and `to` with their images added. They are lit by the lights of `to`. */
export function carry(
  objects: readonly SceneObject[],
  from: Scene,
  to: Scene,
): { objects: SceneObject[]; scene: Scene } {
  const images: Image[] = [...(to.images ?? [])];
  const placeOf = (index: number): number => {
    const image = from.images![index];
    return images.includes(image) ? images.indexOf(image) : images.push(image) - 1;
  };
  const sameLights = JSON.stringify(from.lights) === JSON.stringify(to.lights);
  const carried = objects.map((object): SceneObject => {
    let { appearance, geometry } = object;
    const { texture, lighting } = appearance;
    if (texture) appearance = { ...appearance, texture: { ...texture, levels: texture.levels.map(placeOf) } };
    if (lighting?.lights && !sameLights) appearance = { ...appearance, lighting: { ...lighting, lights: undefined } };
    if (geometry.kind === 'raster') geometry = { ...geometry, image: placeOf(geometry.image) };
    return { ...object, appearance, geometry, view: undefined };
  });
  return { objects: carried, scene: images.length > (to.images?.length ?? 0) ? { ...to, images } : to };
}

/** A scene of some of another's objects alone. */
export function excerpt(scene: Scene, objects: readonly SceneObject[]): Scene {
  const view = scene.views[objects[0]?.view ?? 0];
  const { lights, unit, credit, display } = scene;
  const clear = view.clear ?? scene.views[0].clear;
  const carried = carry(objects, scene, {
    objects: [],
    views: [{ camera: view.camera, clear }],
    lights,
    unit,
    credit,
    display,
  });
  return { ...carried.scene, objects: carried.objects };
}
