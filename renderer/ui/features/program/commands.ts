import { batch } from '@preact/signals';
import { Camera, FileCode, FolderCode, Maximize, Play, Square } from 'lucide-preact';
import { EXAMPLE_PROGRAMS, STARTING_FRAGMENT } from '../../../../assets/programs/index.ts';
import { captureFrame } from '../../../../core/legacy/capture.ts';
import { documentStem, mayDiscardDocument, openFile, openProgramText } from '../../document/files.ts';
import { startsProgram } from '../../document/program-draft.ts';
import { resumeProgram, shownFile } from '../../document/program-files.ts';
import { capturedProgram, documentOrigin, host, program, savedScene, showScene } from '../../document/state.ts';
import { type Command, type CommandMenu, toggleCommand } from '../../widgets/command.ts';
import { isPaused } from './inspection.ts';
import { fillsPane, isLive, pausedScene, runProgram, shownWindow, stopProgram, unpauseProgram } from './session.ts';

const needsProgram = (): string | false => !program.value && 'Open a C or C++ program';

let wasPaused = false;

/** The program is set aside with its state and its unsaved edits, so there is nothing to ask. */
async function capture(): Promise<void> {
  wasPaused = isPaused.value;
  const scene = captureFrame(await pausedScene());
  if (scene.objects.length === 0) {
    if (!wasPaused) unpauseProgram();
    throw new Error('The frame is empty, so there is nothing to capture.');
  }
  const captured = { draft: program.value!, origin: documentOrigin.value };
  batch(() => {
    showScene(scene, { name: documentStem() });
    savedScene.value = undefined;
    capturedProgram.value = captured;
  });
}

async function returnToProgram(): Promise<void> {
  if (!(await mayDiscardDocument())) return;
  await resumeProgram(capturedProgram.value!);
  if (!wasPaused) unpauseProgram();
}

function runShown(): Promise<void> {
  const draft = program.value!;
  if (draft.isFolder && startsProgram(draft, shownFile.value))
    program.value = { ...draft, entry: shownFile.value, main: shownFile.value };
  return runProgram();
}

export const PROGRAM = {
  new: {
    label: 'New Program',
    worksWithoutScene: true,
    icon: FileCode,
    run: () => openProgramText('Untitled.c', STARTING_FRAGMENT),
  },
  openFolder: {
    label: 'Open Program Folder…',
    worksWithoutScene: true,
    icon: FolderCode,
    run: async () => openFile(await host.openFolder()),
  },
  run: {
    label: 'Run',
    worksWithoutScene: true,
    icon: Play,
    shortcut: 'CmdOrCtrl+Enter',
    disabledReason: needsProgram,
    run: runShown,
  },
  stop: {
    label: 'Stop',
    worksWithoutScene: true,
    icon: Square,
    shortcut: 'CmdOrCtrl+.',
    disabledReason: () => !isLive.value && 'No program is running',
    run: stopProgram,
  },
  fill: toggleCommand(fillsPane, {
    label: 'Fill the Pane',
    worksWithoutScene: true,
    icon: Maximize,
    disabledReason: needsProgram,
  }),
  capture: {
    label: 'Capture Frame',
    worksWithoutScene: true,
    icon: Camera,
    shortcut: 'CmdOrCtrl+Shift+Enter',
    disabledReason: () => needsProgram() || (!shownWindow.value && 'The program has drawn nothing'),
    run: capture,
  },
  back: {
    label: 'Return to Program',
    worksWithoutScene: true,
    icon: FileCode,
    disabledReason: () => !capturedProgram.value && 'Capture a frame first',
    run: returnToProgram,
  },
} satisfies Record<string, Command>;

export const OPEN_EXAMPLE_PROGRAM = EXAMPLE_PROGRAMS.map(({ title, name, text }): Command => ({
  label: title,
  worksWithoutScene: true,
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
