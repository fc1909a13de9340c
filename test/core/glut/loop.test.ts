import { expect, test } from 'vitest';
import { sceneOfFrames } from '../../../core/batch/scene-builder.ts';
import type { Context } from '../../../core/context/context.ts';
import type { WindowFunctions } from '../../../core/gl/table.ts';
import { GLUT_CONSTANTS as GLUT } from '../../../core/glut/constants.ts';
import { parseEvents } from '../../../core/glut/events.ts';
import { createGlut } from '../../../core/glut/glut.ts';
import { MAX_WINDOWS } from '../../../core/glut/limits.ts';
import type { Scene } from '../../../core/scene/types.ts';

function start() {
  const frames: Scene[] = [];
  const calls: unknown[] = [];
  const clock = { time: 1000 };
  const loop = createGlut({
    show: (frame) => frames.push(sceneOfFrames([frame])),
    now: () => clock.time,
    run: (it) => it.send([]),
  });
  const gl = new Proxy({} as Context & WindowFunctions, {
    get: (_, name) => Reflect.get(loop.windows.recorder.gl, name),
  });
  const noting =
    (name: string) =>
    (...values: number[]) =>
      calls.push([name, gl.glutGetWindow(), ...values].join(' '));
  const clears = (red: number) => {
    gl.glClearColor(red, 0, 0, 1);
    gl.glutDisplayFunc(() => gl.glClear(gl.GL_COLOR_BUFFER_BIT));
  };
  gl.glutInitWindowSize(200, 100);
  gl.glutCreateWindow('Main');
  return { loop, gl, frames, calls, clock, noting, clears };
}

test('timers fire in the order that they fall due, and an idle window asks for no ticks', () => {
  const { loop, gl, calls, clock, noting } = start();
  for (const delay of [30, 10, 500]) gl.glutTimerFunc(delay, noting('timer'), delay);
  gl.glutMainLoop();
  expect(loop.status.nextTick).toBe(10);
  clock.time += 100;
  loop.send([{ type: 'tick' }]);
  expect(calls).toEqual(['timer 1 10', 'timer 1 30']);
  expect([gl.glutGet(GLUT.GLUT_ELAPSED_TIME), loop.status.nextTick]).toEqual([100, 400]);
  loop.send(parseEvents('tick'));
  expect(loop.status.nextTick).toBe(Infinity);
  gl.glutIdleFunc(() => {});
  expect(loop.status.nextTick).toBe(0);
});

test('a display that asks for another gets it at the next tick', () => {
  const { loop, gl, calls, noting } = start();
  gl.glutReshapeFunc(noting('reshape'));
  gl.glutDisplayFunc(() => {
    noting('display')();
    gl.glutPostRedisplay();
  });
  gl.glutMainLoop();
  expect([calls, loop.status.nextTick]).toEqual([['reshape 1 200 100', 'display 1'], 0]);
});

test('menus unfold by button, even one that holds itself', () => {
  const { loop, gl, calls, noting } = start();
  const menu = gl.glutCreateMenu(noting('chosen'));
  gl.glutAddMenuEntry('Old', 1);
  gl.glutAddSubMenu('Again', menu);
  gl.glutChangeToMenuEntry(1, 'New', 7);
  gl.glutAttachMenu(GLUT.GLUT_RIGHT_BUTTON);
  gl.glutMenuStatusFunc(noting('status'));
  expect(loop.status.menus).toEqual({
    2: [
      { label: 'New', menu, value: 7 },
      { label: 'Again', items: [] },
    ],
  });
  loop.send([{ type: 'menu-status', inUse: true }, ...parseEvents('menu:1,7')]);
  expect(calls).toEqual(['status 1 1 0 0', 'chosen 1 7']);
});

test('a subwindow has its own state, and is drawn in its place, clipped by its parent', () => {
  const { loop, gl, frames, clears } = start();
  clears(0.25);
  gl.glutCreateSubWindow(1, 150, 10, 80, 30);
  clears(0.75);
  gl.glutMainLoop();
  const painted = () =>
    frames.at(-1)!.views.flatMap(({ clear, scissor }) => (clear?.color?.[0] ? [[clear.color[0], scissor]] : []));
  const main = [0.25, [0, 0, 200, 100]];
  expect(painted()).toEqual([main, [0.75, [150, 60, 50, 30]]]);
  gl.glutPositionWindow(0, 0);
  gl.glutReshapeWindow(20, 20);
  loop.send([]);
  expect(painted()).toEqual([main, [0.75, [0, 80, 20, 20]]]);
  gl.glutHideWindow();
  loop.send([]);
  expect(painted()).toEqual([main]);
  expect(frames.at(-1)!.window).toEqual({ width: 200, height: 100, title: 'Main' });
  expect(loop.windows.diagnostics()).toEqual([]);
});

