// A window shows its last frame, and whatever that frame did not clear of the ones before.
import type { Scene } from '../scene/types.ts';

/** Whether a frame looks the same whatever was there before it. */
function clearsWindow({ views, objects }: Scene): boolean {
  const clears = views.flatMap(({ clear, scissor }) => (clear && !scissor ? clear : []));
  const inherits = (buffer: 'depth' | 'stencil'): boolean =>
    clears.every((clear) => clear[buffer] === undefined) &&
    objects.some(({ appearance }) => appearance[`${buffer}Test`]);
  return clears.some(({ color, colorMask }) => color && !colorMask) && !inherits('depth') && !inherits('stencil');
}

/** The frames that still show once another is painted over them. */
export function visibleFrames<Frame extends Scene>(frames: readonly Frame[], frame: Frame): readonly Frame[] {
  if (frames.length === 0 || clearsWindow(frame)) return [frame];
  return frame.objects.length > 0 || frame.views.some(({ clear }) => clear) ? [...frames, frame] : frames;
}
