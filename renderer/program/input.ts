// Turns a canvas's keys and pointer into GLUT's events.
import type { Size } from '../../core/gl/rectangles.ts';
import { GLUT_CONSTANTS as GLUT } from '../../core/glut/constants.ts';
import { type GlutEvent, type KeyEvent, WHEEL_DOWN, WHEEL_UP } from '../../core/glut/events.ts';
import type { WindowStatus } from '../../core/glut/loop.ts';
import { popUp } from './popup-menu.ts';

export interface InputTarget {
  /** The program's window, which fills the canvas at any scale. */
  readonly size: Size;
  readonly status: WindowStatus | undefined;
  send(event: GlutEvent): void;
}

type Key = Pick<KeyEvent, 'type' | 'code' | 'isOnKeypad'>;

const CONTROL_CODES: Readonly<Record<string, number>> = { Backspace: 8, Tab: 9, Enter: 13, Escape: 27, Delete: 127 };
const MODIFIER_KEYS: Readonly<Record<string, number>> = {
  Shift: GLUT.GLUT_KEY_SHIFT_L,
  Control: GLUT.GLUT_KEY_CTRL_L,
  Alt: GLUT.GLUT_KEY_ALT_L,
};
const LAST_CHARACTER = 255;
const CONTROL_MASK = 0x1f;
/** The bit of `MouseEvent.buttons` for each of GLUT's buttons. */
const BUTTON_BITS = [1, 4, 2];
/** A trackpad scrolls in small steps, and GLUT knows only whole notches. */
const NOTCH_PIXELS = 40;

const modifiersOf = ({ shiftKey, ctrlKey, altKey }: KeyboardEvent | MouseEvent): number =>
  (shiftKey ? GLUT.GLUT_ACTIVE_SHIFT : 0) | (ctrlKey ? GLUT.GLUT_ACTIVE_CTRL : 0) | (altKey ? GLUT.GLUT_ACTIVE_ALT : 0);

function keyOf({ key, ctrlKey, altKey, location }: KeyboardEvent): Key | undefined {
  if (key in MODIFIER_KEYS)
    return { type: 'special', code: MODIFIER_KEYS[key] + Number(location === KeyboardEvent.DOM_KEY_LOCATION_RIGHT) };
  const code = key.length === 1 ? key.charCodeAt(0) : CONTROL_CODES[key];
  // Windows reports AltGr as Ctrl with Alt.
  if (ctrlKey && !altKey && /^[a-z]$/i.test(key)) return { type: 'key', code: code & CONTROL_MASK };
  if (code <= LAST_CHARACTER)
    return { type: 'key', code, isOnKeypad: location === KeyboardEvent.DOM_KEY_LOCATION_NUMPAD };
  const name = `GLUT_KEY_${key.replace('Arrow', '').replace('Page', 'Page_').toUpperCase()}`;
  return name in GLUT ? { type: 'special', code: GLUT[name as keyof typeof GLUT] } : undefined;
}

export function forwardInput(canvas: HTMLElement, target: InputTarget, signal: AbortSignal): void {
  function on<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    canvas.addEventListener(type, listener, { signal, passive: false });
  }
  const heldKeys = new Map<string, Key>();
  const heldButtons = new Set<number>();
  let pointer = { x: 0, y: 0 };
  let scrolled = 0;

  function locate(event: MouseEvent): { x: number; y: number; modifiers: number } {
    const box = canvas.getBoundingClientRect();
    pointer = {
      x: Math.floor(((event.clientX - box.left) * target.size.width) / box.width),
      y: Math.floor(((event.clientY - box.top) * target.size.height) / box.height),
    };
    return { ...pointer, modifiers: modifiersOf(event) };
  }

  function release(name: string, modifiers = 0): void {
    const key = heldKeys.get(name);
    heldKeys.delete(name);
    if (key) target.send({ ...key, ...pointer, down: false, modifiers });
  }

  /** False if the button has no menu. */
  function openMenu(button: number, x: number, y: number): boolean {
    const items = target.status?.menus[button];
    if (!items?.length) return false;
    target.send({ type: 'menu-status', inUse: true });
    void popUp(items, x, y, signal).then((choice) => {
      target.send({ type: 'menu-status', inUse: false });
      return choice && target.send({ type: 'menu', menu: choice.menu, value: choice.value });
    });
    return true;
  }

  /** A second button makes no pointerdown, only a move whose `button` names it. */
  function onPointer(event: PointerEvent): void {
    const { button, buttons } = event;
    if (!(button in BUTTON_BITS))
      return target.send({ type: 'motion', dragging: heldButtons.size > 0, ...locate(event) });
    const down = (buttons & BUTTON_BITS[button]) !== 0;
    if (down ? openMenu(button, event.clientX, event.clientY) : !heldButtons.delete(button)) return;
    if (down) {
      heldButtons.add(button);
      canvas.setPointerCapture(event.pointerId);
    }
    target.send({ type: 'mouse', button, down, ...locate(event) });
  }

  on('keydown', (event) => {
    if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) {
      const { x, y } = canvas.getBoundingClientRect();
      event.preventDefault();
      return void [...BUTTON_BITS.keys()].reverse().some((button) => openMenu(button, x, y));
    }
    const key = keyOf(event);
    if (!key || event.metaKey) return;
    // Shortcuts and Tab still reach the page, so that the keyboard is never trapped.
    if (!event.ctrlKey && event.key !== 'Tab' && !(event.key in MODIFIER_KEYS)) {
      event.preventDefault();
      event.stopPropagation();
    }
    if (event.repeat && target.status?.ignoresKeyRepeat) return;
    heldKeys.set(event.code, key);
    target.send({ ...key, ...pointer, down: true, modifiers: modifiersOf(event) });
  });
  on('keyup', (event) => release(event.code, modifiersOf(event)));
  on('blur', () => heldKeys.forEach((_key, name) => release(name)));
  on('pointerdown', () => canvas.focus({ preventScroll: true }));
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) on(type, onPointer);
  // The press that opens a menu must not take the focus back from it.
  on('mousedown', (event) => event.preventDefault());
  on('contextmenu', (event) => event.preventDefault());
  on('pointerleave', () => target.send({ type: 'leave' }));
  on('wheel', (event) => {
    event.preventDefault();
    scrolled += event.deltaY * (event.deltaMode ? NOTCH_PIXELS : 1);
    if (Math.abs(scrolled) < NOTCH_PIXELS) return;
    const button = scrolled < 0 ? WHEEL_UP : WHEEL_DOWN;
    scrolled = 0;
    for (const down of [true, false]) target.send({ type: 'mouse', button, down, ...locate(event) });
  });
}
