// Finds the pixels that a point, a line or a triangle covers, and each corner's weight there, in window space.
import type { Appearance } from '../../scene/appearance.ts';
import type { Rectangle } from '../../scene/view.ts';
import { eachPixel, intersection } from '../rectangles.ts';

type Point = readonly number[];
export type Visit = (x: number, y: number, weights: readonly number[]) => void;

const pixelsOf = (size = 1): number => Math.max(Math.round(size), 1);
const firstPixel = (middle: number, size: number): number => Math.floor(middle - size / 2 + 0.5);

export function scanPoint([x, y]: Point, { pointSize, smoothPoints }: Appearance, box: Rectangle, visit: Visit): void {
  const size = pixelsOf(pointSize);
  eachPixel(intersection([firstPixel(x, size), firstPixel(y, size), size, size], box), (column, row) => {
    if (!smoothPoints || size < 3 || Math.hypot(column + 0.5 - x, row + 0.5 - y) <= size / 2) visit(column, row, [1]);
  });
}

/** A column of pixels, swept along the line's longer axis. `before` is how many its strip has had; the result, how many it adds. */
export function scanLine(
  [a, b]: readonly Point[],
  before: number,
  appearance: Appearance,
  box: Rectangle,
  visit: Visit,
): number {
  const { lineWidth, lineStipple } = appearance;
  const width = pixelsOf(lineWidth);
  const [along, across] = Math.abs(b[0] - a[0]) >= Math.abs(b[1] - a[1]) ? [0, 1] : [1, 0];
  const from = Math.max(Math.round(Math.min(a[along], b[along])), box[along]);
  const to = Math.min(Math.round(Math.max(a[along], b[along])), box[along] + box[along + 2]);
  for (let step = from; step < to; step++) {
    const run = step + 0.5 - a[along];
    if (lineStipple && !((lineStipple.pattern >> (((before + Math.abs(run)) / lineStipple.factor) & 15)) & 1)) continue;
    const share = run / (b[along] - a[along]);
    const start = firstPixel(a[across] + share * (b[across] - a[across]), width);
    const column: Rectangle = along ? [start, step, width, 1] : [step, start, 1, width];
    eachPixel(intersection(column, box), (x, y) => visit(x, y, [1 - share, share]));
  }
  return Math.ceil(Math.abs(b[along] - a[along]));
}

export const doubledArea = (a: Point, b: Point, c: Point): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** Off a pixel's centre by a hair, so that of two triangles that share a side only one has it. */
const [SAMPLE_X, SAMPLE_Y] = [0.5 + 1.3e-5, 0.5 + 0.7e-7];

export function scanTriangle([a, b, c]: readonly Point[], box: Rectangle, visit: Visit): void {
  const area = doubledArea(a, b, c);
  if (!area) return;
  const [[left, right], [bottom, top]] = [0, 1].map((i) => [
    Math.floor(Math.min(a[i], b[i], c[i])),
    Math.ceil(Math.max(a[i], b[i], c[i])),
  ]);
  eachPixel(intersection([left, bottom, right - left, top - bottom], box), (x, y) => {
    const sample = [x + SAMPLE_X, y + SAMPLE_Y];
    const [u, v] = [doubledArea(sample, b, c) / area, doubledArea(a, sample, c) / area];
    if (u >= 0 && v >= 0 && u + v <= 1) visit(x, y, [u, v, 1 - u - v]);
  });
}
