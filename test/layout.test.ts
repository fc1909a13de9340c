import { expect, test } from 'vitest';
import { layoutViolations } from '../scripts/layout.ts';
import { scratchFolder } from './scratch-folder.ts';

const importsType = (...paths) => paths.map((path, i) => `import type { T as T${i} } from '${path}';`).join('\n');
const violationsOf = (files) => layoutViolations(scratchFolder(files)(), ['.']);

test('a circle of types is refused, also through a component', async () => {
  expect(
    await violationsOf({ 'a.ts': importsType('./b.tsx'), 'b.tsx': `${importsType('./a.ts')} const b = <b id="b" />;` }),
  ).toEqual(['a.ts → b.tsx: in a circle', 'b.tsx → a.ts: in a circle']);
});

test('two folders may not import each other, even where no files do', async () => {
  const files = { 'x/a/1.ts': importsType('../b/in/1.ts'), 'x/b/in/1.ts': '', 'x/b/2.ts': importsType('../a/2.ts') };
  expect(await violationsOf({ ...files, 'x/a/2.ts': '' })).toEqual([
    'x/a/ → x/b/: in a circle (x/a/1.ts → x/b/in/1.ts)',
    'x/b/ → x/a/: in a circle (x/b/2.ts → x/a/2.ts)',
  ]);
});

test('a subfolder may stand between two files of its parent', async () => {
  const files = { 'index.ts': importsType('./a/1.ts'), 'a/1.ts': importsType('../types.ts'), 'types.ts': '' };
  expect(await violationsOf(files)).toEqual([]);
});

test('an import that runs upward is refused', async () => {
  expect(
    await violationsOf({ 'core/scene/a.ts': importsType('../mesh/b.ts', 'node:fs'), 'core/mesh/b.ts': '' }),
  ).toEqual([
    'core/scene/a.ts → core/mesh/b.ts: a higher layer of the core',
    'core/scene/a.ts → fs: a browser has no Node',
  ]);
});
