// Runs a program and its translation through the same events, one at a time, and compares what they draw and print.
import { sceneOfFrames } from '../../../batch/scene-builder.ts';
import type { RecordedFrame } from '../../../batch/types.ts';
import type { Place } from '../../../errors.ts';
import type { Diagnostic } from '../../../gl/state.ts';
import type { EventLoop } from '../../../glut/loop.ts';
import { Interrupted, startProgram } from '../../host/start.ts';
import { findingsOfError, ProgramError, type Executable, type ProgramFile } from '../../program.ts';
import type { Comparison, Difference } from '../result.ts';
import { areSameCall, callOf, describeCall, type Call } from './calls.ts';
import { areClose, areTextsClose } from './closeness.ts';
import { ownEvents } from './own-events.ts';
import { startTranslation, type Sources } from './run-translation.ts';
import { Side } from './side.ts';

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
