// Each program draws a feature in each cell of its window. The picture beside it is Mesa 22.3's.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sceneOfFrames } from '../../core/batch/scene-builder.ts';
import { diskCache } from '../../platform/compile-cache.ts';
import { compileHost } from '../../platform/compile-host.ts';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { readProgram } from '../../platform/read-program.ts';
import { rasterize } from '../../core/gl/software/rasterize.ts';
import { compileProgram } from '../../core/legacy/compile/compile.ts';
import { playScript } from '../../core/legacy/host/script.ts';
import { likenessWithin } from '../likeness.ts';
import { evalmesh } from './evalmesh.ts';

const FEATURES = join(PACKAGE_FOLDER, 'test', 'fixtures', 'features');
const PROGRAMS = ['lighting', 'textures', 'fragments', 'transfers', 'interpolation'];
const [SIDE, ACROSS] = [128, 4];
const SLOW = 400_000;

const sourceOf = (name) => join(FEATURES, `${name}.c`);
const cellsOf = (name) => /CELLS\(([^]*)\)/.exec(readFileSync(sourceOf(name), 'utf8'))[1].match(/\w+/g);
const readPng = (folder, name) => PNG.sync.read(readFileSync(join(folder, `${name}.png`)));

let folder;
let rendered;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'evalmesh-test-'));
  rendered = evalmesh(folder, 'render', ...PROGRAMS.map(sourceOf), '-o', '{name}.png');
}, SLOW);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** The picture that glReadPixels sees. The command's cache spares compiling again. */
async function paintedInSoftware(name) {
  const host = compileHost(diskCache(join(folder, '.cache/evalmesh/programs')));
  const executable = await compileProgram(
    { files: (await readProgram(sourceOf(name))).files, entry: `${name}.c` },
    host,
  );
  const { frames } = await playScript(executable, { events: [] }, String);
  const { width, height } = frames[0].window;
  const { color } = rasterize([sceneOfFrames(frames)], [0, 0, width, height]);
  const rows = Array.from({ length: height }, (_, y) => color.subarray(4 * width * y, 4 * width * (y + 1)));
  return { width, data: Buffer.concat(rows.reverse().map((row) => Uint8Array.from(row))) };
}

test('the programs run with no finding', () => {
  expect(rendered.status, rendered.stderr).toBe(0);
  expect(rendered.stderr).not.toContain('warning');
});

describe.each(PROGRAMS)('%s', (name) => {
  let pictures;
  beforeAll(async () => {
    pictures = [readPng(FEATURES, name), readPng(folder, name), await paintedInSoftware(name)];
  }, SLOW);

  test.each(cellsOf(name).map((cell, index) => [cell, index]))('%s looks as Mesa draws it', (cell, index) => {
    const [mesa, ...ours] = pictures;
    const box = [SIDE * (index % ACROSS), SIDE * Math.floor(index / ACROSS), SIDE, SIDE];
    // What is read back is not smoothed.
    for (const picture of cell.startsWith('smooth') ? ours.slice(0, 1) : ours)
      expect(likenessWithin(mesa, picture, box)).toBeGreaterThanOrEqual(0.95);
  });
});
