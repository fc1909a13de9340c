import { describe, expect, it, vi } from 'vitest';
import { sceneOfFrames } from '../../../core/batch/scene-builder.ts';
import { createContext } from '../../../core/context/context.ts';
import { parseEvents } from '../../../core/glut/events.ts';
import { captureFrame } from '../../../core/legacy/capture.ts';
import { compileProgram } from '../../../core/legacy/compile/compile.ts';
import { WasmProcess } from '../../../core/legacy/host/process.ts';
import { playScript } from '../../../core/legacy/host/script.ts';
import { memoryHost, programOf } from './memory-host.ts';

vi.setConfig({ testTimeout: 240_000 });

const host = memoryHost();

async function run(texts, events = '') {
  let output = '';
  const executable = await compileProgram(programOf(texts), host);
  const recording = await playScript(executable, { events: parseEvents(events) }, (text) => (output += text));
  const frames = recording.frames.map((frame) => sceneOfFrames([frame]));
  return { ...recording, frames, output, scene: frames.at(-1) };
}

const withDisplay = (body, before = '') => `#include <GL/glut.h>
${before}
void display(void) { glClear(GL_COLOR_BUFFER_BIT);
${body}
glFlush(); }
int main(int argc, char **argv) { glutCreateWindow("t"); glutDisplayFunc(display); glutMainLoop(); }`;

const CURVE = 'GLfloat p[4][3] = {{-1,0,0},{0,1,0},{0,-1,0},{1,0,0}};';

describe('old dialects', () => {
  it('takes Visual C++ 6', async () => {
    const { output } = await run({
      'a.cpp': `#include "StdAfx.h"
#include <gl\\GLUT.H>
float y1 = 2;
const THREE = 3;
template <class T> int first(T list) { T::item item = 0; return item; }
int round(double x) { return 7; }
const double M_PI = 3;
struct V { int x; int get() { return x; } V operator-(V &other); };
V V::operator - (V& other) { V v = {x - other.get()}; return v; }
V operator+(V &a, V &b) { V v = {a.get() + b.get()}; return v; }
void bump(int by, V &v) { v.x += by; }
void display() { glClear(GL_COLOR_BUFFER_BIT); for (int i = 0; i < THREE; i++); BYTE b[] = {y1};
  V v = {1}; bump(1, v); bump(5, v + v); printf("%g %d ", M_PI, (v + v + v - (v + v)).x);
  printf("%d %d %d %d", i, b[0], round(0.5), max(1, 4)); Beep(440, 1); }
void main() { glutCreateWindow("t"); glutDisplayFunc(display); ::glutMainLoop(); return; }`,
    });
    expect(output).toBe('3 2 3 2 7 4');
  });

  it('takes what GCC on Linux takes', async () => {
    const before = `#include <cstdlib>
#ifndef __linux__
#error "unknown system"
#endif`;
    const body = `int n = 3; float none[n][n] = {0}; float some[n][2] = {{1, 2},
  {3, 4}};
std::system("clear"); switch (n) case GL_HISTOGRAM: case GL_MINMAX: n++;
printf("%g %g %g %d", none[2][2], some[1][1], some[2][0], __LINE__);`;
    expect((await run({ 'a.cpp': withDisplay(body, before) })).output).toBe('0 4 0 10');
  });

  it('takes K&R C in several files, with callbacks of the wrong type', async () => {
    const { output } = await run(
      {
        'main.c': `#include <glut.h>
int shared; key(k) { later(k); }
main() { glutCreateWindow("t"); glutKeyboardFunc(key); glutDisplayFunc(paint); glutMainLoop(); }
void later(int k) { printf("%c%d", k, twice(shared + 2)); }`.replace('int shared;', 'int shared; void paint();'),
        'more.c': 'int shared; int twice(int x) { return 2 * x; }\nvoid paint() { glClear(GL_COLOR_BUFFER_BIT); }',
        'unrelated.c': 'void broken() { this does not compile }',
      },
      'key:r',
    );
    expect(output).toBe('r4');
  });

  it('runs a fragment, framed, and captures its curve', async () => {
    const { scene, findings } = await run({
      'slide.c': `GLfloat p[2][3] = {{10,10,0},{30,20,0}};
glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 2, &p[0][0]); glEnable(GL_MAP1_VERTEX_3);
…
glBegin(GL_LINE_STRIP); for (i = 0; i <= 8; i++) glEvalCoord1f(1 – i / 8.0); glEnd(); SwapBuffers(hDC);`,
    });
    expect(findings).toEqual([]);
    expect(captureFrame(scene).views[0].camera.target).toEqual([20, 15, 0]);
  });
});

