// Each trace is of the program beside it, with the folder taken out of its process name. Each picture is from
// `apitrace dump-images`, with Mesa 22.3.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { likeness } from '../likeness.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { evalmesh } from './evalmesh.ts';

const SLOW = 180_000;

function recordings() {
  const at = scratchFolder({ 'notes.trace': 'Not a recording.' });
  cpSync(join(PACKAGE_FOLDER, 'test', 'fixtures', 'recordings'), at(), { recursive: true });
  return at;
}

test(
  'a Qt and a Python program look as apitrace replays them',
  () => {
    const at = recordings();
    const { status, stderr } = evalmesh(at(), 'render', 'qt.trace', 'pyopengl.trace', '-o', 'out/{name}.png');
    expect(status, stderr).toBe(0);
    expect(stderr).toMatch(/pyopengl.trace: note: .*Bézier pieces/);
    evalmesh(at(), 'render', 'pyopengl.trace', '--frame', '1', '-o', 'out/pyopengl-1.png');
    for (const name of ['qt.png', 'pyopengl.png', 'pyopengl-1.png'])
      expect(likeness(at(name), at(`out/${name}`)), name).toBeGreaterThanOrEqual(0.95);
  },
  SLOW,
);

test(
  'a frame is measured and checked, and a wrong file or frame is named',
  () => {
    const at = recordings();
    expect(JSON.parse(evalmesh(at(), 'info', 'qt.trace', '--json').stdout).surfaces).toBe(1);
    expect(evalmesh(at(), 'check', 'qt.trace')).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/^qt.trace: note: .* \d+ calls are not supported.*glCreateShader \(\d+\)/),
    });
    const calls = JSON.parse(evalmesh(at(), 'calls', 'qt.trace', '--json').stdout);
    expect(calls.findLast(({ name }) => name === 'glCallList')).toMatchObject({ arguments: [1], line: 2385 });
    expect(evalmesh(at(), 'info', 'qt.trace', '--frame', '3').stderr).toContain('qt.trace: there is no frame 3');
    expect(evalmesh(at(), 'info', 'notes.trace').stderr).toContain('notes.trace: this is not an apitrace recording');
  },
  SLOW,
);
