// Editing whole objects.
import { signal } from '@preact/signals';
import { InputError } from '../../../../core/errors.ts';
import { createScene } from '../../../../core/scene/create.ts';
import { addObjects, changeObjects, removeObjects } from '../../../../core/scene/edits/objects.ts';
import { definitionsLost } from '../../../../core/scene/edits/reshape.ts';
import type { Scene, SceneObject } from '../../../../core/scene/types.ts';
import { activeView } from '../../document/active-view.ts';
import { edit, type EditOptions, EMPTY_SELECTION, history, select, selection } from '../../document/state.ts';
import { statusMessage } from '../../document/tasks.ts';
import { constraintsOn, withoutConstraints } from './join-constraints.ts';

/** The id of the object, or the key of the group, whose name the outliner is editing. */
export const renamingId = signal<string | undefined>(undefined);

export const needsSelection = (): string | false => selection.value.objects.length === 0 && 'Select an object first';

/** A program that used no lighting leaves a scene in which a new surface would be black. */
function withLightsFor(objects: readonly SceneObject[], scene: Scene): Scene {
  const wantsLight = scene.lights.length === 0 && objects.some(({ appearance }) => appearance.lighting);
  return wantsLight ? { ...scene, lights: createScene().lights } : scene;
}

/** Adds objects to the view that shows, after any change that `prepare` makes, and selects them. */
export function addAndSelect(
  label: string,
  objects: readonly SceneObject[],
  prepare = (scene: Scene): Scene => scene,
  options?: EditOptions,
): void {
  const view = activeView.value || undefined;
  const inView = objects.map((object) => (object.view === view ? object : { ...object, view }));
  edit(label, (scene) => addObjects(withLightsFor(inView, prepare(scene)), inView), {
    ...options,
    select: (edited) => ({ objects: edited.objects.slice(-objects.length).map(({ id }) => id), handles: [] }),
  });
}

export function replaceObjects(label: string, ids: readonly string[], parts: readonly SceneObject[]): void {
  addAndSelect(label, parts, (scene) => removeObjects(scene, ids), withoutConstraints(constraintsOn(ids)));
}

/** For a change of form, after which the objects' joins can no longer be held. */
export function changeShapes(
  label: string,
  ids: readonly string[],
  change: (object: SceneObject) => SceneObject,
  options?: EditOptions,
): void {
  const before = history.value.present.scene;
  edit(label, (scene) => changeObjects(scene, ids, change), { ...options, ...withoutConstraints(constraintsOn(ids)) });
  const [lost] = definitionsLost(before, history.value.present.scene, ids);
  if (lost) statusMessage.value = `“${lost.name}” is now NURBS. Undo brings its definition back.`;
}

export function removeSelected(label: string): void {
  const ids = selection.value.objects;
  edit(label, (scene) => removeObjects(scene, ids), {
    select: () => EMPTY_SELECTION,
    ...withoutConstraints(constraintsOn(ids)),
  });
}

export function renameObject(id: string, text: string): void {
  const name = text.trim();
  if (!name) throw new InputError('Enter a name.');
  edit('Rename', (scene) =>
    changeObjects(scene, [id], (object) => (object.name === name ? object : { ...object, name })),
  );
}

/** What is hidden leaves the selection. */
export function setHidden(ids: readonly string[], hidden: boolean): void {
  const change = (object: SceneObject): SceneObject =>
    !!object.hidden === hidden ? object : { ...object, hidden: hidden || undefined };
  const gone = new Set(hidden ? ids : []);
  const { objects, handles } = selection.value;
  edit(hidden ? 'Hide' : 'Show', (scene) => changeObjects(scene, ids, change), {
    select: () => ({
      objects: objects.filter((id) => !gone.has(id)),
      handles: handles.filter(({ object }) => !gone.has(object)),
    }),
  });
}

/** Adds objects to the selection, or takes them out if all are in it. */
export function toggleObjects(ids: readonly string[]): void {
  const { objects, handles } = selection.value;
  const toggled = new Set(ids);
  const others = objects.filter((other) => !toggled.has(other));
  select(
    others.length + toggled.size === objects.length ? others : [...others, ...ids],
    handles.filter(({ object }) => !toggled.has(object)),
  );
}
