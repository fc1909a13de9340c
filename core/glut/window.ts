import type { Recorder } from '../context/context.ts';
import { BlockPool } from '../batch/block-pool.ts';
import { visibleFrames } from '../batch/visible-frames.ts';
import type { Place } from '../errors.ts';
import { diagnosticsOf } from '../gl/diagnostics.ts';
import type { Diagnostic } from '../gl/state.ts';
import { GL } from '../gl/table.ts';
import type { Size } from '../gl/rectangles.ts';
import type { RecordedFrame } from '../batch/types.ts';
import { GLUT_CONSTANTS as GLUT } from './constants.ts';
import { buffersOf } from './display-mode.ts';
import { type PointedEvent, WHEEL_UP } from './events.ts';
import { MAX_FRAMES_KEPT } from './limits.ts';

const BACK_BUFFERS: readonly number[] = [GL.GL_BACK, GL.GL_BACK_LEFT];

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
  frames: readonly RecordedFrame[] = [];
  /** From its parent's upper left corner. */
  position = { x: 0, y: 0 };
  title = '';
  cursor: number = GLUT.GLUT_CURSOR_INHERIT;
  ignoresKeyRepeat = false;
  isHidden = false;
  needsDisplay = true;
  needsReshape = true;
  hasSwapped = false;
  /** The last call of a display function that left its drawing in the back buffer. */
  private unswappedAt?: Place;
  private isNew = true;
  private readonly pool = new BlockPool();

  constructor(
    readonly id: number,
    readonly recorder: Recorder,
    readonly displayMode: number,
    public size: Size,
    readonly parent?: GlutWindow,
  ) {
    recorder.frame.window = size;
    recorder.frame.allocateFrom(this.pool);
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
    const { state, frame } = recorder;
    const drawsOnBack = state.isEnabled('GL_DOUBLEBUFFER') && BACK_BUFFERS.includes(state.number('GL_DRAW_BUFFER'));
    if (drawsOnBack && frame.hasDrawn) this.unswappedAt ??= state.location;
  }

  /** Whatever has been drawn since the last time. */
  takeFrame(): RecordedFrame | undefined {
    const { frame, state } = this.recorder;
    const recorded = frame.next();
    if (!recorded) return undefined;
    const multisample = state.isEnabled('GL_SAMPLES') && state.isEnabled('GL_MULTISAMPLE');
    const window = { ...this.size, ...frame.window, title: this.title };
    const shown = { ...recorded, window: multisample ? { ...window, multisample } : window };
    this.frames = visibleFrames(this.frames, shown).slice(-MAX_FRAMES_KEPT);
    this.pool.recycleBefore(shown);
    return shown;
  }

  diagnostics(isAnimated: boolean): Diagnostic[] {
    const { state, frame } = this.recorder;
    const findings = diagnosticsOf(state, frame, isAnimated);
    if (!this.unswappedAt || this.hasSwapped) return findings;
    const message =
      'The window is double-buffered, so OpenGL shows nothing until the buffers are swapped. ' +
      'End the display function with glutSwapBuffers().';
    return [...findings, { ...this.unswappedAt, message }];
  }

  deliver(event: PointedEvent): void {
    const { callbacks, origin } = this;
    const [x, y] = [event.x - origin.x, event.y - origin.y];
    switch (event.type) {
      case 'key':
        return (event.down ? callbacks.keyboard : callbacks.keyboardUp)?.(event.code, x, y);
      case 'special':
        // The original GLUT tells of Shift, Ctrl and Alt only through glutGetModifiers.
        if (event.code >= GLUT.GLUT_KEY_SHIFT_L && event.code <= GLUT.GLUT_KEY_ALT_R) return;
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
