import { batch } from '@preact/signals';
import { Camera, FileCode, FolderCode, Maximize, Play, Square } from 'lucide-preact';
import { EXAMPLE_PROGRAMS, STARTING_FRAGMENT } from '../../../assets/programs/index.ts';
import { captureFrame } from '../../../core/legacy/capture.ts';
import { type Command, type CommandMenu, toggle } from '../commands/command.ts';
import { documentStem, mayDiscard, mayDiscardDocument, openFile } from '../files.ts';
import { baseline, capturedProgram, host, program, show, source } from '../state.ts';
import { draftOfText, resumeProgram, showProgram, shownFile } from './document.ts';
import { startsProgram, withText } from './draft.ts';
import { fillsPane, isLive, run, shownFrames, shownWindow, stop } from './session.ts';

const needsProgram = (): string | false => !program.value && 'Open a C or C++ program';

async function openProgramText(name: string, text: string): Promise<void> {
  if (await mayDiscard()) showProgram(draftOfText(name, text), { name });
}

/** Unlike an example, pasted text may exist nowhere else, so it starts as an unsaved edit. */
export async function openPastedProgram(text: string): Promise<void> {
  const name = 'Pasted.c';
  if (await mayDiscard()) showProgram(withText(draftOfText(name, ''), name, text.replace(/\r\n?/g, '\n')), { name });
}

export const looksLikeProgram = (text: string): boolean =>
  /\bgl(?:ut?)?[A-Z]\w*\s*\(/.test(text) && !/^\s*\{\s*"/.test(text);

/** The program is set aside with its unsaved edits, so there is nothing to ask. */
function capture(): void {
  const scene = captureFrame(shownFrames());
  if (scene.objects.length === 0) throw new Error('The frame is empty, so there is nothing to capture.');
  const captured = { draft: program.value!, origin: source.value };
  batch(() => {
    show(scene, { name: documentStem() });
    baseline.value = undefined;
    capturedProgram.value = captured;
  });
}

async function returnToProgram(): Promise<void> {
  if (await mayDiscardDocument()) await resumeProgram(capturedProgram.value!);
}

function runShown(): Promise<void> {
  const draft = program.value!;
  if (draft.isFolder && startsProgram(draft, shownFile.value)) program.value = { ...draft, entry: shownFile.value };
  return run();
}

export const PROGRAM = {
  new: {
    label: 'New Program',
    sceneless: true,
    icon: FileCode,
    run: () => openProgramText('Untitled.c', STARTING_FRAGMENT),
  },
  openFolder: {
    label: 'Open Program Folder…',
    sceneless: true,
    icon: FolderCode,
    run: async () => openFile(await host.openFolder()),
  },
  run: { label: 'Run', sceneless: true, icon: Play, shortcut: 'CmdOrCtrl+Enter', needs: needsProgram, run: runShown },
  stop: {
    label: 'Stop',
    sceneless: true,
    icon: Square,
    shortcut: 'CmdOrCtrl+.',
    needs: () => !isLive.value && 'No program is running',
    run: stop,
  },
  fill: toggle(fillsPane, { label: 'Fill the Pane', sceneless: true, icon: Maximize, needs: needsProgram }),
  capture: {
    label: 'Capture Frame',
    sceneless: true,
    icon: Camera,
    shortcut: 'CmdOrCtrl+Shift+Enter',
    needs: () => needsProgram() || (!shownWindow.value && 'The program has drawn nothing'),
    run: capture,
  },
  back: {
    label: 'Return to Program',
    sceneless: true,
    icon: FileCode,
    needs: () => !capturedProgram.value && 'Capture a frame first',
    run: returnToProgram,
  },
} satisfies Record<string, Command>;

export const OPEN_EXAMPLE_PROGRAM = EXAMPLE_PROGRAMS.map(({ title, name, text }): Command => ({
  label: title,
  sceneless: true,
  run: () => openProgramText(name, text),
}));

export const PROGRAM_MENU: CommandMenu = {
  label: 'Program',
  groups: [
    [PROGRAM.new, PROGRAM.openFolder],
    [PROGRAM.run, PROGRAM.stop, PROGRAM.fill],
    [PROGRAM.capture, PROGRAM.back],
  ],
};
