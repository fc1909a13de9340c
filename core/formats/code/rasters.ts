import type { Image } from '../../scene/appearance.ts';
import type { Raster } from '../../scene/types.ts';
import type { DrawCalls } from './draw-calls.ts';
import { setting } from './settings.ts';
import { call, type Table } from './statements.ts';
import { pixelTable } from './textures.ts';

/** One bit a pixel, in rows of whole 32-bit words, as GL first expects them. */
function bitTable({ width, height, pixels }: Image): Table {
  const rowBytes = 4 * Math.ceil(width / 32);
  const values = Array<number>(rowBytes * height).fill(0);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      if (pixels[4 * (y * width + x) + 3]) values[y * rowBytes + (x >> 3)] |= 128 >> (x & 7);
  }
  return { name: 'bitmap', type: 'GLubyte', values };
}

export function rasterDrawCalls({ anchor, offset: [x, y], bitmap, zoom = [1, 1] }: Raster, image: Image): DrawCalls {
  const { width, height } = image;
  const place = call('glRasterPos3f', ...anchor);
  if (bitmap) return { statements: [place, call('glBitmap', width, height, -x, -y, 0, 0, bitTable(image))] };
  // An empty bitmap is GL's only way to move the raster position by pixels.
  const move =
    x === 0 && y === 0 ? [] : [call('glBitmap', 0, 0, 0, 0, x, y, { name: 'no bitmap', type: 'GLubyte', values: [0] })];
  return {
    settings: [setting(call('glPixelZoom', ...zoom), 0, 1, 1)],
    statements: [
      place,
      ...move,
      call('glDrawPixels', width, height, 'GL_RGBA', 'GL_UNSIGNED_BYTE', pixelTable('image', image)),
    ],
  };
}
