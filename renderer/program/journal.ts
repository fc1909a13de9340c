// What a program has been sent, so that an edited one can be brought to the same state.
import type { GlutEvent } from '../../core/glut/events.ts';

const MAX_BATCHES = 20_000;
/** An animation is not worth replaying for longer. Input always is. */
const MAX_TICKS = 600;
const TICK_REPLAY_MILLISECONDS = 1500;

const isTick = (batch: readonly GlutEvent[]): boolean => batch.every(({ type }) => type === 'tick');

export class Journal {
  readonly typed: string[] = [];
  private readonly batches: (readonly GlutEvent[])[] = [];
  private ticks = 0;

  add(batch: readonly GlutEvent[]): void {
    if (isTick(batch) && ++this.ticks > MAX_TICKS) return;
    if (this.batches.length < MAX_BATCHES) this.batches.push(batch);
  }

  /** It runs ahead of the clock, so each tick fires the timers whether or not they are due. */
  *replay(): Generator<GlutEvent[], undefined> {
    const deadline = performance.now() + TICK_REPLAY_MILLISECONDS;
    for (const batch of this.batches) {
      if (!isTick(batch) || performance.now() < deadline)
        yield batch.map((event) => (event.type === 'tick' ? { ...event, everyTimer: true } : event));
    }
  }
}
