import { InvalidArgumentError } from 'commander';
import type { Size } from '../core/gl/rectangles.ts';
import { MAX_PICTURE_SIDE } from '../renderer/draw/limits.ts';

export function parseSize(text: string): Size {
  const [width, height] = (/^(\d+)[x×](\d+)$/i.exec(text.trim()) ?? []).slice(1).map(Number);
  if (!width || !height) throw new InvalidArgumentError('Give a width and a height in pixels, as in 800x600.');
  if (Math.max(width, height) > MAX_PICTURE_SIDE) {
    throw new InvalidArgumentError(`The limit for a picture is ${MAX_PICTURE_SIDE} pixels a side.`);
  }
  return { width, height };
}

export function parsePositive(text: string): number {
  const value = Number(text.replace(',', '.'));
  if (!(value > 0 && value < Infinity)) throw new InvalidArgumentError('Give a number above 0, as in 0.01.');
  return value;
}

export function parseFrame(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a frame’s number. The first is 0.');
  return Number(text);
}

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}
