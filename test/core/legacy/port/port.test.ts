// A port is compared with its compiled original, so each program here is its own oracle for what it prints and draws.
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compileProgram } from '../../../../core/legacy/compile/compile.ts';
import { MEMORY_MESSAGE } from '../../../../core/legacy/limits.ts';
import { portProgram } from '../../../../core/legacy/port/port.ts';
import { compare } from '../../../../core/legacy/port/proof/compare.ts';
import { PACKAGE_FOLDER } from '../../../../platform/installation.ts';
import { readProgram } from '../../../../platform/read-program.ts';
import { scratchFolder } from '../../../scratch-folder.ts';
import { memoryHost, programOf } from '../memory-host.ts';
import { randomProgram } from './random-program.ts';

const host = memoryHost();
const FIXTURES = join(PACKAGE_FOLDER, 'test', 'fixtures', 'port');
const portFixture = async (entry) => portProgram({ files: (await readProgram(FIXTURES)).files, entry }, host);
const port = (text, options?) => portProgram(programOf({ 'main.c': text }), host, options);

const drawing = (body, before = '') => `#include <GL/glut.h>
${before}
void display(void) {
  glClear(GL_COLOR_BUFFER_BIT);
  ${body}
  glFlush();
}
int main(void) { glutCreateWindow("Test"); glutDisplayFunc(display); glutMainLoop(); }`;

function expectAgreement({ gaps, comparison, arithmetic }, expected = 'plain') {
  expect({ gaps, difference: comparison.difference, arithmetic }).toEqual({ gaps: [], arithmetic: expected });
  expect(comparison.frames).toBeGreaterThan(0);
}

