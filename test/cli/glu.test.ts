// The picture beside each program is from Mesa 22.3's GLU and freeglut 3.4.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { likenessWithin } from '../likeness.ts';
import { evalmesh } from './evalmesh.ts';

const FIXTURES = join(PACKAGE_FOLDER, 'test', 'fixtures', 'glu');
/** Each program, and how many cells it has across and down. Each cell must match by itself. */
const PROGRAMS = [
  ['trimmed-nurbs', 1, 1],
  ['nurbs', 4, 2],
  ['callbacks', 2, 1],
  ['quadrics', 7, 4],
  ['solids', 6, 4],
  ['text', 1, 1],
];

let folder;
let rendered;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'evalmesh-test-'));
  rendered = evalmesh(folder, 'render', ...PROGRAMS.map(([name]) => join(FIXTURES, `${name}.c`)), '-o', '{name}.png');
}, 400_000);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the programs run with no finding', () => {
  expect(rendered.status, rendered.stderr).toBe(0);
  expect(rendered.stderr).not.toContain('warning');
});

test.each(PROGRAMS)(
  '%s looks as Mesa draws it',
  (name, across, down) => {
    const [mesa, ours] = [FIXTURES, folder].map((from) => PNG.sync.read(readFileSync(join(from, `${name}.png`))));
    const [width, height] = [mesa.width / across, mesa.height / down];
    for (let cell = 0; cell < across * down; cell++) {
      const box = [width * (cell % across), height * Math.floor(cell / across), width, height];
      expect.soft(likenessWithin(mesa, ours, box), `cell ${cell}`).toBeGreaterThanOrEqual(0.95);
    }
  },
  60_000,
);
