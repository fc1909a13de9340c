import { encode as encodePng } from 'fast-png';
import { encode as encodeJpeg } from 'jpeg-js';
import { expect, test, vi } from 'vitest';
import { sceneOfFrames } from '../../../core/batch/scene-builder.ts';
import { parseEvents } from '../../../core/glut/events.ts';
import { Menus } from '../../../core/glut/menus.ts';
import { compileProgram } from '../../../core/legacy/compile/compile.ts';
import { playScript } from '../../../core/legacy/host/script.ts';
import { addResourceMenu } from '../../../core/legacy/toolkits/resource-menu.ts';
import { memoryHost, programOf } from './memory-host.ts';

vi.setConfig({ testTimeout: 240_000 });

const host = memoryHost();
const DRAW = 'glClear(GL_COLOR_BUFFER_BIT); glRectf(0, 0, 1, 1);';

async function run(source, events = '', size?, data = {}) {
  let output = '';
  const files = [
    ...programOf({ 'main.c': source }).files,
    ...Object.entries(data).map(([name, bytes]) => ({ name, bytes })),
  ];
  const executable = await compileProgram({ files }, host);
  const recording = await playScript(executable, { events: parseEvents(events), size }, (text) => (output += text));
  return { ...recording, output };
}

const glfw = (loop, before = '') => `#include <GLFW/glfw3.h>
${before}
int main() { GLFWwindow *w = glfwCreateWindow(64, 48, "t", 0, 0); glfwMakeContextCurrent(w); ${loop} }`;

test('each event is followed by one frame, and only ticks move the clock', async () => {
  const source = glfw(
    `for (;;) { ${DRAW} printf("%d@%g ", glfwGetKey(w, GLFW_KEY_R), glfwGetTime()); glfwSwapBuffers(w); glfwPollEvents(); }`,
  );
  expect((await run(source)).output).toBe('0@0 ');
  expect((await run(source, 'key:r tick')).output).toBe('0@0 1@0 0@0 0@0.016 ');
});

test('a size from outside is announced, and the frame begun after the last is not shown', async () => {
  const source = glfw(
    `glfwSetWindowSizeCallback(w, sized); for (;;) { ${DRAW} glfwSwapBuffers(w); glClear(GL_COLOR_BUFFER_BIT); glfwPollEvents(); }`,
    'void sized(GLFWwindow *w, int x, int y) { printf("%dx%d", x, y); }',
  );
  const { output, frames } = await run(source, '', { width: 100, height: 80 });
  expect(output).toBe('100x80');
  expect(frames).toMatchObject([{ window: { width: 100, height: 80 }, batches: [{}] }]);
});

test('a loop that limits its frame rate draws, and one that never draws ends', async () => {
  const limited = glfw(`for (;;) { glfwPollEvents(); if (glfwGetTime() > 0.1) { ${DRAW} glfwSwapBuffers(w); } }`);
  expect((await run(limited)).frames).toHaveLength(1);
  await expect(run(glfw('for (;;) glfwPollEvents();'), 'key:a')).rejects.toThrow('without drawing a frame');
});

test('a splash screen runs out, and is not taken for the first frame', async () => {
  const frame = `${DRAW} glfwSwapBuffers(w);`;
  const { output } = await run(
    glfw(`int n = 0; for (; glfwGetTime() < 1; n++) { ${frame} }
for (;;) { glfwPollEvents(); printf("%d", n); ${frame} }`),
  );
  expect(Number(output)).toBeGreaterThan(60);
  expect(Number(output)).toBeLessThan(100);
});

test('a GLUT program that draws only when idle has a frame', async () => {
  const source = `#include <GL/glut.h>
void none(void) {}
void idle(void) { ${DRAW} glutSwapBuffers(); }
int main() { glutInitDisplayMode(GLUT_DOUBLE); glutCreateWindow("t"); glutDisplayFunc(none); glutIdleFunc(idle); glutMainLoop(); }`;
  expect((await run(source)).frames.at(-1).batches).toHaveLength(1);
});

test('Win32’s timers fire at ticks, and a menu event is a command', async () => {
  const source = `#include <windows.h>
LRESULT CALLBACK on(HWND w, UINT m, WPARAM p, LPARAM l) {
  if (m == WM_TIMER || m == WM_COMMAND || m == WM_KEYDOWN || m == WM_CHAR) printf("%x:%d ", m, p);
  if (m == WM_TIMER) { ${DRAW} SwapBuffers(GetDC(w)); }
  return DefWindowProc(w, m, p, l);
}
int WINAPI WinMain(HINSTANCE i, HINSTANCE p, LPSTR c, int s) {
  WNDCLASS k = {0, on}; MSG m; k.lpszClassName = "k"; RegisterClass(&k);
  HWND w = CreateWindow("k", "Title", WS_VISIBLE, 0, 0, 64, 48, 0, 0, i, 0);
  if (MessageBox(0, "Full screen?", "", MB_YESNO) == IDYES) return 1;
  wglMakeCurrent(GetDC(w), wglCreateContext(GetDC(w))); SetTimer(w, 7, 500, 0);
  while (GetMessage(&m, 0, 0, 0)) TranslateMessage(&m), DispatchMessage(&m);
}`;
  const { output, frames } = await run(source, 'tick key:a menu:1,40 tick');
  expect(output).toBe('Full screen?\n113:7 100:65 102:97 111:40 113:7 ');
  expect(frames[0].window?.title).toBe('Title');
});

