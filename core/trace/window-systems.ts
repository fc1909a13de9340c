// The calls of GLX, WGL, CGL and EGL that matter to a replay, and which argument says what. Names have no suffix.
import { numberOf, numbersOf } from './gl-calls.ts';
import type { Call } from './parser.ts';

export type WindowAction =
  | { readonly type: 'create' | 'share'; readonly context: number; readonly sharesWith: number }
  | { readonly type: 'destroy'; readonly context: number }
  | { readonly type: 'make-current'; readonly context: number; readonly window: number }
  /** With no window, it is the current one. */
  | { readonly type: 'swap'; readonly window?: number }
  | { readonly type: 'font'; readonly first: number; readonly count: number; readonly base: number };

type Reader = (values: readonly number[], call: Call) => WindowAction | undefined;

const create =
  (shareAt = -1): Reader =>
  (values, { result }) => ({ type: 'create', context: numberOf(result), sharesWith: values[shareAt] ?? 0 });
const destroy =
  (contextAt: number): Reader =>
  (values) => ({ type: 'destroy', context: values[contextAt] });
/** One that failed changed nothing. */
const makeCurrent =
  (windowAt: number, contextAt: number): Reader =>
  (values, { result }) =>
    result === 0 ? undefined : { type: 'make-current', context: values[contextAt], window: values[windowAt] };
const swap =
  (windowAt = -1): Reader =>
  (values) => ({ type: 'swap', window: values[windowAt] });
const font: Reader = ([, first, count, base]) => ({ type: 'font', first, count, base });

const SWAPS: Readonly<Record<string, Reader>> = {
  glXSwapBuffers: swap(1),
  glXSwapBuffersMsc: swap(1),
  wglSwapBuffers: swap(0),
  wglSwapLayerBuffers: swap(0),
  wglSwapMultipleBuffers: swap(),
  CGLFlushDrawable: swap(0),
  eglSwapBuffers: swap(1),
  eglSwapBuffersWithDamage: swap(1),
  glFrameTerminatorGREMEDY: swap(),
};

const READERS = new Map<string, Reader>(
  Object.entries({
    ...SWAPS,
    glXCreateContext: create(2),
    glXCreateNewContext: create(3),
    glXCreateContextAttribs: create(2),
    glXCreateContextWithConfig: create(3),
    glXDestroyContext: destroy(1),
    glXMakeCurrent: makeCurrent(1, 2),
    glXMakeContextCurrent: makeCurrent(1, 3),
    glXMakeCurrentRead: makeCurrent(1, 3),
    wglCreateContext: create(),
    wglCreateLayerContext: create(),
    wglCreateContextAttribs: create(1),
    wglShareLists: ([sharesWith, context]) => ({ type: 'share', context, sharesWith }),
    wglDeleteContext: destroy(0),
    wglMakeCurrent: makeCurrent(0, 1),
    wglMakeContextCurrent: makeCurrent(0, 2),
    wglUseFontBitmapsA: font,
    wglUseFontBitmapsW: font,
    // In CGL a context has its window to itself, and calls return an error code.
    CGLCreateContext: ([, sharesWith], { values }) => ({
      type: 'create',
      context: numbersOf(values[2])[0],
      sharesWith,
    }),
    CGLDestroyContext: destroy(0),
    CGLSetCurrentContext: ([context]) => ({ type: 'make-current', context, window: context }),
    eglCreateContext: create(2),
    eglDestroyContext: destroy(1),
    eglMakeCurrent: makeCurrent(1, 3),
  } satisfies Record<string, Reader>),
);

export const isSwap = (name: string): boolean => Object.hasOwn(SWAPS, name);

/** The rest of a window system chooses formats and asks questions. Only its fonts would have drawn something. */
export const isWindowSystemQuery = (name: string): boolean => /^(glX|wgl|CGL|egl)(?!Use\w*Font)/.test(name);

export const windowActionOf = (name: string, call: Call): WindowAction | undefined =>
  READERS.get(name)?.(Array.from(call.values, numberOf), call);
