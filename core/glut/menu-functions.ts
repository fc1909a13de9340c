// GLUT's pop-up menus, each function under its C prototype.
import type { GlFunction } from '../gl/table.ts';
import type { GlutLoop } from './loop.ts';
import type { Entry } from './menus.ts';

export function menuFunctions({ menus, windows }: GlutLoop): GlFunction[] {
  const entry = (label: string, value: number, opens = false): Entry => ({ label, value, opens });
  return [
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
    ['void glutAttachMenu(int button)', (button: number) => void windows.current?.menus.set(button, menus.current)],
    ['void glutDetachMenu(int button)', (button: number) => void windows.current?.menus.delete(button)],
  ];
}
