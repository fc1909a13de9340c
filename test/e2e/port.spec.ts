import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseTarGzip } from 'nanotar';
import { test } from './harness.ts';
import { expect, programPage, writeSource } from './program-page.ts';

test.slow();

const SAVED = ['index.html', 'src/main.ts', 'vendor/evalmesh.tgz'];

test('Port to TypeScript shows old and new side by side, and saves a project', async ({ app, folder }, { project }) => {
  mkdirSync(join(folder, 'program'));
  await app.open(
    writeSource(join(folder, 'program'), 'main.c', readFileSync('test/fixtures/programs/pick-and-drag/main.c')),
  );
  await programPage(app.page).reaches('Running');
  await app.page.getByRole('tab', { name: 'Project' }).click();
  await app.page.getByLabel('Arguments').fill('-n "two words"');
  await app.page.keyboard.press('Enter');
  await app.menu('Program', 'Port to TypeScript…');
  const dialog = app.page.getByRole('dialog', { name: 'Port to TypeScript' });
  await expect(dialog).toContainText('The original and the translation agree');
  await expect(dialog.getByLabel('Source of main.c')).toContainText('static GLfloat net[9][3];');
  await expect(dialog.getByLabel('Source of src/main.ts')).toContainText('const net = zeros(9, 3);');

  const saved = await app.save('web', () => dialog.getByRole('button', { name: 'Save Project…' }).click());
  await expect(dialog).toBeHidden();
  let main: string;
  if (project.name === 'electron') {
    for (const name of SAVED) await expect.poll(() => existsSync(join(saved, name))).toBe(true);
    main = readFileSync(join(saved, 'src/main.ts'), 'utf8');
  } else {
    const files = new Map((await parseTarGzip(readFileSync(saved))).map(({ name, text }) => [name, text]));
    expect([...files.keys()]).toEqual(expect.arrayContaining(SAVED.map((name) => `main-typescript/${name}`)));
    main = files.get('main-typescript/src/main.ts')!;
  }
  expect(main).toContain("run(main, { args: ['-n', 'two words'] });");
});
