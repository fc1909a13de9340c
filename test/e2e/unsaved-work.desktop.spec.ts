// Ways in which a user's text or scene could be lost.
import { readFileSync, writeFileSync } from 'node:fs';
import { isCopper } from '../samples.ts';
import { test } from './editor.ts';
import { expect, programPage, writeSource } from './program-page.ts';

const square = (note: string) => `/* ${note} */\nglColor3f(1, .5, 0);\nglRectf(10, 10, 20, 20);\n`;

test.slow();

test('source edits outlive a capture and a kill, and are asked about before they are dropped', async ({
  desktop,
  editor,
  folder,
}) => {
  const path = writeSource(folder, 'square.c', square('saved'));
  await desktop.open(path);
  await programPage(desktop.page).shows(isCopper, 0.1);
  await programPage(desktop.page).replaceSource(square('edited'));
  await desktop.menu('Program', 'Capture Frame');
  await expect(editor.rows).toHaveCount(1, { timeout: 30_000 });
  await expect.poll(() => desktop.backup()).toMatch(/"format": ?"evalmesh"/);

  await desktop.restart();
  await expect(editor.rows).toHaveCount(1);
  await desktop.answer('Don’t Save', () => desktop.menu('Program', 'Return to Program'));
  const { source, shows } = programPage(desktop.page);
  await expect(source).toContainText('edited');

  await shows(isCopper, 0.1);
  await desktop.menu('Program', 'Capture Frame');
  await expect(editor.rows).toHaveCount(1);
  await editor.save();
  await expect.poll(() => desktop.title()).toMatch(/^• scene-1/);
  await desktop.answer('Save', () => desktop.menu('File', 'New'));
  await expect.poll(() => readFileSync(path, 'utf8')).toBe(square('edited'));
});

test('a pasted program is recovered after a kill during its capture', async ({ desktop, editor }) => {
  await desktop.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), square('pasted'));
  await editor.press('ControlOrMeta+v');
  await programPage(desktop.page).shows(isCopper, 0.1);
  await expect.poll(() => desktop.backup(), { timeout: 20_000 }).toContain('pasted');
  await desktop.menu('Program', 'Capture Frame');
  await expect.poll(() => desktop.backup()).toMatch(/"format": ?"evalmesh"/);
  await desktop.restart();
  await expect(editor.rows).toHaveCount(1);
  await desktop.answer('Don’t Save', () => desktop.menu('Program', 'Return to Program'));
  await expect(programPage(desktop.page).source).toContainText('pasted');
});

test('pasting over the source edits it, and saving under a conflict asks first', async ({ desktop, folder }) => {
  const { page } = desktop;
  const long = (note: string) => square(note).repeat(40);
  const path = writeSource(folder, 'square.c', long('saved'));
  await desktop.open(path);
  const { source } = programPage(page);
  const questions = await desktop.electron.evaluateHandle(({ dialog }) => {
    const asked: string[] = [];
    dialog.showMessageBox = async (_window, { message, cancelId }) => {
      asked.push(message);
      return { response: cancelId };
    };
    return asked;
  });
  for (const text of [square('first'), long('second'), square('mine')]) {
    await desktop.electron.evaluate(({ clipboard }, copied) => clipboard.writeText(copied), text);
    await source.press('ControlOrMeta+a');
    await source.press('ControlOrMeta+v');
    await expect(source).toContainText(text.split('\n')[0]);
    await expect.poll(() => desktop.title(), { timeout: 20_000 }).toMatch(/^• square.c/);
  }
  expect(await questions.jsonValue(), 'the app’s own Paste would ask to replace the document').toEqual([]);

  writeSource(folder, 'square.c', square('theirs'));
  const banner = page.getByText('Another program has changed square.c');
  await expect(banner).toBeVisible();
  await desktop.answer('Cancel', () => source.press('ControlOrMeta+s'));
  expect(readFileSync(path, 'utf8')).toBe(square('theirs'));
  await desktop.answer('Overwrite', () => source.press('ControlOrMeta+s'));
  await expect(banner).toBeHidden();
  expect(readFileSync(path, 'utf8')).toBe(square('mine'));
});

test('a clean scene follows its file, an edited one does not, and a menu’s Save takes a typed value', async ({
  desktop,
  editor,
}) => {
  const { page } = desktop;
  await editor.run('New', 'Circle');
  const { path } = await editor.save();
  await expect.poll(() => desktop.isDirty()).toBe(false);
  const saved = readFileSync(path, 'utf8');
  const renameOnDisk = (name: string) => writeFileSync(path, saved.replace('"Circle"', `"${name}"`));
  // The watcher starts a moment after the save.
  await expect(async () => {
    renameOnDisk('Ring');
    await expect(editor.rows).toHaveText(['Ring'], { timeout: 3000 });
  }).toPass({ timeout: 30_000 });
  expect(await desktop.isDirty()).toBe(false);

  await editor.run('Torus');
  renameOnDisk('Hoop');
  await expect(page.getByRole('alert')).toContainText('Another program has changed');
  await expect(editor.rows).toHaveText(['Ring', 'Torus']);
  await page.getByRole('textbox', { name: 'Position X' }).fill('12.5');
  await desktop.answer('Overwrite', () => desktop.menu('File', 'Save'));
  await expect.poll(() => JSON.parse(readFileSync(path, 'utf8')).objects[1]?.transform?.[12]).toBe(12.5);
});
