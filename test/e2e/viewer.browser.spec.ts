import { expect } from '@playwright/test';
import { isCopper, measure } from '../samples.ts';
import { test } from './editor.ts';

test('an example opens from the gallery, and can be orbited, panned, zoomed and seen four ways', async ({
  app,
  editor,
}) => {
  const { page } = app;
  const card = page.getByRole('button', { name: 'Utah teapot' });
  await expect.poll(async () => measure(await card.screenshot(), isCopper).share).toBeGreaterThan(0.02);
  await card.click();
  await expect.poll(async () => measure(await editor.pane.screenshot(), isCopper).share).toBeGreaterThan(0.03);
  let last = await app.pixels();
  const expectChange = async () => {
    await expect.poll(() => app.pixels()).not.toBe(last);
    last = await app.pixels();
  };
  await editor.drag(await editor.at(0, 0), [80, 30], 'right');
  await expectChange();
  await page.keyboard.down('Shift');
  await editor.drag(await editor.at(0, 0), [40, 0], 'middle');
  await page.keyboard.up('Shift');
  await expectChange();
  await page.mouse.wheel(0, 200);
  await expectChange();
  await editor.press('4');
  await expect(page.locator('.pane-title')).toHaveText(['Perspective', 'Top', 'Front', 'Right']);
  const front = page.getByRole('application', { name: 'Front view' });
  await expect.poll(async () => measure(await front.screenshot(), isCopper).share).toBeGreaterThan(0.01);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});
