// The run of the open program, as the panels see it.
import { batch, computed, effect, signal } from '@preact/signals';
import { sceneOfFrames } from '../../../../core/batch/scene-builder.ts';
import type { RecordedFrame } from '../../../../core/batch/types.ts';
import { visibleFrames } from '../../../../core/batch/visible-frames.ts';
import type { Diagnostic } from '../../../../core/gl/state.ts';
import { type Executable, findingsOfError } from '../../../../core/legacy/program.ts';
import type { Scene } from '../../../../core/scene/types.ts';
import { CanvasWindow } from '../../../program/canvas-window.ts';
import { type BuildControl, buildProgram } from '../../../program/compiler.ts';
import { MAX_CONSOLE_CHARACTERS } from '../../../program/limits.ts';
import { type Rehearsal, rehearse } from '../../../program/rehearsal.ts';
import { ProgramRun, type RunListener } from '../../../program/run.ts';
import { buildsAlike, type ProgramDraft, programOf } from '../../document/program-draft.ts';
import { runRequests } from '../../document/program-files.ts';
import { capturedProgram, program } from '../../document/state.ts';
import { bottomTab, showBottomTab } from '../../widgets/panels.ts';
import { inspectedFrame, isPaused, isWatched, report, sourceMap, sourceMapOf, substitute } from './inspection.ts';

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

/** A program that is busy cannot say what it drew, and a capture does not wait longer for the names. */
const PAUSE_MILLISECONDS = 3000;

let current: ProgramRun | undefined;
let runningDraft: ProgramDraft | undefined;
/** What the window showed, while a captured scene has its place. */
let framesSetAside: readonly RecordedFrame[] = [];
let screen: CanvasWindow | undefined;
let unprinted = '';

export const shownFrames = (): readonly RecordedFrame[] => screen?.frames ?? framesSetAside;

export const compileDraft = (draft: ProgramDraft, control?: BuildControl): Promise<Executable> =>
  buildProgram(programOf(draft), control);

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

/** Someone who is trying out an entry stays with it. */
function offerTab(title: string): void {
  if (bottomTab.value !== 'Project' || program.value?.entryCode === undefined) bottomTab.value = title;
}

