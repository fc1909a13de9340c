// A program as it is being edited.
import { equal } from '../../../core/equal.ts';
import { decodeText } from '../../../core/formats/encoding.ts';
import { hasMain } from '../../../core/legacy/compile/c-text.ts';
import { isCode, isProgramSource, type Program, type ProgramFile } from '../../../core/legacy/program.ts';
import { splitWords } from '../../../core/legacy/project/words.ts';
import { encodeLike } from './source-encoding.ts';

export interface ProgramDraft {
  /** As last read or saved. */
  readonly files: readonly ProgramFile[];
  /** The source that was opened, or the one that a folder's program started from. */
  readonly entry: string;
  /** A folder or a build file was opened, so any of its programs may be run. */
  readonly isFolder: boolean;
  /** The project's folder, for showing. */
  readonly root?: string;
  /** Why a file that it names was not read. */
  readonly notice?: string;
  /** The sources with a `main` that the user may choose from. */
  readonly programs?: readonly string[];
  /** The one that runs. */
  readonly main?: string;
  readonly argumentLine?: string;
  readonly input?: string;
  /** Statements that run in place of any `main`, and the file that they follow. */
  readonly entryCode?: string;
  readonly entryFile?: string;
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

/** Whether two drafts have the same code and settings, whatever of them is saved or lies beside them. */
export function buildsAlike(a: ProgramDraft, b: ProgramDraft): boolean {
  const settingsOf = (draft: ProgramDraft): object => ({
    ...draft,
    files: undefined,
    edits: undefined,
    conflicts: undefined,
  });
  const [files, others] = [a, b].map((draft) => editedFiles(draft).filter(({ name }) => isCode(name)));
  const isAmongOthers = ({ name, bytes }: ProgramFile): boolean =>
    others.some(
      (other) =>
        other.name === name &&
        other.bytes.length === bytes.length &&
        other.bytes.every((byte, at) => byte === bytes[at]),
    );
  return equal(settingsOf(a), settingsOf(b)) && files.length === others.length && files.every(isAmongOthers);
}

/** What is compiled: the text as it is in the editor, saved or not. */
export function programOf(draft: ProgramDraft): Program {
  const { entry, main, entryCode, entryFile, argumentLine = '', input } = draft;
  return {
    files: editedFiles(draft),
    entry: entryCode === undefined ? entry : entryFile,
    main: draft.files.some(({ name }) => name === main) ? main : undefined,
    entryCode,
    arguments: splitWords(argumentLine),
    input: input && input.replace(/\n?$/, '\n'),
  };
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
