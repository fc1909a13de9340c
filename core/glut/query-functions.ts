// What a program may ask of GLUT, each function under its C prototype.
import { EXTENSIONS } from '../gl/queries.ts';
import type { GlFunction } from '../gl/table.ts';
import { GLUT_CONSTANTS as GLUT, SCREEN } from './constants.ts';
import type { GlutLoop } from './loop.ts';

type Answers = Readonly<Record<number, number | undefined>>;

/** What GL knows of the current window, under its name there. */
const GL_KEYS: Readonly<Record<number, string>> = {
  [GLUT.GLUT_WINDOW_RED_SIZE]: 'GL_RED_BITS',
  [GLUT.GLUT_WINDOW_GREEN_SIZE]: 'GL_GREEN_BITS',
  [GLUT.GLUT_WINDOW_BLUE_SIZE]: 'GL_BLUE_BITS',
  [GLUT.GLUT_WINDOW_ALPHA_SIZE]: 'GL_ALPHA_BITS',
  [GLUT.GLUT_WINDOW_ACCUM_RED_SIZE]: 'GL_ACCUM_RED_BITS',
  [GLUT.GLUT_WINDOW_ACCUM_GREEN_SIZE]: 'GL_ACCUM_GREEN_BITS',
  [GLUT.GLUT_WINDOW_ACCUM_BLUE_SIZE]: 'GL_ACCUM_BLUE_BITS',
  [GLUT.GLUT_WINDOW_ACCUM_ALPHA_SIZE]: 'GL_ACCUM_ALPHA_BITS',
  [GLUT.GLUT_WINDOW_DEPTH_SIZE]: 'GL_DEPTH_BITS',
  [GLUT.GLUT_WINDOW_STENCIL_SIZE]: 'GL_STENCIL_BITS',
  [GLUT.GLUT_WINDOW_DOUBLEBUFFER]: 'GL_DOUBLEBUFFER',
  [GLUT.GLUT_WINDOW_RGBA]: 'GL_RGBA_MODE',
  [GLUT.GLUT_WINDOW_NUM_SAMPLES]: 'GL_SAMPLES',
};

const DEVICES: Answers = { [GLUT.GLUT_HAS_KEYBOARD]: 1, [GLUT.GLUT_HAS_MOUSE]: 1, [GLUT.GLUT_NUM_MOUSE_BUTTONS]: 3 };

/** As GLUT answers where there is no overlay. */
const LAYERS: Answers = { [GLUT.GLUT_TRANSPARENT_INDEX]: -1, [GLUT.GLUT_OVERLAY_DAMAGED]: -1 };

function get(loop: GlutLoop, what: number): number {
  if (what === GLUT.GLUT_ELAPSED_TIME) return Math.floor(loop.elapsed);
  const { current, initial, recorder } = loop.windows;
  if (what in GL_KEYS) return recorder.state.number(GL_KEYS[what]);
  const answers: Answers = {
    [GLUT.GLUT_WINDOW_X]: current?.origin.x,
    [GLUT.GLUT_WINDOW_Y]: current?.origin.y,
    [GLUT.GLUT_WINDOW_WIDTH]: current?.size.width,
    [GLUT.GLUT_WINDOW_HEIGHT]: current?.size.height,
    [GLUT.GLUT_WINDOW_PARENT]: current?.parent?.id,
    [GLUT.GLUT_WINDOW_NUM_CHILDREN]: current?.children.length,
    [GLUT.GLUT_WINDOW_CURSOR]: current?.cursor,
    [GLUT.GLUT_WINDOW_BUFFER_SIZE]: 32,
    [GLUT.GLUT_INIT_WINDOW_WIDTH]: initial.width,
    [GLUT.GLUT_INIT_WINDOW_HEIGHT]: initial.height,
    [GLUT.GLUT_INIT_DISPLAY_MODE]: initial.displayMode,
    [GLUT.GLUT_SCREEN_WIDTH]: SCREEN.width,
    [GLUT.GLUT_SCREEN_HEIGHT]: SCREEN.height,
    [GLUT.GLUT_SCREEN_WIDTH_MM]: SCREEN.widthMm,
    [GLUT.GLUT_SCREEN_HEIGHT_MM]: SCREEN.heightMm,
    [GLUT.GLUT_MENU_NUM_ITEMS]: loop.menus.entries.length,
    [GLUT.GLUT_DISPLAY_MODE_POSSIBLE]: 1,
  };
  return answers[what] ?? 0;
}

export const queryFunctions = (loop: GlutLoop): GlFunction[] => [
  ['int glutGet(GLenum what)', (what: number) => get(loop, what)],
  ['int glutDeviceGet(GLenum what)', (what: number) => DEVICES[what] ?? 0],
  ['int glutLayerGet(GLenum what)', (what: number) => LAYERS[what] ?? 0],
  ['int glutExtensionSupported(const char *name)', (name: string) => Number(EXTENSIONS.includes(name))],
  // Each error is a finding already, which leaves only the flag to clear.
  ['void glutReportErrors(void)', () => void loop.windows.recorder.gl.glGetError()],
];
