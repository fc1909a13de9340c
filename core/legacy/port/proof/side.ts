// The surroundings of the original, or of its translation.
import { keepFrame } from '../../../batch/block-pool.ts';
import type { RecordedFrame } from '../../../batch/types.ts';
import { parseEvents } from '../../../glut/events.ts';
import type { EventLoop } from '../../../glut/loop.ts';
import { ScriptClock } from '../../host/script-clock.ts';
import { MAX_PROGRAM_OUTPUT_BYTES } from '../../limits.ts';
import { MinimalStandard } from '../runtime/random.ts';

/** What one side has drawn and printed since the last event. */
export class Side {
  frames: RecordedFrame[] = [];
  output = '';
  loop?: EventLoop;
  private readonly clock = new ScriptClock();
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
    now: this.clock.now,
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
      this.clock.beginEvent(event);
      this.loop!.send([event]);
    }
  }
}
