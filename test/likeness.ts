import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';

/** Of the pixels off the background, the share that finds its colour in the other picture at most one pixel away. */
function shareFound({ data, width }, other, background) {
  const near = (at, pixels, there, slack) =>
    [0, 1, 2].every((c) => Math.abs(data[at + c] - pixels[there + c]) <= slack);
  const shifts = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => 4 * (y * width + x)));
  let [drawn, found] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    if (near(at, background, 0, 4)) continue;
    drawn++;
    if (shifts.some((shift) => near(at, other.data, at + shift, 16))) found++;
  }
  return found / drawn;
}

/** How alike two PNG files are, from 0 to 1. NaN if either is blank, and 0 if their sizes differ. */
export function likeness(first: string, second: string) {
  const [a, b] = [first, second].map((path) => PNG.sync.read(readFileSync(path)));
  if (a.width !== b.width || a.height !== b.height) return 0;
  return Math.min(shareFound(a, b, a.data), shareFound(b, a, a.data));
}
