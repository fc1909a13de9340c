// A rectangle of the window's buffers, with the tests and blending that a fragment passes on its way in.
import { clamp } from '../../geometry/vector.ts';
import type { Appearance, Blend, Comparison, StencilAction, StencilTest } from '../../scene/appearance.ts';
import type { Clear, Rectangle } from '../../scene/view.ts';
import { intersection } from '../rectangles.ts';

type Channels = readonly number[];

const COMPARE: Record<Comparison, (a: number, b: number) => boolean> = {
  never: () => false,
  less: (a, b) => a < b,
  equal: (a, b) => a === b,
  lequal: (a, b) => a <= b,
  greater: (a, b) => a > b,
  notequal: (a, b) => a !== b,
  gequal: (a, b) => a >= b,
  always: () => true,
};
const ACT: Record<StencilAction, (value: number, reference: number) => number> = {
  keep: (value) => value,
  zero: () => 0,
  replace: (_, reference) => reference,
  increment: (value) => Math.min(value + 1, 255),
  decrement: (value) => Math.max(value - 1, 0),
  invert: (value) => ~value,
  'increment-wrap': (value) => value + 1,
  'decrement-wrap': (value) => value - 1,
};

function blended(
  { source, destination, equation, constant = [0, 0, 0, 0] }: Blend,
  src: Channels,
  dst: Channels,
): Channels {
  function factor(name: string, c: number): number {
    if (name === 'zero' || name === 'one') return Number(name === 'one');
    const value = (name.includes('src') ? src : name.includes('dst') ? dst : constant)[name.endsWith('alpha') ? 3 : c];
    return name.startsWith('one') ? 1 - value : value;
  }
  return src.map((value, c) => {
    if (equation === 'min' || equation === 'max') return Math[equation](value, dst[c]);
    const [a, b] = [value * factor(source, c), dst[c] * factor(destination, c)];
    return equation === 'subtract' ? a - b : equation ? b - a : a + b;
  });
}

export class Framebuffer {
  /** r g b a, the bottom row first. */
  readonly color: Uint8ClampedArray;
  readonly depth: Float32Array;
  readonly stencil: Uint8Array;

  constructor(readonly area: Rectangle) {
    const size = area[2] * area[3];
    this.color = new Uint8ClampedArray(4 * size);
    this.depth = new Float32Array(size).fill(1);
    this.stencil = new Uint8Array(size);
  }

  indexOf(x: number, y: number): number {
    return (y - this.area[1]) * this.area[2] + x - this.area[0];
  }

  clear({ color, colorMask, depth, stencil, stencilMask = 255 }: Clear, scissor?: Rectangle): void {
    const [left, bottom, width, height] = intersection(this.area, scissor);
    for (let y = bottom; y < bottom + height; y++) {
      const start = this.indexOf(left, y);
      if (depth !== undefined) this.depth.fill(depth, start, start + width);
      for (let at = start; stencil !== undefined && at < start + width; at++)
        this.stencil[at] = (this.stencil[at] & ~stencilMask) | (stencil & stencilMask);
      for (let at = start; color && at < start + width; at++) this.rasterize(at, color, colorMask);
    }
  }

  /** Whether the fragment passed every test. */
  write(at: number, z: number, color: Channels, appearance: Appearance): boolean {
    const { alphaTest, stencilTest, depthTest, blend, colorMask } = appearance;
    if (alphaTest && !COMPARE[alphaTest.compare](Math.round(255 * color[3]), Math.round(255 * alphaTest.reference)))
      return false;
    const depth = Math.fround(clamp(z, 0, 1));
    const isNearEnough = !depthTest || COMPARE[depthTest.compare](depth, this.depth[at]);
    if ((stencilTest && !this.testStencil(at, stencilTest, isNearEnough)) || !isNearEnough) return false;
    if (depthTest?.write) this.depth[at] = depth;
    const under = blend && [0, 1, 2, 3].map((c) => this.color[4 * at + c] / 255);
    this.rasterize(at, under ? blended(blend, color, under) : color, colorMask);
    return true;
  }

  private rasterize(at: number, color: Channels, mask?: readonly boolean[]): void {
    for (let c = 0; c < 4; c++) if (!mask || mask[c]) this.color[4 * at + c] = 255 * color[c];
  }

  private testStencil(at: number, test: StencilTest, isNearEnough: boolean): boolean {
    const { reference, readMask, writeMask } = test;
    const value = this.stencil[at];
    const passes = COMPARE[test.compare](reference & readMask, value & readMask);
    const action = passes ? (isNearEnough ? test.onPass : test.onDepthFail) : test.onFail;
    this.stencil[at] = (value & ~writeMask) | (ACT[action](value, reference) & writeMask);
    return passes;
  }
}
