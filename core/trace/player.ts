// A recording, frame by frame. Going forward continues the replay, and going back starts it again.
import { InputError } from '../errors.ts';
import type { ContextHost } from './context.ts';
import { type ReadRange, TraceFault } from './file.ts';
import { plainNameOf } from './gl-calls.ts';
import type { Call } from './parser.ts';
import { TraceReader } from './reader.ts';
import { type Picture, Replay } from './replay.ts';
import { isSwap } from './window-systems.ts';

export interface ReplayedFrame extends Picture {
  /** From 0, as apitrace numbers them. */
  readonly index: number;
  /** The number of the call that ended it. */
  readonly lastCall: number;
}

/** Says of each call in turn whether it ends a frame. */
type FrameEnds = (name: string) => boolean;

/** A single-buffered application never swaps. Its frames end where it flushes what it has drawn. */
function flushes(): FrameEnds {
  let hasDrawn = false;
  return (name) => {
    const ends = hasDrawn && (name === 'glFlush' || name === 'glFinish');
    hasDrawn = !ends && (hasDrawn || /^gl(End$|EvalMesh|Rect|(Multi)?Draw(?!Buffer)|CallList|Bitmap)/.test(name));
    return ends;
  };
}

interface Outline {
  readonly swaps: number;
  readonly flushes: number;
  readonly usesGl: boolean;
  readonly notes: readonly string[];
}

async function outlineOf(read: ReadRange): Promise<Outline> {
  const reader = new TraceReader(read);
  const isFlush = flushes();
  const found = { swaps: 0, flushes: 0, usesGl: false };
  let lastCall = 0;
  await reader.readUntil((call) => {
    const name = plainNameOf(call.name);
    if (isSwap(name)) found.swaps++;
    else if (found.swaps === 0 && isFlush(name)) found.flushes++;
    found.usesGl ||= /^gl[A-WYZ]/.test(name);
    lastCall = call.number;
    return false;
  });
  await reader.close();
  const notes = reader.fault ? [`The recording is read as far as call ${lastCall}, since ${reader.fault}.`] : [];
  if (found.swaps + found.flushes === 0)
    notes.push('No frame was finished, so this is what had been drawn by the end.');
  return { ...found, notes };
}

interface Position {
  readonly reader: TraceReader;
  readonly replay: Replay;
  readonly endsFrame: FrameEnds;
  /** How many frames have been played. */
  played: number;
  lastCall: number;
}

export class TracePlayer {
  readonly frameCount: number;
  private position?: Position;

  private constructor(
    private readonly read: ReadRange,
    private readonly outline: Outline,
    private readonly onCall?: ContextHost['onCall'],
  ) {
    this.frameCount = outline.swaps || outline.flushes || 1;
  }

  /** Reads the file through once, to count its frames. `onCall` is told of each call that is replayed. */
  static async open(read: ReadRange, onCall?: ContextHost['onCall']): Promise<TracePlayer> {
    const outline = await outlineOf(read);
    if (outline.usesGl) return new TracePlayer(read, outline, onCall);
    throw new InputError(
      ['the recording holds no OpenGL calls. Was it made with the right --api?', ...outline.notes.slice(0, -1)].join(
        ' ',
      ),
    );
  }

  /** One call at a time: the next must wait for this one's answer. `onOwnCall` is told of this frame's calls alone. */
  async frame(index = this.frameCount - 1, onOwnCall?: ContextHost['onCall']): Promise<ReplayedFrame> {
    if (!(index >= 0 && index < this.frameCount))
      throw new InputError(`there is no frame ${index}: the recording has frames 0 to ${this.frameCount - 1}`);
    const position = await this.positionBefore(onOwnCall ? index - 1 : index);
    const { onCall } = this;
    const { reader, replay, endsFrame } = position;
    function play(call: Call): boolean {
      const name = plainNameOf(call.name);
      position.lastCall = call.number;
      replay.onCall = (position.played === index && onOwnCall) || onCall;
      try {
        replay.run(name, call);
      } catch (error) {
        if (!(error instanceof TraceFault)) throw error;
        throw new InputError(`the recording cannot be replayed beyond this call, since ${error.message}`, {
          line: call.number,
        });
      }
      if (endsFrame(name)) position.played++;
      return position.played > index;
    }
    // A replay that has failed or run out cannot go on.
    this.position = undefined;
    if (position.played > index || (await reader.readUntil(play))) this.position = position;
    const picture = replay.picture();
    return { ...picture, notes: [...this.outline.notes, ...picture.notes], index, lastCall: position.lastCall };
  }

  private async positionBefore(index: number): Promise<Position> {
    if (this.position && this.position.played <= index + 1) return this.position;
    await this.position?.reader.close();
    const endsFrame = this.outline.swaps > 0 ? isSwap : flushes();
    return { reader: new TraceReader(this.read), replay: new Replay(), endsFrame, played: 0, lastCall: 0 };
  }
}
