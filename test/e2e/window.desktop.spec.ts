// The real window, started with the flags that users get.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isCopper, measure } from '../samples.ts';
import type { DesktopApp } from './desktop-app.ts';
import { test } from './editor.ts';
import { expect, programPage, writeSource } from './program-page.ts';

const copperShare = async (locator) => measure(await locator.screenshot(), isCopper).share;

async function expectTeapotEverywhere(app: DesktopApp) {
  const { page } = app;
  const card = page.getByRole('button', { name: 'Utah teapot' });
  await expect.poll(() => copperShare(card), { message: 'the thumbnail', timeout: 45_000 }).toBeGreaterThan(0.02);
  await card.click();
  await expect.poll(() => copperShare(page.locator('.pane')), 'the viewport').toBeGreaterThan(0.03);
  await app.menu('File', 'Export');
  await page.getByLabel('Format').selectOption('PNG picture');
  const picture = await app.save('teapot.png', () => page.getByRole('button', { name: 'Export…' }).click());
  expect(measure(readFileSync(picture), isCopper).share, 'the exported picture').toBeGreaterThan(0.03);
}

test('thumbnails, the viewport and exported pictures are drawn', ({ desktop }) => expectTeapotEverywhere(desktop));

test('they are drawn by the system’s own driver too, which under Xvfb is llvmpipe', async ({ desktop }) => {
  desktop.extraFlags = ['--ignore-gpu-blocklist'];
  await desktop.restart();
  const driver = await desktop.page.evaluate(() => {
    const gl = new OffscreenCanvas(1, 1).getContext('webgl')!;
    return gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')!.UNMASKED_RENDERER_WEBGL);
  });
  test.skip(/SwiftShader/.test(driver) && !process.env.EVALMESH_REQUIRE_DESKTOP, 'This system has no GL driver.');
  expect(driver).not.toContain('SwiftShader');
  await expectTeapotEverywhere(desktop);
});

test('native menus take the chosen theme, and an item is chosen by keyboard', async ({ desktop, editor }) => {
  test.skip(process.platform !== 'linux', 'The keys are sent through X.');
  const menusAreDark = () => desktop.electron.evaluate(({ nativeTheme }) => nativeTheme.shouldUseDarkColors);
  await desktop.menu('View', 'Theme', 'Dark Theme');
  await expect.poll(menusAreDark).toBe(true);
  await desktop.menu('View', 'Theme', 'Light Theme');
  await expect.poll(menusAreDark).toBe(false);
  await desktop.menu('View', 'Shaded');
  await expect(async () => {
    await desktop.xdotool('key', '--delay', '300', 'Escape', 'Escape', 'alt+f', 'Home', 'Down', 'Up', 'Return');
    await expect(editor.pane).toBeVisible({ timeout: 3000 });
  }).toPass({ timeout: 30_000 });

  await desktop.electron.evaluate(({ clipboard }) => clipboard.writeText('0 0 0\n1 2 3\n4 5 6\n'));
  await desktop.xdotool('key', '--delay', '300', 'alt+e', 'p');
  await expect(editor.rows, 'Edit > Paste reads the system’s clipboard').toHaveCount(1, { timeout: 20_000 });
  await desktop.xdotool('key', '7');
  await expect(editor.pane, 'the keys go to the page again').toHaveAccessibleName('Top view', { timeout: 20_000 });
});

test('the middle button, which orbits, does not paste X’s selection', async ({ desktop, editor }) => {
  test.skip(process.platform !== 'linux', 'Only X has a selection.');
  await editor.run('New');
  await desktop.electron.evaluate(({ clipboard }) => clipboard.writeText('glRectf(0, 0, 1, 1);', 'selection'));
  const events = await desktop.page.evaluateHandle(() => {
    const types: string[] = [];
    for (const type of ['paste', 'mouseup']) addEventListener(type, () => types.push(type));
    return types;
  });
  await desktop.page.mouse.click(...(await editor.at(0, 0)), { button: 'middle' });
  expect(await events.jsonValue()).toEqual(['mouseup']);
});

test('a legacy program opens, is captured, saved and reopened', async ({ desktop, editor, folder }) => {
  test.slow();
  const source = readFileSync(join(import.meta.dirname, '../../assets/programs/lit-patch.c'));
  await desktop.restart(writeSource(folder, 'patch.c', source));
  await programPage(desktop.page).shows(isCopper, 0.1);
  await desktop.menu('Program', 'Capture Frame');
  await expect.poll(() => copperShare(editor.pane)).toBeGreaterThan(0.05);
  const captured = await desktop.pixels();
  const { path, scene } = await editor.save();
  expect(scene.objects.map(({ geometry }) => geometry.kind)).toContain('bezier-surface');
  await desktop.expectSaved();

  await desktop.restart(path);
  await expect.poll(() => copperShare(editor.pane)).toBeGreaterThan(0.05);
  expect((await desktop.pixels()) === captured, 'the pixels are the same').toBe(true);
});
