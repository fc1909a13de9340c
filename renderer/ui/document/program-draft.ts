// A program as it is being edited.
import { equal } from '../../../core/equal.ts';
import { decodeText } from '../../../core/formats/encoding.ts';
import { hasMain } from '../../../core/legacy/compile/c-text.ts';
import { isCode, isProgramSource, type ProgramFile } from '../../../core/legacy/program.ts';
import { encodeLike } from './source-encoding.ts';

export interface ProgramDraft {
  /** As last read or saved. */
  readonly files: readonly ProgramFile[];
  /** The source that runs. */
  readonly entry: string;
  /** A folder was opened, so any of its programs may be run. */
  readonly isFolder: boolean;
  /** Unsaved texts, by file name. */
  readonly edits: ReadonlyMap<string, string>;
  /** Edited files that another program has changed as well. */
  readonly conflicts: readonly string[];
}

const texts = new WeakMap<ProgramFile, string>();

function savedText(files: readonly ProgramFile[], name: string): string | undefined {
  const file = files.find((each) => each.name === name);
  if (file && !texts.has(file)) texts.set(file, decodeText(file.bytes));
  return file && texts.get(file);
}

export const textOf = ({ files, edits }: ProgramDraft, name: string): string =>
  edits.get(name) ?? savedText(files, name) ?? '';
export const codeNames = ({ files }: ProgramDraft): string[] =>
  files
    .map(({ name }) => name)
    .filter(isCode)
    .sort();
export const startsProgram = (draft: ProgramDraft, name: string): boolean =>
  isProgramSource(name) && hasMain(textOf(draft, name));

export const draftOfFile = (files: readonly ProgramFile[], entry: string): ProgramDraft => ({
  files,
  entry,
  isFolder: false,
  edits: new Map(),
  conflicts: [],
});

/** Undefined if the folder holds no source. Of several programs, the nearest runs first. */
export function draftOfFolder(files: readonly ProgramFile[]): ProgramDraft | undefined {
  const draft = draftOfFile(files, '');
  const sources = files.map(({ name }) => name).filter(isProgramSource);
  const entry = sources.find((name) => startsProgram(draft, name)) ?? sources.at(0);
  return entry === undefined ? undefined : { ...draft, entry, isFolder: true };
}

/** With no text, the file's edit is given up. */
export function withText(draft: ProgramDraft, name: string, text?: string): ProgramDraft {
  const edits = new Map(draft.edits);
  if (text === undefined || text === savedText(draft.files, name)) edits.delete(name);
  else edits.set(name, text);
  return { ...draft, edits, conflicts: draft.conflicts.filter((each) => edits.has(each)) };
}

export const editedFiles = ({ files, edits }: ProgramDraft): ProgramFile[] =>
  files.map((file) =>
    edits.has(file.name) ? { ...file, bytes: encodeLike(file.bytes, edits.get(file.name)!) } : file,
  );

/** Whether two drafts make the same program, whatever of them is saved. */
export function buildsAlike(a: ProgramDraft, b: ProgramDraft): boolean {
  const settingsOf = (draft: ProgramDraft): object => ({
    ...draft,
    files: undefined,
    edits: undefined,
    conflicts: undefined,
  });
  const [files, others] = [editedFiles(a), editedFiles(b)];
  const isAmongOthers = ({ name, bytes }: ProgramFile): boolean =>
    others.some(
      (other) =>
        other.name === name &&
        other.bytes.length === bytes.length &&
        other.bytes.every((byte, at) => byte === bytes[at]),
    );
  return equal(settingsOf(a), settingsOf(b)) && files.length === others.length && files.every(isAmongOthers);
}

/** The draft on top of files that have just been saved or read. What was edited or runs stays, even if it is gone. */
export function rebased(draft: ProgramDraft, fresh: readonly ProgramFile[]): ProgramDraft {
  const isGone = ({ name }: ProgramFile): boolean => !fresh.some((file) => file.name === name);
  const kept = draft.files.filter((file) => (file.name === draft.entry || draft.edits.has(file.name)) && isGone(file));
  const files = [...fresh, ...kept];
  const edits = new Map([...draft.edits].filter(([name, text]) => text !== savedText(files, name)));
  const conflicts = [...edits.keys()].filter(
    (name) => draft.conflicts.includes(name) || savedText(files, name) !== savedText(draft.files, name),
  );
  return { ...draft, files, edits, conflicts };
}
