import type { RecordedFrame } from '../batch/types.ts';
import { visibleFrames } from '../batch/visible-frames.ts';
import type { Recorder } from '../context/context.ts';
import type { Size } from '../gl/rectangles.ts';
import { MAX_FRAMES_KEPT } from '../glut/limits.ts';
import { MAX_WINDOW_SIDE } from './limits.ts';

/** A window or a framebuffer object. */
export class Surface {
  /** The last frame that cleared it, and those painted over that. */
  frames: readonly RecordedFrame[] = [];
  /** Those that drew the frames. */
  painters = new Set<Recorder>();
  /** A trace does not hold a window's size. As in apitrace's own replay, it is as far as any viewport has reached. */
  size?: Size;

  get hasDrawing(): boolean {
    return this.frames.some(({ batches }) => batches.length > 0);
  }

  reach(right: number, top: number): void {
    if (!(right >= 1 && top >= 1)) return;
    const side = (reached: number, before = 0): number =>
      Math.min(Math.max(Math.floor(reached), before), MAX_WINDOW_SIDE);
    this.size = { width: side(right, this.size?.width), height: side(top, this.size?.height) };
  }

  /** Takes whatever the recorder has drawn since the last time. */
  collect(recorder: Recorder): void {
    const frame = recorder.frame.next();
    if (!frame) return;
    this.frames = visibleFrames(this.frames, { ...frame, window: frame.window ?? recorder.frame.size }).slice(
      -MAX_FRAMES_KEPT,
    );
    if (this.frames.length === 1) this.painters = new Set();
    this.painters.add(recorder);
  }

  copy({ frames, painters }: Surface): void {
    this.frames = frames;
    this.painters = new Set(painters);
  }
}
