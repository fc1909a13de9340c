// Changes to how the scene is seen.
import { isSurface } from '../../core/geometry/kinds.ts';
import { DEFAULT_SURFACE_GRID } from '../../core/mesh/tessellate.ts';
import { sceneBounds } from '../../core/scene/bounds.ts';
import { frameBounds, toOrbitCamera } from '../../core/scene/camera.ts';
import type { GridSampling } from '../../core/scene/sampling.ts';
import type { Display, SceneObject } from '../../core/scene/types.ts';
import type { OrbitCamera } from '../../core/scene/view.ts';
import { scene } from './state.ts';

export const MOST_STEPS = 128;

export function moveCamera(move: (camera: OrbitCamera) => OrbitCamera): void {
  const { views, objects } = scene.value;
  const at = objects[0]?.view ?? 0;
  const { camera } = views[at];
  const moved = move(camera.kind === 'orbit' ? camera : toOrbitCamera(camera, sceneBounds(scene.value)));
  scene.value = { ...scene.value, views: views.map((view, i) => (i === at ? { ...view, camera: moved } : view)) };
}

export function frameAll(): void {
  const bounds = sceneBounds(scene.value);
  if (bounds) moveCamera((camera) => frameBounds(camera, bounds));
}

export function setDisplay(change: Display): void {
  scene.value = { ...scene.value, display: { ...scene.value.display, ...change } };
}

function gridOf({ geometry, sampling = DEFAULT_SURFACE_GRID }: SceneObject): GridSampling | undefined {
  return isSurface(geometry) && sampling.kind === 'grid' ? sampling : undefined;
}

/** The first surface's. Undefined if no surface is on a grid. */
export function gridSteps(): number | undefined {
  return scene.value.objects.map(gridOf).find(Boolean)?.steps.flat()[0];
}

export function setGridSteps(steps: number): void {
  const objects = scene.value.objects.map((object) => {
    const grid = gridOf(object);
    return grid ? { ...object, sampling: { ...grid, steps: [steps, steps] } } : object;
  });
  scene.value = { ...scene.value, objects };
}
