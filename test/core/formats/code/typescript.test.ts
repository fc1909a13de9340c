// Exported modules, checked by tsc against the built library, and run.
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_FOLDER } from '../../../../platform/installation.ts';
import { likeness } from '../../../likeness.ts';
import { scratchFolder } from '../../../scratch-folder.ts';
import { written } from '../meshes/kit.ts';
import { HOSTILE, SCENES } from './scenes.ts';

const SAVE = `import { writeFileSync } from 'node:fs';
import { createContext, writeScene } from 'evalmesh';
for (const name of process.argv.slice(2)) {
  const { draw, scene } = await import(\`./\${name}.js\`);
  const gl = createContext();
  draw(gl);
  for (const { message } of gl.diagnostics()) console.log(name, message);
  writeFileSync(\`\${name}-again.evalmesh\`, (await writeScene(scene, 'a.evalmesh')).files[0].bytes);
}`;

test('modules pass a strict tsc, draw with no finding, and rebuild scenes that look the same', async () => {
  const at = scratchFolder({ 'package.json': '{ "type": "module" }', 'save.js': SAVE });
  mkdirSync(at('node_modules'));
  symlinkSync(PACKAGE_FOLDER, at('node_modules/evalmesh'), 'junction');
  const scenes = { ...SCENES, hostile: HOSTILE };
  const names = Object.keys(scenes);
  for (const name of names) {
    for (const file of [`${name}.ts`, `${name}.evalmesh`])
      writeFileSync(at(file), (await written(scenes[name], file)).bytes);
  }
  const node = (...words) => spawnSync(process.execPath, words, { cwd: at(), encoding: 'utf8' });
  const strict = [
    '--strict',
    '--noUnusedLocals',
    '--noUnusedParameters',
    '--noUncheckedIndexedAccess',
    '--module',
    'nodenext',
  ];
  const tsc = join(PACKAGE_FOLDER, 'node_modules/@typescript/native/bin/tsc');
  expect(node(tsc, ...strict, ...names.map((name) => `${name}.ts`))).toMatchObject({ stdout: '', status: 0 });
  expect(node('save.js', ...names)).toMatchObject({ stdout: '', stderr: '', status: 0 });

  const pairs = Object.keys(SCENES).map((name) => [name, `${name}-again`]);
  const inputs = pairs.flat().map((name) => `${name}.evalmesh`);
  expect(
    node(join(PACKAGE_FOLDER, 'dist/cli/main.js'), 'render', ...inputs, '-o', '{name}.png', '--size', '200x150').status,
  ).toBe(0);
  for (const [name, again] of pairs)
    expect.soft(likeness(at(`${name}.png`), at(`${again}.png`)), name).toBeGreaterThanOrEqual(0.95);
}, 300_000);

test('a patch file becomes one named array and a loop', async () => {
  const { text, warnings } = await written(SCENES.teapot, 'teapot.ts');
  expect(text).toContain(
    'for (const item of patchPoints) {\n    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 12, 4, 0, 1, 3, 4, item);',
  );
  expect(text.match(/glEvalMesh2\(/g)).toHaveLength(1);
  expect(warnings).toEqual([]);
});

test('what OpenGL cannot take as it is, is counted', async () => {
  expect((await written(SCENES.formula, 'a.ts')).warnings).toEqual([
    expect.stringMatching(/written as vertices \(1\)/),
  ]);
  expect((await written(SCENES.trims, 'a.ts')).warnings).toEqual([expect.stringMatching(/written as polylines \(1\)/)]);
});
