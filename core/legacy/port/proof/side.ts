// The surroundings of the original, or of its translation.
import { keepFrame } from '../../../batch/block-pool.ts';
import type { RecordedFrame } from '../../../batch/types.ts';
import { parseEvents } from '../../../glut/events.ts';
import type { EventLoop } from '../../../glut/loop.ts';
import { MAX_PROGRAM_OUTPUT_BYTES } from '../../limits.ts';
import { MinimalStandard } from '../runtime/random.ts';

const PATIENT_READS = 1000;
const TICK_MILLISECONDS = 16;

/** What one side has drawn and printed since the last event. Its clock is a script's: only ticks and long waits move it. */
export class Side {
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
