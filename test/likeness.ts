import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';

interface Picture {
  readonly width: number;
  /** r g b a, the top row first. */
  readonly data: ArrayLike<number>;
}

type Box = readonly [left: number, top: number, width: number, height: number];

/** Of the pixels off the background, the share that finds its colour in the other picture at most one pixel away. */
function shareFound({ data, width }: Picture, other: Picture, background: ArrayLike<number>, box: Box): number {
  const near = (at: number, pixels: ArrayLike<number>, there: number, slack: number): boolean =>
    [0, 1, 2].every((c) => Math.abs(data[at + c] - pixels[there + c]) <= slack);
  const shifts = [0, -1, 1].flatMap((y) => [0, -1, 1].map((x) => 4 * (y * width + x)));
  let [drawn, found] = [0, 0];
  for (let y = box[1]; y < box[1] + box[3]; y++) {
    for (let x = box[0]; x < box[0] + box[2]; x++) {
      const at = 4 * (y * width + x);
      if (near(at, background, 0, 4)) continue;
      drawn++;
      if (shifts.some((shift) => near(at, other.data, at + shift, 16))) found++;
    }
  }
  return found / drawn;
}

/** From 0 to 1, or NaN if either picture is blank. The reference's first pixel is the background. */
export function likenessWithin(reference: Picture, picture: Picture, area: Box): number {
  return Math.min(
    shareFound(reference, picture, reference.data, area),
    shareFound(picture, reference, reference.data, area),
  );
}

/** How alike two PNG files are. 0 if their sizes differ. */
export function likeness(first: string, second: string): number {
  const [a, b] = [first, second].map((path) => PNG.sync.read(readFileSync(path)));
  return a.width === b.width && a.height === b.height ? likenessWithin(a, b, [0, 0, a.width, a.height]) : 0;
}
