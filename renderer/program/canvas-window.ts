import { visibleFrames } from '../../core/batch/visible-frames.ts';
import type { Size } from '../../core/gl/rectangles.ts';
import { BLANK_FRAME } from '../../core/glut/compose.ts';
import { GLUT_CONSTANTS as GLUT } from '../../core/glut/constants.ts';
import type { GlutEvent } from '../../core/glut/events.ts';
import { MAX_FRAMES_KEPT } from '../../core/glut/limits.ts';
import type { WindowStatus } from '../../core/glut/loop.ts';
import type { RecordedFrame } from '../../core/batch/types.ts';
import type { Scene } from '../../core/scene/types.ts';
import { createPictureRenderer, type PictureRenderer } from '../draw/renderer.ts';
import { forwardInput, type InputTarget } from './input.ts';

const CURSORS: Readonly<Record<number, string>> = {
  [GLUT.GLUT_CURSOR_INFO]: 'pointer',
  [GLUT.GLUT_CURSOR_DESTROY]: 'not-allowed',
  [GLUT.GLUT_CURSOR_HELP]: 'help',
  [GLUT.GLUT_CURSOR_CYCLE]: 'move',
  [GLUT.GLUT_CURSOR_SPRAY]: 'cell',
  [GLUT.GLUT_CURSOR_WAIT]: 'wait',
  [GLUT.GLUT_CURSOR_TEXT]: 'text',
  [GLUT.GLUT_CURSOR_CROSSHAIR]: 'crosshair',
  [GLUT.GLUT_CURSOR_FULL_CROSSHAIR]: 'crosshair',
  [GLUT.GLUT_CURSOR_UP_DOWN]: 'ns-resize',
  [GLUT.GLUT_CURSOR_LEFT_RIGHT]: 'ew-resize',
  [GLUT.GLUT_CURSOR_TOP_SIDE]: 'n-resize',
  [GLUT.GLUT_CURSOR_BOTTOM_SIDE]: 's-resize',
  [GLUT.GLUT_CURSOR_LEFT_SIDE]: 'w-resize',
  [GLUT.GLUT_CURSOR_RIGHT_SIDE]: 'e-resize',
  [GLUT.GLUT_CURSOR_TOP_LEFT_CORNER]: 'nw-resize',
  [GLUT.GLUT_CURSOR_TOP_RIGHT_CORNER]: 'ne-resize',
  [GLUT.GLUT_CURSOR_BOTTOM_RIGHT_CORNER]: 'se-resize',
  [GLUT.GLUT_CURSOR_BOTTOM_LEFT_CORNER]: 'sw-resize',
  [GLUT.GLUT_CURSOR_NONE]: 'none',
};
/** A longer delay overflows setTimeout, which then fires at once. */
const MAX_DELAY_MILLISECONDS = 2 ** 31 - 1;

/** A canvas as a GLUT window: it shows the frames, and sends back input and ticks, wherever the program runs. */
export class CanvasWindow implements InputTarget {
  /** What the window shows: the last frame that cleared it, and those painted over that. */
  frames: readonly RecordedFrame[] = [];
  private readonly renderer: PictureRenderer;
  size: Size;
  status: WindowStatus | undefined;
  private readonly listening = new AbortController();
  private readonly layout = new ResizeObserver(() => this.resized());
  private natural?: Size;
  private substitute?: Scene;
  private follows = false;
  private timer?: ReturnType<typeof setTimeout>;
  private awaitsRefresh = false;
  private wantsTick = false;
  /** The display has refreshed since the last tick. */
  private hasRefreshed = false;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    readonly send: (event: GlutEvent) => void,
  ) {
    this.renderer = createPictureRenderer(canvas, { antialias: false });
    this.size = { width: canvas.width, height: canvas.height };
    canvas.tabIndex = Math.max(canvas.tabIndex, 0);
    canvas.style.touchAction = 'none';
    forwardInput(canvas, this, this.listening.signal);
    this.layout.observe(canvas);
  }

  /** The window's size becomes the canvas's natural size, which the page's style may override. */
  show(frame: RecordedFrame): void {
    this.size = frame.window ?? this.size;
    if (this.size.width !== this.natural?.width || this.size.height !== this.natural.height) this.setNaturalSize();
    this.frames = visibleFrames(this.frames, frame).slice(-MAX_FRAMES_KEPT);
    if (!this.substitute) this.renderer.draw(frame);
  }

  /** Shows a scene in place of the frames, until it is called with none. */
  showInstead(scene: Scene | undefined): void {
    if (scene === this.substitute) return;
    this.substitute = scene;
    this.repaint();
  }

  erase(): void {
    this.frames = [];
    this.repaint();
  }

  /** Call it after each batch of events, and with nothing when the program stops. */
  update(status?: WindowStatus): void {
    this.status = status?.closed ? undefined : status;
    this.canvas.style.cursor = (this.status && CURSORS[this.status.cursor]) ?? '';
    clearTimeout(this.timer);
    this.wantsTick = false;
    const delay = this.status?.nextTick ?? Infinity;
    if (delay === 0) this.tickAtRefresh();
    else if (delay < Infinity)
      this.timer = setTimeout(() => this.tick(), Math.min(Math.ceil(delay), MAX_DELAY_MILLISECONDS));
  }

  /** From now on the window takes the canvas's size. Otherwise its picture is scaled to the canvas. */
  followLayout(follows: boolean): void {
    this.follows = follows;
    this.layout.disconnect();
    this.layout.observe(this.canvas);
  }

  dispose(): void {
    this.update();
    this.listening.abort();
    this.layout.disconnect();
    this.renderer.dispose();
  }

  private setNaturalSize(): void {
    this.natural = this.size;
    const { width, height } = this.size;
    const { style } = this.canvas;
    Object.assign(style, {
      contain: 'size',
      containIntrinsicSize: `${width}px ${height}px`,
      aspectRatio: `${width} / ${height}`,
    });
    style.setProperty('--window-width', `${width}`);
    style.setProperty('--window-height', `${height}`);
  }

  private repaint(): void {
    for (const picture of [BLANK_FRAME, ...(this.substitute ? [this.substitute] : this.frames)])
      this.renderer.draw(picture);
  }

  private resized(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    // A canvas loses its pixels with its size, and the renderer draws only the last frame again.
    if (this.frames.length > 1) this.repaint();
    if (this.follows) this.send({ type: 'reshape', width, height });
  }

  /** A frame that took longer than a refresh has had its wait, so the next starts at once. */
  private tickAtRefresh(): void {
    this.wantsTick = true;
    if (this.hasRefreshed) this.timer = setTimeout(() => this.tick());
    else this.awaitRefresh();
  }

  private awaitRefresh(): void {
    if (this.awaitsRefresh) return;
    this.awaitsRefresh = true;
    requestAnimationFrame(() => {
      this.awaitsRefresh = false;
      this.hasRefreshed = true;
      if (this.wantsTick) this.tick();
    });
  }

  private tick(): void {
    this.wantsTick = this.hasRefreshed = false;
    if (!this.status) return;
    if (this.status.nextTick === 0) this.awaitRefresh();
    this.send({ type: 'tick' });
  }
}
