import type { Diagnostic, Recorder } from '../context/context.ts';
import type { Size } from '../gl/rectangles.ts';
import { check } from '../gl/table.ts';
import type { RecordedFrame } from '../batch/types.ts';
import { compose } from './compose.ts';
import { GLUT_CONSTANTS as GLUT } from './constants.ts';
import { MAX_WINDOWS } from './limits.ts';
import { GlutWindow } from './window.ts';

/** A program's windows. The host shows the first top-level one, with its subwindows. */
export class Windows {
  readonly byId = new Map<number, GlutWindow>();
  current?: GlutWindow;
  /** Game mode's window, which is shown in place of the first. */
  front?: GlutWindow;
  /** For the next window that is made. */
  readonly initial = { width: 300, height: 300, displayMode: GLUT.GLUT_DEPTH as number };
  /** Set where the host decides the size, whatever the program asks for. */
  fixedSize?: Size;
  /** Subwindows have changed, so that the picture has even if none was drawn in. */
  isRearranged = false;
  /** The first window's, which also takes what is called while there is no window. */
  private first?: Recorder;
  private count = 0;

  constructor(
    private readonly createRecorder: () => Recorder,
    private readonly show: (frame: RecordedFrame) => void,
  ) {}

  /** Where GL's calls go. */
  get recorder(): Recorder {
    return this.current?.recorder ?? (this.first ??= this.createRecorder());
  }

  /** `isAnimated` says that more frames will come by themselves. */
  diagnostics(isAnimated = false): Diagnostic[] {
    const windows = [...this.byId.values()];
    const hasWindow = windows.some(({ recorder }) => recorder === this.first);
    const windowless = hasWindow ? [] : (this.first?.gl.diagnostics() ?? []);
    return [...windowless, ...windows.flatMap((window) => window.diagnostics(isAnimated))];
  }

  /** Until then there is no GL context. */
  get hasOpened(): boolean {
    return this.count > 0;
  }

  swapBuffers(window: GlutWindow): void {
    window.hasSwapped = true;
    this.present([window]);
  }

  get main(): GlutWindow | undefined {
    return this.front ?? this.byId.values().next().value;
  }

  get haveAllClosed(): boolean {
    return this.hasOpened && !this.main;
  }

  get(id: number): GlutWindow {
    const window = this.byId.get(id);
    check(window, undefined, `there is no window ${id}. Pass what glutCreateWindow returned.`);
    return window;
  }

  open(size: Size, parent?: GlutWindow): GlutWindow {
    if (this.main && !parent)
      this.recorder.state.report('Only the first top-level window is shown, with its subwindows.');
    return this.create((!this.main && this.fixedSize) || size, parent);
  }

  openInFront(size: Size): GlutWindow {
    return (this.front = this.create(this.fixedSize ?? size));
  }

  close(window: GlutWindow): void {
    for (const child of window.children) this.close(child);
    this.restack(window, (others) => others);
    const wasMain = window === this.main;
    this.byId.delete(window.id);
    if (this.front === window) this.front = undefined;
    if (wasMain && this.main) this.main.needsDisplay = true;
    if (this.current === window) this.current = undefined;
  }

  /** `arrange` is given the window's siblings, and gives its parent's children. */
  restack(window: GlutWindow, arrange: (others: GlutWindow[]) => GlutWindow[]): void {
    if (!window.parent) return;
    window.parent.children = arrange(window.parent.children.filter((child) => child !== window));
    this.isRearranged = true;
  }

  /** Shows whatever has been drawn in these windows since the last time. */
  present(windows: Iterable<GlutWindow> = this.byId.values()): void {
    const { main, isRearranged } = this;
    if (!main) return;
    const { stack } = main;
    const drawable = Array.from(windows).flatMap((window) => {
      const frame = window.takeFrame();
      return frame && stack.includes(window) ? frame : [];
    });
    this.isRearranged = false;
    if (isRearranged || (drawable.length > 0 && stack.length > 1)) this.show(compose(main));
    else if (drawable.length > 0) this.show(drawable[0]);
  }

  private create({ width, height }: Size, parent?: GlutWindow): GlutWindow {
    check(this.byId.size < MAX_WINDOWS, undefined, `the program is at its limit of ${MAX_WINDOWS} windows.`);
    const recorder = this.count === 0 ? this.recorder : this.createRecorder();
    const size = { width: Math.max(width, 1), height: Math.max(height, 1) };
    const window = new GlutWindow(++this.count, recorder, this.initial.displayMode, size, parent);
    parent?.children.push(window);
    this.byId.set(window.id, window);
    return (this.current = window);
  }
}
