import type { Recorder } from '../context/context.ts';
import { visibleFrames } from '../gl/visible-frames.ts';
import type { Size } from '../gl/rectangles.ts';
import type { Scene } from '../scene/types.ts';
import { GLUT_CONSTANTS as GLUT } from './constants.ts';
import { buffersOf } from './display-mode.ts';
import { type PointedEvent, WHEEL_UP } from './events.ts';
import { MAX_FRAMES_KEPT } from './limits.ts';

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
}

/** A window or subwindow, with a GL context of its own. */
export class GlutWindow {
  readonly callbacks: Callbacks = {};
  /** The lowest first. */
  children: GlutWindow[] = [];
  /** The menu of each mouse button. */
  readonly menus = new Map<number, number>();
  /** What it shows: the last frame that cleared it, and those painted over that. */
  frames: readonly Scene[] = [];
  /** From its parent's upper left corner. */
  position = { x: 0, y: 0 };
  title = '';
  cursor: number = GLUT.GLUT_CURSOR_INHERIT;
  ignoresKeyRepeat = false;
  isHidden = false;
  needsDisplay = true;
  needsReshape = true;
  private isNew = true;

  constructor(
    readonly id: number,
    readonly recorder: Recorder,
    readonly displayMode: number,
    public size: Size,
    readonly parent?: GlutWindow,
  ) {
    recorder.frame.window = size;
    Object.assign(recorder.state.values, buffersOf(displayMode, recorder.state));
    recorder.gl.glViewport(0, 0, size.width, size.height);
  }

  /** From the upper left corner of its top-level window. */
  get origin(): { x: number; y: number } {
    const outer = this.parent?.origin;
    return outer ? { x: outer.x + this.position.x, y: outer.y + this.position.y } : { x: 0, y: 0 };
  }

  /** Itself and all that shows inside it, the lowest first. */
  get stack(): GlutWindow[] {
    return [this, ...this.children.flatMap((child) => (child.isHidden ? [] : child.stack))];
  }

  /** The topmost of its stack at a point of its top-level window. */
  at(x: number, y: number): GlutWindow {
    const covers = ({ origin, size, isHidden }: GlutWindow): boolean =>
      !isHidden && x >= origin.x && y >= origin.y && x < origin.x + size.width && y < origin.y + size.height;
    return this.children.findLast(covers)?.at(x, y) ?? this;
  }

  resize(width: number, height: number): void {
    if (width < 1 || height < 1 || (width === this.size.width && height === this.size.height)) return;
    this.size = { width, height };
    this.needsReshape = true;
  }

  /** Calls the reshape and display callbacks, if they are due. */
  refresh(): void {
    const { callbacks, recorder, size } = this;
    if (this.isNew) callbacks.visibility?.(GLUT.GLUT_VISIBLE);
    this.isNew = false;
    if (this.needsReshape) {
      [this.needsReshape, this.needsDisplay] = [false, true];
      recorder.frame.window = size;
      if (callbacks.reshape) callbacks.reshape(size.width, size.height);
      else recorder.gl.glViewport(0, 0, size.width, size.height);
    }
    if (!this.needsDisplay) return;
    this.needsDisplay = false;
    callbacks.display?.();
  }

  /** Whatever has been drawn since the last time. */
  takeFrame(): Scene | undefined {
    const { frame, state } = this.recorder;
    if (frame.isEmpty) return undefined;
    const multisample = state.isEnabled('GL_SAMPLES') && state.isEnabled('GL_MULTISAMPLE');
    const scene = {
      ...frame.scene(),
      window: { ...this.size, ...frame.window, title: this.title, ...(multisample && { multisample }) },
    };
    frame.next();
    this.frames = visibleFrames(this.frames, scene).slice(-MAX_FRAMES_KEPT);
    return scene;
  }

  deliver(event: PointedEvent): void {
    const { callbacks, origin } = this;
    const [x, y] = [event.x - origin.x, event.y - origin.y];
    switch (event.type) {
      case 'key':
        return (event.down ? callbacks.keyboard : callbacks.keyboardUp)?.(event.code, x, y);
      case 'special':
        return (event.down ? callbacks.special : callbacks.specialUp)?.(event.code, x, y);
      case 'motion':
        return (event.dragging ? callbacks.motion : callbacks.passiveMotion)?.(x, y);
      case 'mouse':
        if (event.button < WHEEL_UP || !callbacks.mouseWheel)
          return callbacks.mouse?.(event.button, event.down ? GLUT.GLUT_DOWN : GLUT.GLUT_UP, x, y);
        if (event.down) callbacks.mouseWheel(0, event.button === WHEEL_UP ? 1 : -1, x, y);
    }
  }
}
