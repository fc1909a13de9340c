// Each picture is Mesa 22.3's: of the program itself with GLFW 3.3, SDL 1.2 or SDL 2 and real input, or of its GLUT twin.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { likeness } from '../likeness.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { evalmesh } from './evalmesh.ts';

const PICTURES = { 'glfw.c': 'glfw', 'sdl1.c': 'sdl1', 'sdl2.cpp': 'sdl2', 'win32.cpp': 'twin', 'glut.c': 'twin' };

test('the same events give Mesa’s picture under every toolkit', () => {
  const at = scratchFolder({});
  cpSync(join(PACKAGE_FOLDER, 'test', 'fixtures', 'toolkits'), at(), { recursive: true });
  const events = 'key:r special:101 drag:100,100,130,115';
  const { status, stderr } = evalmesh(
    at(),
    'render',
    ...Object.keys(PICTURES),
    '-o',
    'out/{name}.png',
    '--events',
    events,
  );
  expect(status, stderr).toBe(0);
  expect(stderr).not.toContain('warning');
  for (const [source, picture] of Object.entries(PICTURES)) {
    const drawn = at(`out/${source.split('.')[0]}.png`);
    expect(likeness(at(`${picture}.png`), drawn), source).toBeGreaterThanOrEqual(0.95);
  }
  expect(evalmesh(at(), 'convert', 'glfw.c', '-o', 'page.html').stderr).toContain('Promise Integration');
}, 180_000);
