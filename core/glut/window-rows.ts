// GLUT's windows and their callbacks, each function under its C prototype.
import { EXTENSIONS } from '../gl/queries.ts';
import { check, type Row } from '../gl/table.ts';
import { GLUT_CONSTANTS as GLUT } from './constants.ts';
import { displayModeOf } from './display-mode.ts';
import type { GlutLoop } from './loop.ts';
import type { Callbacks, GlutWindow } from './window.ts';

const SCREEN = { width: 1920, height: 1080, widthMm: 508, heightMm: 286 };

/** The host places and decorates a top-level window, and chooses its context. */
const HOST_DECIDES = [
  'void glutInit(int *count, char **arguments)',
  'void glutInitWindowPosition(int x, int y)',
  'void glutInitContextVersion(int major, int minor)',
  'void glutInitContextProfile(int profile)',
  'void glutInitContextFlags(int flags)',
  'void glutSetOption(GLenum option, int value)',
  'void glutSetIconTitle(const char *title)',
  'void glutCloseFunc(void (*callback)(void))',
  'void glutFullScreen(void)',
  'void glutIconifyWindow(void)',
];

const CALLBACK_PARAMETERS: Record<keyof Callbacks, string> = {
  display: 'void',
  reshape: 'int, int',
  keyboard: 'unsigned char, int, int',
  keyboardUp: 'unsigned char, int, int',
  special: 'int, int, int',
  specialUp: 'int, int, int',
  mouse: 'int, int, int, int',
  mouseWheel: 'int, int, int, int',
  motion: 'int, int',
  passiveMotion: 'int, int',
  entry: 'int',
  visibility: 'int',
};

function get(loop: GlutLoop, what: number): number {
  if (what === GLUT.GLUT_ELAPSED_TIME) return Math.floor(loop.elapsed);
  const { current, initial } = loop.windows;
  const has = (bit: number, value: number): number => ((current ?? initial).displayMode & bit ? value : 0);
  const answers: Record<number, number | undefined> = {
    [GLUT.GLUT_WINDOW_X]: current?.origin.x,
    [GLUT.GLUT_WINDOW_Y]: current?.origin.y,
    [GLUT.GLUT_WINDOW_WIDTH]: current?.size.width,
    [GLUT.GLUT_WINDOW_HEIGHT]: current?.size.height,
    [GLUT.GLUT_WINDOW_PARENT]: current?.parent?.id,
    [GLUT.GLUT_WINDOW_NUM_CHILDREN]: current?.children.length,
    [GLUT.GLUT_WINDOW_CURSOR]: current?.cursor,
    [GLUT.GLUT_INIT_WINDOW_WIDTH]: initial.width,
    [GLUT.GLUT_INIT_WINDOW_HEIGHT]: initial.height,
    [GLUT.GLUT_INIT_DISPLAY_MODE]: initial.displayMode,
    [GLUT.GLUT_WINDOW_BUFFER_SIZE]: 32,
    [GLUT.GLUT_WINDOW_RED_SIZE]: 8,
    [GLUT.GLUT_WINDOW_GREEN_SIZE]: 8,
    [GLUT.GLUT_WINDOW_BLUE_SIZE]: 8,
    [GLUT.GLUT_WINDOW_ALPHA_SIZE]: has(GLUT.GLUT_ALPHA, 8),
    [GLUT.GLUT_WINDOW_RGBA]: 1,
    [GLUT.GLUT_WINDOW_DEPTH_SIZE]: has(GLUT.GLUT_DEPTH, 24),
    [GLUT.GLUT_WINDOW_STENCIL_SIZE]: has(GLUT.GLUT_STENCIL, 8),
    [GLUT.GLUT_WINDOW_DOUBLEBUFFER]: has(GLUT.GLUT_DOUBLE, 1),
    [GLUT.GLUT_SCREEN_WIDTH]: SCREEN.width,
    [GLUT.GLUT_SCREEN_HEIGHT]: SCREEN.height,
    [GLUT.GLUT_SCREEN_WIDTH_MM]: SCREEN.widthMm,
    [GLUT.GLUT_SCREEN_HEIGHT_MM]: SCREEN.heightMm,
    [GLUT.GLUT_MENU_NUM_ITEMS]: loop.menus.entries.length,
    [GLUT.GLUT_DISPLAY_MODE_POSSIBLE]: 1,
  };
  return answers[what] ?? 0;
}

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