describe('messages', () => {
  it('places a compile error and a missing function', async () => {
    await expect(run({ 'a.c': withDisplay('int x = ;') })).rejects.toThrow(/^a\.c:4:9: expected expression/);
    await expect(run({ 'a.c': withDisplay('absent();') })).rejects.toThrow(/^a\.c:4.*absent/);
  });

  it('gives the errors of a typo, and none that come of trying to repair it', async () => {
    const source = withDisplay('if (1) ( ; }\nglutPostRedisplay();\nglutTimerFunc(25, 0, 0);');
    await expect(run({ 'a.cpp': source })).rejects.toThrow(/^a\.cpp:4:(?![^]*evalmesh_)/);
  });

  it('says so if main is left out', async () => {
    await expect(run({ 'a.c': `#ifdef DEMO\n${withDisplay('')}\n#endif` })).rejects.toThrow('There is no main');
  });

  it('refuses shaders, Qt and a folder of several programs', async () => {
    await expect(run({ 'a.c': withDisplay('glCreateShader(1);') })).rejects.toThrow('a.c:4: Shaders');
    await expect(run({ 'a.cpp': '#include <QGLWidget>' })).rejects.toThrow('a.cpp:1: Qt');
    await expect(run({ 'a.c': withDisplay(''), 'b.c': withDisplay('') })).rejects.toThrow('2 programs');
  });

  it('places an unsupported call, and an array that is too short', async () => {
    const body = `glBlendBarrier(); glBlendEquationEXT(GL_FUNC_ADD_EXT);
glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 5, &p[0][0]);
glBlendBarrier(); int later = GL_SHADER_STORAGE_BUFFER;
GLfloat *second = p[1]; glMap1f(GL_MAP1_VERTEX_3, 0, 1, 3, 4, second);`;
    const { findings } = await run({ 'a.c': withDisplay(body, CURVE) });
    expect(findings.map(({ file, line, message }) => `${file}:${line}: ${message}`)).toEqual([
      'a.c:4: glBlendBarrier is not supported, and does nothing.',
      expect.stringMatching(/^a\.c:5: glMap1f: .* reads 15 numbers, and the array has 12/),
      'a.c:6: GL_SHADER_STORAGE_BUFFER is not supported, and does nothing.',
      expect.stringMatching(/^a\.c:7: glMap1f: .* reads 12 numbers, and the array has 9/),
    ]);
  });
});

describe('buffered commands', () => {
  it('are ignored before there is a window, as other GL calls are', async () => {
    const source = withDisplay('glRectf(0, 0, 1, 1);').replace(
      'glutCreateWindow',
      'glColor3f(1, 0, 0);\nglClearColor(0, 1, 0, 1);\n$&',
    );
    const { findings, scene } = await run({ 'a.c': source });
    expect(findings.map(({ line, message }) => `${line}: ${message}`)).toEqual([
      expect.stringMatching(/^6: glColor3f is ignored.*glutCreateWindow/),
      expect.stringMatching(/^7: glClearColor is ignored/),
    ]);
    expect([scene.objects[0].appearance.color, scene.views[0].clear.color]).toEqual([
      [1, 1, 1, 1],
      [0, 0, 0, 0],
    ]);
  });

  it('keep their order, their lines and their types, in a list too', async () => {
    const body = `GLfloat read[4]; glColor3ub(255, 0, 51); glGetFloatv(GL_CURRENT_COLOR, read); printf("%g", read[2]);
glNewList(1, GL_COMPILE); glBegin(GL_POINTS); for (int i = 0; i < 5000; i++) glVertex2sv((GLshort[]){-i, 0}); glEnd();
glVertex2f(0, 0);
glEndList(); glCallList(1);
glVertex3fv(0);`;
    const { findings, scene, output } = await run({ 'a.c': withDisplay(body) });
    expect(output).toBe('0.2');
    expect(scene.objects[0].geometry.positions.slice(-3)).toEqual([-4999, 0, 0]);
    expect(findings.map(({ line, message }) => `${line}: ${message}`)).toEqual([
      expect.stringMatching(/^6: glVertex2f: .*outside glBegin/),
      expect.stringMatching(/^8: glVertex3fv: the array is null/),
    ]);
  });
});

describe('the sandbox', () => {
  it('reads its own files only', async () => {
    const body = `char *names[] = {"DATA\\\\n.txt", "../data/n.txt", "/etc/passwd", "C:\\\\Users\\\\me\\\\data\\\\n.txt"};
for (int i = 0; i < 4; i++) printf("%d", !!fopen(names[i], "r"));
printf("%d%c", !!fopen("data/n.txt", "w"), fgetc(fopen("./data/n.txt", "r")));`;
    expect((await run({ 'a.c': withDisplay(body), 'data/n.txt': 'x' })).output).toBe('11010x');
    const { findings } = await run({ 'a.c': withDisplay('', '#include "/etc/passwd"') });
    expect(findings[0]).toMatchObject({ line: 2, message: expect.stringContaining('not found') });
  });

  it.each([
    ['for (;;) malloc(1 << 24);', 'memory limit'],
    ['static char line[65536]; for (;;) fwrite(line, 1, sizeof line, stdout);', 'output limit'],
    ['display();', 'recursion'],
    ['fopen("skin.bmp", "r"); *(int *)-8 = getpid();', /crashed.*\n.*cannot open skin\.bmp/],
  ])('stops %s', async (body, message) => {
    await expect(run({ 'a.c': withDisplay(body) })).rejects.toThrow(message);
  });
});

