// The worker's side of the workbench. While no one is looking it only remembers which frames show.
import type { RecordedFrame } from '../../core/batch/types.ts';
import { visibleFrames } from '../../core/batch/visible-frames.ts';
import { MAX_FRAMES_KEPT } from '../../core/glut/limits.ts';
import type { WasmProcess } from '../../core/legacy/host/process.ts';
import { FrameLog, type Inspection, inspectionOf } from '../../core/legacy/inspect/frame-log.ts';
import type { InspectionChannel } from './inspection-channel.ts';

export class Inspector {
  /** The program's clock leaves this out. */
  pausedMilliseconds = 0;
  private process: Pick<WasmProcess, 'onCall'> = {};
  private frames: readonly RecordedFrame[] = [];
  private log?: FrameLog;
  private answered = 0;
  private isReported = true;

  /** `isHeld` says that the program now waits for a step, or to be resumed. */
  constructor(
    private readonly channel: InspectionChannel,
    private readonly send: (inspection: Inspection, isHeld: boolean) => void,
  ) {}

  attach(process: Pick<WasmProcess, 'onCall'>): void {
    this.process = process;
    this.beginFrame();
  }

  /** Calls are recorded from the start of a frame, and only while the program is paused. */
  beginFrame(): void {
    if (this.channel.mode !== 'paused') this.record(undefined);
    else if (!this.log) this.record(new FrameLog());
  }

  /** Call it once the frame is sent. After one that was recorded, it blocks. */
  endFrame(frame: RecordedFrame): void {
    const { channel, log } = this;
    this.frames = visibleFrames(this.frames, frame).slice(-MAX_FRAMES_KEPT);
    this.isReported = false;
    if (log && channel.mode === 'paused') {
      const start = Date.now();
      const { steps } = channel;
      this.report(log);
      channel.awaitStep(steps);
      this.pausedMilliseconds += Date.now() - start;
      this.record(undefined);
    } else if (channel.mode !== 'running') this.report();
    this.beginFrame();
  }

  /** Answers the page if it has asked. Before the program ends or waits for its console, it is `unasked`. */
  answer(unasked = false): void {
    if (this.channel.requests !== this.answered || (unasked && !this.isReported)) this.report();
  }

  private report(log?: FrameLog): void {
    this.answered = this.channel.requests;
    this.isReported = true;
    this.send(inspectionOf(this.frames, log), log !== undefined);
  }

  private record(log: FrameLog | undefined): void {
    if (log === this.log) return;
    this.log?.close();
    this.log = log;
    this.process.onCall = log?.onCall;
  }
}
