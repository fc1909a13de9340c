import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from './harness.ts';
import { expect, programPage, writeSource } from './program-page.ts';

test.slow();

test('Port to TypeScript shows old and new side by side, and saves a project', async ({ desktop: app, folder }) => {
  mkdirSync(join(folder, 'program'));
  await app.open(
    writeSource(join(folder, 'program'), 'main.c', readFileSync('test/fixtures/programs/pick-and-drag/main.c')),
  );
  await programPage(app.page).reaches('Running');
  await app.menu('Program', 'Port to TypeScript…');
  const dialog = app.page.getByRole('dialog', { name: 'Port to TypeScript' });
  await expect(dialog).toContainText('The original and the translation agree');
  await expect(dialog.getByLabel('Source of main.c')).toContainText('static GLfloat net[9][3];');
  await expect(dialog.getByLabel('Source of src/main.ts')).toContainText('const net = zeros(9, 3);');

  await app.save('web', () => dialog.getByRole('button', { name: 'Save Project…' }).click());
  await expect(dialog).toBeHidden();
  for (const name of ['index.html', 'src/main.ts', 'vendor/evalmesh.tgz'])
    await expect.poll(() => existsSync(join(folder, 'web', name))).toBe(true);
});
