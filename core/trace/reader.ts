// Streams a trace's calls, holding no more of the file than a chunk or the largest call.
import { InputError } from '../errors.ts';
import { type Chunks, decompress } from './decompress.ts';
import { type ReadRange, TraceFault } from './file.ts';
import { type Call, TraceParser } from './parser.ts';

export class TraceReader {
  /** Why the calls ended before their time, if they did. */
  fault?: string;
  private readonly parser = new TraceParser();
  private readonly chunks: Chunks;
  private isExhausted = false;

  constructor(read: ReadRange) {
    this.chunks = decompress(read);
  }

  /** Hands over calls until `take` says to stop, or the trace ends. False at the end. */
  async readUntil(take: (call: Call) => boolean): Promise<boolean> {
    try {
      do {
        for (let call = this.parser.next(); call; call = this.parser.next()) if (take(call)) return true;
      } while (await this.refill());
      if (!this.parser.isAtRest) this.fault ??= 'it was cut short';
    } catch (error) {
      if (!(error instanceof TraceFault)) throw error;
      this.fault = error.message;
    }
    if (this.parser.callCount > 0) return false;
    throw new InputError(`this is not an apitrace recording that can be read: ${this.fault ?? 'it holds no calls'}`);
  }

  async close(): Promise<void> {
    await this.chunks.return();
  }

  /** At least doubles what there is of an unfinished call, so that a long one is parsed only a few times. */
  private async refill(): Promise<boolean> {
    const { parser } = this;
    const arrived: Uint8Array[] = [];
    let missing = Math.max(parser.wanted - parser.unread, parser.unread, 1);
    while (missing > 0 && !this.isExhausted) {
      const chunk = await this.nextChunk();
      this.isExhausted = !chunk;
      if (chunk?.length) arrived.push(chunk);
      missing -= chunk?.length ?? 0;
    }
    parser.append(arrived);
    return arrived.length > 0;
  }

  /** What came before a damaged chunk is still read. */
  private async nextChunk(): Promise<Uint8Array | void> {
    try {
      return (await this.chunks.next()).value;
    } catch (error) {
      if (!(error instanceof TraceFault)) throw error;
      this.fault = error.message;
    }
  }
}
