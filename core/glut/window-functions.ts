// GLUT's windows and their callbacks, each function under its C prototype.
import { check, type GlFunction } from '../gl/table.ts';
import { displayModeOf } from './display-mode.ts';
import type { Callbacks, GlutWindow } from './window.ts';
import type { Windows } from './windows.ts';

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
  'void glutWMCloseFunc(void (*callback)(void))',
  'void glutFullScreen(void)',
  'void glutFullScreenToggle(void)',
  'void glutLeaveFullScreen(void)',
  'void glutIconifyWindow(void)',
];

/** There are no such devices, so these callbacks never have an event. */
const DEVICE_CALLBACKS = [
  'void glutJoystickFunc(void (*callback)(unsigned int, int, int, int), int interval)',
  'void glutSpaceballMotionFunc(void (*callback)(int, int, int))',
  'void glutSpaceballRotateFunc(void (*callback)(int, int, int))',
  'void glutSpaceballButtonFunc(void (*callback)(int, int))',
  'void glutButtonBoxFunc(void (*callback)(int, int))',
  'void glutDialsFunc(void (*callback)(int, int))',
  'void glutTabletMotionFunc(void (*callback)(int, int))',
  'void glutTabletButtonFunc(void (*callback)(int, int, int, int))',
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

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

export function windowFunctions(windows: Windows): GlFunction[] {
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
  /** Every window is an RGBA one. For those GLUT warns too, and says that a cell holds -1. */
  function lackColormap(name: string): number {
    windows.recorder.state.unsupported(name);
    return -1;
  }
  return [
    ...[...HOST_DECIDES, ...DEVICE_CALLBACKS].map((prototype): GlFunction => [prototype, () => undefined]),
    ...Object.entries(CALLBACK_PARAMETERS).map(([name, parameters]): GlFunction => [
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
    ['void glutSetColor(int cell, GLfloat red, GLfloat green, GLfloat blue)', () => lackColormap('glutSetColor')],
    ['GLfloat glutGetColor(int cell, int component)', () => lackColormap('glutGetColor')],
    ['void glutCopyColormap(int window)', () => lackColormap('glutCopyColormap')],
    ['void glutSwapBuffers(void)', () => windows.swapBuffers(current())],
  ];
}
