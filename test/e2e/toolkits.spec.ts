import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { test } from './harness.ts';
import { expect, programPage, writeSource } from './program-page.ts';

const fixture = (name: string) => readFileSync(join(PACKAGE_FOLDER, 'test/fixtures/toolkits', name), 'utf8');
const whole = (name: string) => fixture(name).replace('#include "patch.h"', fixture('patch.h'));
const isYellow = (red: number, green: number, blue: number) => red > 90 && green > 0.9 * red && blue < 0.5 * red;

test.slow();

for (const name of ['glfw.c', 'win32.cpp']) {
  test(`${name} runs live, takes keys and ends`, async ({ app, folder }, { project }) => {
    test.skip(project.name === 'electron', 'Nothing here depends on the host.');
    const { page } = app;
    const { canvas, log, reaches, shows } = programPage(page);
    await app.open(writeSource(folder, name, whole(name)));
    await expect(page.getByText('Patch · 320 × 240')).toBeVisible();
    await canvas.press('w');
    await expect(log).toHaveText('typed w');
    await shows(isYellow, 0.005);
    await canvas.press('Escape');
    await reaches('Ended');
  });
}

test('the time limit spares a loop that polls, and stops it once it hangs', async ({ app, folder }, { project }) => {
  test.skip(project.name === 'electron', 'Nothing here depends on the host.');
  const { page } = app;
  const { canvas, log, findings, reaches } = programPage(page);
  const timed = whole('glfw.c').replace(
    'glfwPollEvents();',
    '$& static int told; if (glfwGetTime() > 16 && !told++) puts("alive");',
  );
  await app.open(writeSource(folder, 'timed.c', timed));
  await expect(log).toHaveText('alive');
  await canvas.press('h');
  await reaches('Failed');
  await expect(findings).toContainText('time limit');
});

test('an exported page runs a program’s own loop, or says that the browser cannot', async ({ app, folder }, {
  project,
}) => {
  test.skip(project.name === 'electron', 'Pages are for browsers.');
  const [source, output] = [writeSource(folder, 'sdl2.cpp', whole('sdl2.cpp')), join(folder, 'sdl2.html')];
  execFileSync(process.execPath, [join(PACKAGE_FOLDER, 'dist/cli/main.js'), 'convert', source, '-o', output]);
  const { page } = app;
  const { canvas, log, shows } = programPage(page);
  await page.goto(pathToFileURL(output).href);
  await expect(page).toHaveTitle('Patch');
  await canvas.press('w');
  await shows(isYellow, 0.005);
  await canvas.press('Escape', { delay: 500 });
  await expect(log).toContainText('typed w The program has ended.');

  await page.addInitScript(() => Reflect.deleteProperty(WebAssembly, 'Suspending'));
  await page.reload();
  await expect(log).toContainText('this browser cannot run');
});
