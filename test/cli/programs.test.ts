// Each mesa.png is the program's picture from Mesa 22.3, after its events.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { likeness } from '../likeness.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { evalmesh } from './evalmesh.ts';

const PROGRAMS = join(PACKAGE_FOLDER, 'test', 'fixtures', 'programs');
const SLOW = 180_000;

test.each(['lit-shell', 'pick-and-drag', 'waving-flag', 'windows-editor', 'wireframe-patch'])(
  '%s looks as Mesa draws it, with no finding',
  (name) => {
    const [at, script] = [scratchFolder({}), join(PROGRAMS, name, 'events')];
    const events = existsSync(script) ? readFileSync(script, 'utf8') : '';
    const { status, stderr } = evalmesh(at(), 'render', join(PROGRAMS, name), '-o', 'out.png', '--events', events);
    expect(status, stderr).toBe(0);
    expect(stderr).not.toContain('warning');
    expect(likeness(join(PROGRAMS, name, 'mesa.png'), at('out.png'))).toBeGreaterThanOrEqual(0.95);
  },
  SLOW,
);

test(
  'check names the line of a map that is not enabled, and info measures a frame',
  () => {
    const map = 'GLfloat p[] = {0,0,0, 0,2,0, 3,0,0, 3,2,0};\nglMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, p);\n';
    const mesh = 'glMapGrid2f(4, 0, 1, 4, 0, 1); glEvalMesh2(GL_FILL, 0, 4, 0, 4);';
    const at = scratchFolder({ 'off.c': map + mesh, 'on.c': `${map}glEnable(GL_MAP2_VERTEX_3); ${mesh}` });
    expect(evalmesh(at(), 'check', 'off.c')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^off\.c:2: .*not enabled/),
    });
    expect(JSON.parse(evalmesh(at(), 'info', 'on.c', '--json').stdout)).toMatchObject({
      surfaces: 1,
      area: expect.closeTo(6),
    });
  },
  SLOW,
);

test(
  'a program gets its arguments and its console input',
  () => {
    const source = `int main(int argc, char **argv) { int a, b; scanf("%d %d", &a, &b); glutInit(&argc, argv);
printf("%d|%s|%s|%d|%d", argc, argv[1], argv[2], a + b, getchar() + getchar());
glutCreateWindow("t"); glRectf(0, 0, 1, 1); glFlush(); }`;
    const at = scratchFolder({ 'a.c': source, answers: '3\r\n4\r\n' });
    expect(evalmesh(at(), 'check', 'a.c', '--args', '-n "Bézier é é"', '--stdin', 'answers')).toMatchObject({
      status: 0,
      stderr: '3|-n|Bézier é é|7|9',
    });
    expect(evalmesh(at(), 'info', 'a.c', '--stdin', 'absent').stderr).toContain('absent: cannot be read');
  },
  SLOW,
);
