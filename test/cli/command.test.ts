// Runs the built command, with no display.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { PACKAGE_FOLDER } from '../../platform/installation.ts';
import { isCopper, measure, writeFlatPatch } from '../samples.ts';
import { scratchFolder } from '../scratch-folder.ts';

const MAIN = join(PACKAGE_FOLDER, 'dist', 'cli', 'main.js');
const NO_DISPLAY = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };

function setUp(files = {}, env = {}) {
  const at = scratchFolder(files);
  writeFlatPatch(at());
  const options = {
    cwd: at(),
    env: { ...NO_DISPLAY, XDG_CACHE_HOME: at('.cache'), ...env },
    encoding: 'utf8',
  } as const;
  const evalmesh = (line: string) =>
    spawnSync(process.execPath, ['--max-old-space-size=512', MAIN, ...line.split(' ')], options);
  return { at, evalmesh };
}

test('info measures a patch, before and after conversion', () => {
  const { evalmesh } = setUp();
  expect(evalmesh('info flat.bpt').stdout).toMatch(/^area +6$/m);
  expect(evalmesh('convert flat.bpt -o new/flat.evalmesh').status).toBe(0);
  const described = JSON.parse(evalmesh('info new/flat.evalmesh --json').stdout);
  expect(described).toMatchObject({ curves: 0, surfaces: 1, area: expect.closeTo(6, 9), volume: null });
  expect(described.bounds.max).toEqual([3, 2, 0].map((x) => expect.closeTo(x, 9)));
});

test('convert goes on past a bad input, heeds a tolerance, and warns of what it leaves out', () => {
  const { at, evalmesh } = setUp({
    'path.csv': '0,0,0\n1,1,0\n2,0,0\n',
    'dome.bpt': '1\n2 1\n0 0 0\n1 0 1\n2 0 0\n0 1 0\n1 1 1\n2 1 0\n',
  });
  const { status, stderr } = evalmesh('convert path.csv flat.bpt -o out/{name}.stl');
  expect([status, readdirSync(at('out'))]).toEqual([1, ['flat.stl']]);
  expect(stderr).toMatch(/STL holds only faces[^]*1 written, 1 failed/);
  const [coarse, fine] = [0.1, 0.001].map((tolerance) => {
    evalmesh(`convert dome.bpt -o dome.stl --tolerance ${tolerance}`);
    return readFileSync(at('dome.stl')).readUInt32LE(80);
  });
  expect(fine).toBeGreaterThan(5 * coarse);
  expect(evalmesh('convert flat.bpt -o flat.svg').stderr).toBe(
    'flat.svg: warning: filled objects, drawn as wireframes (1)\n',
  );
  expect(evalmesh('convert flat.bpt -o deep/flat.obj').status).toBe(0);
  expect(readdirSync(at('deep'))).toEqual(['flat.mtl', 'flat.obj']);
});

test('render goes on past a bad input', () => {
  const { at, evalmesh } = setUp({ 'bad.bpt': '1\n3 3\n0 0\n' });
  const { status, stderr } = evalmesh('render flat.bpt bad.bpt flat.bpt -o out --size 300x200');
  expect([status, readdirSync(at('out'))]).toEqual([1, ['flat-2.png', 'flat.png']]);
  expect(stderr).toMatch(/\[2\/3\].*\nevalmesh: bad\.bpt:\d[^]*2 written, 1 failed/);
  expect(measure(readFileSync(at('out/flat.png')), isCopper).share).toBeGreaterThan(0.05);
  expect(measure(readFileSync(at('out/flat-2.png')), isCopper)).toMatchObject({ width: 300, height: 200 });
});

test.runIf(process.platform !== 'win32')(
  'a program reaches nothing outside its project',
  () => {
    // The repository bounds the project, which an include could otherwise widen.
    const { at, evalmesh } = setUp({ 'private.h': 'int secret;', 'demo/own.h': 'int own;', 'demo/.git/HEAD': '' });
    symlinkSync(at('private.h'), at('demo/link.h'));
    symlinkSync(at(), at('demo/up'));
    const names = ['own.h', '../private.h', at('private.h'), 'link.h', 'up/private.h'].map((name) =>
      JSON.stringify(name),
    );
    writeFileSync(
      at('demo/main.c'),
      `#include <stdio.h>
    ${names.map((name, i) => `#if __has_include(${name})\n#include ${name}\n#define SEEN_${i} 1\n#else\n#define SEEN_${i} 0\n#endif`).join('\n')}
    int main(void) { ${names.map((name, i) => `printf("%d%d ", SEEN_${i}, !!fopen(${name}, "r"));`).join(' ')} }`,
    );
    expect(evalmesh('check demo/main.c').stderr).toContain('11 00 00 00 00 ');
  },
  180_000,
);

test.each([
  ['info missing.bpt', 'missing.bpt: cannot be read'],
  ['open missing.bpt', 'missing.bpt: cannot be read'],
  ['info billion.bpt', 'billion.bpt:1: the patch count'],
  ['convert flat.bpt -o flat.xyz', '.evalmesh'],
  ['convert flat.bpt -o flat.jpg', '.png, .html'],
  ['convert flat.bpt -o ./flat.bpt', 'would be overwritten'],
  ['convert flat.bpt -o flat.stl --tolerance 0', 'above 0'],
  ['render flat.bpt -o flat.jpg', 'PNG'],
  ['render flat.bpt -o flat.png --size big', '800x600'],
  ['render flat.bpt -o flat.png', 'EVALMESH_BROWSER'],
])('%s fails in one line', (line, words) => {
  const { at, evalmesh } = setUp(
    { 'billion.bpt': '1000000000\n1 1\n0 0 0\n' },
    { EVALMESH_BROWSER: 'no-such-browser' },
  );
  const { status, stdout, stderr } = evalmesh(line);
  expect([status, stdout, existsSync(at('flat.png'))]).toEqual([1, '', false]);
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(words)]);
});

test.runIf(process.platform === 'linux')('without Electron, open says so and serves the app', async () => {
  const env = { ...NO_DISPLAY, ELECTRON_OVERRIDE_DIST_PATH: scratchFolder()() };
  const child = spawn(process.execPath, [MAIN, 'open', '--port', '0'], { env });
  const exited = once(child, 'exit');
  onTestFinished(async () => void (child.kill(), await exited));
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  expect((await lines.next()).value).toMatch(/^Electron’s binary is not available/);
  const [url] = (await lines.next()).value.match(/http:\/\/127\.0\.0\.1\S+/);
  expect(await (await fetch(url)).text()).toContain('<div id="app">');
});
