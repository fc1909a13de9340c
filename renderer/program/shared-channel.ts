// What the page must tell a worker that is blocked inside the program, where no message can reach it.
import type { GlutEvent } from '../../core/glut/events.ts';
import { MAX_FRAMES_IN_FLIGHT } from './limits.ts';
import { waitWhile } from './wait-while.ts';

const TEXT_BYTES = 4096;
const MAX_EVENTS_AT_ONCE = 64;
/** As JSON, with room to spare. */
const EVENTS_BYTES = 256 * MAX_EVENTS_AT_ONCE;
const [TEXT_LENGTH, FRAMES_IN_FLIGHT, NEVER_SET, EVENTS_LENGTH] = [0, 1, 2, 3];
const HEADER_BYTES = 4 * Int32Array.BYTES_PER_ELEMENT;
const NO_TEXT = 0;
const END_OF_INPUT = -1;

export class SharedChannel {
  private readonly header: Int32Array;
  private readonly text: Uint8Array;
  private readonly events: Uint8Array;

  constructor(readonly memory = new SharedArrayBuffer(HEADER_BYTES + TEXT_BYTES + EVENTS_BYTES)) {
    this.header = new Int32Array(memory, 0, HEADER_BYTES / Int32Array.BYTES_PER_ELEMENT);
    this.text = new Uint8Array(memory, HEADER_BYTES, TEXT_BYTES);
    this.events = new Uint8Array(memory, HEADER_BYTES + TEXT_BYTES);
  }

  /** Whether events have been posted and not yet taken. No more may be posted until they are. */
  get hasEvents(): boolean {
    return Atomics.load(this.header, EVENTS_LENGTH) > 0;
  }

  /** Removes from the queue as many as fit. */
  postEvents(queue: GlutEvent[]): void {
    const bytes = new TextEncoder().encode(JSON.stringify(queue.splice(0, MAX_EVENTS_AT_ONCE)));
    this.events.set(bytes);
    Atomics.store(this.header, EVENTS_LENGTH, bytes.length);
    Atomics.notify(this.header, EVENTS_LENGTH);
  }

  awaitEvents(): GlutEvent[] {
    waitWhile(this.header, EVENTS_LENGTH, 0);
    const bytes = this.events.slice(0, Atomics.load(this.header, EVENTS_LENGTH));
    Atomics.store(this.header, EVENTS_LENGTH, 0);
    return JSON.parse(new TextDecoder().decode(bytes));
  }

  /** An empty text ends the input. Returns what did not fit. */
  postText(text: string): string {
    const bytes = new Uint8Array(TEXT_BYTES);
    const { read, written } = new TextEncoder().encodeInto(text, bytes);
    this.text.set(bytes);
    Atomics.store(this.header, TEXT_LENGTH, written || END_OF_INPUT);
    Atomics.notify(this.header, TEXT_LENGTH);
    return text.slice(read);
  }

  awaitText(): string {
    waitWhile(this.header, TEXT_LENGTH, NO_TEXT);
    const length = Atomics.exchange(this.header, TEXT_LENGTH, NO_TEXT);
    return new TextDecoder().decode(this.text.slice(0, Math.max(length, 0)));
  }

  /** A program that swaps buffers in a loop of its own would otherwise bury the page in frames. */
  awaitRoomForFrame(): void {
    waitWhile(this.header, FRAMES_IN_FLIGHT, MAX_FRAMES_IN_FLIGHT);
    Atomics.add(this.header, FRAMES_IN_FLIGHT, 1);
  }

  frameShown(): void {
    Atomics.sub(this.header, FRAMES_IN_FLIGHT, 1);
    Atomics.notify(this.header, FRAMES_IN_FLIGHT);
  }

  sleep(milliseconds: number): void {
    Atomics.wait(this.header, NEVER_SET, 0, milliseconds);
  }
}
