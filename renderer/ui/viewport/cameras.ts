// Where the scene is seen from.
import { computed } from '@preact/signals';
import { sceneBounds } from '../../../core/scene/bounds.ts';
import { frameBounds, toOrbitCamera } from '../../../core/scene/camera.ts';
import type { Scene } from '../../../core/scene/types.ts';
import type { Camera } from '../../../core/scene/view.ts';
import { camera, display, scene } from '../state.ts';

export const bounds = computed(() => sceneBounds(scene.value));

/** Of a captured frame's several views, the one that the user's camera replaces. */
export const mainView = computed(() => scene.value.objects[0]?.view ?? 0);

export const mainCamera = computed(
  () => camera.value ?? toOrbitCamera(scene.value.views[mainView.value].camera, bounds.value),
);

export function seenBy(shown: Scene, through: Camera): Scene {
  return {
    ...shown,
    views: shown.views.map((view, i) => (i === mainView.value ? { ...view, camera: through } : view)),
  };
}

/** The document with the user's camera and display, as it is saved and exported. */
export const sceneAsSeen = computed((): Scene => {
  const shown = Object.keys(display.value).length > 0 ? { ...scene.value, display: display.value } : scene.value;
  return camera.value ? seenBy(shown, camera.value) : shown;
});

export function frameAll(): void {
  if (bounds.value) camera.value = frameBounds(mainCamera.value, bounds.value);
}