it('delivers timers, the mouse and menus', async () => {
  const source = `#include <GL/glut.h>
void display(void) { glClear(GL_COLOR_BUFFER_BIT); }
void say(int value) { printf("%d@%d ", value, glutGet(GLUT_ELAPSED_TIME)); }
void motion(int x, int y) { printf("%d,%d ", x, y); }
int main(int argc, char *argv[], char *envp[]) { glutInitWindowSize(320, 200); glutCreateWindow("Title"); glutDisplayFunc(display); glutMotionFunc(motion);
  glutTimerFunc(500, say, 1); glutCreateMenu(say); glutAddMenuEntry("Two", 2); glutMainLoop(); }`;
  const { output, scene } = await run({ 'a.c': source }, 'tick tick drag:1,2,3,4 menu:1,2');
  expect(output).toBe('1@16 3,4 2@32 ');
  expect(scene.window).toEqual({ width: 320, height: 200, title: 'Title' });

  const progress = vi.fn();
  await compileProgram(programOf({ 'a.c': source }), host, progress);
  expect(progress).not.toHaveBeenCalled();
});

it("lets go of GLU's deleted objects, and of no others", () => {
  const machine = new WasmProcess();
  const gl = createContext();
  const quadrics = [0, 1, 2].map(() => gl.gluNewQuadric());
  const handles = quadrics.map((quadric) => machine.handleOf(quadric));
  for (const quadric of quadrics.slice(0, 2)) gl.gluDeleteQuadric(quadric);
  for (const handle of handles) machine.release(handle);
  expect(handles.map((handle) => quadrics.indexOf(machine.objectAt(handle)))).toEqual([0, 0, 2]);
});

it('compiles a large static array, in a file with an awkward name', async () => {
  const source = withDisplay('printf("%g", image[1999][1999] += 2);', 'static float image[2000][2000];');
  expect((await run({ 'my "$1" é.c': source })).output).toBe('2');
});

it('shows a single-buffered window whenever the program sleeps', async () => {
  const { frames } = await run({
    'a.c': withDisplay('glRectf(0, 0, 1, 1); usleep(1000); glRectf(-1, -1, 0, 0);', '#include <unistd.h>'),
  });
  expect(frames.map(({ objects }) => objects.length)).toEqual([1, 1]);
});

it('letters that come one at a time are drawn as they are when each call is watched', async () => {
  const before = `void say(void *font, const char *text) {
  for (; *text; text++) font < GLUT_BITMAP_9_BY_15 ? glutStrokeCharacter(font, *text) : glutBitmapCharacter(font, *text);
}`;
  const body = `float at[4];
glRasterPos2f(-.9, 0); say(GLUT_BITMAP_9_BY_15, "ab\\n\\351c"); say(GLUT_BITMAP_8_BY_13, "d");
glGetFloatv(GL_CURRENT_RASTER_POSITION, at); printf("%g", at[0]);
for (int i = 0; i < 600; i++) glutBitmapCharacter(GLUT_BITMAP_8_BY_13, 'e');
for (int i = 0; i < 3; i++) { glColor3f(i, 0, 0); glNormal3f(0, i, 0); say(GLUT_STROKE_ROMAN, "A A"); }
glNewList(1, GL_COMPILE); say(GLUT_STROKE_ROMAN, "BA"); glEndList(); glCallList(1); glCallList(1);
glutBitmapCharacter(GLUT_STROKE_ROMAN, 'f');`;
  const executable = await compileProgram(programOf({ 'a.c': withDisplay(body, before) }), host);
  const [gathered, watched] = await Promise.all(
    [false, true].map(async (listsCalls) => {
      let output = '';
      const { frames, findings } = await playScript(executable, { events: [], listsCalls }, (text) => (output += text));
      const { objects, ...rest } = sceneOfFrames(frames);
      // A label's letters add up their widths in another order.
      const rounded = objects.map((object) => ({ ...object, transform: object.transform.map(Math.fround) }));
      return { output, findings, rest, rounded, lines: frames[0].origins[0].locations };
    }),
  );
  expect(gathered).toEqual(watched);
  expect(gathered.output).toBe(`${15 + 4 * 9 + 8}`);
  expect(gathered.findings[0]).toMatchObject({ line: 12, message: expect.stringMatching(/^glutBitmapCharacter: /) });
});
