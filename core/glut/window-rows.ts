// GLUT's windows, callbacks and menus, each function under its C prototype.
import type { Row } from '../gl/table.ts';
import { GLUT_CONSTANTS as GLUT } from './constants.ts';
import type { Entry } from './menus.ts';
import type { Callbacks, GlutWindow } from './window.ts';

const SCREEN = { width: 1920, height: 1080, widthMm: 508, heightMm: 286 };

/** The host places, shows and decorates the window, and has no joystick. */
const HOST_DECIDES = [
  'void glutInit(int *count, char **arguments)',
  'void glutInitWindowPosition(int x, int y)',
  'void glutInitDisplayString(const char *mode)',
  'void glutInitContextVersion(int major, int minor)',
  'void glutInitContextProfile(int profile)',
  'void glutInitContextFlags(int flags)',
  'void glutSetOption(GLenum option, int value)',
  'void glutPositionWindow(int x, int y)',
  'void glutSetIconTitle(const char *title)',
  'void glutCloseFunc(void (*callback)(void))',
  'void glutMenuStateFunc(void (*callback)(int))',
  'void glutMenuStatusFunc(void (*callback)(int, int, int))',
  ...['FullScreen', 'ShowWindow', 'HideWindow', 'IconifyWindow', 'PopWindow', 'PushWindow'].map(
    (name) => `void glut${name}(void)`,
  ),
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
  idle: 'void',
};

function get(window: GlutWindow, what: number): number {
  const has = (bit: number, value: number): number => (window.displayMode & bit ? value : 0);
  const answers: Record<number, number> = {
    [GLUT.GLUT_WINDOW_WIDTH]: window.width,
    [GLUT.GLUT_WINDOW_HEIGHT]: window.height,
    [GLUT.GLUT_INIT_WINDOW_WIDTH]: window.width,
    [GLUT.GLUT_INIT_WINDOW_HEIGHT]: window.height,
    [GLUT.GLUT_INIT_DISPLAY_MODE]: window.displayMode,
    [GLUT.GLUT_WINDOW_BUFFER_SIZE]: 32,
    [GLUT.GLUT_WINDOW_RGBA]: 1,
    [GLUT.GLUT_WINDOW_DEPTH_SIZE]: has(GLUT.GLUT_DEPTH, 24),
    [GLUT.GLUT_WINDOW_STENCIL_SIZE]: has(GLUT.GLUT_STENCIL, 8),
    [GLUT.GLUT_WINDOW_DOUBLEBUFFER]: has(GLUT.GLUT_DOUBLE, 1),
    [GLUT.GLUT_SCREEN_WIDTH]: SCREEN.width,
    [GLUT.GLUT_SCREEN_HEIGHT]: SCREEN.height,
    [GLUT.GLUT_SCREEN_WIDTH_MM]: SCREEN.widthMm,
    [GLUT.GLUT_SCREEN_HEIGHT_MM]: SCREEN.heightMm,
    [GLUT.GLUT_MENU_NUM_ITEMS]: window.menus.entries.length,
    [GLUT.GLUT_DISPLAY_MODE_POSSIBLE]: 1,
    [GLUT.GLUT_ELAPSED_TIME]: Math.floor(window.elapsed),
  };
  return answers[what] ?? 0;
}

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

export function windowRows(window: GlutWindow): Row[] {
  const { menus } = window;
  // Only the first window is shown, so only its callbacks count.
  const setter = (name: keyof Callbacks) => (callback?: () => void) => {
    if (window.current <= 1 || name === 'idle') window.callbacks[name] = callback ?? undefined;
  };
  const entry = (label: string, value: number, opens = false): Entry => ({ label, value, opens });
  return [
    ...HOST_DECIDES.map((prototype): Row => [prototype, () => undefined]),
    ...Object.entries(CALLBACK_PARAMETERS).map(([name, parameters]): Row => [
      `void glut${capitalised(name)}Func(void (*callback)(${parameters}))`,
      setter(name as keyof Callbacks),
    ]),
    ['void glutWindowStatusFunc(void (*callback)(int))', setter('visibility')],
    [
      'void glutTimerFunc(unsigned int milliseconds, void (*callback)(int), int value)',
      (milliseconds: number, callback: ((value: number) => void) | undefined, value: number) =>
        window.addTimer(milliseconds, () => callback?.(value)),
    ],
    ['void glutInitDisplayMode(unsigned int mode)', (mode: number) => void (window.displayMode = mode)],
    [
      'void glutInitWindowSize(int width, int height)',
      (width: number, height: number) => window.created || window.requestSize(width, height),
    ],
    [
      'void glutReshapeWindow(int width, int height)',
      (width: number, height: number) => window.requestSize(width, height),
    ],
    ['int glutCreateWindow(const char *title)', (title: string) => window.open(title)],
    ['int glutCreateSubWindow(int parent, int x, int y, int width, int height)', () => window.open('')],
    ['void glutSetWindow(int window)', (number: number) => void (window.current = number)],
    ['int glutGetWindow(void)', () => window.current],
    ['void glutDestroyWindow(int window)', (number: number) => void (window.closed ||= number === 1)],
    ['void glutLeaveMainLoop(void)', () => void (window.closed = true)],
    ['void glutSetWindowTitle(const char *title)', (title: string) => void (window.title = title)],
    ['void glutSetCursor(int cursor)', (cursor: number) => void (window.cursor = cursor)],
    ['void glutIgnoreKeyRepeat(int ignore)', (ignore: number) => void (window.ignoresKeyRepeat = Boolean(ignore))],
    [
      'void glutSetKeyRepeat(int mode)',
      (mode: number) => void (window.ignoresKeyRepeat = mode === GLUT.GLUT_KEY_REPEAT_OFF),
    ],
    ['void glutMainLoop(void)', () => window.start()],
    ['void glutPostRedisplay(void)', () => window.postRedisplay()],
    ['void glutPostWindowRedisplay(int window)', () => window.postRedisplay()],
    ['void glutSwapBuffers(void)', () => window.present()],
    ['int glutGet(GLenum what)', (what: number) => get(window, what)],
    ['int glutGetModifiers(void)', () => window.modifiers],
    ['int glutExtensionSupported(const char *name)', () => 0],
    ['int glutCreateMenu(void (*callback)(int))', (callback?: (value: number) => void) => menus.create(callback)],
    ['void glutDestroyMenu(int menu)', (menu: number) => menus.destroy(menu)],
    ['int glutGetMenu(void)', () => menus.current],
    ['void glutSetMenu(int menu)', (menu: number) => void (menus.current = menu)],
    [
      'void glutAddMenuEntry(const char *label, int value)',
      (label: string, value: number) => menus.entries.push(entry(label, value)),
    ],
    [
      'void glutAddSubMenu(const char *label, int menu)',
      (label: string, menu: number) => menus.entries.push(entry(label, menu, true)),
    ],
    [
      'void glutChangeToMenuEntry(int item, const char *label, int value)',
      (item: number, label: string, value: number) => menus.replace(item, entry(label, value)),
    ],
    [
      'void glutChangeToSubMenu(int item, const char *label, int menu)',
      (item: number, label: string, menu: number) => menus.replace(item, entry(label, menu, true)),
    ],
    ['void glutRemoveMenuItem(int item)', (item: number) => menus.replace(item)],
    ['void glutAttachMenu(int button)', (button: number) => void menus.buttons.set(button, menus.current)],
    ['void glutDetachMenu(int button)', (button: number) => void menus.buttons.delete(button)],
  ];
}
