import { join } from 'node:path';
import { writeFlatPatch } from '../samples.ts';
import { expect, test } from './harness.ts';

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

test('a file on the command line that cannot be read is named', async ({ app, folder }) => {
  await app.restart(join(folder, 'missing.bpt'));
  await expect(app.page.getByRole('alert')).toContainText('missing.bpt');
});
