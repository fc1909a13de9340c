import type { GlutEvent } from '../../glut/events.ts';

/** Reading the clock this often within one event means the program is waiting for it to move. */
const PATIENT_READS = 1000;
const TICK_MILLISECONDS = 16;

/** The clock of a run with no user. It starts at 0 and only ticks and long waits move it, so that the run repeats. */
export class ScriptClock {
  private time = 0;
  private reads = 0;

  readonly now = (): number => (++this.reads > PATIENT_READS ? ++this.time : this.time);

  tick(): void {
    this.time += TICK_MILLISECONDS;
  }

  beginEvent(event: GlutEvent): void {
    this.reads = 0;
    if (event.type === 'tick') this.tick();
  }
}
