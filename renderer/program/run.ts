import type { Diagnostic } from '../../core/gl/state.ts';
import type { GlutEvent } from '../../core/glut/events.ts';
import type { WindowStatus } from '../../core/glut/loop.ts';
import type { Inspection } from '../../core/legacy/inspect/frame-log.ts';
import { BUSY_MESSAGE, MAX_BUSY_SECONDS } from '../../core/legacy/limits.ts';
import { findingsOfError, type Executable } from '../../core/legacy/program.ts';
import type { RecordedFrame } from '../../core/batch/types.ts';
import { createFrameUnpacker } from './frame-link.ts';
import { InspectionChannel, type InspectionMode } from './inspection-channel.ts';
import { Journal } from './journal.ts';
import { SharedChannel } from './shared-channel.ts';
import type { RunReply, RunRequest } from './run-worker.ts';

export interface RunListener {
  frame(scene: RecordedFrame): void;
  output(text: string): void;
  /** The program has begun, or ceased, to wait for console input. */
  reading(waits: boolean): void;
  /** It has handled all that it was sent. */
  done(status: WindowStatus): void;
  /** The whole list, from time to time. */
  findings(findings: readonly Diagnostic[]): void;
  /** What drew the frames that now show. */
  inspected(inspection: Inspection): void;
  /** It crashed or overran. The first finding says how. */
  failed(findings: readonly Diagnostic[]): void;
}

/**
 * One run of a program, in a worker that is stopped if it overruns. The worker gets one request at a time, so that a
 * slow program has no backlog of ticks or pointer motion.
 */
export class ProgramRun {
  readonly journal = new Journal();
  /** The latest. */
  status?: WindowStatus;
  private readonly worker = new Worker(new URL('./run-worker.ts', import.meta.url), { type: 'module' });
  private readonly channel = new SharedChannel();
  private readonly inspection = new InspectionChannel();
  /** A step has been asked for, and has not yet drawn. */
  private isStepping = false;
  private readonly unpack = createFrameUnpacker();
  private readonly events: GlutEvent[] = [];
  private readonly typed: string[] = [];
  private state: 'busy' | 'reading' | 'idle' | 'held' | 'stopped' = 'busy';
  private readonly stopping = new AbortController();
  /** The worker is inside the program's own loop, and takes its events from the channel. */
  private isPolling = false;
  private watchdog?: ReturnType<typeof setTimeout>;

  /** The worker loads at once, while the program is still being compiled. */
  constructor(public listener: RunListener) {
    this.worker.onmessage = ({ data }: MessageEvent<RunReply>) => {
      try {
        if (this.state !== 'stopped') this.receive(data);
      } catch (error) {
        this.fail(findingsOfError(error));
      }
    };
    this.worker.onerror = ({ message }) => this.fail([{ message: `The program was stopped: ${message}` }]);
  }

  /** Aborts when the run stops. */
  get signal(): AbortSignal {
    return this.stopping.signal;
  }

  start(executable: Executable): void {
    this.request({ executable, memory: this.channel.memory, inspectionMemory: this.inspection.memory });
  }

  send(...events: GlutEvent[]): void {
    if (this.state === 'stopped') return;
    for (const event of events) {
      const supersedes = ['motion', 'reshape', 'tick'].includes(event.type) && this.events.at(-1)?.type === event.type;
      if (supersedes) this.events.pop();
      this.events.push(event);
    }
    this.sendQueued();
  }

  /** Unless the mode is `running`, the listener is then told what drew the picture. */
  inspect(mode: InspectionMode): void {
    this.inspection.setMode(mode);
    this.isStepping = false;
    if (this.state === 'held' && mode !== 'paused') this.watch();
    else if (this.state === 'idle' && mode !== 'running') this.dispatch();
  }

  /** Lets a paused program draw one more frame. */
  step(): void {
    this.isStepping = true;
    this.inspection.step();
    if (this.state === 'held') this.watch();
    this.sendQueued();
  }

  /** Console input, which may be typed ahead. An empty text is the end of the input. */
  type(text: string): void {
    this.journal.typed.push(text);
    this.typed.push(text);
    this.sendTyped();
  }

  stop(): void {
    this.state = 'stopped';
    this.stopping.abort();
    this.worker.terminate();
    clearTimeout(this.watchdog);
  }

  private sendQueued(): void {
    if (this.state !== 'idle') return;
    // A program that draws only when it is asked to would never finish the step.
    if (this.isStepping && this.status?.nextTick === Infinity) {
      this.isStepping = false;
      this.events.push({ type: 'expose' });
    }
    if (this.events.length > 0) this.dispatch();
  }

  /** Even with no events, this wakes the worker. */
  private dispatch(): void {
    if (this.events.length > 0) this.journal.add([...this.events]);
    if (!this.isPolling) return this.request({ events: this.events.splice(0) });
    this.watch();
    this.channel.postEvents(this.events);
  }

  private sendTyped(): void {
    if (this.state !== 'reading' || this.typed.length === 0) return;
    const rest = this.channel.postText(this.typed.shift()!);
    if (rest) this.typed.unshift(rest);
    this.watch();
    this.listener.reading(false);
  }

  private request(request: RunRequest): void {
    this.watch();
    this.worker.postMessage(request);
  }

  private watch(): void {
    this.state = 'busy';
    clearTimeout(this.watchdog);
    this.watchdog = setTimeout(() => this.fail([{ message: BUSY_MESSAGE }]), MAX_BUSY_SECONDS * 1000);
  }

  private rest(state: 'reading' | 'idle' | 'held'): void {
    this.state = state;
    clearTimeout(this.watchdog);
  }

  private fail(findings: readonly Diagnostic[]): void {
    this.stop();
    this.listener.failed(findings);
  }

  private receive(reply: RunReply): void {
    switch (reply.type) {
      case 'frame':
        this.listener.frame(this.unpack(reply.frame));
        return this.channel.frameShown();
      case 'output':
        return this.listener.output(reply.text);
      case 'findings':
        return this.listener.findings(reply.findings);
      case 'inspected':
        if (reply.isHeld && this.inspection.mode === 'paused') {
          this.isStepping = false;
          this.rest('held');
        }
        return this.listener.inspected(reply.inspection);
      case 'failed':
        return this.fail(reply.findings);
      case 'reading':
        this.rest('reading');
        this.listener.reading(true);
        return this.sendTyped();
      case 'polling':
        this.isPolling = true;
        if (this.channel.hasEvents) return this.watch();
        return this.settle(reply.status);
      case 'done':
        this.isPolling = false;
        return this.settle(reply.status);
    }
  }

  private settle(status: WindowStatus): void {
    this.rest('idle');
    this.status = status;
    if (status.closed) this.stop();
    this.listener.done(status);
    this.sendQueued();
  }
}
