// Runs a program and its translation through the same events, one at a time, and compares what they draw and print.
import { keepFrame } from '../../../batch/block-pool.ts';
import { sceneOfFrames } from '../../../batch/scene-builder.ts';
import type { RecordedFrame } from '../../../batch/types.ts';
import type { Place } from '../../../errors.ts';
import type { Diagnostic } from '../../../gl/state.ts';
import { parseEvents } from '../../../glut/events.ts';
import type { EventLoop } from '../../../glut/loop.ts';
import { Interrupted, startProgram } from '../../host/start.ts';
import { MAX_PROGRAM_OUTPUT_BYTES } from '../../limits.ts';
import { findingsOfError, ProgramError, type Executable, type ProgramFile } from '../../program.ts';
import { MinimalStandard } from '../runtime/random.ts';
import type { Comparison, Difference } from '../result.ts';
import { areSameCall, callOf, describeCall, type Call } from './calls.ts';
import { areClose, areTextsClose } from './closeness.ts';
import { ownEvents } from './own-events.ts';
import { startTranslation, type Sources } from './run-translation.ts';

export interface Trial {
  readonly executable: Executable;
  readonly sources: Sources;
  /** The files that the project has of the program's. */
  readonly data: readonly ProgramFile[];
  /** The user's. Without any, the program's own keys and menus are tried. */
  readonly events?: readonly string[];
  readonly keys: readonly string[];
  /** Called before each side's turn, for a watchdog. */
  onTurn(isOriginal: boolean): void;
  /** Called with each of the original's frames. */
  onFrame?(frame: RecordedFrame): void;
}

/** Of one event. */
const MAX_CALLS_KEPT = 200_000;
/** A program that quits on one of its own keys is started again for the rest. */
const MAX_RESTARTS = 6;
const PATIENT_READS = 1000;
const TICK_MILLISECONDS = 16;

/** What one side has drawn and printed since the last event. Its clock is a script's: only ticks and long waits move it. */
class Side {
  frames: RecordedFrame[] = [];
  output = '';
  loop?: EventLoop;
  private time = 0;
  private reads = 0;
  private readonly entropy = new MinimalStandard();

  readonly environment = {
    present: (frame: RecordedFrame): void => {
      keepFrame(frame);
      this.frames.push(frame);
    },
    write: (text: string): void => {
      this.output += text;
      if (this.output.length > MAX_PROGRAM_OUTPUT_BYTES)
        throw new Error('The program was stopped at the output limit.');
    },
    read: (): string => '',
    now: (): number => (++this.reads > PATIENT_READS ? ++this.time : this.time),
    sleep: (): void => undefined,
  };

  /** Answers an event, or with none starts. Meanwhile `std::random_device` gives each side the same numbers. */
  async take(event: string | undefined, start: () => Promise<EventLoop>): Promise<void> {
    const getRandomValues = (bytes: Uint8Array): Uint8Array => {
      for (const index of bytes.keys()) bytes[index] = this.entropy.next();
      return bytes;
    };
    Object.assign(crypto, { getRandomValues });
    try {
      if (event) this.send(event);
      else this.loop = await start();
    } finally {
      Reflect.deleteProperty(crypto, 'getRandomValues');
    }
  }

  private send(word: string): void {
    for (const event of parseEvents(word)) {
      this.reads = 0;
      if (event.type === 'tick') this.time += TICK_MILLISECONDS;
      this.loop!.send([event]);
    }
  }
}

/** One run of both, from the start. */
class Pair {
  readonly original = new Side();
  readonly translation = new Side();
  frames = 0;
  size = { width: 300, height: 300 };
  private calls: Call[] = [];
  private matched = 0;
  /** Calls may differ and still draw the same, so this only explains a difference in the frames. */
  private firstDifferentCalls?: Pick<Difference, 'original' | 'translation'>;
  private readonly known = new WeakMap<object, object>();

  constructor(private readonly trial: Trial) {}