function expectStrict({ files }) {
  const at = scratchFolder(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])));
  mkdirSync(at('node_modules'));
  symlinkSync(PACKAGE_FOLDER, at('node_modules/evalmesh'), 'junction');
  const tsc = join(PACKAGE_FOLDER, 'node_modules', '@typescript', 'native', 'bin', 'tsc');
  expect(spawnSync(process.execPath, [tsc], { cwd: at(), encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
}

test('C keeps its meaning, its names and its comments', async () => {
  const result = await portFixture('language.c');
  expectAgreement(result);
  expectStrict(result);
  expect(result.comparison.events).toEqual(expect.arrayContaining(['key:#27', 'key:f', 'key:z']));
  expect(result.files.map(({ name }) => name)).toContain('public/points.txt');
  const [{ text }] = result.modules;
  for (const line of [
    'const SIDES = 4; /* of the square */',
    'const HALF = SIDES / 8.0;',
    'interface Point {',
    '/* Rounds towards zero. */\nfunction divide(',
    '/* never overflows here */\nfunction twice(',
    'gl.glMap2f(gl.GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, net);',
    'gl.glMap1f(gl.GL_MAP1_VERTEX_3, 0, 1, 3, 2, net[1]);',
    'for (let i = 0; i < 20; i++)',
    "case 'f':",
    'const SQUARE = (x: number): number => x * x;',
    'const IS_ODD = (n: number): boolean => n % 2 === 1;',
    'SET(v, 3, a + 0.5);',
    'LARGER(SQUARE(v[0]), 2.5)',
    '// enum Mode\nconst FILLED = 0;',
  ])
    expect(text).toContain(line);
});

test('C++ keeps its meaning, and a header joins its source', async () => {
  const result = await portFixture('language.cpp');
  expectAgreement(result);
  expectStrict(result);
  expect(result.modules.map(({ path }) => path)).toEqual(['src/language.ts', 'src/curve.ts']);
  const { text } = result.modules[1];
  expect(text).toContain('constructor(x = 0, y = 0) {');
  expect(text).toContain('export abstract class Drawable {');
  expect(text).toContain('private name: string;');
  expect(text).toContain("super(args.length === 0 ? 'empty' : 'zigzag');");
  expect(text).toContain("  // De Casteljau's algorithm.\n  at(t: number): Vec {");
});

test('classes and the standard library keep their meaning', async () => {
  const result = await portFixture('library.cpp');
  expectAgreement(result);
  expectStrict(result);
  const [{ text }] = result.modules;
  for (const line of [
    'class Box extends Shape implements Named {',
    "new Shape('abc')",
    '// Takes the size from a name.\n      const [name] = args',
    "counts.set('d', 7);",
    "path.includes('cup')",
  ])
    expect(text).toContain(line);
});

test('an entry is ported with the sources that only the linker finds, and with a camera', async () => {
  const files = {
    'scene.c': 'void square(float);\nvoid draw(void) { square(20); }\nint main(void) { return 1; }',
    'lib/shapes.c': '#include <GL/gl.h>\nvoid square(float side) { glRectf(0, 0, side, side); }',
  };
  const result = await portProgram({ ...programOf(files), entry: 'scene.c', entryCode: 'draw();' }, host);
  expectAgreement(result);
  expect(result.modules.map(({ path }) => path)).toEqual(['src/scene.ts', 'src/shapes.ts']);
  expect(result.modules[0].text).toMatch(/function display\(\): void \{\s+draw\(\);[^]*gl.gluLookAt\(.*, 10, 10, 0, /);
});

test('modules that import each other load', async () => {
  const files = {
    'main.h': '#define AREA (SIDE * SIDE)\n#define SIDE 4\nextern int count;\nvoid draw(void);',
    'main.c': drawing('draw();', '#include "main.h"\nint count = SIDE;'),
    'grid.c': `#include <GL/gl.h>
      #include "main.h"
      float cells[AREA], line[2][3] = {{0, 0, 0}, {1, 1, 0}};
      static float last(float *numbers) { return numbers[4]; }
      void draw(void) {
        glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, *line);
        glEnable(GL_MAP1_VERTEX_3);
        glEvalMesh1(GL_LINE, 0, 1);
        glRectf(0, 0, count + cells[AREA - 1], last(*line));
      }`,
  };
  const result = await portProgram(programOf(files), host);
  expectAgreement(result);
  expect(result.modules.map(({ path }) => path).sort()).toEqual(['src/grid.ts', 'src/main-shared.ts', 'src/main.ts']);
});

test('the translation is stopped at the memory limit', async () => {
  const { comparison } = await port(drawing('char *bytes = malloc(100 << 20);\n  bytes[0] = 1;'), { exact: true });
  expect(comparison.difference.translation).toMatchObject({ file: 'src/main.ts', message: MEMORY_MESSAGE });
});

test.each([1, 2])(
  'random integer expressions and loops agree as they are first written, with seed %d',
  async (seed) => {
    expectAgreement(await port(randomProgram(seed, 60, false), { events: 'tick' }));
  },
);

test('random floats agree to the last bit, with the rounding that a difference calls for', async () => {
  expectAgreement(await port(randomProgram(3, 60, true), { events: 'tick' }), 'floats');
});

test('exact arithmetic agrees too', async () => {
  expectAgreement(await port(randomProgram(3, 60, true), { events: 'tick', exact: true }), 'exact');
});

test('what cannot be translated is reported and marked, and the rest is written', async () => {
  const { gaps, modules, comparison } = await port(
    drawing('float f = 1;\n  glPointSize(*(short *)&f);\n  glLineWidth(2);'),
  );
  expect(gaps).toEqual([{ file: 'main.c', line: 6, message: 'Reading memory as another type is not translated.' }]);
  expect(modules[0].text).toMatch(
    /\/\/ +glPointSize\(\*\(short \*\)&f\);\n +untranslated\('main.c:6'\);\n +gl.glLineWidth\(2\);/,
  );
  expect(comparison.difference.translation.message).toBe('Not translated: main.c:6');
});

test('a difference names the first call that differs, with both lines', async () => {
  const source = drawing('glBegin(GL_POINTS);\n  glVertex2f(0.5, 0);\n  glVertex2f(0.25, 0);\n  glEnd();');
  const [{ path, text }] = (await port(source)).modules;
  const executable = await compileProgram(programOf({ 'main.c': source }), host);
  const sources = { entry: path, texts: new Map([[path, text.replace('0.25', '0.251')]]) };
  const { difference } = await compare({ executable, sources, data: [], keys: [], onTurn() {} });
  expect(difference).toEqual({
    summary: 'They draw differently at the start.',
    original: { file: 'main.c', line: 7, message: 'glVertex2f(0.25, 0)' },
    translation: {
      file: path,
      line: text.split('\n').findIndex((line) => line.includes('0.25')) + 1,
      message: 'glVertex2f(0.251, 0)',
    },
  });
});

test('no name, string or comment becomes code or reaches a global', async () => {
  const declarations = `struct { int __proto__, constructor; } globalThis = {1, 2};
    int process = 3, Math = 4, eval = 5, gl = 6, undefined = 7, require = 8, run = 9, exports = 10;
    int function(int this, int arguments) { return this / arguments; }
    // A comment\u2028globalThis.reached = true; \\
    globalThis.reached = true;
    const char *text = "'); globalThis.reached = true; ('\\\\ \${reached} \` */ \u2028";`;
  const sum =
    'globalThis.__proto__ + globalThis.constructor + process + Math + eval + gl + undefined + require + run + exports';
  const result = await port(drawing(`printf("%d %d %s", ${sum}, function(7, 2), text);`, declarations));
  expectAgreement(result);
  expectStrict(result);
  expect(globalThis.reached).toBeUndefined();
});

test('a string that is used as a number names no property', async () => {
  const declarations = `struct Name { const char *key; } name = {"length"};
    struct Index { int key; };
    int table[2] = {5, 6};
    int keyOf(void *any) { return ((struct Index *)any)->key; }`;
  const source = drawing('for (int i = 0; i < 2; i++) glRecti(0, 0, table[i], table[keyOf(&name)]);', declarations);
  const [{ path, text }] = (await port(source, { exact: true })).modules;
  expect(text).toContain('table[i], table[Number(keyOf(name))]');

  // The comparison is safe even without that. The original reads unused memory, which is 0, where `length` would be 2.
  const executable = await compileProgram(programOf({ 'main.c': source }), host);
  const texts = new Map([[path, text.replace('Number(keyOf(name))', 'keyOf(name)')]]);
  const { difference } = await compare({
    executable,
    sources: { entry: path, texts },
    data: [],
    keys: [],
    onTurn() {},
  });
  expect(difference).toBeUndefined();
});
