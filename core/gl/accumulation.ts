import type { Rectangle } from '../scene/view.ts';
import { checkSize } from './image.ts';
import { eachPixel, intersection, type Size } from './rectangles.ts';

/** The accumulation buffer. It takes no memory until glAccum is called. */
export class Accumulation {
  private sums?: Float32Array;
  private cleared: readonly number[] = [0, 0, 0, 0];

  clear(size: Size, color: readonly number[], scissor?: Rectangle): void {
    if (scissor) return this.change(size, scissor, (_sum, _x, _y, channel) => color[channel]);
    [this.sums, this.cleared] = [undefined, color];
  }

  /** r g b a, the bottom row first. */
  sumsFor(size: Size): Float32Array {
    checkSize(size);
    const length = 4 * size.width * size.height;
    if (this.sums?.length !== length) this.sums = new Float32Array(length).map((_, at) => this.cleared[at & 3]);
    return this.sums;
  }

  change(size: Size, area: Rectangle, next: (sum: number, x: number, y: number, channel: number) => number): void {
    const sums = this.sumsFor(size);
    eachPixel(intersection([0, 0, size.width, size.height], area), (x, y) => {
      const at = 4 * (y * size.width + x);
      for (let c = 0; c < 4; c++) sums[at + c] = next(sums[at + c], x, y, c);
    });
  }
}
