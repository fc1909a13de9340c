// Exported pages, opened from disk, and the porting guide's program in both its languages.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { build } from 'vite';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { isCopper, measure, writeFlatPatch } from '../samples.ts';
import { expect, test } from './harness.ts';

function exportPage(input: string, output: string) {
  const { status, stderr } = spawnSync(process.execPath, ['dist/cli/main.js', 'convert', input, '-o', output], {
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  return stderr;
}

function write(folder: string, name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function visit(page: Page, path: string) {
  const faults: string[] = [];
  const url = pathToFileURL(path).href;
  page.on('request', (request) => request.url() !== url && faults.push(request.url()));
  page.on('pageerror', ({ message }) => faults.push(message));
  await page.goto(url);
  return faults;
}

const shoot = (page: Page) => page.locator('canvas').screenshot({ style: 'canvas { outline: 0 }' });
const pixels = async (page: Page) => PNG.sync.read(await shoot(page)).data;

async function pixelsAfter(page: Page, action: () => Promise<unknown>) {
  const before = await pixels(page);
  await action();
  await expect.poll(async () => (await pixels(page)).equals(before)).toBe(false);
  return pixels(page);
}

async function drag(page: Page, from: number, to: number) {
  const { x, y } = (await page.locator('canvas').boundingBox())!;
  await page.mouse.move(x + from, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + to, y + 100);
  await page.mouse.up();
}

test('a scene’s page is a viewer, in which names stay text', async ({ page, folder }) => {
  exportPage(writeFlatPatch(folder), join(folder, 'flat.evalmesh'));
  const credit = '</script><!-- <b>Ann & Bo</b>';
  const scene = { ...JSON.parse(readFileSync(join(folder, 'flat.evalmesh'), 'utf8')), credit };
  exportPage(write(folder, 'flat.evalmesh', JSON.stringify(scene)), join(folder, 'flat.html'));
  const faults = await visit(page, join(folder, 'flat.html'));
  await expect(page.getByText(credit)).toBeVisible();
  expect(measure(await shoot(page), isCopper).share).toBeGreaterThan(0.03);
  const first = await pixels(page);
  await pixelsAfter(page, () => drag(page, 100, 160));
  await pixelsAfter(page, () => page.mouse.wheel(0, 200));
  expect((await pixelsAfter(page, () => page.keyboard.press('Home'))).equals(first)).toBe(true);
  expect(faults).toEqual([]);
});

test('a program’s page has its console, timers and data files, and no other file', async ({ page, folder }) => {
  write(folder, 'level1.txt', '42');
  write(folder, 'diary.txt', 'private');
  const source = `#include <GL/glut.h>
    int n, value; char name[20];
    void ring(int left) { if (left) glutTimerFunc(5, ring, left - 1); else { printf("rang %d\\n", value); exit(0); } }
    int main() {
      printf("Level? "); scanf("%d", &n);
      sprintf(name, "level%d.txt", n); fscanf(fopen(name, "r"), "%d", &value);
      glutCreateWindow("Bell"); ring(3); glutMainLoop();
    }`;
  const warnings = exportPage(write(folder, 'main.c', source), join(folder, 'bell.html'));
  expect(warnings).toMatch(/built into the page: level1.txt \(1\)\n.*does not name \(1\)/);
  expect(readFileSync(join(folder, 'bell.html'), 'utf8')).not.toContain('diary');
  page.on('dialog', (dialog) => dialog.accept(dialog.message() === 'Level? ' ? '1' : '0'));
  const faults = await visit(page, join(folder, 'bell.html'));
  await expect(page.getByRole('log')).toContainText('Level? 1 rang 42 The program has ended.');
  expect(faults).toEqual([]);
});

test('the porting guide’s program draws the same in C and in TypeScript', async ({ page, folder }) => {
  const guide = readFileSync('docs/porting.md', 'utf8');
  const [c, typescript] = [/```c\n(.*?)```/s, /```ts browser\n(.*?)```/s].map((block) => block.exec(guide)![1]);
  exportPage(write(folder, 'main.c', c), join(folder, 'c.html'));

  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(PACKAGE_FOLDER, join(folder, 'node_modules/evalmesh'), 'junction');
  const entry = write(folder, 'main.mts', typescript);
  const tsc = join(PACKAGE_FOLDER, 'node_modules/@typescript/native/bin/tsc');
  execFileSync(process.execPath, [tsc, '--noEmit', '--strict', '--skipLibCheck', '--module', 'preserve', entry], {
    cwd: folder,
    stdio: 'inherit',
  });
  const lib = { entry, name: 'port', fileName: () => 'port.js', formats: ['iife' as const] };
  await build({ configFile: false, root: folder, logLevel: 'error', build: { lib } });
  write(
    folder,
    'ts.html',
    '<!doctype html><meta charset="utf-8"><canvas></canvas><script src="dist/port.js"></script>',
  );

  async function walk(name: string) {
    await visit(page, join(folder, name));
    await expect.poll(async () => measure(await shoot(page), (red) => red > 80).share).toBeGreaterThan(0.1);
    return [
      await pixels(page),
      await pixelsAfter(page, () => drag(page, 100, 201)),
      await pixelsAfter(page, () => page.keyboard.press('f')),
      await pixelsAfter(page, async () => {
        await page.locator('canvas').click({ button: 'right' });
        await page.getByRole('menuitem', { name: 'Lines' }).click();
      }),
    ];
  }
  const [original, port] = [await walk('c.html'), await walk('ts.html')];
  expect(port.map((picture, index) => picture.equals(original[index]))).toEqual([true, true, true, true]);

  await page.addStyleTag({ content: 'canvas { width: 900px; height: 300px }' });
  const share = async () => measure(await shoot(page), (red) => red > 40).share;
  const lit = port[3].filter((value, index) => index % 4 === 0 && value > 40).length;
  await expect.poll(async () => ((await share()) * 900 * 300) / lit, 'reshaped, and not stretched').toBeCloseTo(1, 1);
});
