import { intersection } from '../gl/rectangles.ts';
import { NO_CAMERA } from '../gl/views.ts';
import { joinFrames } from '../batch/join-frames.ts';
import type { RecordedFrame } from '../batch/types.ts';
import type { Rectangle } from '../scene/view.ts';
import type { GlutWindow } from './window.ts';

/** A window before anything is drawn in it. */
export const BLANK_FRAME: RecordedFrame = {
  batches: [],
  lights: [],
  views: [{ camera: NO_CAMERA, clear: { color: [0, 0, 0, 1], depth: 1, stencil: 0 } }],
};

/** One frame for a window with its subwindows, each as a viewport that its parent clips. */
export function compose(top: GlutWindow): RecordedFrame {
  const boxOf = ({ origin, size }: GlutWindow): Rectangle => [
    origin.x,
    top.size.height - origin.y - size.height,
    size.width,
    size.height,
  ];
  const clipOf = (window: GlutWindow): Rectangle =>
    window.parent ? intersection(boxOf(window), clipOf(window.parent)) : boxOf(window);

  function inSubwindow(frame: RecordedFrame, window: GlutWindow): RecordedFrame {
    const [box, clip] = [boxOf(window), clipOf(window)];
    const moved = (part?: Rectangle): Rectangle =>
      part ? [box[0] + part[0], box[1] + part[1], part[2], part[3]] : box;
    const views = frame.views.map((view) => ({
      ...view,
      viewport: moved(view.viewport),
      scissor: intersection(moved(view.scissor), clip),
    }));
    return { ...frame, views };
  }
  const layers = top.stack.flatMap((window) =>
    [BLANK_FRAME, ...window.frames].map((frame) => inSubwindow(frame, window)),
  );
  return { ...joinFrames([BLANK_FRAME, ...layers]), window: { ...top.size, title: top.title } };
}
