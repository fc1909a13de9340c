// Runs a program with no user, so that its pictures repeat.
import { visibleFrames } from '../../batch/visible-frames.ts';
import type { Size } from '../../gl/rectangles.ts';
import type { Diagnostic } from '../../gl/state.ts';
import type { GlutEvent } from '../../glut/events.ts';
import type { RecordedFrame } from '../../batch/types.ts';
import { type Call, callOf, MAX_LOGGED_CALLS } from '../inspect/calls.ts';
import { ProgramError, type Executable } from '../program.ts';
import { ScriptClock } from './script-clock.ts';
import { Interrupted, startProgram } from './start.ts';

export interface Script {
  readonly events: readonly GlutEvent[];
  /** Overrides the size that the program asks for. */
  readonly size?: Size;
  readonly listsCalls?: boolean;
}

export interface Recording {
  /** What the window shows: the last frame that cleared it, and those painted over that. */
  readonly frames: readonly RecordedFrame[];
  readonly findings: readonly Diagnostic[];
  /** From the start, if the script asked for them. */
  readonly calls?: readonly Call[];
}

/** Drawing this many frames within one event, as a splash screen does, means the program is waiting for the clock. */
const PATIENT_FRAMES = 30;
/** Asking for events this often without drawing means that no frame will come. It outlasts the wait for the clock. */
const PATIENT_POLLS = 3000;
/** For a program that draws nothing until a timer fires, or until it is idle. */
const TICKS_TO_FIRST_FRAME = 3;
const TICK: GlutEvent = { type: 'tick', everyTimer: true };
const OUTPUT_QUOTED = 300;

/** `onEvent` tells a watchdog that the program has come back for more. */
export async function playScript(
  executable: Executable,
  { events, size, listsCalls }: Script,
  write: (text: string) => void,
  onEvent?: () => void,
): Promise<Recording> {
  let frames: readonly RecordedFrame[] = [];
  const calls: Call[] | undefined = listsCalls ? [] : undefined;
  const clock = new ScriptClock();
  let lastOutput = '';
  let sent = 0;
  let polls = 0;
  let framesDrawn = 0;
  let hasAnswered = false;

  const awaitsFirstFrame = (): boolean => frames.length === 0 && sent < events.length + TICKS_TO_FIRST_FRAME;
  function take(event: GlutEvent): GlutEvent[] {
    onEvent?.();
    sent++;
    polls = 0;
    framesDrawn = 0;
    hasAnswered = false;
    clock.beginEvent(event);
    return [event];
  }
  /** Each event is followed by one frame, unless the program goes back to waiting without one. */
  function poll(timeout: number): GlutEvent[] {
    if (++polls < PATIENT_POLLS && timeout === 0 && !hasAnswered) return [];
    if (sent < events.length) return take(events[sent]);
    if (awaitsFirstFrame()) return take(TICK);
    throw new Interrupted();
  }

  const program = await startProgram(executable, {
    size,
    poll,
    onCall:
      calls && ((name, values, place) => calls.length < MAX_LOGGED_CALLS && calls.push(callOf(name, values, place))),
    present(frame) {
      frames = visibleFrames(frames, frame);
      if (frame.batches.length > 0) framesDrawn++;
      if (framesDrawn > PATIENT_FRAMES) clock.tick();
      // Before its loop begins, a program may show a cleared window, or the many frames of a progress bar.
      hasAnswered = sent + polls > 0 || framesDrawn === 1;
    },
    write(text) {
      lastOutput = (lastOutput + text).slice(-OUTPUT_QUOTED);
      write(text);
    },
    read: () => '',
    now: clock.now,
    sleep: () => undefined,
  });
  for (const event of events.slice(sent)) program.send(take(event));
  while (awaitsFirstFrame()) program.send(take(TICK));
  if (frames.length > 0) return { frames, findings: program.findings, calls };
  const said = lastOutput.trim() && ` Its last output was: ${lastOutput.trim().split('\n').at(-1)}`;
  throw new ProgramError([{ message: `The program ended without drawing a frame.${said}` }, ...program.findings]);
}
