// Opening and saving documents.
import { batch, signal } from '@preact/signals';
import { InputError } from '../../../core/errors.ts';
import { READERS } from '../../../core/formats/read.ts';
import { isProjectFile } from '../../../core/legacy/program.ts';
import { otherLanguageMessage } from '../../../core/legacy/project/other-languages.ts';
import { createScene } from '../../../core/scene/create.ts';
import type { Scene } from '../../../core/scene/types.ts';
import { isRecording, RECORDING_EXTENSION } from '../../../core/trace/file.ts';
import type { FileRef, NamedBytes, OpenedFile } from '../../host.ts';
import { readInWorker, writeInWorker } from '../../jobs/index.ts';
import { sceneWithView } from './active-view.ts';
import { finishDrag } from './drag.ts';
import { withText } from './program-draft.ts';
import {
  draftOfText,
  PROGRAM_TYPE,
  PROJECT_TYPE,
  readDraft,
  saveCapturedProgram,
  saveProgram,
  showProgram,
} from './program-files.ts';
import {
  attempt,
  capturedProgram,
  capturedProgramIsDirty,
  documentIsDirty,
  documentNumber,
  documentOrigin,
  host,
  notice,
  program,
  recording,
  savedScene,
  scene,
  showScene,
} from './state.ts';
import { runTask } from './tasks.ts';

export const READABLE_TYPE = { name: 'Scenes and models', extensions: READERS.flatMap(({ extensions }) => extensions) };
const OPENABLE = [
  {
    name: 'Scenes and programs',
    extensions: [
      ...READABLE_TYPE.extensions,
      ...PROGRAM_TYPE.extensions,
      ...PROJECT_TYPE.extensions,
      RECORDING_EXTENSION,
    ],
  },
  PROGRAM_TYPE,
  PROJECT_TYPE,
  READABLE_TYPE,
  { name: 'apitrace recordings', extensions: [RECORDING_EXTENSION] },
];
const SCENE_TYPE = { name: 'EvalMesh scene', extensions: ['evalmesh'] };

/** A changed file that the host has read but the scene has not taken in. The host would overwrite it without asking. */
export const conflictingPath = signal<string | undefined>(undefined);
documentNumber.subscribe(() => (conflictingPath.value = undefined));

export const documentStem = (): string => documentOrigin.value.name.replace(/\.[^.]*$/, '');
const sceneName = (): string => `${documentStem()}.evalmesh`;

export const sceneFile = async (signal: AbortSignal): Promise<NamedBytes> =>
  (await writeInWorker(sceneWithView.value, sceneName(), {}, { signal })).files[0];

/** Tells what a format could not hold. */
export function showWarnings(file: string, warnings: readonly string[]): void {
  if (warnings.length > 0) notice.value = `${file}:\n${warnings.join('\n')}`;
}

export const readSceneFile = (
  bytes: Uint8Array,
  name: string,
  materials?: readonly NamedBytes[],
): Promise<{ scene: Scene; warnings: string[] } | undefined> =>
  runTask(`Reading ${name}`, (signal, onProgress) => readInWorker(bytes, name, materials, { signal, onProgress }));

/** False if the user backed out. */
export async function save(askWhere: boolean): Promise<boolean> {
  if (recording.value) throw new Error('A recording is only read. Capture a frame to save it as a scene.');
  if (program.value) return saveProgram(program.value, askWhere);
  const { name, path } = documentOrigin.value;
  const target = path && !askWhere ? { name, path } : await host.chooseDestination(sceneName(), [SCENE_TYPE]);
  if (target && target.path === conflictingPath.value && !(await host.askToOverwrite(target.name))) return false;
  const written = scene.value;
  const document = documentNumber.value;
  const file = target && (await runTask(`Saving ${target.name}`, sceneFile));
  if (!target || !file || !(await host.write(target.path, file.bytes))) return false;
  if (scene.value === written && !capturedProgramIsDirty.value) await attempt(() => host.backUp(undefined));
  // Another document may have been opened meanwhile, and must not take over this one's file.
  if (documentNumber.value !== document) return true;
  conflictingPath.value = undefined;
  batch(() => {
    savedScene.value = written;
    documentOrigin.value = target;
  });
  return true;
}

/** Asks about the scene or program that is open. False if the user backed out. */
export async function mayDiscardDocument(): Promise<boolean> {
  finishDrag();
  if (!documentIsDirty.value) return true;
  const answer = await host.askToSave(documentOrigin.value.name);
  // An edit made while the save was under way is not in the file.
  return answer === 'save' ? (await save(false)) && mayDiscardDocument() : answer === 'discard';
}

/** Asks about all unsaved work: the source of a captured program, and then the document. */
export async function mayDiscard(): Promise<boolean> {
  const captured = capturedProgram.value;
  if (captured && capturedProgramIsDirty.value) {
    const answer = await host.askToSave(captured.origin.name);
    if (answer === 'cancel' || (answer === 'save' && !(await saveCapturedProgram(captured)))) return false;
  }
  return mayDiscardDocument();
}

export async function replaceWith(next: Scene, name: string): Promise<void> {
  if (await mayDiscard()) showScene(next, { name });
}

export async function openProgramText(name: string, text: string): Promise<void> {
  if (await mayDiscard()) showProgram(draftOfText(name, text), { name });
}

/** Unlike an example, pasted text may exist nowhere else, so it starts as an unsaved edit. */
export async function openPastedProgram(text: string): Promise<void> {
  const name = 'Pasted.c';
  if (await mayDiscard()) showProgram(withText(draftOfText(name, ''), name, text.replace(/\r\n?/g, '\n')), { name });
}

export function showRecording({ name, path }: FileRef): void {
  batch(() => {
    showScene(createScene(), { name, importedFrom: path });
    recording.value = { name, path };
  });
}

export async function openFile(file: OpenedFile | undefined): Promise<void> {
  if (!file) return;
  const { name, path, bytes } = file;
  if (bytes && isRecording(name)) {
    if (await mayDiscard()) showRecording(file);
    return;
  }
  const refusal = bytes && otherLanguageMessage(name);
  if (refusal) throw new InputError(refusal, { file: name });
  if (!bytes || isProjectFile(name)) {
    if (await mayDiscard()) showProgram(await readDraft(file), { name, path });
    return;
  }
  const opened = await readSceneFile(bytes, name, file.materials);
  const baselineBefore = savedScene.value;
  if (!opened || !(await mayDiscard())) return;
  // The answer was to save over this very file, so what was read from it is out of date.
  if (savedScene.value !== baselineBefore && documentOrigin.value.path === path) return;
  // A CAD model is read by its edges.
  const shown = /\.ige?s$/i.test(name) ? { ...opened.scene, display: { edges: true } } : opened.scene;
  showScene(shown, /\.evalmesh$/i.test(name) ? { name, path } : { name, importedFrom: path });
  showWarnings(name, opened.warnings);
}

export const chooseAndOpen = async (): Promise<void> => openFile(await host.open(OPENABLE));
