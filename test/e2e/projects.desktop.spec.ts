// A class in a project's subfolder, with an entry.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { test } from './harness.ts';
import { expect, programPage } from './program-page.ts';

test.slow();

test('a class opens with consent to its root, lists its functions, and runs an entry', async ({
  desktop: app,
  folder,
}) => {
  const root = join(folder, 'boat');
  cpSync(join(PACKAGE_FOLDER, 'test', 'fixtures', 'projects', 'class'), root, { recursive: true });
  await app.answer('Use the Whole Project', () => app.open(join(root, 'src', 'Hull.cpp')));
  const { page } = app;
  await expect(page.getByLabel('Project root')).toHaveText(root);
  const functions = page.getByRole('group', { name: 'Functions that reach evaluator calls' }).getByRole('button');
  await expect(functions).toHaveText([/^Hull::draw/, /^Hull::map/]);
  const entry = page.getByRole('textbox', { name: 'Entry' });
  await expect(entry).toHaveValue('static Hull object(1);\nobject.draw(10);');
  await entry.fill('Hull(3).draw(12);');
  await entry.press('ControlOrMeta+Enter');
  await programPage(page).shows((red, _green, blue) => red > 2 * blue + 50, 0.01);
  expect(await app.isDirty()).toBe(false);
});