test('SDL reads a bitmap with its top row first, and runs timers that push events', async () => {
  const header = [0x4d42, 62, 0, 0, 0, 54, 0, 40, 0, 1, 0, 2, 0, 1, 24, ...Array(12).fill(0)];
  const bitmap = Uint8Array.of(...new Uint8Array(Uint16Array.from(header).buffer), 1, 2, 3, 0, 4, 5, 6, 0);
  const { files } = programOf({
    'main.c': `#include "SDL.h"
Uint32 fire(Uint32 interval, void *data) { SDL_Event e = {SDL_USEREVENT}; SDL_PushEvent(&e); return interval; }
int main() {
  Uint8 *p = SDL_ConvertSurfaceFormat(SDL_LoadBMP("a.bmp"), SDL_PIXELFORMAT_RGBA32, 0)->pixels;
  printf("%d %d %d %d %d", p[0], p[1], p[2], p[3], p[4]);
  SDL_SetVideoMode(64, 48, 0, SDL_OPENGL); SDL_AddTimer(30, fire, 0);
  for (SDL_Event e; SDL_WaitEvent(&e);) if (e.type == SDL_USEREVENT) { ${DRAW} SDL_GL_SwapBuffers(); printf("."); }
}`,
  });
  let output = '';
  const executable = await compileProgram({ files: [...files, { name: 'a.bmp', bytes: bitmap }] }, host);
  await playScript(executable, { events: parseEvents('tick tick') }, (text) => (output += text));
  expect(output).toBe('6 5 4 255 3..');
});

test('a resource script’s menu has its labels and commands', () => {
  const { files } = programOf({
    'resource.h': '#define ID_WIRE 40001\r\n',
    'app.rc': `IDR_MAIN MENU DISCARDABLE
BEGIN
  POPUP "&View"
  BEGIN
    MENUITEM "&Wire\\tW", ID_WIRE, CHECKED
    MENUITEM SEPARATOR
  END
  MENUITEM "E&xit", 7
END
IDR_OTHER MENU { MENUITEM "No", 8 }`,
  });
  const menus = new Menus();
  expect(menus.unfolded([[1, addResourceMenu(files, menus)!]])[1]).toMatchObject([
    { label: 'View', items: [{ label: 'Wire', value: 40001 }] },
    { label: 'Exit', value: 7 },
  ]);
});

test('WGL’s font lists are found from a list base that wraps around', async () => {
  const source = glfw(
    `GLuint base = glGenLists(96); wglUseFontBitmaps(0, 32, 96, base); glListBase(base - 32);
    for (;;) { glRasterPos2f(0, 0); glCallLists(2, GL_UNSIGNED_BYTE, "Hi"); glfwSwapBuffers(w); glfwPollEvents(); }`,
    '#include <windows.h>',
  );
  expect((await run(source)).frames[0].batches[0].block.primitive).toBe('rasters');
});

test('SDL_image and SOIL load pictures, and sound, setjmp and the rest of SDL stop nothing until they must', async () => {
  const source = `#include <SDL/SDL_image.h>
#include <SDL/SDL_mixer.h>
#include <SOIL/SOIL.h>
#include <AL/alut.h>
#include <setjmp.h>
void show(SDL_Surface *s) { Uint8 *p = s->pixels; printf("%dx%dx%d:%d,%d ", s->w, s->h, s->format->BytesPerPixel, p[0] >> 2, p[s->pitch + 1] >> 2); }
int main() {
  jmp_buf failure; ALuint source; ALCdevice *device = alcOpenDevice(0); int w;
  if (setjmp(failure) || Mix_OpenAudio(0, MIX_DEFAULT_FORMAT, 2, 0) || !Mix_LoadMUS("a.ogg")) longjmp(failure, 1);
  alGenSources(1, &source); alSourcei(source, AL_LOOPING, AL_TRUE);
  SDL_SetVideoMode(8, 8, 32, SDL_OPENGL);
  show(IMG_Load("a.png")); show(IMG_Load("grey.png")); show(IMG_Load("a.jpg"));
  if (!IMG_Load("main.c")) puts(IMG_GetError());
  printf("%d ", SOIL_load_image("a.png", &w, 0, 0, SOIL_LOAD_RGB)[3]);
  printf("%d", SOIL_load_OGL_texture("a.png", SOIL_LOAD_AUTO, 0, SOIL_FLAG_INVERT_Y));
  if (w > 1) { SDL_mutex *lock = SDL_CreateMutex(); SDL_AudioSpec wanted = {0}; }
  glEnable(GL_TEXTURE_2D); ${DRAW} SDL_GL_SwapBuffers();
}`;
  const pixels = [4, 8, 12, 255, 16, 20, 24, 128];
  const { output, findings, frames } = await run(source, '', undefined, {
    'a.png': encodePng({ width: 1, height: 2, channels: 4, data: Uint8Array.from(pixels) }),
    'grey.png': encodePng({ width: 1, height: 2, channels: 1, depth: 16, data: Uint16Array.of(0x2800, 0x5000) }),
    'a.jpg': encodeJpeg({ width: 8, height: 8, data: new Uint8Array(256).fill(130) }, 100).data,
  });
  expect(output).toBe('1x2x4:1,5 1x2x3:10,20 8x8x3:32,32 main.c is not a BMP, PNG or JPEG file\n16 1');
  expect(Object.values(sceneOfFrames(frames).images).map((image) => [...image.pixels])).toEqual([
    [...pixels.slice(4), ...pixels.slice(0, 4)],
  ]);
  expect(findings.map(({ message }) => message).join()).toMatch(
    /SDL\.h is supported only in part.*Mix_OpenAudio.*alGenSources/,
  );
});
