import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { evalmesh } from './evalmesh.ts';

const SOURCE = readFileSync(join(PACKAGE_FOLDER, 'test/fixtures/programs/lit-shell/main.c'));

test('a program’s calls are listed to its last frame, and its export has its names', { timeout: 180_000 }, () => {
  const at = scratchFolder({ 'shell.c': SOURCE });
  const calls = JSON.parse(evalmesh(at(), 'calls', 'shell.c', '--json', '--events', 'key:r').stdout);
  expect(calls[0].name).toBe('glutInit');
  expect(calls.findLast(({ name }) => name === 'glRotatef')).toEqual({
    name: 'glRotatef',
    arguments: [35, 0, 1, 0],
    file: 'shell.c',
    line: 15,
  });
  expect(evalmesh(at(), 'calls', 'shell.c').stdout).toMatch(/^shell.c:53: {3}glEvalMesh2\(GL_FILL, 0, 24, 0, 12\)$/m);
  evalmesh(at(), 'convert', 'shell.c', '-o', 'shell.obj');
  expect(readFileSync(at('shell.obj'), 'utf8')).toMatch(/^[og] net$/m);
});
