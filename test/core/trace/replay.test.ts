import { expect, test } from 'vitest';
import { sceneOfFrames } from '../../../core/batch/scene-builder.ts';
import { GL } from '../../../core/gl/table.ts';
import { openCalls } from './kit.ts';

const CLEAR = ['glClear', GL.GL_COLOR_BUFFER_BIT];
const curve = (height) => [
  ['glMap1f', GL.GL_MAP1_VERTEX_3, 0, 1, 3, 3, [-1, 0, 0, 0, height, 0, 1, 0, 0]],
  ['glEnable', GL.GL_MAP1_VERTEX_3],
  ['glMapGrid1f', 8, 0, 1],
  ['glEvalMesh1', GL.GL_LINE, 0, 8],
];
const sceneAt = async (player, index?) => sceneOfFrames((await player.frame(index)).frames);
const heightsOf = ({ objects }) => objects.map(({ geometry }) => geometry.points[1][1]);

const SYSTEMS = {
  GLX: {
    create: (context, shared) => [['glXCreateNewContext', 1, 2, 0, shared, 1, { result: context }]],
    use: (context) => ['glXMakeContextCurrent', 1, 70, 70, context],
    swap: ['glXSwapBuffers', 1, 70],
  },
  WGL: {
    create: (context, shared) => [
      ['wglCreateContext', 70, { result: context }],
      ...(shared ? [['wglShareLists', shared, context]] : []),
    ],
    use: (context) => ['wglMakeCurrent', 70, context],
    swap: ['wglSwapBuffers', 70],
  },
  CGL: {
    create: (context, shared) => [['CGLCreateContext', 1, shared, [context], { result: 0 }]],
    use: (context) => ['CGLSetCurrentContext', context, { result: 0 }],
    swap: ['CGLFlushDrawable', 20, { result: 0 }],
  },
  EGL: {
    create: (context, shared) => [['eglCreateContext', 1, 2, shared, [], { result: context }]],
    use: (context) => ['eglMakeCurrent', 1, 70, 70, context],
    swap: ['eglSwapBuffers', 1, 70],
  },
};

test.each(Object.entries(SYSTEMS))(
  '%s contexts share lists and textures, and no state',
  async (_, { create, use, swap }) => {
    const list = (height) => [['glNewList', 5, GL.GL_COMPILE], ...curve(height), ['glEndList']];
    const player = await openCalls([
    ...create(10, 0), use(10), ['glLineWidth', 9], ...list(0.5),
    ['glBindTexture', GL.GL_TEXTURE_2D, 3],
    ['glTexParameteri', GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MIN_FILTER, GL.GL_NEAREST],
    ['glTexImage2D', GL.GL_TEXTURE_2D, 0, GL.GL_RGBA, 1, 1, 0, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, Uint8Array.of(9, 8, 7, 6)],
    ...create(30, 0), use(30), ...list(0.125),
    ...create(20, 10), use(20), ['glViewport', 0, 0, 64, 48],
    ['glBindTexture', GL.GL_TEXTURE_2D, 3], ['glEnable', GL.GL_TEXTURE_2D], CLEAR, ['glCallList', 5], swap,
    use(10), ...list(0.25), use(20), CLEAR, ['glCallList', 5], swap,
  ]); // prettier-ignore
    expect(heightsOf(await sceneAt(player))).toEqual([0.25]);
    const first = await sceneAt(player, 0);
    expect(heightsOf(first)).toEqual([0.5]);
    expect(first.window).toMatchObject({ width: 64, height: 48 });
    expect(first.objects[0].appearance.lineWidth ?? 1).toBe(1);
    expect(Object.values(first.images!).map(({ pixels }) => [...pixels])).toEqual([[9, 8, 7, 6]]);
    await expect(player.frame(2)).rejects.toThrow('frames 0 to 1');
  },
);

test('each thread draws in its own window', async () => {
  const other = (calls) => calls.map((call) => [...call, { thread: 1 }]);
  const player = await openCalls([
    ['glXMakeCurrent', 1, 70, 10], ...other([['glXMakeCurrent', 1, 71, 11]]),
    CLEAR, ...other([CLEAR, ...curve(0.25)]), ...curve(0.5), ['glXSwapBuffers', 1, 70], ...other([['glXSwapBuffers', 1, 71]]),
  ]); // prettier-ignore
  expect([heightsOf(await sceneAt(player, 0)), heightsOf(await sceneAt(player, 1))]).toEqual([[0.5], [0.25]]);
});

test('a single-buffered window has a frame at each flush, and an unfinished frame is the last resort', async () => {
  const player = await openCalls([CLEAR, ...curve(0.5), ['glFlush'], ['glFlush'], ...curve(0.25), ['glFinish'], CLEAR]);
  expect(player.frameCount).toBe(2);
  expect(heightsOf(await sceneAt(player))).toEqual([0.5, 0.25]);
  const { notes, frames } = await (await openCalls([CLEAR, ...curve(0.5)])).frame();
  expect(notes).toEqual([expect.stringContaining('No frame was finished')]);
  expect(heightsOf(sceneOfFrames(frames))).toEqual([0.5]);
});

test('missing calls are counted and named, and a mistake has its call’s number', async () => {
  const frame = [
    CLEAR,
    ['glPopMatrix'],
    ['glFogCoordfEXT', 1],
    ['glGetError'],
    ['glUseProgram', 1],
    ['glRectf', 0, 0, 1, 1],
    ['glUseProgram', 0],
    ['wglSwapBuffers', 1],
  ];
  const { findings } = await (await openCalls([...frame, ['glFogCoordfEXT', 1], ...frame])).frame();
  expect(findings).toEqual([
    { message: '5 calls are not supported, and were skipped: glFogCoordfEXT (3), glRectf with a shader (2).' },
    { line: 1, message: expect.stringContaining('GL_STACK_UNDERFLOW') },
  ]);
});

test('the shaders that put a framebuffer object in its window are no finding', async () => {
  const target = (name) => ['glBindFramebuffer', 0x8d40, name];
  const drawing = [target(1), CLEAR, ...curve(0.5), ['glFogCoordf', 1]];
  const composing = [target(0), ['glUseProgram', 1], ['glRectf', 0, 0, 1, 1], ['glXSwapBuffers', 1, 1]];
  const { findings, notes } = await (await openCalls([...drawing, ...composing])).frame();
  expect(findings).toEqual([{ message: expect.stringMatching(/skipped: glFogCoordf \(1\)\.$/) }]);
  expect(notes).toEqual([expect.stringMatching(/framebuffer is shown.*glRectf with a shader \(1\)/)]);
});
