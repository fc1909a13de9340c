import type { Diagnostic } from '../gl/state.ts';
import { GLUT_CONSTANTS as GLUT } from './constants.ts';
import type { GlutEvent, PointedEvent } from './events.ts';
import { type AttachedMenus, Menus } from './menus.ts';
import type { GlutWindow } from './window.ts';
import type { Windows } from './windows.ts';

/** What a program asks of its host, after each batch of events. */
export interface WindowStatus {
  readonly closed: boolean;
  /** Milliseconds until it needs a tick. Infinite while it only waits for the user. */
  readonly nextTick: number;
  /** These are of the window or subwindow under the pointer. */
  readonly menus: AttachedMenus;
  readonly cursor: number;
  readonly ignoresKeyRepeat: boolean;
}

/** What a host needs of whatever it drives. */
export interface EventLoop {
  readonly status: WindowStatus;
  send(events: readonly GlutEvent[]): void;
}

/** A display callback may ask for another size, which calls for another display. */
const MAX_RESHAPES = 4;

/** GLUT's event loop, turned inside out: the host owns the loop and sends the events. */
export class GlutLoop implements EventLoop {
  readonly menus = new Menus();
  idle?: () => void;
  menuStatus?: (status: number, x: number, y: number) => void;
  modifiers = 0;
  ignoresKeyRepeat = false;
  hasLeft = false;
  private timers: { due: number; fire: () => void }[] = [];
  private readonly startTime: number;
  private pointer = { x: 0, y: 0 };
  private hovered?: GlutWindow;
  /** The window that a button was pressed in keeps the pointer until its release. */
  private holder?: GlutWindow;

  /** `now` gives milliseconds. */
  constructor(
    readonly windows: Windows,
    private readonly now: () => number,
  ) {
    this.startTime = now();
  }

  get elapsed(): number {
    return this.now() - this.startTime;
  }

  get closed(): boolean {
    return this.hasLeft || this.windows.haveAllClosed;
  }

  get status(): WindowStatus {
    const { closed, pointed } = this;
    const due = this.timers.reduce((first, timer) => Math.min(first, timer.due), Infinity);
    const isBusy = this.idle || this.shown.some(({ needsDisplay, needsReshape }) => needsDisplay || needsReshape);
    return {
      closed,
      nextTick: isBusy ? 0 : Math.max(due - this.elapsed, 0),
      menus: this.menus.unfolded(pointed?.menus ?? []),
      cursor: pointed?.cursor ?? GLUT.GLUT_CURSOR_INHERIT,
      ignoresKeyRepeat: this.ignoresKeyRepeat || Boolean(pointed?.ignoresKeyRepeat),
    };
  }

  diagnostics(): Diagnostic[] {
    return this.windows.diagnostics(this.status.nextTick < Infinity);
  }

  addTimer(milliseconds: number, fire: () => void): void {
    this.timers.push({ due: this.elapsed + milliseconds, fire });
  }

  /** Delivers the events, then displays once where that was asked for. With none, it starts the loop. */
  send(events: readonly GlutEvent[], { callsIdle = true } = {}): void {
    for (const event of events) {
      if (!this.closed) this.deliver(event);
      if (event.type === 'tick' && callsIdle && !this.closed) this.idle?.();
    }
    for (let round = 0; round < MAX_RESHAPES; round++) {
      for (const window of this.shown) {
        const isDue = window.needsReshape || (round === 0 && window.needsDisplay);
        if (isDue && !this.closed) this.enter(window)?.refresh();
      }
    }
    this.windows.present();
  }

  private get shown(): GlutWindow[] {
    return [...this.windows.byId.values()].flatMap((window) => (window.parent ? [] : window.stack));
  }

  private get pointed(): GlutWindow | undefined {
    return this.holder ?? this.windows.main?.at(this.pointer.x, this.pointer.y);
  }

  /** Makes it the current window for a callback, unless an earlier callback has destroyed it. */
  private enter(window?: GlutWindow): GlutWindow | undefined {
    return window && this.windows.byId.has(window.id) ? (this.windows.current = window) : undefined;
  }

  private hover(window?: GlutWindow): void {
    const { hovered } = this;
    if (window === hovered) return;
    this.hovered = window;
    this.enter(hovered)?.callbacks.entry?.(GLUT.GLUT_LEFT);
    this.enter(window)?.callbacks.entry?.(GLUT.GLUT_ENTERED);
  }

  private point(event: PointedEvent): void {
    this.modifiers = event.modifiers ?? 0;
    this.pointer = event;
    let window = this.pointed;
    if (event.type === 'mouse') this.holder = event.down ? window : undefined;
    else if (event.type === 'motion') this.hover(window);
    else while (window?.parent && !window.callbacks.keyboard && !window.callbacks.special) window = window.parent;
    this.enter(window)?.deliver(event);
  }

  private deliver(event: GlutEvent): void {
    this.modifiers = 0;
    switch (event.type) {
      case 'leave':
        return this.hover(undefined);
      case 'expose':
        return this.shown.forEach((window) => (window.needsDisplay = true));
      case 'reshape':
        return this.windows.main?.resize(event.width, event.height);
      case 'menu-status':
        this.enter(this.pointed);
        return this.menuStatus?.(
          event.inUse ? GLUT.GLUT_MENU_IN_USE : GLUT.GLUT_MENU_NOT_IN_USE,
          this.pointer.x,
          this.pointer.y,
        );
      case 'menu':
        this.enter(this.pointed);
        return this.menus.choose(event.menu, event.value);
      case 'tick':
        return this.tick(event.everyTimer);
      default:
        return this.point(event);
    }
  }

  private tick(everyTimer = false): void {
    const { elapsed } = this;
    const isDue = ({ due }: { due: number }): boolean => everyTimer || due <= elapsed;
    const due = this.timers.filter(isDue).sort((a, b) => a.due - b.due);
    this.timers = this.timers.filter((timer) => !isDue(timer));
    for (const { fire } of due) fire();
  }
}
