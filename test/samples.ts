import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';

/** Writes a flat 3 × 2 patch, and gives its path. */
export function writeFlatPatch(folder: string) {
  const path = join(folder, 'flat.bpt');
  writeFileSync(path, '1\n1 1\n0 0 0\n3 0 0\n0 2 0\n3 2 0\n');
  return path;
}

/** The size of a PNG picture, and the share of it whose colour passes `test`. */
export function measure(png: Buffer, test: (red: number, green: number, blue: number) => boolean) {
  const { width, height, data } = PNG.sync.read(png);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) if (test(data[i], data[i + 1], data[i + 2])) count++;
  return { width, height, share: count / (width * height) };
}

/** The default look of a surface is copper, on a cool background. */
export const isCopper = (red: number, _green: number, blue: number) => red > blue + 30;
