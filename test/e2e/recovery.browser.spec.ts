import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { circle, createObject, createScene, writeScene } from 'evalmesh';
import { test } from './editor.ts';
import { expect } from './harness.ts';

const countBackups = () =>
  new Promise((resolve) => {
    const opening = indexedDB.open('evalmesh-recovery');
    opening.onsuccess = () => {
      const counting = opening.result.transaction('backups').objectStore('backups').count();
      counting.onsuccess = () => resolve(counting.result);
    };
  });

test('unsaved changes outlive their tab, and names stay text', async ({ app, editor, folder }) => {
  const name = '<img src=x onerror="throw 1"><b>Ring</b>';
  const { files } = await writeScene(
    { ...createScene([createObject(circle(), { name })]), credit: name },
    'ring.evalmesh',
  );
  writeFileSync(join(folder, 'ring.evalmesh'), files[0].bytes);
  await app.restart(join(folder, 'ring.evalmesh'));
  await expect(editor.rows).toHaveCount(1);
  await app.menu('Add', 'Curve', 'Circle');
  await expect.poll(() => app.page.evaluate(countBackups)).toBe(1);

  await app.stop();
  // The closed tab's lock is released a moment later, and until then its backup is not an orphan.
  await expect(async () => {
    await app.restart();
    await expect(app.page.getByText('Unsaved changes were recovered.')).toBeVisible({ timeout: 10_000 });
  }).toPass();
  await expect(editor.rows).toHaveCount(2);
  await editor.rows.first().click();
  await expect(editor.rows.first()).toContainText(name);
  await expect(app.page.locator('img[src="x"]')).toHaveCount(0);
});
