// A device that sorts triangles into tiles holds them all until it is flushed. Flushed every few thousand, it works on
// them while the rest arrive, and reuses its memory. But each flush may cost it a pass over the whole picture.

/** A multiple of both two and three. */
const INDICES_AT_ONCE = 12 * 1024;
/** It also holds a copy of its state for each change, which is as large as this many indices' triangles. */
const STATE_CHANGE = 384;
/** What a frame's flushes may cost together, in samples of the picture. */
const SAMPLES_A_FRAME = 1e8;

interface IndexRange {
  readonly offset: number;
  readonly count: number;
}

export class FlushPacing {
  private interval = INDICES_AT_ONCE;
  private sinceFlush = 0;
  private inFrame = 0;
  private flushesLeft = 0;

  /** Spreads the flushes over as much as the last frame drew. */
  beginFrame(samples: number): void {
    this.flushesLeft = Math.floor(SAMPLES_A_FRAME / samples);
    this.interval = INDICES_AT_ONCE * Math.max(Math.ceil(this.inFrame / INDICES_AT_ONCE / this.flushesLeft) || 1, 1);
    this.sinceFlush = this.inFrame = 0;
  }

  countStateChange(): void {
    this.inFrame += STATE_CHANGE;
    this.sinceFlush += STATE_CHANGE;
  }

  /** Splits draw calls into groups, with a flush due between each and the next. */
  split<Call extends IndexRange>(calls: readonly Call[]): Call[][] {
    const groups: Call[][] = [[]];
    for (const call of calls) {
      this.inFrame += call.count;
      for (let done = 0; done < call.count;) {
        const count = Math.min(call.count - done, this.flushesLeft > 0 ? this.interval : Infinity);
        if (this.sinceFlush + count > this.interval && this.flushesLeft > 0) {
          groups.push([]);
          this.sinceFlush = 0;
          this.flushesLeft--;
        }
        groups.at(-1)!.push(count === call.count ? call : { ...call, offset: call.offset + done, count });
        this.sinceFlush += count;
        done += count;
      }
    }
    return groups;
  }
}
