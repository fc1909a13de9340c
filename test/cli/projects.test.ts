// Each mesa.png is from Mesa 22.3. For the class, a GLUT main around its entry drew it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { likeness } from '../likeness.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { evalmesh } from './evalmesh.ts';

vi.setConfig({ testTimeout: 180_000 });

const fixture = (path) => join(PACKAGE_FOLDER, 'test', 'fixtures', 'projects', path);

test('a nested project looks as Mesa draws it, from a library’s source, its build file or its folder', () => {
  const at = scratchFolder({});
  const flags = ['--args', 'dune.txt', '--stdin', fixture('nested/answers')];
  const { status, stderr } = evalmesh(
    at(),
    'render',
    fixture('nested/libs/shapes/src/patch.cpp'),
    '-o',
    'a.png',
    ...flags,
  );
  expect([status, stderr]).toEqual([0, expect.stringContaining(`root is ${fixture('nested')}.`)]);
  expect(likeness(fixture('nested/mesa.png'), at('a.png'))).toBeGreaterThanOrEqual(0.95);
  for (const input of ['nested', 'nested/CMakeLists.txt'])
    expect(evalmesh(at(), 'check', fixture(input), ...flags)).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test('a class of a Qt application looks as Mesa draws it, with an entry', () => {
  const [at, hull] = [scratchFolder({}), fixture('class/src/Hull.cpp')];
  expect(evalmesh(at(), 'check', hull).stdout).toMatch(/main\.cpp:1: Qt .*apitrace.*--entry/);
  const entry = readFileSync(fixture('class/entry'), 'utf8');
  const { status, stderr } = evalmesh(at(), 'render', hull, '-o', 'a.png', '--entry', entry);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/Hull\.cpp:4: warning: opencv2\/opencv\.hpp/)]);
  expect(likeness(fixture('class/mesa.png'), at('a.png'))).toBeGreaterThanOrEqual(0.95);
});

test('another language is named', () => {
  const at = scratchFolder({ 'a.py': 'from OpenGL.GL import *', 'app/A.java': '' });
  expect(evalmesh(at(), 'check', 'a.py').stdout).toMatch(/^a\.py: Python .*apitrace/);
  expect(evalmesh(at(), 'info', 'app').stderr).toContain('Java');
});
