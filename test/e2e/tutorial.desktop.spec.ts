// Follows docs/tutorial.md, with its own code.
import { readFileSync } from 'node:fs';
import { isCopper } from '../samples.ts';
import { test } from './editor.ts';
import { expect, programPage, writeSource } from './program-page.ts';

test('the tutorial’s program is fixed, captured, edited and exported', async ({ desktop, editor, folder }) => {
  test.slow();
  const [program, fix] = [...readFileSync('docs/tutorial.md', 'utf8').matchAll(/```c\n(.*?)```/gs)].map(
    ([, code]) => code,
  );
  const path = writeSource(folder, 'patch.c', program);
  await desktop.restart(path);
  const { page } = desktop;
  const { findings, reaches, shows } = programPage(page);
  await findings.getByRole('button', { name: /Call glEnable\(GL_AUTO_NORMAL/ }).click();
  await page.keyboard.insertText(fix);
  await editor.press('ControlOrMeta+s');
  await expect(findings).toContainText('No errors');
  await reaches('Running');
  await shows(isCopper, 0.1);
  expect(readFileSync(path, 'utf8')).toContain(`${fix}glEvalMesh2`);

  await page.getByRole('button', { name: 'Capture Frame' }).click();
  await editor.rows.first().click();
  await desktop.menu('View', 'Frame All');
  await page.getByRole('tab', { name: 'OpenGL call' }).click();
  const code = page.getByRole('region', { name: 'C code' });
  const before = await code.innerText();
  await desktop.pixels();
  const handles = await editor.handles();
  expect(handles).toHaveLength(16);
  await editor.drag(handles[0], [0, -40]);
  await expect.poll(() => code.innerText()).not.toBe(before);

  await editor.press('ControlOrMeta+e');
  const format = page.getByLabel('Format');
  await format.selectOption({ label: await format.getByRole('option', { name: '(.glb)' }).innerText() });
  const model = await desktop.save('patch.glb', () => page.getByRole('button', { name: 'Export…' }).click());
  expect(readFileSync(model, 'latin1')).toMatch(/^glTF.*"POSITION"/s);
});
