// Opening, saving and recovering a program, which is the document in place of a scene.
import { batch, signal } from '@preact/signals';
import { parse, stringify } from 'devalue';
import { InputError } from '../../../core/errors.ts';
import { isCode, type ProgramFile, SOURCE_EXTENSIONS } from '../../../core/legacy/program.ts';
import { createScene } from '../../../core/scene/create.ts';
import type { BackupFile, OpenedFile } from '../../host.ts';
import { draftOfFile, draftOfFolder, editedFiles, type ProgramDraft, rebased } from './program-draft.ts';
import {
  capturedProgram,
  documentNumber,
  type DocumentOrigin,
  documentOrigin,
  host,
  type OpenProgram,
  program,
  showScene,
} from './state.ts';

export const PROGRAM_TYPE = { name: 'C and C++ programs', extensions: SOURCE_EXTENSIONS };
const BACKUP_EXTENSION = '.evalmesh-program';

/** The file in the source editor. */
export const shownFile = signal('');

/** Counts the times that the program was opened, saved or changed on disk. Each calls for a new run. */
export const runRequests = signal(0);

export function showProgram(draft: ProgramDraft, from: DocumentOrigin): void {
  batch(() => {
    showScene(createScene(), from);
    program.value = draft;
    shownFile.value = draft.entry;
  });
  runRequests.value++;
}

export async function readDraft({ path, name, bytes }: OpenedFile): Promise<ProgramDraft> {
  const files = await host.readProgram(path);
  const draft = bytes ? draftOfFile(files, name) : draftOfFolder(files);
  if (!draft) throw new InputError('the folder holds no C or C++ source file', { file: name });
  return draft;
}

export const draftOfText = (name: string, text: string): ProgramDraft =>
  draftOfFile([{ name, bytes: new TextEncoder().encode(text) }], name);

/** Takes in what is on the disk, keeping unsaved edits, and runs it. */
export async function reloadProgram(path: string): Promise<void> {
  const files = await host.readProgram(path);
  if (!program.value || documentOrigin.value.path !== path) return;
  program.value = rebased(program.value, files);
  runRequests.value++;
}

/** Opens a program that was set aside, on top of its files as they are now. If they are gone, it is untitled. */
export async function resumeProgram({ draft, origin }: OpenProgram): Promise<void> {
  const files = origin.path && (await host.readProgram(origin.path).catch(() => undefined));
  if (files) showProgram(rebased(draft, files), origin);
  else showProgram(draft, { name: origin.name });
}

/** Gives the files as they then are, or undefined if the user backed out. */
async function writeEdits(draft: ProgramDraft, path: string, except?: string): Promise<ProgramFile[] | undefined> {
  const written = editedFiles(draft).filter(({ name }) => draft.edits.has(name) && name !== except);
  // The host has seen these files since they changed, so it would not ask.
  for (const { name } of written) {
    if (draft.conflicts.includes(name) && !(await host.askToOverwrite(name))) return undefined;
  }
  const chosen = written.find(({ name }) => !draft.isFolder && name === draft.entry);
  const others = written.filter((file) => file !== chosen);
  if (!(await host.write(path, chosen?.bytes, others))) return undefined;
  return draft.files.map((file) => written.find(({ name }) => name === file.name) ?? file);
}

/** Writes the source that runs under a new name. The program's other edits are saved where they are. */
async function writeEntryAs({ draft, origin: { path } }: OpenProgram): Promise<OpenedFile | undefined> {
  const target = await host.chooseDestination(draft.entry.replace(/.*\//, ''), [PROGRAM_TYPE]);
  if (!target || (path && !(await writeEdits(draft, path, draft.entry)))) return undefined;
  const { bytes } = editedFiles(draft).find(({ name }) => name === draft.entry)!;
  return (await host.write(target.path, bytes)) ? { ...target, bytes } : undefined;
}

/** False if the user backed out. Under a new name it becomes a program of its own, with the files of its new folder. */
export async function saveProgram(draft: ProgramDraft, askWhere: boolean): Promise<boolean> {
  const origin = documentOrigin.value;
  const document = documentNumber.value;
  if (askWhere || !origin.path) {
    const file = await writeEntryAs({ draft, origin });
    if (!file) return false;
    const saved = await readDraft(file);
    if (documentNumber.value === document) showProgram(saved, { name: file.name, path: file.path });
    return true;
  }
  const files = await writeEdits(draft, origin.path);
  if (!files) return false;
  // Another document may have been opened meanwhile.
  if (program.value && documentNumber.value === document) {
    program.value = { ...rebased(program.value, files), conflicts: [] };
    runRequests.value++;
  }
  return true;
}

/** False if the user backed out. */
export async function saveCapturedProgram(captured: OpenProgram): Promise<boolean> {
  const { draft, origin } = captured;
  let saved: OpenProgram | undefined;
  if (origin.path) {
    // Its files are not watched while the scene is open.
    const current = rebased(draft, await host.readProgram(origin.path));
    const files = await writeEdits(current, origin.path);
    saved = files && { draft: rebased(current, files), origin };
  } else {
    const file = await writeEntryAs(captured);
    saved = file && { draft: await readDraft(file), origin: { name: file.name, path: file.path } };
  }
  if (saved && capturedProgram.value === captured) capturedProgram.value = saved;
  return saved !== undefined;
}

export function backupOfProgram({ draft, origin: { name, path } }: OpenProgram): BackupFile {
  const code = { ...draft, files: draft.files.filter((file) => isCode(file.name)) };
  return { name: name + BACKUP_EXTENSION, path, bytes: new TextEncoder().encode(stringify(code)) };
}

/** Undefined if the backup is not a program's. */
export function programInBackup({ name, path, bytes }: BackupFile): OpenProgram | undefined {
  if (!name.endsWith(BACKUP_EXTENSION)) return undefined;
  const origin = { name: name.slice(0, -BACKUP_EXTENSION.length), path };
  return { draft: parse(new TextDecoder().decode(bytes)), origin };
}