test('input goes to the window under the pointer, which keeps a drag', () => {
  const { loop, gl, calls, noting } = start();
  gl.glutKeyboardFunc(noting('key'));
  gl.glutMouseFunc(noting('mouse'));
  gl.glutCreateSubWindow(1, 50, 10, 40, 40);
  gl.glutMouseFunc(noting('mouse'));
  gl.glutMotionFunc(noting('motion'));
  loop.send([...parseEvents('drag:60,20,5,5 click:5,5'), { type: 'key', code: 65, down: true, x: 60, y: 20 }]);
  expect(calls).toEqual([
    'mouse 2 0 0 10 10',
    'motion 2 -45 -5',
    'mouse 2 0 1 -45 -5',
    'mouse 1 0 0 5 5',
    'mouse 1 0 1 5 5',
    'key 1 65 60 20',
  ]);
});

test('a second top-level window leaves the first alone, and shows once the first is destroyed', () => {
  const { loop, gl, frames, clears } = start();
  clears(0.25);
  gl.glutInitWindowSize(50, 50);
  gl.glutCreateWindow('Other');
  clears(0.75);
  gl.glutMainLoop();
  expect(loop.windows.diagnostics()).toMatchObject([{ message: expect.stringContaining('Only the first top-level') }]);
  gl.glutDestroyWindow(1);
  loop.send([]);
  expect(frames.map(({ window, views }) => [window!.width, views[0].clear!.color![0]])).toEqual([
    [200, 0.25],
    [50, 0.75],
  ]);
  gl.glutDestroyWindow(2);
  expect(loop.status.closed).toBe(true);
});

test('game mode shows a window of its own size in place of the first, until it is left', () => {
  const { loop, gl, frames, clears } = start();
  clears(0.25);
  gl.glutGameModeString('640x480:16');
  gl.glutGameModeString('@75');
  gl.glutEnterGameMode();
  clears(0.75);
  gl.glutMainLoop();
  const asked = [GLUT.GLUT_GAME_MODE_ACTIVE, GLUT.GLUT_GAME_MODE_PIXEL_DEPTH, GLUT.GLUT_GAME_MODE_REFRESH_RATE];
  expect(asked.map((what) => gl.glutGameModeGet(what))).toEqual([1, 16, 75]);
  gl.glutLeaveGameMode();
  loop.send([]);
  expect(frames.map(({ window, views }) => [window!.width, views[0].clear!.color![0]])).toEqual([
    [640, 0.75],
    [200, 0.25],
  ]);
  expect(loop.windows.diagnostics()).toEqual([]);
});

test.each([
  ['rgb stencil~2 samples alpha', [24, 8, 4, 8]],
  ['rgba double depth=0', [0, 0, 0, 0]],
])('glutGet tells of the buffers that "%s" gives', (words, expected) => {
  const { gl } = start();
  gl.glutInitDisplayString(words);
  gl.glutCreateSubWindow(1, 0, 0, 1, 1);
  const asked = [
    GLUT.GLUT_WINDOW_DEPTH_SIZE,
    GLUT.GLUT_WINDOW_STENCIL_SIZE,
    GLUT.GLUT_WINDOW_NUM_SAMPLES,
    GLUT.GLUT_WINDOW_ALPHA_SIZE,
  ];
  expect(asked.map((what) => gl.glutGet(what))).toEqual(expected);
});

test('there is a mouse, but no joystick or overlay, and glutReportErrors clears the error', () => {
  const { gl } = start();
  gl.glPopMatrix();
  gl.glutReportErrors();
  const devices = [GLUT.GLUT_NUM_MOUSE_BUTTONS, GLUT.GLUT_HAS_JOYSTICK].map((what) => gl.glutDeviceGet(what));
  expect([...devices, gl.glutLayerGet(GLUT.GLUT_OVERLAY_POSSIBLE), gl.glGetError()]).toEqual([3, 0, 0, 0]);
});

test('windows that do not exist, or too many, are findings', () => {
  const { loop, gl } = start();
  gl.glutSetWindow(5);
  for (let count = 0; count < MAX_WINDOWS; count++) gl.glutCreateSubWindow(1, 0, 0, 1, 1);
  expect(loop.windows.diagnostics().map(({ message }) => message)).toEqual([
    expect.stringContaining('there is no window 5'),
    expect.stringContaining(`limit of ${MAX_WINDOWS} windows`),
  ]);
});

test('a window has no colormap, and says so', () => {
  const { loop, gl } = start();
  gl.glutSetColor(1, 1, 0, 0);
  expect(gl.glutGetColor(1, GLUT.GLUT_RED)).toBe(-1);
  expect(loop.windows.diagnostics()[0].message).toBe('glutSetColor is not supported, and does nothing.');
});
