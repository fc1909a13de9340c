// What a pane draws: the document in one view, with the editor's own objects among the user's.
import { computed, type ReadonlySignal } from '@preact/signals';
import type { Scene, SceneObject } from '../../../core/scene/types.ts';
import type { View } from '../../../core/scene/view.ts';
import { background, onLightBackground, savedCamera, viewObjects } from '../document/active-view.ts';
import { display, scene, selectedObjects, selection } from '../document/state.ts';
import { placeholdersFor } from './background-meshing.ts';
import { cameraOf } from './cameras.ts';
import type { ViewportExtension } from './extension.ts';
import { gridLayout, gridObject, gridShown } from './grid.ts';
import { previewObjects } from './preview.ts';
import { selectionOutline } from './selection-outline.ts';

const firstViewCopies = new WeakMap<SceneObject, SceneObject>();

function inFirstView(object: SceneObject): SceneObject {
  if (!object.view) return object;
  if (!firstViewCopies.has(object)) firstViewCopies.set(object, { ...object, view: 0 });
  return firstViewCopies.get(object)!;
}

function decoratedScene(extensions: readonly ViewportExtension[]): Scene {
  const view: View = { camera: savedCamera.value, clear: { color: background.value, depth: 1, stencil: 0 } };
  const placeholders = placeholdersFor(viewObjects.value, display.value.mode);
  const ready = (all: readonly SceneObject[]): readonly SceneObject[] =>
    placeholders.size > 0 ? all.map((object) => placeholders.get(object) ?? object) : all;
  const plain = { ...scene.value, objects: ready(viewObjects.value), window: undefined, display: display.value };
  const shown = extensions.reduce<Scene>((result, extension) => extension.decorateScene?.(result) ?? result, plain);
  // While points are being edited their net marks the object, and an outline would treble the work of each step.
  const outlined = selection.value.handles.length > 0 ? [] : selectedObjects.value;
  const objects = shown.objects.concat(selectionOutline(ready(outlined)), previewObjects.value);
  return { ...shown, views: [view], objects: plain.views.length > 1 ? objects.map(inFirstView) : objects };
}

export const viewportScene = (extensions: readonly ViewportExtension[]): ReadonlySignal<Scene> =>
  computed(() => decoratedScene(extensions));

export function sceneForPane(content: ReadonlySignal<Scene>, index: number): ReadonlySignal<Scene> {
  // As text, a layout equals the one before it, so the grid and the list of objects outlast most camera moves.
  const layout = computed(() => JSON.stringify(gridLayout(cameraOf(index), onLightBackground.value)));
  const grid = computed(() => (gridShown.value ? gridObject(JSON.parse(layout.value)) : undefined));
  const objects = computed(() => {
    const all = content.value.objects;
    if (!grid.value) return all;
    return grid.value.appearance.depthTest ? all.concat(grid.value) : [grid.value].concat(all);
  });
  return computed(() => {
    const [view] = content.value.views;
    return { ...content.value, objects: objects.value, views: [{ ...view, camera: cameraOf(index) }] };
  });
}
