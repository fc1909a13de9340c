import { GLUT_CONSTANTS as GLUT } from './constants.ts';
import type { GlutEvent } from './events.ts';
import { type AttachedMenus, Menus } from './menus.ts';

type KeyCallback = (key: number, x: number, y: number) => void;
type PointCallback = (x: number, y: number) => void;

export interface Callbacks {
  display?: () => void;
  reshape?: (width: number, height: number) => void;
  keyboard?: KeyCallback;
  keyboardUp?: KeyCallback;
  special?: KeyCallback;
  specialUp?: KeyCallback;
  mouse?: (button: number, state: number, x: number, y: number) => void;
  mouseWheel?: (wheel: number, direction: number, x: number, y: number) => void;
  motion?: PointCallback;
  passiveMotion?: PointCallback;
  entry?: (state: number) => void;
  visibility?: (state: number) => void;
  idle?: () => void;
}

/** What the window asks of the GL that draws in it. */
export interface Drawable {
  resize(width: number, height: number): void;
  viewport(width: number, height: number): void;
  /** Shows whatever has been drawn since the last time. */
  present(): void;
}

/** What the window asks of its host, after each batch of events. */
export interface WindowStatus {
  readonly closed: boolean;
  /** Milliseconds until it needs a tick. Infinite while it only waits for the user. */
  readonly nextTick: number;
  readonly menus: AttachedMenus;
  /** One of the GLUT_CURSOR constants. */
  readonly cursor: number;
  readonly ignoresKeyRepeat: boolean;
}

/** What a host needs of whatever it drives. */
export interface EventLoop {
  readonly status: WindowStatus;
  send(events: readonly GlutEvent[]): void;
}

export const WHEEL_UP = 3;
export const WHEEL_DOWN = 4;
/** A display callback may ask for another size, which calls for another display. */
const MAX_RESHAPES = 4;

/** GLUT's window and event loop, turned inside out: the host owns the loop and sends the events. */
export class GlutWindow implements EventLoop {
  readonly callbacks: Callbacks = {};
  readonly menus = new Menus();
  width = 300;
  height = 300;
  title = '';
  displayMode = 0;
  modifiers = 0;
  cursor: number = GLUT.GLUT_CURSOR_INHERIT;
  ignoresKeyRepeat = false;
  created = 0;
  current = 0;
  closed = false;
  /** Set where the host decides the size, whatever the program asks for. */
  sizeIsFixed = false;
  private redisplay = true;
  private reshape = true;
  private timers: { due: number; fire: () => void }[] = [];

  private readonly startTime: number;

  /** `now` gives milliseconds. */
  constructor(
    private readonly drawable: Drawable,
    private readonly now: () => number,
  ) {
    this.startTime = now();
  }

  get elapsed(): number {
    return this.now() - this.startTime;
  }

  get status(): WindowStatus {
    const { closed, cursor, ignoresKeyRepeat } = this;
    const due = this.timers.reduce((first, timer) => Math.min(first, timer.due), Infinity);
    const nextTick = this.redisplay || this.callbacks.idle ? 0 : Math.max(due - this.elapsed, 0);
    return { closed, nextTick, menus: this.menus.attached(), cursor, ignoresKeyRepeat };
  }

  requestSize(width: number, height: number): void {
    if (!this.sizeIsFixed) this.setSize(width, height);
  }

  open(title: string): number {
    if (this.created === 0) {
      this.title = title;
      this.drawable.resize(this.width, this.height);
      this.drawable.viewport(this.width, this.height);
    }
    return (this.current = ++this.created);
  }

  postRedisplay(): void {
    this.redisplay = true;
  }

  addTimer(milliseconds: number, fire: () => void): void {
    this.timers.push({ due: this.elapsed + milliseconds, fire });
  }

  present(): void {
    this.drawable.present();
  }

  /** Gives the window its first reshape and display. */
  start(): void {
    this.current = 1;
    this.callbacks.visibility?.(1);
    this.send([]);
  }

  /** Delivers the events, then displays once if that was asked for. */
  send(events: readonly GlutEvent[]): void {
    for (const event of events) this.deliver(event);
    for (let round = 0; round === 0 || (this.reshape && round < MAX_RESHAPES); round++) {
      if (this.reshape) this.applySize();
      if (!this.redisplay) break;
      this.redisplay = false;
      this.callbacks.display?.();
    }
    this.present();
  }

  private setSize(width: number, height: number): void {
    if (width < 1 || height < 1 || (width === this.width && height === this.height)) return;
    Object.assign(this, { width, height });
    this.reshape = true;
  }

  private applySize(): void {
    this.reshape = false;
    this.redisplay = true;
    this.drawable.resize(this.width, this.height);
    if (this.callbacks.reshape) this.callbacks.reshape(this.width, this.height);
    else this.drawable.viewport(this.width, this.height);
  }

  private deliver(event: GlutEvent): void {
    const { callbacks } = this;
    this.modifiers = ('modifiers' in event && event.modifiers) || 0;
    switch (event.type) {
      case 'key':
        return (event.down ? callbacks.keyboard : callbacks.keyboardUp)?.(event.code, event.x, event.y);
      case 'special':
        return (event.down ? callbacks.special : callbacks.specialUp)?.(event.code, event.x, event.y);
      case 'mouse':
        if (this.menus.buttons.has(event.button) && event.button !== 0) return;
        if (event.button >= WHEEL_UP && callbacks.mouseWheel) {
          return event.down ? callbacks.mouseWheel(0, event.button === WHEEL_UP ? 1 : -1, event.x, event.y) : undefined;
        }
        return callbacks.mouse?.(event.button, event.down ? 0 : 1, event.x, event.y);
      case 'motion':
        return (event.dragging ? callbacks.motion : callbacks.passiveMotion)?.(event.x, event.y);
      case 'entry':
        return callbacks.entry?.(event.inside ? GLUT.GLUT_ENTERED : GLUT.GLUT_LEFT);
      case 'reshape':
        return this.setSize(event.width, event.height);
      case 'menu':
        return this.menus.choose(event.menu, event.value);
      case 'tick':
        return this.tick(event.everyTimer);
    }
  }

  private tick(everyTimer = false): void {
    const { elapsed } = this;
    const isDue = ({ due }: { due: number }): boolean => everyTimer || due <= elapsed;
    const due = this.timers.filter(isDue);
    this.timers = this.timers.filter((timer) => !isDue(timer));
    for (const { fire } of due) fire();
    this.callbacks.idle?.();
  }
}