  /** With no event, it starts both. Throws what ends the original. */
  async step(event?: string): Promise<Difference | undefined> {
    const { original, translation, trial } = this;
    this.calls = [];
    this.matched = 0;
    trial.onTurn(true);
    await original.take(event, () => this.startOriginal());
    trial.onTurn(false);
    const when = event ? `after the event ${event}` : 'at the start';
    try {
      await translation.take(event, () =>
        startTranslation(trial.sources, { ...translation.environment, files: trial.data, onCall: this.match }),
      );
    } catch (error) {
      return {
        summary: `The translation fails ${when}.`,
        original: this.expected(),
        translation: findingsOfError(error)[0],
      };
    }
    if (this.matched < this.calls.length)
      this.firstDifferentCalls ??= { original: this.expected(), translation: { message: 'makes no more calls' } };
    return this.differenceInFrames(when) ?? this.differenceInOutput(when);
  }

  private startOriginal(): Promise<EventLoop> {
    // The host would give a fragment a camera, which is no part of what is compared.
    return startProgram(
      { ...this.trial.executable, fragment: false },
      {
        ...this.original.environment,
        // Only GLUT's loop is translated.
        poll() {
          throw new Interrupted();
        },
        onCall: (name, values, place) => {
          if (!this.firstDifferentCalls && this.calls.length < MAX_CALLS_KEPT)
            this.calls.push(callOf(name, values, place));
        },
      },
    );
  }

  private expected(): Diagnostic | undefined {
    const call = this.calls.at(this.matched);
    return call && { ...call.place, message: describeCall(call) };
  }

  private readonly match = (name: string, values: readonly unknown[], locate: () => Place): void => {
    if (this.firstDifferentCalls || this.matched >= MAX_CALLS_KEPT) return;
    const [expected, call] = [this.calls.at(this.matched), callOf(name, values, {})];
    if (expected && areSameCall(expected, call)) this.matched++;
    else
      this.firstDifferentCalls = {
        original: this.expected() ?? { message: 'makes no more calls' },
        translation: { ...locate(), message: describeCall(call) },
      };
  };

  private differenceInFrames(when: string): Difference | undefined {
    const [drawn, redrawn] = [this.original, this.translation].map((side) => side.frames.splice(0));
    this.frames += drawn.length;
    for (const frame of drawn) this.trial.onFrame?.(frame);
    this.size = drawn.at(-1)?.window ?? this.size;
    // Rounding can change how a frame is packed, but not its scene.
    const isSame = (frame: RecordedFrame, index: number): boolean =>
      areClose(frame, redrawn[index], this.known) || areClose(sceneOfFrames([frame]), sceneOfFrames([redrawn[index]]));
    const hasSameEnd = this.original.loop!.status.closed === this.translation.loop!.status.closed;
    if (drawn.length === redrawn.length && drawn.every(isSame) && (hasSameEnd || when === 'at the start'))
      return undefined;
    const cause = this.firstDifferentCalls ? '' : ', though their calls differ by no more than rounding';
    return { summary: `They draw differently ${when}${cause}.`, ...this.firstDifferentCalls };
  }

  private differenceInOutput(when: string): Difference | undefined {
    const [printed, reprinted] = [this.original, this.translation].map((side) => side.output.split('\n'));
    this.original.output = '';
    this.translation.output = '';
    const longer = printed.length > reprinted.length ? printed : reprinted;
    const index = longer.findIndex((_, at) => !areTextsClose(printed[at] ?? '\n', reprinted[at] ?? '\n'));
    if (index < 0) return undefined;
    const [original, translation] = [printed, reprinted].map((lines) => ({
      message: `prints ${JSON.stringify(lines[index] ?? '')}`,
    }));
    return { summary: `They print differently ${when}.`, original, translation };
  }
}

export async function compare(trial: Trial): Promise<Comparison> {
  let pair = new Pair(trial);
  let difference = await pair.step();
  const isOwn = !trial.events;
  const words = trial.events ?? ownEvents(trial.keys, pair.original.loop!.status.menus, pair.size);
  const events: string[] = [];
  let frames = 0;
  let restarts = 0;
  for (const word of words) {
    if (difference) break;
    if (pair.original.loop!.status.closed) {
      if (!isOwn || events.length === 0 || ++restarts > MAX_RESTARTS) break;
      frames += pair.frames;
      pair = new Pair(trial);
      await pair.step();
    }
    try {
      difference = await pair.step(word);
      events.push(word);
    } catch (error) {
      // An event that we made up may crash the original, and then there is nothing to compare with.
      if (!isOwn) throw error;
    }
  }
  frames += pair.frames;
  if (frames === 0 && !difference) throw new ProgramError([{ message: 'The program ended without drawing a frame.' }]);
  return { events, frames, difference };
}
