// Ported programs, built as their owners would build them, against Mesa's pictures of the originals.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { build } from 'vite';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { likeness } from '../likeness.ts';
import { expect, test } from './harness.ts';

const FIXTURES = join(PACKAGE_FOLDER, 'test', 'fixtures');
const PROGRAMS = ['lit-shell', 'pick-and-drag', 'waving-flag', 'windows-editor', 'wireframe-patch'].map((name) => {
  const folder = join(FIXTURES, 'programs', name);
  const events = existsSync(join(folder, 'events')) ? readFileSync(join(folder, 'events'), 'utf8').trim() : '';
  return { name, input: folder, picture: join(folder, 'mesa.png'), events };
});
const TRIMMED = join(FIXTURES, 'glu', 'trimmed-nurbs');
PROGRAMS.push({ name: 'trimmed-nurbs', input: `${TRIMMED}.c`, picture: `${TRIMMED}.png`, events: '' });

function node(...words: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
}

async function play(page: Page, word: string) {
  const [x, y, toX = x, toY = y] = (word.match(/\d+/g) ?? []).map(Number);
  if (word === 'tick') await page.clock.runFor(16);
  else if (word.startsWith('key:')) await page.keyboard.press(word.slice('key:'.length));
  else {
    await page.mouse.move(x + 0.5, y + 0.5);
    await page.mouse.down();
    await page.mouse.move(toX + 0.5, toY + 0.5);
    await page.mouse.up();
  }
}

test.slow();

for (const { name, input, picture, events } of PROGRAMS) {
  test(`${name} ports, passes a strict tsc, and looks as Mesa draws it`, async ({ page, folder }) => {
    const root = join(folder, 'project');
    node('dist/cli/main.js', 'port', input, '-o', root, '--events', events);
    mkdirSync(join(root, 'node_modules'));
    symlinkSync(PACKAGE_FOLDER, join(root, 'node_modules', 'evalmesh'), 'junction');
    node(join('node_modules', '@typescript', 'native', 'bin', 'tsc'), '-p', root);
    await build({ root, configFile: false, logLevel: 'error', build: { minify: false } });

    await page.route('http://localhost/**', (route) =>
      route.fulfill({ path: join(root, 'dist', new URL(route.request().url()).pathname) }),
    );
    if (events.includes('tick')) {
      await page.clock.install({ time: 0 });
      await page.clock.pauseAt(1024);
    }
    await page.goto('http://localhost/index.html');
    for (const word of events.match(/\S+/g) ?? []) await play(page, word);
    const path = join(folder, 'shown.png');
    await expect
      .poll(async () => {
        await page.locator('canvas').screenshot({ path });
        return likeness(picture, path);
      })
      .toBeGreaterThanOrEqual(0.95);
  });
}
