import { ChevronLeft, ChevronRight, Grid3x3, Pause, StepForward, Video } from 'lucide-preact';
import { hasProgram, recording } from '../../document/state.ts';
import { type Command, type CommandMenu, toggleCommand } from '../../widgets/command.ts';
import { showBottomTab } from '../../widgets/panels.ts';
import { inspectedFrame, isPaused, isWatched } from '../program/inspection.ts';
import { isLive, pauseProgram, phase, shownWindow, stepProgram, unpauseProgram } from '../program/session.ts';
import { callLog, freeCamera, stepDraw } from './state.ts';

const needsPicture = (): string | false =>
  (!hasProgram.value && 'Open a C or C++ program') ||
  ((!shownWindow.value || phase.value === 'compiling') && 'The program has drawn nothing');
const needsCalls = (): string | false => !callLog.value && 'Pause the program, or step a frame';

function togglePause(): unknown {
  if (isPaused.value) return unpauseProgram();
  showBottomTab('Calls');
  return isLive.value || inspectedFrame.value ? pauseProgram({ listsCalls: true }) : stepProgram();
}

export const WORKBENCH = {
  pause: {
    label: 'Pause',
    keywords: 'resume continue inspect debug workbench',
    worksWithoutScene: true,
    icon: Pause,
    shortcut: 'CmdOrCtrl+\\',
    checked: () => isPaused.value,
    disabledReason: needsPicture,
    run: togglePause,
  },
  stepFrame: {
    label: 'Step Frame',
    worksWithoutScene: true,
    icon: StepForward,
    shortcut: 'F8',
    disabledReason: needsPicture,
    run: stepProgram,
  },
  previousDraw: {
    label: 'Previous Draw Call',
    worksWithoutScene: true,
    icon: ChevronLeft,
    shortcut: 'Shift+F7',
    disabledReason: needsCalls,
    run: () => stepDraw(-1),
  },
  nextDraw: {
    label: 'Next Draw Call',
    worksWithoutScene: true,
    icon: ChevronRight,
    shortcut: 'F7',
    disabledReason: needsCalls,
    run: () => stepDraw(1),
  },
  nets: toggleCommand(isWatched, {
    label: 'Nets over the Picture',
    keywords: 'control points indices',
    worksWithoutScene: true,
    icon: Grid3x3,
    disabledReason: () => !recording.value && needsPicture(),
  }),
  ownCamera: {
    label: 'Program’s Own Camera',
    worksWithoutScene: true,
    icon: Video,
    disabledReason: () => !freeCamera.value && 'Orbit a paused frame first',
    run: () => (freeCamera.value = undefined),
  },
} satisfies Record<string, Command>;

const { pause, stepFrame, previousDraw, nextDraw, nets, ownCamera } = WORKBENCH;

export const WORKBENCH_MENU: CommandMenu = {
  label: 'Workbench',
  groups: [
    [pause, stepFrame, nextDraw, previousDraw],
    [nets, ownCamera],
  ],
};
