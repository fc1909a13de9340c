// Opening, importing and saving documents.
import { batch, computed, effect } from '@preact/signals';
import { InputError } from '../../core/errors.ts';
import { READERS } from '../../core/formats/table.ts';
import { isProgramSource } from '../../core/legacy/program.ts';
import { carry } from '../../core/scene/edits/merge.ts';
import type { Scene } from '../../core/scene/types.ts';
import type { FileRef, NamedBytes, OpenedFile } from '../host.ts';
import { readInWorker, writeInWorker } from '../jobs/index.ts';
import { add } from './editing/objects.ts';
import {
  PROGRAM_TYPE,
  readDraft,
  reloadProgram,
  saveCapturedProgram,
  saveProgram,
  showProgram,
} from './program/document.ts';
import {
  attempt,
  baseline,
  capturedProgram,
  capturedProgramIsDirty,
  documentIsDirty,
  documentNumber,
  edit,
  host,
  NOTHING,
  notice,
  program,
  scene,
  show,
  source,
} from './state.ts';
import { done, runTask } from './tasks.ts';
import { bounds, frame, sceneAsSeen } from './viewport/cameras.ts';
import { settleOperation } from './viewport/operation.ts';

const READABLE = { name: 'Scenes and models', extensions: READERS.flatMap(({ extensions }) => extensions) };
const OPENABLE = [
  { name: 'Scenes and programs', extensions: [...READABLE.extensions, ...PROGRAM_TYPE.extensions] },
  PROGRAM_TYPE,
  READABLE,
];
const SCENE_TYPE = { name: 'EvalMesh scene', extensions: ['evalmesh'] };

/** A changed file that the host has read but the scene has not taken in. The host would overwrite it without asking. */
let overtakenPath: string | undefined;
documentNumber.subscribe(() => (overtakenPath = undefined));

export const documentStem = (): string => source.value.name.replace(/\.[^.]*$/, '');
const sceneName = (): string => `${documentStem()}.evalmesh`;

export const sceneFile = async (signal: AbortSignal): Promise<NamedBytes> =>
  (await writeInWorker(sceneAsSeen.value, sceneName(), {}, { signal })).files[0];

/** Tells what a format could not hold. */
export function warn(file: string, warnings: readonly string[]): void {
  if (warnings.length > 0) notice.value = `${file}:\n${warnings.join('\n')}`;
}

const read = (
  bytes: Uint8Array,
  name: string,
  materials?: readonly NamedBytes[],
): Promise<{ scene: Scene; warnings: string[] } | undefined> =>
  runTask(`Reading ${name}`, (signal, onProgress) => readInWorker(bytes, name, materials, { signal, onProgress }));

/** False if the user backed out. */
export async function save(askWhere: boolean): Promise<boolean> {
  if (program.value) return saveProgram(program.value, askWhere);
  const { name, path } = source.value;
  const target = path && !askWhere ? { name, path } : await host.chooseDestination(sceneName(), [SCENE_TYPE]);
  if (target && target.path === overtakenPath && !(await host.askToOverwrite(target.name))) return false;
  const [written, document] = [scene.value, documentNumber.value];
  const file = target && (await runTask(`Saving ${target.name}`, sceneFile));
  if (!target || !file || !(await host.write(target.path, file.bytes))) return false;
  if (scene.value === written && !capturedProgramIsDirty.value) await attempt(() => host.backUp(undefined));
  // Another document may have been opened meanwhile, and must not take over this one's file.
  if (documentNumber.value !== document) return true;
  overtakenPath = undefined;
  batch(() => {
    baseline.value = written;
    source.value = target;
  });
  return true;
}

/** Asks about the scene or program that is open. False if the user backed out. */
export async function mayDiscardDocument(): Promise<boolean> {
  settleOperation();
  if (!documentIsDirty.value) return true;
  const answer = await host.askToSave(source.value.name);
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
  if (await mayDiscard()) show(next, { name });
}

export async function openFile(file: OpenedFile | undefined): Promise<void> {
  if (!file) return;
  const { name, path, bytes } = file;
  if (!bytes || isProgramSource(name)) {
    if (await mayDiscard()) showProgram(await readDraft(file), { name, path });
    return;
  }
  const opened = await read(bytes, name, file.materials);
  const baselineBefore = baseline.value;
  if (!opened || !(await mayDiscard())) return;
  // The answer was to save over this very file, so what was read from it is out of date.
  if (baseline.value !== baselineBefore && source.value.path === path) return;
  show(opened.scene, /\.evalmesh$/i.test(name) ? { name, path } : { name, importedFrom: path });
  warn(name, opened.warnings);
}

const watchedPath = computed(() => source.value.path ?? source.value.importedFrom);

/** A clean scene follows its file, as one step of undo. An edited one stays, and saving it asks first. */
async function reloadScene({ name, path }: FileRef): Promise<void> {
  const [before, document] = [scene.value, documentNumber.value];
  if (!documentIsDirty.value) {
    const { bytes, materials } = await host.read(path);
    if (documentNumber.value !== document) return;
    overtakenPath = path;
    const opened = bytes && (await read(bytes, name, materials));
    if (!opened || documentNumber.value !== document) return;
    if (scene.value === before) {
      batch(() => {
        edit('Reload', () => opened.scene, { select: () => NOTHING });
        baseline.value = opened.scene;
      });
      overtakenPath = undefined;
      done.value = `Reloaded ${name}`;
      return warn(name, opened.warnings);
    }
  }
  notice.value = `Another program has changed ${name}. Your unsaved version stays open.`;
}

/** Follows changes that other programs make to the document's files. */
export function watchDocument(): void {
  host.on('changed', (file) => {
    if (file.path === watchedPath.value)
      void attempt(() => (program.value ? reloadProgram(file.path) : reloadScene(file)));
  });
  effect(() => void attempt(() => host.watch(watchedPath.value)));
}

export const chooseAndOpen = async (): Promise<void> => openFile(await host.open(OPENABLE));

/** Adds a file's objects to the scene. */
export async function importBytes(
  label: string,
  bytes: Uint8Array,
  name: string,
  materials?: readonly NamedBytes[],
): Promise<void> {
  const opened = await read(bytes, name, materials);
  if (!opened) return;
  if (opened.scene.objects.length === 0) throw new InputError('there are no objects in it', { file: name });
  const wasEmpty = scene.value.objects.length === 0;
  const carried = carry(opened.scene.objects, opened.scene, scene.value);
  add(label, carried.objects, () => carried.scene);
  if (wasEmpty) frame(bounds.value);
  warn(name, opened.warnings);
}

export async function chooseAndImport(): Promise<void> {
  const file = await host.open([READABLE]);
  if (file?.bytes) await importBytes('Import', file.bytes, file.name, file.materials);
}
