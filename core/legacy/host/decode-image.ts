// Decodes the PNG and JPEG files that a program loads with SDL_image or SOIL.
import { convertIndexedToRgb, decode as decodePng, hasPngSignature } from 'fast-png';
import { decode as decodeJpeg } from 'jpeg-js';
import { MAX_IMAGE_PIXELS } from '../limits.ts';
import type { WasmProcess } from './process.ts';

const PNG_SIZE_OFFSET = 16;

interface DecodedImage {
  readonly width: number;
  readonly height: number;
  /** Grey, grey and alpha, RGB or RGBA. */
  readonly channels: number;
  /** A byte for each channel, the top row first. */
  readonly data: Uint8Array;
}

function readPng(bytes: Uint8Array): DecodedImage | undefined {
  const size = new DataView(bytes.buffer, bytes.byteOffset + PNG_SIZE_OFFSET);
  if (size.getUint32(0) * size.getUint32(4) > MAX_IMAGE_PIXELS) return undefined;
  const png = decodePng(bytes);
  const { width, height, depth, channels, data } = png;
  if (png.palette && channels === 1)
    return { width, height, channels: png.palette[0].length, data: convertIndexedToRgb(png) };
  if (depth >= 8)
    return { width, height, channels, data: new Uint8Array(depth > 8 ? data.map((sample) => sample >> 8) : data) };
  const greys = Array.from({ length: 2 ** depth }, (_, level) => [(255 * level) / (2 ** depth - 1)]);
  return { width, height, channels, data: convertIndexedToRgb({ ...png, palette: greys }) };
}

function decodeImage(bytes: Uint8Array): DecodedImage | undefined {
  const options = { useTArray: true, formatAsRGBA: false, maxResolutionInMP: MAX_IMAGE_PIXELS / 1e6 } as const;
  try {
    return hasPngSignature(bytes) ? readPng(bytes) : { ...decodeJpeg(bytes, options), channels: 3 };
  } catch {
    return undefined;
  }
}

/** Gives the address of the pixels, or 0, and writes the width, height and channels at `shape`. */
export function decodeImageAt(process: WasmProcess, file: number, length: number, shape: number): number {
  const image = decodeImage(process.view(Uint8Array, file, length).slice() as Uint8Array);
  if (!image) return 0;
  process.view(Int32Array, shape).set([image.width, image.height, image.channels]);
  return process.copy(image.data);
}
