import { readFileSync } from 'node:fs';
import { isCopper, measure, writeFlatPatch } from '../samples.ts';
import { expect, test } from './harness.ts';

test('the first example shows, and can be orbited, panned and zoomed', async ({ app }) => {
  const { page } = app;
  await expect
    .poll(async () => measure(await page.locator('canvas').screenshot(), isCopper).share)
    .toBeGreaterThan(0.03);
  const pictures = [await app.pixels()];
  for (const button of ['left', 'middle'] as const) {
    await page.mouse.move(400, 300);
    await page.mouse.down({ button });
    await page.mouse.move(480, 330);
    await page.mouse.up({ button });
    pictures.push(await app.pixels());
  }
  await page.mouse.wheel(0, 200);
  await expect.poll(() => app.pixels()).not.toBe(pictures.at(-1));
  expect(new Set(pictures).size).toBe(3);
});

test('grid steps are guarded, saved and reopened', async ({ app, folder }) => {
  const { page } = app;
  const steps = page.getByRole('slider', { name: 'Grid steps' });
  await app.open(writeFlatPatch(folder), () => app.menu('File', 'Open'));
  await expect(page.getByText('1 surface')).toBeVisible();
  await steps.fill('7');
  await app.answer('Cancel', () => app.menu('File', 'New'));
  const path = await app.save('flat.evalmesh');
  expect(JSON.parse(readFileSync(path, 'utf8')).objects[0].sampling.steps).toEqual([7, 7]);
  await app.menu('File', 'New');
  await expect(steps).toBeHidden();
  await app.open(path);
  await expect(steps).toHaveValue('7');
});

test('a dropped file opens', async ({ app: { page }, folder }) => {
  // Only a file input can give a test a File that stands for one on disk.
  const input = await page.evaluateHandle(() => Object.assign(document.createElement('input'), { type: 'file' }));
  await input.evaluate((element) => document.body.append(element));
  await input.setInputFiles(writeFlatPatch(folder));
  await input.evaluate(({ files }) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(files![0]);
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  });
  await expect(page.getByText('1 surface')).toBeVisible();
});
