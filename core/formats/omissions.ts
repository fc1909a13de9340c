// What writers leave out of a scene, and say so.
import { STUDIO_LIGHTS } from '../scene/create.ts';
import { groupKey } from '../scene/edits/groups.ts';
import type { Scene, SceneObject } from '../scene/types.ts';
import type { Report } from './report.ts';

export function shownIn({ objects }: Scene, report: Report): SceneObject[] {
  const shown = objects.filter(({ hidden }) => !hidden);
  report.leaveOut('hidden objects', objects.length - shown.length);
  return shown;
}

/** The objects that show and have a shape. */
export function shapesShown(scene: Scene, report: Report): SceneObject[] {
  const shown = shownIn(scene, report);
  const shapes = shown.filter(({ geometry }) => geometry.kind !== 'raster');
  report.leaveOut('bitmaps and pixel images', shown.length - shapes.length);
  return shapes;
}

export function reportGroups({ objects }: Scene, report: Report): void {
  const paths = objects.flatMap(({ group = [] }) => group.map((_, depth) => groupKey(group.slice(0, depth + 1))));
  report.leaveOut('groups, though not the objects in them', new Set(paths).size);
}

/**
 * For formats that hold a model alone. The lights that any new scene gets are no loss, and neither is the camera that
 * orbits among them, which is only where the user last looked from.
 */
export function reportCamerasAndLights({ objects, views, lights }: Scene, report: Report): void {
  const isStudio = JSON.stringify(lights) === JSON.stringify(STUDIO_LIGHTS);
  const cameras = views.map(({ camera }) => camera).filter(({ kind }) => !isStudio || kind !== 'orbit');
  report.leaveOut('cameras', new Set(cameras.map((camera) => JSON.stringify(camera))).size);
  report.leaveOut('lights', isStudio ? 0 : lights.length);
  report.note('objects written without their fog', objects.filter(({ appearance }) => appearance.fog).length);
}
