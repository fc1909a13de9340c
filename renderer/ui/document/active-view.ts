// A scene file may have several views, such as a model and the text over it, each in a space of its own.
// The viewport shows those that share one camera: the active object's, or else the first object's.
import { computed, effect, signal } from '@preact/signals';
import type { Color } from '../../../core/scene/appearance.ts';
import type { Scene } from '../../../core/scene/types.ts';
import { activeObject, camera, display, documentNumber, scene } from './state.ts';

const views = computed(() => scene.value.views);
const requestedView = signal(0);

export const activeView = computed(() => Math.min(requestedView.value, views.value.length - 1));
export const savedCamera = computed(() => views.value[activeView.value].camera);

const activeViews = computed(() => {
  const own = JSON.stringify(savedCamera.value);
  return new Set(views.value.flatMap((view, i) => (JSON.stringify(view.camera) === own ? [i] : [])));
});

export const viewObjects = computed(() => {
  const { objects } = scene.value;
  return views.value.length === 1 ? objects : objects.filter(({ view = 0 }) => activeViews.value.has(view));
});

/** The index of the view whose clear colour is seen behind the edited one. */
export const backgroundView = computed(() =>
  Math.max(
    views.value.slice(0, activeView.value + 1).findLastIndex(({ clear }) => clear?.color),
    0,
  ),
);
export const background = computed((): Color => views.value[backgroundView.value].clear?.color ?? [0, 0, 0, 1]);

export const onLightBackground = computed(() => {
  const [r, g, b] = background.value;
  return 0.2126 * r + 0.7152 * g + 0.0722 * b > 0.5;
});

documentNumber.subscribe(() => (requestedView.value = scene.value.objects[0]?.view ?? 0));

effect(() => {
  const view = activeObject.value && (activeObject.value.view ?? 0);
  if (view === undefined || activeViews.peek().has(view)) return;
  requestedView.value = view;
  camera.value = undefined;
});

/** The document with the user's camera and display, as it is saved and exported. */
export const sceneWithView = computed((): Scene => {
  const viewCamera = camera.value;
  const shown = Object.keys(display.value).length > 0 ? { ...scene.value, display: display.value } : scene.value;
  if (!viewCamera) return shown;
  return {
    ...shown,
    views: shown.views.map((view, i) => (activeViews.value.has(i) ? { ...view, camera: viewCamera } : view)),
  };
});
