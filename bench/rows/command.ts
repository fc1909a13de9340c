// The command on C and C++ programs, from starting its process to its end.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { openHeadless } from '../../cli/render/headless-browser.ts';
import { servePages } from '../../platform/server.ts';
import { median, milliseconds, timed, versus, type Row, type Rows } from '../measure.ts';

const C_PROGRAM = resolve('test/fixtures/programs/lit-shell/main.c');
const CPP_PROGRAM = resolve('test/fixtures/programs/waving-flag/main.cpp');
const SAVE_FRAME = resolve('test/core/formats/code/save-frame.c');
const MAIN = resolve('dist/cli/main.js');
const RUNS = 5;
const SOURCES = 20;

const folder = mkdtempSync(join(tmpdir(), 'evalmesh-bench-'));
const emptyCache = (): string => mkdtempSync(join(folder, 'cache-'));
const medianOf = (work: (run: number) => number): number => median(Array.from({ length: RUNS }, (_, run) => work(run)));

function run(command: string, words: string[], variables: Record<string, string> = {}): number {
  const env = { ...process.env, ...variables };
  return timed(() => execFileSync(command, words, { cwd: folder, env, stdio: 'pipe' }));
}

const evalmesh = (cache: string, ...words: string[]): number =>
  run(process.execPath, [MAIN, ...words], { XDG_CACHE_HOME: cache });

function nativeTime(): number | string {
  const compile = ['-w', '-DglutSwapBuffers=save_frame', C_PROGRAM, SAVE_FRAME, '-lglut', '-lGLU', '-lGL', '-lm'];
  try {
    return medianOf(() => run('cc', compile) + run('xvfb-run', ['-a', './a.out'], { FRAME: 'frame.rgba' }));
  } catch {
    return 'not measured (it needs cc, freeglut3-dev and xvfb-run)';
  }
}

/** The browser as `render` starts it, until a page has read one pixel from WebGL. */
async function browserTime(): Promise<number> {
  const script = `const gl = new OffscreenCanvas(1, 1).getContext('webgl');
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    fetch('done');`;
  let finish: () => void;
  const finished = new Promise<void>((resolveFinished) => (finish = resolveFinished));
  const server = await servePages(folder, async (name) => {
    if (name === 'done') finish();
    if (name === 'page.js') return { body: script, type: 'text/javascript' };
    return { body: '<script src="page.js"></script>', type: 'text/html' };
  });
  const start = performance.now();
  const page = openHeadless(server.url);
  await Promise.race([finished, page.ended]);
  const time = performance.now() - start;
  page.close();
  server.close();
  await page.ended.catch(() => undefined);
  return time;
}

async function* rendering(): AsyncIterable<Row> {
  const cache = emptyCache();
  evalmesh(cache, 'check', C_PROGRAM);
  const ours = medianOf(() => evalmesh(cache, 'render', C_PROGRAM, '-o', 'frame.png'));
  yield versus('render of an unchanged C program', ours, { 'cc and Mesa under Xvfb': nativeTime() }, 1);
  const times: number[] = [];
  while (times.length < RUNS) times.push(await browserTime());
  yield { work: 'Its floor: starting the browser and reading one pixel', result: milliseconds(median(times)) };
}

function editingOneSource(): Row {
  const project = join(folder, 'project');
  mkdirSync(project);
  const parts = Array.from({ length: SOURCES - 1 }, (_, index) => `part${index}`);
  const writePart = (name: string, x: number): void =>
    writeFileSync(join(project, `${name}.c`), `#include <GL/glut.h>\nvoid ${name}(void) { glRectf(0, 0, ${x}, 1); }`);
  for (const name of parts) writePart(name, 1);
  writeFileSync(
    join(project, 'main.c'),
    `#include <GL/glut.h>
    ${parts.map((name) => `void ${name}(void);`).join(' ')}
    void display(void) { glClear(GL_COLOR_BUFFER_BIT); ${parts.map((name) => `${name}();`).join(' ')} glFlush(); }
    int main(void) { glutCreateWindow("Parts"); glutDisplayFunc(display); glutMainLoop(); }`,
  );
  const cache = emptyCache();
  const countEntries = (): number => readdirSync(join(cache, 'evalmesh', 'programs')).length;
  const first = evalmesh(cache, 'check', project);
  const before = countEntries();
  const time = medianOf((edit) => {
    writePart(parts[edit], 2);
    return evalmesh(cache, 'check', project);
  });
  // Each build adds its new objects and the linked program.
  const compiled = (countEntries() - before) / RUNS - 1;
  return {
    work: `check after an edit of one source among ${SOURCES}`,
    result: `${milliseconds(time)}, compiling ${compiled}; the first build took ${milliseconds(first)}`,
    target: 'compiling only that source',
    met: compiled === 1,
  };
}

export const rows: Rows = async function* () {
  try {
    yield* rendering();
    for (const [language, program] of Object.entries({ C: C_PROGRAM, 'C++': CPP_PROGRAM })) {
      const time = medianOf(() => evalmesh(emptyCache(), 'check', program));
      yield { work: `check of a first ${language} program, with an empty cache`, result: milliseconds(time) };
    }
    yield editingOneSource();
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};
