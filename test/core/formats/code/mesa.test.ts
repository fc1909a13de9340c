// Exported C, compiled by gcc and drawn by the system's OpenGL, against our own picture. Skipped without those tools.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_FOLDER } from '../../../../platform/installation.ts';
import { findCommand } from '../../../../platform/runtimes.ts';
import { measure } from '../../../../core/analysis/index.ts';
import { encodePng } from '../../../../core/formats/png.ts';
import { createScene } from '../../../../core/scene/create.ts';
import { likeness } from '../../../likeness.ts';
import { scratchFolder } from '../../../scratch-folder.ts';
import { cubeFaces, written } from '../meshes/kit.ts';
import { HOSTILE, SCENES } from './scenes.ts';

const STRICT = ['-Wall', '-Wextra', '-pedantic', '-Werror'];
const SIZE = { width: 400, height: 300 };
const SLOW = 300_000;

const hasCompiler = findCommand('gcc') !== undefined;
const hasGlut =
  hasCompiler &&
  findCommand('xvfb-run') &&
  spawnSync('gcc', ['-E', '-'], { input: '#include <GL/glut.h>' }).status === 0;

const run = (cwd, command, ...words) => execFileSync(command, words, { cwd, encoding: 'utf8', stdio: 'pipe' });
const evalmesh = (cwd, ...words) => run(cwd, process.execPath, join(PACKAGE_FOLDER, 'dist/cli/main.js'), ...words);

/** Draws each NAME.c to NAME.mesa.png. */
function drawWithMesa(at, names, size) {
  run(at(), 'gcc', '-c', join(PACKAGE_FOLDER, 'test/core/formats/code/save-frame.c'));
  for (const name of names) {
    const libraries = ['-lglut', '-lGLU', '-lGL'];
    run(
      at(),
      'gcc',
      '-std=c89',
      ...STRICT,
      '-DglutSwapBuffers=save_frame',
      `${name}.c`,
      'save-frame.o',
      '-o',
      name,
      ...libraries,
    );
  }
  const script = 'for name; do FRAME=$name.rgba ./$name || exit; done';
  run(at(), 'xvfb-run', '-a', '-s', '-screen 0 1024x768x24 -noreset', 'sh', '-c', script, 'sh', ...names);
  for (const name of names)
    writeFileSync(at(`${name}.mesa.png`), encodePng({ ...size, pixels: readFileSync(at(`${name}.rgba`)) }));
}

test.runIf(hasGlut)(
  'Mesa draws exported documents as we do',
  async () => {
    const [at, names] = [scratchFolder(), Object.keys(SCENES)];
    for (const name of names) {
      for (const file of [`${name}.c`, `${name}.evalmesh`])
        writeFileSync(at(file), (await written(SCENES[name], file, { size: SIZE })).bytes);
    }
    evalmesh(at(), 'render', ...names.map((name) => `${name}.evalmesh`), '-o', '{name}.png', '--size', '400x300');
    drawWithMesa(at, names, SIZE);
    for (const name of names)
      expect.soft(likeness(at(`${name}.mesa.png`), at(`${name}.png`)), name).toBeGreaterThanOrEqual(0.95);
  },
  SLOW,
);

test.runIf(hasGlut)(
  'Mesa draws an exported program as it drew the program itself',
  () => {
    const [at, program] = [scratchFolder(), join(PACKAGE_FOLDER, 'test/fixtures/programs/pick-and-drag')];
    evalmesh(at(), 'convert', program, '-o', 'again.c', '--events', readFileSync(join(program, 'events'), 'utf8'));
    const [, width, height] = /width = (\d+), height = (\d+)/.exec(readFileSync(at('again.c'), 'utf8')).map(Number);
    drawWithMesa(at, ['again'], { width, height });
    expect(likeness(join(program, 'mesa.png'), at('again.mesa.png'))).toBeGreaterThanOrEqual(0.95);
  },
  SLOW,
);

test.runIf(hasGlut)(
  'names stay text in C',
  async () => {
    const at = scratchFolder({ 'a.c': (await written(HOSTILE, 'a.c')).bytes });
    // The name holds a call that would end the program with a failure.
    expect(() => drawWithMesa(at, ['a'], HOSTILE.window)).not.toThrow();
  },
  SLOW,
);

test.runIf(hasCompiler)('the arrays of a header enclose the model’s volume', async () => {
  const at = scratchFolder({
    '3d cube.h': (
      await written({ ...createScene(cubeFaces(1, { name: HOSTILE.credit })), credit: HOSTILE.credit }, '3d cube.h')
    ).bytes,
    'main.c': `#include <stdio.h>
      #include "3d cube.h"
      #include "3d cube.h"
      int main(void) {
        double volume = 0, outward = 0;
        for (int i = 0; i < MODEL_3D_CUBE_INDEX_COUNT; i += 3) {
          const uint16_t *corner = model_3d_cube_indices + i;
          const float *a = model_3d_cube_vertices + 3 * corner[0], *n = model_3d_cube_normals + 3 * corner[0];
          const float *b = model_3d_cube_vertices + 3 * corner[1], *c = model_3d_cube_vertices + 3 * corner[2];
          for (int k = 0; k < 3; k++) {
            volume += a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]) / 6;
            outward += a[k] * n[k];
          }
        }
        printf("%d %.4f %.4f", MODEL_3D_CUBE_VERTEX_COUNT, volume, outward);
      }\n`,
  });
  run(at(), 'gcc', '-std=c99', ...STRICT, 'main.c');
  expect(run(at(), './a.out')).toBe('96 8.0000 108.0000');
});

test(
  'our own compiler takes exported C back, with the same area and no finding',
  async () => {
    const at = scratchFolder({ 'trims.c': (await written(SCENES.trims, 'trims.c')).bytes });
    const words = [join(PACKAGE_FOLDER, 'dist/cli/main.js'), 'info', 'trims.c', '--json'];
    const env = { ...process.env, XDG_CACHE_HOME: at('.cache') };
    const { stdout, stderr } = spawnSync(process.execPath, words, { cwd: at(), env, encoding: 'utf8' });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout).area).toBeCloseTo(measure(SCENES.trims.objects).area, 1);
  },
  SLOW,
);
