// The one source of events for GLFW, SDL and Win32, in the form of `WindowEvent` in toolkits/window.h.
import { GLUT_CONSTANTS as GLUT } from '../../glut/constants.ts';
import { type GlutEvent, type KeyEvent, type PointedEvent, WHEEL_UP } from '../../glut/events.ts';
import { keyOf } from '../toolkits/keys.ts';

const TYPES = ['key', 'button', 'wheel', 'motion', 'hover', 'resize', 'expose', 'menu', 'tick'] as const;
// prettier-ignore
const FIELDS = [
  'x', 'y', 'value', 'isDown', 'isRepeat', 'modifiers', 'character', 'glfwKey', 'sdlKey', 'scancode', 'virtualKey',
] as const;
/** Windows counts the mouse's buttons among its keys. */
const BUTTON_KEYS = [1, 4, 2];
const UNKNOWN_GLFW_KEY = -1;

type Point = { readonly x: number; readonly y: number };
type WindowEvent = { readonly type: (typeof TYPES)[number] } & Partial<Record<(typeof FIELDS)[number], number>>;

export const packEvent = (event: WindowEvent): number[] => [
  TYPES.indexOf(event.type),
  ...FIELDS.map((field) => event[field] ?? 0),
];

export class EventQueue {
  readonly events: WindowEvent[] = [];
  /** By Windows' virtual key. */
  readonly held = new Set<number>();
  /** Where the program takes the pointer to be. */
  pointer: Point = { x: 0, y: 0 };
  private isHovered = false;
  /** The real pointer cannot be moved, so a warp shifts its later positions, until it leaves the window. */
  private shift: Point = { x: 0, y: 0 };

  warp(x: number, y: number): void {
    const { pointer, shift } = this;
    if (this.isHovered) this.shift = { x: shift.x + x - pointer.x, y: shift.y + y - pointer.y };
    this.pointer = { x, y };
  }

  add(event: GlutEvent): void {
    const { events } = this;
    switch (event.type) {
      case 'key':
      case 'special':
        return this.addKey(event);
      case 'motion':
        return this.moveTo(event);
      case 'mouse':
        this.moveTo(event);
        return this.addButton(event.button, event.down, event.modifiers);
      case 'leave':
        this.isHovered = false;
        this.shift = { x: 0, y: 0 };
        return void events.push({ type: 'hover', value: 0 });
      case 'expose':
        return void events.push({ type: 'expose' });
      case 'menu':
        return void events.push({ type: 'menu', value: event.value });
      case 'tick':
        return void events.push({ type: 'tick', value: Number(event.everyTimer ?? false) });
    }
  }

  private hold(virtualKey: number, isDown: boolean): void {
    if (isDown) this.held.add(virtualKey);
    else this.held.delete(virtualKey);
  }

  private addKey(event: KeyEvent): void {
    const key = keyOf(event);
    const character = event.type === 'key' ? event.code : 0;
    const virtualKey = key?.virtual[1] ?? 0;
    // A script names no modifiers, only the character.
    const isShifted = key?.characters.charCodeAt(1) === character;
    this.events.push({
      type: 'key',
      isDown: Number(event.down),
      isRepeat: Number(event.down && this.held.has(virtualKey)),
      modifiers: event.modifiers ?? (isShifted ? GLUT.GLUT_ACTIVE_SHIFT : 0),
      character,
      glfwKey: key?.glfw[1] ?? UNKNOWN_GLFW_KEY,
      sdlKey: key?.sdl[1] ?? character % 256,
      scancode: key?.scancode[1],
      virtualKey,
    });
    this.hold(virtualKey, event.down);
  }

  private moveTo(event: PointedEvent): void {
    const { pointer, shift, isHovered } = this;
    const [x, y] = [event.x + shift.x, event.y + shift.y];
    if (isHovered && x === pointer.x && y === pointer.y) return;
    if (!isHovered) this.events.push({ type: 'hover', value: 1 });
    this.isHovered = true;
    this.pointer = { x, y };
    this.events.push({ type: 'motion', x, y, modifiers: event.modifiers });
  }

  private addButton(button: number, isDown: boolean, modifiers?: number): void {
    const where = { ...this.pointer, modifiers };
    if (button < WHEEL_UP) {
      this.hold(BUTTON_KEYS[button], isDown);
      this.events.push({ type: 'button', value: button, isDown: Number(isDown), ...where });
    } else if (isDown) this.events.push({ type: 'wheel', value: button === WHEEL_UP ? 1 : -1, ...where });
  }
}
