// Decides how long a program with its own loop waits when it asks for events, in a worker or in a page.
import type { GlutEvent } from '../../core/glut/events.ts';

class Wait {
  readonly events: GlutEvent[] = [];
  private readonly deadline: number;
  private hasInput = false;
  private hasTicked = false;

  constructor(
    private readonly timeout: number,
    private readonly followsFrame: boolean,
  ) {
    this.deadline = performance.now() + timeout;
  }

  /** Milliseconds until it wants a tick. */
  get nextTick(): number {
    return Math.max(this.deadline - performance.now(), 0);
  }

  /** After a frame, a loop that does not wait by itself waits for the display's next refresh, as with vsync. */
  get isOver(): boolean {
    if (this.timeout === 0) return this.hasTicked || !this.followsFrame;
    return this.hasInput || (this.hasTicked && this.nextTick === 0);
  }

  add(events: readonly GlutEvent[]): void {
    for (const event of events) {
      if (event.type === 'tick') this.hasTicked = true;
      else this.hasInput = true;
      this.events.push(event);
    }
  }
}

export class PollPacer {
  hasDrawn = false;
  private isFrameNew = false;

  frameShown(): void {
    this.hasDrawn = true;
    this.isFrameNew = true;
  }

  begin(timeout: number): Wait {
    const wait = new Wait(timeout, this.isFrameNew);
    this.isFrameNew = false;
    return wait;
  }
}
