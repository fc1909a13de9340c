import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { parseTarGzip } from 'nanotar';
import { expect, test } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';
import { evalmesh } from './evalmesh.ts';

const program = (body) => `#include <GL/glut.h>
void display(void) { glClear(GL_COLOR_BUFFER_BIT); ${body} glFlush(); }
int main(void) { glutCreateWindow("Test"); glutDisplayFunc(display); glutMainLoop(); }`;

test('port writes a project with its own copy of the package, and never into a folder that holds files', async () => {
  const at = scratchFolder({ 'main.c': program('glRectf(0, 0, 1, 1);'), 'diary.txt': 'private' });
  expect(evalmesh(at(), 'port', 'main.c', '-o', 'web')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('agree in 1 frame,'),
  });
  expect(JSON.parse(readFileSync(at('web/package.json'), 'utf8')).dependencies).toEqual({
    evalmesh: 'file:vendor/evalmesh.tgz',
  });
  const packed = (await parseTarGzip(readFileSync(at('web/vendor/evalmesh.tgz')))).map(({ name }) => name);
  expect(packed).toEqual(expect.arrayContaining(['package/dist/library/glut.js', 'package/dist/library/c.js']));
  expect(existsSync(at('web/public'))).toBe(false);

  const before = readdirSync(at());
  expect(evalmesh(at(), 'port', 'main.c', '-o', '.')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already holds files'),
  });
  expect(readdirSync(at())).toEqual(before);
});

test('port fails, and still writes the rest, where something is not translated', () => {
  const at = scratchFolder({ 'main.c': program('union { int i; float f; } u = {1};') });
  const { status, stdout } = evalmesh(at(), 'port', 'main.c', '-o', 'web');
  expect(status).toBe(1);
  expect(stdout).toContain('main.c:2: A union of different types is not translated.');
  expect(readFileSync(at('web/src/main.ts'), 'utf8')).toContain('gl.glFlush();');
});
