// Pictures of any size, drawn off screen tile by tile.
import { InputError } from '../../core/errors.ts';
import type { Vec2 } from '../../core/geometry/vector.ts';
import { DEFAULT_PICTURE_SIZE, pictureSize } from '../../core/scene/display.ts';
import type { Scene } from '../../core/scene/types.ts';
import { Device, type DeviceOptions, type Picture } from './device.ts';
import { MAX_PICTURE_SIDE } from './limits.ts';

export interface PictureOptions extends DeviceOptions {
  /** In pixels. The default is the scene's window, or 1200 by 900; one side alone keeps that shape. */
  readonly width?: number;
  readonly height?: number;
}

const TILE_SIDE = 2048;

function sizeOf(scene: Picture, options: PictureOptions): Vec2 {
  const natural = pictureSize(scene);
  const shape = natural.width / natural.height;
  const { width = Math.ceil((options.height ?? natural.height) * shape - 1e-9) } = options;
  const { height = Math.ceil(width / shape - 1e-9) } = options;
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= MAX_PICTURE_SIDE)) {
    throw new InputError(`A picture's sides must be 1 to ${MAX_PICTURE_SIDE} pixels, not ${width} by ${height}.`);
  }
  return [width, height];
}

/** Several scenes are a program's frames, each painted over the last. */
export function renderPicture(scenes: Scene | readonly Scene[], options: PictureOptions = {}): OffscreenCanvas {
  return drawPictures([scenes].flat(), options);
}

function drawPictures(frames: readonly Picture[], options: PictureOptions = {}): OffscreenCanvas {
  const last = frames.at(-1);
  if (!last) throw new InputError('There is no scene to draw.');
  const size = sizeOf(last, options);
  const [width, height] = size.map((side) => Math.min(side, TILE_SIDE));
  const canvas = new OffscreenCanvas(width, height);
  const device = new Device(canvas, {
    antialias: options.antialias ?? (!last.window || last.window.multisample === true),
    exact: options.exact ?? true,
  });
  const picture = new OffscreenCanvas(...size);
  const context = picture.getContext('2d', { willReadFrequently: true })!;
  // Lines keep their weight in a large picture.
  const pixelRatio = Math.max(Math.min(...size) / DEFAULT_PICTURE_SIZE.height, 1);
  try {
    for (let y = 0; y < size[1]; y += height) {
      for (let x = 0; x < size[0]; x += width) {
        device.erase();
        for (const scene of frames) device.draw(scene, { size, tile: { x, y, width, height }, pixelRatio });
        context.drawImage(canvas, x, size[1] - y - height);
      }
    }
    if (device.isLost) throw new Error('The graphics device was lost while the picture was being drawn.');
  } finally {
    device.dispose();
    // Browsers allow few contexts at once, and would drop the oldest, which is the one on screen.
    canvas.getContext('webgl')?.getExtension('WEBGL_lose_context')?.loseContext();
  }
  return picture;
}

export async function renderPng(scenes: Scene | readonly Scene[], options?: PictureOptions): Promise<Uint8Array> {
  return pngOf([scenes].flat(), options);
}

/** It also takes a program's frames as they were recorded. */
export async function pngOf(frames: readonly Picture[], options?: PictureOptions): Promise<Uint8Array> {
  const blob = await drawPictures(frames, options).convertToBlob({ type: 'image/png' });
  return new Uint8Array(await blob.arrayBuffer());
}