function listener(hasDrawn = false): RunListener {
  let hasPrinted = false;
  return {
    frame(scene) {
      // Until now, the picture of the run before has stayed.
      if (!hasDrawn) screen?.erase();
      hasDrawn = true;
      if (screen) screen.show(scene);
      else framesSetAside = visibleFrames(framesSetAside, scene);
      // Otherwise the next report follows at once.
      if (!isPaused.value && !isWatched.value) report.value = undefined;
      if (!isSame(scene.window, shownWindow.value)) shownWindow.value = scene.window;
    },
    inspected(inspection) {
      report.value = { frames: hasDrawn ? shownFrames() : [], inspection };
    },
    output(text) {
      if (!hasPrinted && findings.value.length === 0) offerTab('Console');
      hasPrinted = true;
      print(text);
    },
    reading(waits) {
      phase.value = waits ? 'reading' : 'running';
      if (waits) showBottomTab('Console');
    },
    findings(found) {
      if (isSame(found, findings.value)) return;
      if (findings.value.length === 0) offerTab('Findings');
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
export async function runProgram({ paused = false } = {}): Promise<void> {
  const draft = program.value;
  if (!draft) return;
  batch(() => {
    end('compiling');
    compilerProgress.value = '';
    consoleOutput.value = '';
    unprinted = '';
    findings.value = [];
    isPaused.value = paused;
    report.value = undefined;
    sourceMap.value = undefined;
  });
  const started = new ProgramRun(listener());
  current = started;
  runningDraft = draft;
  applyMode();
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
    const source = await sourceMapOf(executable);
    if (current === started) sourceMap.value = source;
  } catch (error) {
    if (!stopped.aborted) fail(findingsOfError(error));
  }
}

// A save, or the return from a capture, leaves a paused program as it is.
runRequests.subscribe(() => {
  const isCurrent = isPaused.value && program.value && runningDraft && buildsAlike(program.value, runningDraft);
  if (!isCurrent) void runProgram();
});

function applyMode(): void {
  const unpaused = isWatched.peek() ? 'watched' : 'running';
  current?.inspect(isPaused.peek() ? 'paused' : unpaused);
}

isWatched.subscribe(applyMode);

/** Has the program draw its frame again, to record the calls. One that paints over its last frame would lose that. */
function recordCalls(): void {
  if (shownFrames().length === 1) current?.send({ type: 'expose' });
}

export function pauseProgram({ listsCalls = false } = {}): void {
  if (isPaused.value || !program.value) return;
  isPaused.value = true;
  applyMode();
  if (listsCalls) recordCalls();
}

export function unpauseProgram(): void {
  isPaused.value = false;
  applyMode();
}

/** A program that has ended starts again, and pauses at its first frame. */
export async function stepProgram(): Promise<void> {
  if (!isLive.value) return runProgram({ paused: true });
  pauseProgram();
  current?.step();
}

/** The picture, with its objects named from the source. It leaves the program paused. */
export async function pausedScene(): Promise<Scene> {
  pauseProgram();
  await new Promise<void>((resolve) => {
    const stop = effect(() => void ((inspectedFrame.value || !isLive.value) && queueMicrotask(finish)));
    const timer = setTimeout(finish, PAUSE_MILLISECONDS);
    function finish(): void {
      stop();
      clearTimeout(timer);
      resolve();
    }
  });
  return inspectedFrame.value?.namedScene() ?? sceneOfFrames(shownFrames());
}

substitute.subscribe((scene) => screen?.showInstead(scene));

/** Undefined if it does not compile, or fails. */
export async function rehearseDraft(draft: ProgramDraft): Promise<Rehearsal | undefined> {
  const { journal } = current!;
  const executable = await compileDraft(draft).catch(() => undefined);
  return executable && rehearse(executable, journal);
}

/** The rehearsal of the text that is now in the editor takes the place of the paused program. */
export async function adoptRehearsal({ run, executable, frames, inspection }: Rehearsal): Promise<void> {
  current?.stop();
  current = run;
  runningDraft = program.value;
  run.listener = listener(true);
  screen?.erase();
  for (const frame of frames) screen?.show(frame);
  const source = await sourceMapOf(executable);
  batch(() => {
    phase.value = run.status?.closed ? 'ended' : 'running';
    report.value = { frames, inspection };
    sourceMap.value = source;
  });
  applyMode();
  recordCalls();
  screen?.update(run.status);
}

export const stopProgram = (): void => end('stopped');

/** A line with its end, or nothing for the end of the input. */
export function typeInput(text: string): void {
  print(text);
  current?.type(text);
}

function dropProgram(): void {
  stopProgram();
  blank();
  framesSetAside = [];
  isPaused.value = false;
  report.value = undefined;
}

// Another document has taken the place of the captured scene.
capturedProgram.subscribe((captured) => !captured && !program.value && dropProgram());

/** Gives the program its window. Returns the function that takes it away, and stops the program unless it was captured. */
export function connectCanvas(canvas: HTMLCanvasElement): () => void {
  const connected = new CanvasWindow(canvas, (event) => current?.send(event));
  screen = connected;
  for (const frame of framesSetAside) connected.show(frame);
  if (isLive.peek()) connected.update(current?.status);
  framesSetAside = [];
  let ownSize: Scene['window'];
  const stopFollowing = effect(() => {
    connected.followLayout(fillsPane.value);
    if (fillsPane.value) ownSize = shownWindow.peek();
    else if (ownSize) connected.send({ type: 'reshape', width: ownSize.width, height: ownSize.height });
  });
  if (phase.peek() === 'stopped') void runProgram();
  return () => {
    if (capturedProgram.value) framesSetAside = connected.frames;
    else dropProgram();
    stopFollowing();
    connected.dispose();
    screen = undefined;
    fillsPane.value = false;
  };
}
