// Images within the context's limits.
import type { Image } from '../scene/appearance.ts';
import { MAX_IMAGE_PIXELS, MAX_VIEWPORT_SIZE } from './limits.ts';
import type { Size } from './rectangles.ts';
import { check } from './table.ts';

export function checkSize({ width, height }: Size): void {
  check(width >= 0 && height >= 0, 'GL_INVALID_VALUE', `the size is ${width} by ${height}, and may not be negative.`);
  check(
    Math.max(width, height) <= MAX_VIEWPORT_SIZE && width * height <= MAX_IMAGE_PIXELS,
    'GL_OUT_OF_MEMORY',
    `${width} by ${height} is past the limit of ${MAX_VIEWPORT_SIZE} a side and ${MAX_IMAGE_PIXELS} pixels.`,
  );
}

/** `valueAt` gives 0 to 255. */
export function imageOf(size: Size, valueAt: (x: number, y: number, channel: number) => number): Image {
  checkSize(size);
  const { width, height } = size;
  const pixels = new Uint8ClampedArray(4 * width * height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) for (let channel = 0; channel < 4; channel++) pixels[at++] = valueAt(x, y, channel);
  }
  return { width, height, pixels: new Uint8Array(pixels.buffer) };
}

/** As glBitmap has it: its lower left corner lies left of and below the raster position, which then moves on. */
export interface RasterImage {
  readonly image: Image;
  readonly left: number;
  readonly bottom: number;
  readonly dx: number;
  readonly dy: number;
}

export const rasterImage = (image: Image, left = 0, bottom = 0, dx = 0, dy = 0): RasterImage => ({
  image,
  left,
  bottom,
  dx,
  dy,
});
