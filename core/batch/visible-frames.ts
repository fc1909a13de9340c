// A window shows its last frame, and whatever that frame did not clear of the ones before.
import type { RecordedFrame } from './types.ts';

/** Whether a frame looks the same whatever was there before it. */
export function clearsWindow({ views, batches }: RecordedFrame): boolean {
  const clears = views.filter(({ clear, scissor }) => clear && !scissor).map(({ clear }) => clear!);
  const inheritsDepth =
    clears.every(({ depth }) => depth === undefined) && batches.some(({ state }) => state.depthTest);
  const inheritsStencil =
    clears.every(({ stencil, stencilMask }) => stencil === undefined || stencilMask) &&
    batches.some(({ state }) => state.stencilTest);
  return clears.some(({ color, colorMask }) => color && !colorMask) && !inheritsDepth && !inheritsStencil;
}

/** The frames that still show once another is painted over them. */
export function visibleFrames(frames: readonly RecordedFrame[], frame: RecordedFrame): readonly RecordedFrame[] {
  if (frames.length === 0 || clearsWindow(frame)) return [frame];
  return frame.batches.length > 0 || frame.views.some(({ clear }) => clear) ? [...frames, frame] : frames;
}
