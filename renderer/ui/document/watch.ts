// Following changes that other programs make to the document's files.
import { batch, computed, effect } from '@preact/signals';
import type { FileRef } from '../../host.ts';
import { conflictingPath, readSceneFile, showRecording, showWarnings } from './files.ts';
import { reloadProgram } from './program-files.ts';
import {
  attempt,
  documentIsDirty,
  documentNumber,
  documentOrigin,
  edit,
  EMPTY_SELECTION,
  host,
  notice,
  program,
  recording,
  savedScene,
  scene,
} from './state.ts';
import { statusMessage } from './tasks.ts';

const watchedPath = computed(() => documentOrigin.value.path ?? documentOrigin.value.importedFrom);

/** A clean scene follows its file, as one step of undo. An edited one stays, and saving it asks first. */
async function reloadScene({ name, path }: FileRef): Promise<void> {
  const before = scene.value;
  const document = documentNumber.value;
  if (!documentIsDirty.value) {
    const { bytes, materials } = await host.read(path);
    if (documentNumber.value !== document) return;
    conflictingPath.value = path;
    const opened = bytes && (await readSceneFile(bytes, name, materials));
    if (!opened || documentNumber.value !== document) return;
    if (scene.value === before) {
      batch(() => {
        edit('Reload', () => opened.scene, { select: () => EMPTY_SELECTION });
        savedScene.value = opened.scene;
      });
      conflictingPath.value = undefined;
      statusMessage.value = `Reloaded ${name}`;
      return showWarnings(name, opened.warnings);
    }
  }
  notice.value = `Another program has changed ${name}. Your unsaved version stays open.`;
}

export function watchDocument(): void {
  host.on('changed', (file) => {
    if (file.path !== watchedPath.value) return;
    if (recording.value) showRecording(file);
    else void attempt(() => (program.value ? reloadProgram(file.path) : reloadScene(file)));
  });
  effect(() => void attempt(() => host.watch(watchedPath.value)));
}
