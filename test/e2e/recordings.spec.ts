import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { measure } from '../samples.ts';
import { expect, test } from './harness.ts';

const TRACE = join(PACKAGE_FOLDER, 'test/fixtures/recordings/pyopengl.trace');
const isFloor = (red: number, green: number) => green > red + 50;

test('a recording is stepped through, captured and returned to', async ({ app }) => {
  await app.restart(TRACE);
  const { page } = app;
  const canvas = page.getByRole('application', { name: 'The recorded window' });
  const status = page.getByRole('region', { name: 'Recording' }).getByRole('status');
  await expect(status).toHaveText('Frame 2 of 0–2');
  await expect(page.getByRole('tabpanel', { name: 'Findings' })).toContainText('Bézier pieces');
  await expect.poll(async () => measure(await canvas.screenshot(), isFloor).share).toBeGreaterThan(0.05);
  await canvas.press('Home');
  await expect(status).toHaveText('Frame 0 of 0–2');
  await page.getByRole('button', { name: 'Next Frame' }).click();
  await expect(page.getByText('320 × 240 · ends at call 1867')).toBeVisible();

  await page.getByRole('tab', { name: 'Calls' }).click();
  await page.getByRole('searchbox', { name: 'Search calls' }).fill('glEvalMesh2');
  await page.getByRole('treeitem').first().click();
  await expect(page.getByRole('region', { name: 'State' })).toContainText(/GL_MAP2_VERTEX_\du: .*order/);
  await page.locator('.workbench-overlay circle').last().hover();
  await page.mouse.down();
  await page.mouse.move(600, 100);
  await page.mouse.up();
  await expect(page.getByRole('alert')).toContainText('There is no source for these numbers. Copy Array');

  await page.getByRole('button', { name: 'Capture Recorded Frame' }).click();
  expect(readFileSync(await app.save('frame.evalmesh'), 'utf8')).toMatch(/"kind": *"[\w-]*surface"/);
  await page.getByRole('button', { name: 'Return to Recording' }).click();
  await expect(status).toHaveText('Frame 1 of 0–2');
});
