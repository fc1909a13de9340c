// Draws the gallery's examples in a worker. They share one device, and so its compiled shaders.
import { EXAMPLES } from '../../assets/examples/index.ts';
import type { Vec2 } from '../../core/geometry/vector.ts';
import { Device } from '../draw/device.ts';

let shared: { canvas: OffscreenCanvas; device: Device } | undefined;

export function thumbnailOf(title: string, size: Vec2): ImageBitmap {
  const [width, height] = size;
  if (!shared || shared.device.isLost) {
    const canvas = new OffscreenCanvas(width, height);
    shared = { canvas, device: new Device(canvas, {}) };
  }
  const scene = EXAMPLES.find((example) => example.title === title)!.scene();
  shared.device.draw(scene, { size, tile: { x: 0, y: 0, width, height }, pixelRatio: 1 });
  // A bitmap taken straight from a WebGL canvas arrives black where Chromium composites in software.
  const copy = new OffscreenCanvas(width, height);
  copy.getContext('2d', { willReadFrequently: true })!.drawImage(shared.canvas, 0, 0);
  return copy.transferToImageBitmap();
}
