// GLUT's main loop, each function under its C prototype.
import type { GlFunction } from '../gl/table.ts';
import { GLUT_CONSTANTS as GLUT } from './constants.ts';
import type { GlutLoop } from './loop.ts';

export function loopFunctions(loop: GlutLoop, run: (loop: GlutLoop) => void): GlFunction[] {
  const setMenuStatus = (callback?: GlutLoop['menuStatus']): void => void (loop.menuStatus = callback);
  return [
    ['void glutMainLoop(void)', () => run(loop)],
    ['void glutLeaveMainLoop(void)', () => void (loop.hasLeft = true)],
    ['void glutIdleFunc(void (*callback)(void))', (callback?: () => void) => void (loop.idle = callback)],
    [
      'void glutTimerFunc(unsigned int milliseconds, void (*callback)(int), int value)',
      (milliseconds: number, callback: ((value: number) => void) | undefined, value: number) =>
        loop.addTimer(milliseconds, () => callback?.(value)),
    ],
    ['void glutMenuStateFunc(void (*callback)(int))', setMenuStatus],
    ['void glutMenuStatusFunc(void (*callback)(int, int, int))', setMenuStatus],
    ['int glutGetModifiers(void)', () => loop.modifiers],
    [
      'void glutSetKeyRepeat(int mode)',
      (mode: number) => void (loop.ignoresKeyRepeat = mode === GLUT.GLUT_KEY_REPEAT_OFF),
    ],
  ];
}
