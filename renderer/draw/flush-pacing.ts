// A device that sorts primitives into tiles holds them all until it is flushed. Flushed every few thousand, it works on
// them while the rest arrive, and reuses its memory. But each flush may cost it a pass over the whole picture.

const PRIMITIVES_AT_ONCE = 4096;
/** It also holds a copy of its state for each change, which is as large as this many primitives. */
const STATE_CHANGE = 128;
/** What a frame's flushes may cost together, in samples of the picture. */
const SAMPLES_A_FRAME = 1e8;

interface IndexRange {
  readonly offset: number;
  readonly count: number;
}

export class FlushPacing {
  private interval = PRIMITIVES_AT_ONCE;
  private sinceFlush = 0;
  private inFrame = 0;
  private flushesLeft = 0;

  /** Spreads the flushes over as much as the last frame drew. */
  beginFrame(samples: number): void {
    this.flushesLeft = Math.floor(SAMPLES_A_FRAME / samples);
    const stretch = Math.ceil(this.inFrame / PRIMITIVES_AT_ONCE / this.flushesLeft) || 1;
    this.interval = PRIMITIVES_AT_ONCE * stretch;
    this.sinceFlush = this.inFrame = 0;
  }

  countStateChange(): void {
    this.inFrame += STATE_CHANGE;
    this.sinceFlush += STATE_CHANGE;
  }

  /** Splits draw calls into groups, with a flush due between each and the next. A primitive has `corners` indices. */
  split<Call extends IndexRange>(calls: readonly Call[], corners: number): Call[][] {
    const groups: Call[][] = [[]];
    for (const call of calls) {
      this.inFrame += call.count / corners;
      for (let done = 0; done < call.count;) {
        const count = Math.min(call.count - done, this.flushesLeft > 0 ? corners * this.interval : Infinity);
        if (this.sinceFlush + count / corners > this.interval && this.flushesLeft > 0) {
          groups.push([]);
          this.sinceFlush = 0;
          this.flushesLeft--;
        }
        groups.at(-1)!.push(count === call.count ? call : { ...call, offset: call.offset + done, count });
        this.sinceFlush += count / corners;
        done += count;
      }
    }
    return groups;
  }
}
