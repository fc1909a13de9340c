// Operations on whole images.
import type { Image } from '../../scene/appearance.ts';
import type { Size } from '../rectangles.ts';
import { imageOf } from '../image.ts';

export function cropped({ width, pixels }: Image, left: number, bottom: number, size: Size): Image {
  return imageOf(size, (x, y, channel) => pixels[4 * ((y + bottom) * width + x + left) + channel]);
}

export function pasted(image: Image, part: Image, left: number, bottom: number): Image {
  const pixels = image.pixels.slice();
  for (let y = 0; y < part.height; y++) {
    const row = part.pixels.subarray(4 * y * part.width, 4 * (y + 1) * part.width);
    pixels.set(row, 4 * ((y + bottom) * image.width + left));
  }
  return { ...image, pixels };
}

/** For each new pixel, the old ones under a box at least one of them wide, each with its share. The sides wrap, as in GLU. */
function boxes(from: number, to: number): (readonly [index: number, share: number])[][] {
  const width = Math.max(from / to, 1);
  return Array.from({ length: to }, (_, i) => {
    const start = ((i + 0.5) * from) / to - width / 2;
    const first = Math.floor(start);
    return Array.from({ length: Math.ceil(start + width) - first }, (__, k) => {
      const covered = Math.min(first + k + 1, start + width) - Math.max(first + k, start);
      return [(first + k + from) % from, covered / width] as const;
    });
  });
}

export function resized(image: Image, size: Size): Image {
  if (size.width === image.width && size.height === image.height) return image;
  const [columns, rows] = [boxes(image.width, size.width), boxes(image.height, size.height)];
  return imageOf(size, (x, y, channel) => {
    let sum = 0;
    for (const [row, up] of rows[y]) {
      for (const [column, across] of columns[x])
        sum += up * across * image.pixels[4 * (row * image.width + column) + channel];
    }
    return sum;
  });
}

/** The image, and each half of the last down to one pixel. */
export function mipmapsOf(image: Image): Image[] {
  const { width, height } = image;
  if (width * height <= 1) return [image];
  return [image, ...mipmapsOf(resized(image, { width: width >> 1 || 1, height: height >> 1 || 1 }))];
}

const CACHED_BYTES = 2 ** 24;
const SAMPLED_BYTES = 256;

/** Gives back an equal image seen lately, so that drawing it every frame uploads it once. */
export class ImageCache {
  private readonly images = new Map<string, Image>();
  private bytes = 0;

  recall(image: Image): Image {
    const { width, height, pixels } = image;
    const step = Math.ceil(pixels.length / SAMPLED_BYTES / 4) * 4 - 1;
    let hash = 0;
    for (let at = 0; at < pixels.length; at += step) hash = (Math.imul(hash, 31) + pixels[at]) | 0;
    const key = `${width} ${height} ${hash}`;
    const known = this.images.get(key);
    if (known?.pixels.every((value, at) => value === pixels[at])) return known;
    this.bytes += pixels.length + SAMPLED_BYTES;
    if (this.bytes > CACHED_BYTES) {
      this.images.clear();
      this.bytes = pixels.length;
    }
    this.images.set(key, image);
    return image;
  }
}
