// Runs an edited program unseen, through the input that the running one has had.
import type { RecordedFrame } from '../../core/batch/types.ts';
import { visibleFrames } from '../../core/batch/visible-frames.ts';
import { MAX_FRAMES_KEPT } from '../../core/glut/limits.ts';
import type { Inspection } from '../../core/legacy/inspect/frame-log.ts';
import type { Executable } from '../../core/legacy/program.ts';
import type { Journal } from './journal.ts';
import { ProgramRun } from './run.ts';

export interface Rehearsal {
  /** Paused, unless it has ended. The caller stops it or takes it over. */
  readonly run: ProgramRun;
  readonly executable: Executable;
  readonly frames: readonly RecordedFrame[];
  readonly inspection: Inspection;
}

const ignore = (): void => undefined;

/** Undefined if the program fails. */
export function rehearse(executable: Executable, journal: Journal): Promise<Rehearsal | undefined> {
  return new Promise((resolve) => {
    const batches = journal.replay();
    let frames: readonly RecordedFrame[] = [];
    let inspection: Inspection = { locations: [], netCalls: [] };
    let unread = journal.typed.length;
    let isOver = false;
    const finish = (): void => resolve({ run, executable, frames, inspection });
    function pause(): void {
      isOver = true;
      run.inspect('paused');
    }
    const run = new ProgramRun({
      output: ignore,
      findings: ignore,
      frame: (frame) => (frames = visibleFrames(frames, frame).slice(-MAX_FRAMES_KEPT)),
      failed: () => resolve(undefined),
      inspected(latest) {
        inspection = latest;
        if (isOver) finish();
      },
      reading(waits) {
        if (!waits || unread-- > 0) return;
        pause();
        finish();
      },
      done({ closed }) {
        if (closed) return finish();
        if (isOver) return;
        const batch = batches.next().value;
        if (batch) run.send(...batch);
        else pause();
      },
    });
    for (const text of journal.typed) run.type(text);
    run.start(executable);
  });
}
