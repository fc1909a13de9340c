// How the page pauses and steps a program. It is shared memory, since a program may never leave its own loop.
import { waitWhile } from './wait-while.ts';

const MODES = ['running', 'watched', 'paused'] as const;
/** A program that is watched says what drew each frame. One that is paused also records the calls, and then waits. */
export type InspectionMode = (typeof MODES)[number];

const [MODE, STEPS, REQUESTS] = [0, 1, 2];

export class InspectionChannel {
  private readonly words: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT)) {
    this.words = new Int32Array(memory);
  }

  get mode(): InspectionMode {
    return MODES[Atomics.load(this.words, MODE)];
  }

  get steps(): number {
    return Atomics.load(this.words, STEPS);
  }

  /** How often the page has asked what drew the picture. */
  get requests(): number {
    return Atomics.load(this.words, REQUESTS);
  }

  setMode(mode: InspectionMode): void {
    Atomics.store(this.words, MODE, MODES.indexOf(mode));
    if (mode !== 'running') Atomics.add(this.words, REQUESTS, 1);
    if (mode !== 'paused') this.step();
  }

  step(): void {
    Atomics.add(this.words, STEPS, 1);
    Atomics.notify(this.words, STEPS);
  }

  awaitStep(stepsSoFar: number): void {
    if (this.mode === 'paused') waitWhile(this.words, STEPS, stepsSoFar);
  }
}