export function windowRows(loop: GlutLoop): Row[] {
  const { windows } = loop;
  function current(): GlutWindow {
    check(windows.current, undefined, 'there is no current window. Call glutCreateWindow or glutSetWindow first.');
    return windows.current;
  }
  const setter = (name: keyof Callbacks) => (callback?: () => void) => void (current().callbacks[name] = callback);
  /** Only a subwindow is the program's to arrange. */
  function arrange(change: Partial<GlutWindow>): void {
    if (!current().parent) return;
    Object.assign(current(), change);
    windows.isRearranged = true;
  }
  function initSize(width: number, height: number): void {
    if (width > 0 && height > 0) Object.assign(windows.initial, { width, height });
  }
  function reshape(width: number, height: number): void {
    if (current() !== windows.main || !windows.fixedSize) current().resize(width, height);
  }
  function createSubwindow(parent: number, x: number, y: number, width: number, height: number): number {
    return Object.assign(windows.open({ width, height }, windows.get(parent)), { position: { x, y } }).id;
  }
  return [
    ...HOST_DECIDES.map((prototype): Row => [prototype, () => undefined]),
    ...Object.entries(CALLBACK_PARAMETERS).map(([name, parameters]): Row => [
      `void glut${capitalised(name)}Func(void (*callback)(${parameters}))`,
      setter(name as keyof Callbacks),
    ]),
    ['void glutWindowStatusFunc(void (*callback)(int))', setter('visibility')],
    [
      'void glutInitDisplayString(const char *mode)',
      (mode: string) => void (windows.initial.displayMode = displayModeOf(mode)),
    ],
    ['void glutInitDisplayMode(unsigned int mode)', (mode: number) => void (windows.initial.displayMode = mode)],
    ['void glutInitWindowSize(int width, int height)', initSize],
    ['void glutReshapeWindow(int width, int height)', reshape],
    [
      'int glutCreateWindow(const char *title)',
      (title: string) => Object.assign(windows.open(windows.initial), { title }).id,
    ],
    ['int glutCreateSubWindow(int parent, int x, int y, int width, int height)', createSubwindow],
    ['void glutSetWindow(int window)', (id: number) => void (windows.current = windows.get(id))],
    ['int glutGetWindow(void)', () => windows.current?.id ?? 0],
    ['void glutDestroyWindow(int window)', (id: number) => windows.close(windows.get(id))],
    ['void glutPositionWindow(int x, int y)', (x: number, y: number) => arrange({ position: { x, y } })],
    ['void glutShowWindow(void)', () => arrange({ isHidden: false, needsDisplay: true })],
    ['void glutHideWindow(void)', () => arrange({ isHidden: true })],
    ['void glutPopWindow(void)', () => windows.restack(current(), (others) => [...others, current()])],
    ['void glutPushWindow(void)', () => windows.restack(current(), (others) => [current(), ...others])],
    ['void glutSetWindowTitle(const char *title)', (title: string) => void (current().title = title)],
    ['void glutSetCursor(int cursor)', (cursor: number) => void (current().cursor = cursor)],
    ['void glutIgnoreKeyRepeat(int ignore)', (ignore: number) => void (current().ignoresKeyRepeat = Boolean(ignore))],
    ['void glutPostRedisplay(void)', () => void (current().needsDisplay = true)],
    ['void glutPostWindowRedisplay(int window)', (id: number) => void (windows.get(id).needsDisplay = true)],
    ['void glutSwapBuffers(void)', () => windows.present([current()])],
    ['int glutGet(GLenum what)', (what: number) => get(loop, what)],
    ['int glutExtensionSupported(const char *name)', (name: string) => Number(EXTENSIONS.includes(name))],
  ];
}
