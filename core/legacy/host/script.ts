// Runs a program with no user: the clock starts at 0 and only ticks move it, so that its pictures repeat.
import { visibleFrames } from '../../batch/visible-frames.ts';
import type { Size } from '../../gl/rectangles.ts';
import type { Diagnostic } from '../../gl/state.ts';
import type { GlutEvent } from '../../glut/events.ts';
import type { RecordedFrame } from '../../batch/types.ts';
import { ProgramError, type Executable } from '../program.ts';
import { startProgram } from './start.ts';

export interface Script {
  readonly events: readonly GlutEvent[];
  /** Overrides the size that the program asks for. */
  readonly size?: Size;
}

export interface Recording {
  /** What the window shows: the last frame that cleared it, and those painted over that. */
  readonly frames: readonly RecordedFrame[];
  readonly findings: readonly Diagnostic[];
}

/** Reading the clock this often within one event means the program is waiting for it to move. */
const PATIENT_READS = 1000;
const TICK_MILLISECONDS = 16;
const OUTPUT_QUOTED = 300;

export async function playScript(
  executable: Executable,
  { events, size }: Script,
  write: (text: string) => void,
): Promise<Recording> {
  let frames: readonly RecordedFrame[] = [];
  let time = 0;
  let reads = 0;
  let lastOutput = '';
  const program = await startProgram(executable, {
    size,
    present: (scene) => void (frames = visibleFrames(frames, scene)),
    write(text) {
      lastOutput = (lastOutput + text).slice(-OUTPUT_QUOTED);
      write(text);
    },
    read: () => '',
    now: () => (++reads > PATIENT_READS ? ++time : time),
    sleep: () => undefined,
  });
  for (const event of events) {
    reads = 0;
    if (event.type === 'tick') time += TICK_MILLISECONDS;
    program.send([event]);
  }
  if (frames.length > 0) return { frames, findings: program.findings };
  const said = lastOutput.trim() && ` Its last output was: ${lastOutput.trim().split('\n').at(-1)}`;
  throw new ProgramError([{ message: `The program ended without drawing a frame.${said}` }, ...program.findings]);
}
