import { InputError } from '../errors.ts';

/** In the window's pixels, from its upper left corner. */
interface Pointed {
  readonly x: number;
  readonly y: number;
  /** GLUT_ACTIVE_SHIFT, GLUT_ACTIVE_CTRL and GLUT_ACTIVE_ALT. */
  readonly modifiers?: number;
}

/** The wheel is two further buttons, as in X11. */
export const [WHEEL_UP, WHEEL_DOWN] = [3, 4];

export interface KeyEvent extends Pointed {
  readonly type: 'key' | 'special';
  readonly code: number;
  readonly down: boolean;
  readonly isOnKeypad?: boolean;
}

export type PointedEvent =
  | KeyEvent
  | (Pointed & { readonly type: 'mouse'; readonly button: number; readonly down: boolean })
  | (Pointed & { readonly type: 'motion'; readonly dragging: boolean });

export type GlutEvent =
  | PointedEvent
  | { readonly type: 'leave' }
  /** Asks for the picture again, as when a window is uncovered. */
  | { readonly type: 'expose' }
  | { readonly type: 'menu-status'; readonly inUse: boolean }
  | { readonly type: 'reshape'; readonly width: number; readonly height: number }
  | { readonly type: 'menu'; readonly menu: number; readonly value: number }
  /** The timers that are due fire, or all of them if `everyTimer`, and then the idle callback. */
  | { readonly type: 'tick'; readonly everyTimer?: boolean };

const press = (type: 'key' | 'special', code: number): GlutEvent[] =>
  [true, false].map((down) => ({ type, code, down, x: 0, y: 0 }));

function drag(x: number, y: number, toX = x, toY = y): GlutEvent[] {
  const motion: GlutEvent[] = x === toX && y === toY ? [] : [{ type: 'motion', x: toX, y: toY, dragging: true }];
  return [
    { type: 'mouse', button: 0, down: true, x, y },
    ...motion,
    { type: 'mouse', button: 0, down: false, x: toX, y: toY },
  ];
}

function eventsOf(word: string): GlutEvent[] {
  const [a, b, c, d] = (word.match(/-?\d+/g) ?? []).map(Number);
  if (/^key:#\d+$/.test(word)) return press('key', a);
  if (/^key:.$/.test(word)) return press('key', word.charCodeAt(4));
  if (/^special:\d+$/.test(word)) return press('special', a);
  if (/^click:-?\d+,-?\d+$/.test(word)) return drag(a, b);
  if (/^drag:-?\d+(,-?\d+){3}$/.test(word)) return drag(a, b, c, d);
  if (/^menu:\d+,-?\d+$/.test(word)) return [{ type: 'menu', menu: a, value: b }];
  if (word === 'tick') return [{ type: 'tick', everyTimer: true }];
  throw new InputError(
    `"${word}" is not an event. The events are key:C, key:#CODE, special:CODE, click:X,Y, drag:X,Y,X2,Y2, menu:MENU,VALUE and tick.`,
  );
}

/** Reads a script such as `key:r drag:10,10,50,80 tick`. */
export const parseEvents = (script: string): GlutEvent[] => (script.match(/\S+/g) ?? []).flatMap(eventsOf);
