// Opening, saving and recovering a program, which is the document in place of a scene.
import { batch, signal } from '@preact/signals';
import { parse, stringify } from 'devalue';
import { InputError } from '../../../core/errors.ts';
import {
  BUILD_FILE_EXTENSIONS,
  isBuildFile,
  isCode,
  isProgramSource,
  type ProgramFile,
  SOURCE_EXTENSIONS,
} from '../../../core/legacy/program.ts';
import { otherLanguageMessage } from '../../../core/legacy/project/other-languages.ts';
import { createScene } from '../../../core/scene/create.ts';
import type { BackupFile, OpenedFile } from '../../host.ts';
import { draftOfFile, editedFiles, type ProgramDraft, rebased } from './program-draft.ts';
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
export const PROJECT_TYPE = { name: 'Projects and headers', extensions: [...BUILD_FILE_EXTENSIONS, 'h', 'hpp'] };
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
  const { root, opened, files, notice } = await host.readProgram(path);
  const isFolder = !bytes || isBuildFile(name);
  const { programsOf } = await import('../../../core/legacy/compile/entry-points.ts');
  const { all, likeliest } = programsOf(isFolder ? { files, opened } : { files, entry: opened });
  const names = files.map((file) => file.name);
  const entry = isFolder ? (likeliest.at(0) ?? names.find(isProgramSource)) : opened;
  if (entry === undefined) {
    const reason = names.map(otherLanguageMessage).find(Boolean) ?? 'the folder holds no C or C++ source file';
    throw new InputError(reason, { file: name });
  }
  return { ...draftOfFile(files, entry), isFolder, root, notice, programs: all, main: likeliest.at(0) };
}

/** The files under the names that the draft knows them by, even if the project's root has moved since. */
async function readFilesOf({ root, entry, isFolder }: ProgramDraft, path: string): Promise<ProgramFile[]> {
  const project = await host.readProgram(path);
  if (root !== undefined ? root === project.root : isFolder || entry === project.opened) return project.files;
  throw new InputError(`The project’s root is now ${project.root}. Open the program again.`);
}

export const draftOfText = (name: string, text: string): ProgramDraft =>
  draftOfFile([{ name, bytes: new TextEncoder().encode(text) }], name);

/** Takes in what is on the disk, keeping unsaved edits, and runs it. */
export async function reloadProgram(path: string): Promise<void> {
  const files = await readFilesOf(program.value!, path);
  if (!program.value || documentOrigin.value.path !== path) return;
  program.value = rebased(program.value, files);
  runRequests.value++;
}

/** Opens a program that was set aside, on top of its files as they are now. If they are gone, it is untitled. */
export async function resumeProgram({ draft, origin }: OpenProgram): Promise<void> {
  const files = origin.path && (await readFilesOf(draft, origin.path).catch(() => undefined));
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
    const current = rebased(draft, await readFilesOf(draft, origin.path));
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
