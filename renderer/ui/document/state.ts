// The document being edited, what is selected in it, and the history of both.
import { batch, computed, signal } from '@preact/signals';
import { messageOf } from '../../../core/errors.ts';
import { createScene } from '../../../core/scene/create.ts';
import { changeObjects, indexOfObject } from '../../../core/scene/edits/objects.ts';
import { type History, record, startHistory } from '../../../core/scene/history.ts';
import { MAX_UNDO_STEPS } from '../../../core/scene/limits.ts';
import type { Display, Hold, Scene, SceneObject } from '../../../core/scene/types.ts';
import type { OrbitCamera } from '../../../core/scene/view.ts';
import type { FileRef } from '../../host.ts';
import { connectHost } from '../../hosts/index.ts';
import { MAX_OBJECTS_IN_HISTORY } from './limits.ts';
import type { ProgramDraft } from './program-draft.ts';

/** A control point, tangent or twist: `key` names it among its object's handles. */
export interface HandleRef {
  readonly object: string;
  readonly key: string;
}

export interface Selection {
  /** Ids, in the order chosen. The last is the active object. */
  readonly objects: readonly string[];
  /** Handles of selected objects. While there are any, moves act on them and not on whole objects. */
  readonly handles: readonly HandleRef[];
}

export interface DocumentOrigin {
  readonly name: string;
  /** Where Save writes. An example or an imported file has none. */
  readonly path?: string;
  /** The file in another format that the scene was read from. It is watched, but never written. */
  readonly importedFrom?: string;
}

export interface OpenProgram {
  readonly draft: ProgramDraft;
  readonly origin: DocumentOrigin;
}

interface Snapshot {
  readonly scene: Scene;
  readonly selection: Selection;
}

export interface EditOptions {
  /** Edits in a row with the same token, such as an object made for one drag, are one step of undo. */
  readonly gesture?: unknown;
  readonly select?: (edited: Scene) => Selection;
  /** The scene's continuity constraints from then on, if they change. */
  readonly joinConstraints?: readonly Hold[];
}

export const EMPTY_SELECTION: Selection = { objects: [], handles: [] };

export const host = connectHost();
export const history = signal<History<Snapshot>>(startHistory({ scene: createScene(), selection: EMPTY_SELECTION }));
export const scene = computed(() => history.value.present.scene);
export const selection = computed(() => history.value.present.selection);
export const joinConstraints = computed(() => scene.value.holds ?? []);
/** Counts the documents shown, for whatever starts afresh with each. */
export const documentNumber = signal(0);

export function objectWithId(id: string, within: Scene = scene.value): SceneObject | undefined {
  return within.objects[indexOfObject(within, id)];
}

export const selectedObjects = computed(() => selection.value.objects.flatMap((id) => objectWithId(id) ?? []));
export const withoutHandles = (): Selection => ({ ...selection.value, handles: [] });
export const activeObject = computed(() => selectedObjects.value.at(-1));

// How the scene is seen is saved with it, but looking around is neither undone nor worth a prompt.
/** Undefined until the user moves it: the scene's own camera shows. */
export const camera = signal<OrbitCamera | undefined>(undefined);
export const display = signal<Display>({});

export const documentOrigin = signal<DocumentOrigin>({ name: 'Untitled' });
/** The scene as it was opened or last saved. Undefined for work that is nowhere else. */
export const savedScene = signal<Scene | undefined>(scene.value);
/** While a C or C++ program is open, it is the document, and the scene is empty. */
export const program = signal<ProgramDraft | undefined>(undefined);
export const hasProgram = computed(() => program.value !== undefined);
/** Likewise while an apitrace recording is open. */
export const recording = signal<FileRef | undefined>(undefined);
export const hasScene = computed(() => !program.value && !recording.value);
/** The program that the scene was captured from, with any unsaved edits to its source. */
export const capturedProgram = signal<OpenProgram | undefined>(undefined);

export const documentIsDirty = computed(() =>
  program.value ? program.value.edits.size > 0 : scene.value !== savedScene.value,
);
export const capturedProgramIsDirty = computed(() => Boolean(capturedProgram.value?.draft.edits.size));
/** Whether closing the window would lose anything. */
export const dirty = computed(() => documentIsDirty.value || capturedProgramIsDirty.value);

/** Shown over the viewport until it is dismissed, or until the next edit. */
export const notice = signal<string | undefined>(undefined);
const lastError = signal<string | undefined>(undefined);
/** An error is about one action, so it also goes with the next command, or after a while. */
export const noticeIsError = computed(() => notice.value !== undefined && notice.value === lastError.value);

export function clearError(): void {
  if (noticeIsError.peek()) notice.value = undefined;
}

/** The one way to change the scene. If `change` throws, nothing happens. `label` follows "Undo" in the menu. */
export function edit(label: string, change: (scene: Scene) => Scene, options: EditOptions = {}): void {
  const changed = change(scene.value);
  const edited = options.joinConstraints
    ? { ...changed, holds: options.joinConstraints.length > 0 ? options.joinConstraints : undefined }
    : changed;
  if (edited === scene.value) return;
  const next = { scene: edited, selection: options.select?.(edited) ?? selection.value };
  const kept = Math.min(Math.ceil(MAX_OBJECTS_IN_HISTORY / edited.objects.length), MAX_UNDO_STEPS);
  notice.value = undefined;
  history.value = record(history.value, label, next, options.gesture, kept);
}

export function editSelected(label: string, change: (object: SceneObject) => SceneObject, options?: EditOptions): void {
  edit(label, (before) => changeObjects(before, selection.value.objects, change), options);
}

export function select(objects: readonly string[], handles: readonly HandleRef[] = []): void {
  const present = { ...history.value.present, selection: { objects, handles } };
  history.value = { ...history.value, present, gesture: undefined };
}

/** Starts on another document. */
export function showScene(opened: Scene, from: DocumentOrigin): void {
  batch(() => {
    history.value = startHistory({ scene: opened, selection: EMPTY_SELECTION });
    documentNumber.value++;
    savedScene.value = opened;
    program.value = undefined;
    recording.value = undefined;
    capturedProgram.value = undefined;
    documentOrigin.value = from;
    camera.value = undefined;
    display.value = opened.display ?? {};
    notice.value = undefined;
  });
}

/** Runs what the user asked for. A failure becomes a notice, and the scene stays. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    lastError.value = messageOf(error);
    notice.value = lastError.value;
  }
}
