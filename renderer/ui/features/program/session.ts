// The run of the open program, as the panels see it.
import { batch, computed, effect, signal } from '@preact/signals';
import type { RecordedFrame } from '../../../../core/batch/types.ts';
import type { Diagnostic } from '../../../../core/gl/state.ts';
import { type Executable, findingsOfError } from '../../../../core/legacy/program.ts';
import type { Scene } from '../../../../core/scene/types.ts';
import { CanvasWindow } from '../../../program/canvas-window.ts';
import { type BuildControl, buildProgram } from '../../../program/compiler.ts';
import { MAX_CONSOLE_CHARACTERS } from '../../../program/limits.ts';
import { ProgramRun, type RunListener } from '../../../program/run.ts';
import { editedFiles, type ProgramDraft } from '../../document/program-draft.ts';
import { runRequests } from '../../document/program-files.ts';
import { program } from '../../document/state.ts';
import { bottomTab, showBottomTab } from '../../widgets/panels.ts';

export type Phase = 'compiling' | 'running' | 'reading' | 'ended' | 'stopped' | 'failed';

export const phase = signal<Phase>('stopped');
/** What the compiler is doing. */
export const compilerProgress = signal('');
/** If the run failed, the first says why. */
export const findings = signal<readonly Diagnostic[]>([]);
export const consoleOutput = signal('');
/** The window of the last frame that was drawn. */
export const shownWindow = signal<Scene['window']>(undefined);
/** The window takes the size of its pane, and not the size that the program asked for. */
export const fillsPane = signal(false);
export const isLive = computed(() => ['compiling', 'running', 'reading'].includes(phase.value));

let current: ProgramRun | undefined;
let screen: CanvasWindow | undefined;
let unprinted = '';

export const shownFrames = (): readonly RecordedFrame[] => screen?.frames ?? [];

export const compileDraft = (draft: ProgramDraft, control?: BuildControl): Promise<Executable> =>
  buildProgram({ files: editedFiles(draft), entry: draft.entry }, control);

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function print(text: string): void {
  function flush(): void {
    consoleOutput.value = (consoleOutput.value + unprinted).slice(-MAX_CONSOLE_CHARACTERS);
    unprinted = '';
  }
  if (!unprinted) requestAnimationFrame(flush);
  unprinted = (unprinted + text).slice(-MAX_CONSOLE_CHARACTERS);
}

function end(how: Phase): void {
  current?.stop();
  screen?.update();
  phase.value = how;
}

function fail(errors: readonly Diagnostic[]): void {
  batch(() => {
    end('failed');
    findings.value = errors;
    showBottomTab('Findings');
  });
}

function listener(): RunListener {
  let hasDrawn = false;
  let hasPrinted = false;
  return {
    frame(scene) {
      // Until now, the picture of the run before has stayed.
      if (!hasDrawn) screen?.erase();
      hasDrawn = true;
      screen?.show(scene);
      if (!isSame(scene.window, shownWindow.value)) shownWindow.value = scene.window;
    },
    output(text) {
      if (!hasPrinted && findings.value.length === 0) bottomTab.value = 'Console';
      hasPrinted = true;
      print(text);
    },
    reading(waits) {
      phase.value = waits ? 'reading' : 'running';
      if (waits) showBottomTab('Console');
    },
    findings(found) {
      if (isSame(found, findings.value)) return;
      if (findings.value.length === 0) bottomTab.value = 'Findings';
      findings.value = found;
    },
    done(status) {
      screen?.update(status);
      if (status.closed) end('ended');
      if (!hasDrawn) blank();
    },
    failed: fail,
  };
}

function blank(): void {
  screen?.erase();
  shownWindow.value = undefined;
}

/** Runs the text as it is in the editor, saved or not. */
export async function runProgram(): Promise<void> {
  const draft = program.value;
  if (!draft) return;
  batch(() => {
    end('compiling');
    compilerProgress.value = '';
    consoleOutput.value = '';
    unprinted = '';
    findings.value = [];
  });
  const started = new ProgramRun(listener());
  current = started;
  const { signal: stopped } = started;
  function onProgress(detail: string): void {
    if (!stopped.aborted) compilerProgress.value = detail;
  }
  try {
    const executable = await compileDraft(draft, { signal: stopped, onProgress });
    if (stopped.aborted) return;
    phase.value = 'running';
    started.start(executable);
    screen?.followLayout(fillsPane.value);
  } catch (error) {
    if (!stopped.aborted) fail(findingsOfError(error));
  }
}

runRequests.subscribe(() => void runProgram());

export const stopProgram = (): void => end('stopped');

/** A line with its end, or nothing for the end of the input. */
export function typeInput(text: string): void {
  print(text);
  current?.type(text);
}

/** Gives the program its window. Returns the function that takes it away, and stops the program. */
export function connectCanvas(canvas: HTMLCanvasElement): () => void {
  const connected = new CanvasWindow(canvas, (event) => current?.send(event));
  screen = connected;
  let ownSize: Scene['window'];
  const stopFollowing = effect(() => {
    connected.followLayout(fillsPane.value);
    if (fillsPane.value) ownSize = shownWindow.peek();
    else if (ownSize) connected.send({ type: 'reshape', width: ownSize.width, height: ownSize.height });
  });
  if (phase.peek() === 'stopped') void runProgram();
  return () => {
    stopProgram();
    blank();
    stopFollowing();
    connected.dispose();
    screen = undefined;
    fillsPane.value = false;
  };
}
