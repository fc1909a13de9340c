// Each mesa.png is the program's picture from Mesa 22.3, after its events.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { PACKAGE_FOLDER } from '../../cli/installation.ts';
import { scratchFolder } from '../scratch-folder.ts';

const PROGRAMS = join(PACKAGE_FOLDER, 'test', 'fixtures', 'programs');
const SLOW = 180_000;

const evalmesh = (cwd, ...words) =>
  spawnSync(process.execPath, [join(PACKAGE_FOLDER, 'dist', 'cli', 'main.js'), ...words], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, XDG_CACHE_HOME: join(cwd, '.cache') },
  });

/** Of the pixels off the background, the share that finds its colour in the other picture at most one pixel away. */
function shareFound({ data, width }, other, background) {
  const near = (at, pixels, there, slack) =>
    [0, 1, 2].every((c) => Math.abs(data[at + c] - pixels[there + c]) <= slack);
  const shifts = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => 4 * (y * width + x)));
  let [drawn, found] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    if (near(at, background, 0, 4)) continue;
    drawn++;
    if (shifts.some((shift) => near(at, other.data, at + shift, 16))) found++;
  }
  return found / drawn;
}

test.each(['lit-shell', 'pick-and-drag', 'waving-flag', 'windows-editor', 'wireframe-patch'])(
  '%s looks as Mesa draws it, with no finding',
  (name) => {
    const [at, script] = [scratchFolder({}), join(PROGRAMS, name, 'events')];
    const events = existsSync(script) ? readFileSync(script, 'utf8') : '';
    const { status, stderr } = evalmesh(at(), 'render', join(PROGRAMS, name), '-o', 'out.png', '--events', events);
    expect(status, stderr).toBe(0);
    expect(stderr).not.toContain('warning');
    const [mesa, ours] = [join(PROGRAMS, name, 'mesa.png'), at('out.png')].map((path) =>
      PNG.sync.read(readFileSync(path)),
    );
    expect([ours.width, ours.height]).toEqual([mesa.width, mesa.height]);
    expect(Math.min(shareFound(mesa, ours, mesa.data), shareFound(ours, mesa, mesa.data))).toBeGreaterThanOrEqual(0.95);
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
