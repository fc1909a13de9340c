// The entry point `evalmesh/glut`.
import type { Context } from '../../core/context/context.ts';
import { sceneOfFrames } from '../../core/batch/scene-builder.ts';
import type { WindowFunctions } from '../../core/gl/table.ts';
import { GLUT_FONTS } from '../../core/glut-shapes/font-names.ts';
import { GLUT_CONSTANTS } from '../../core/glut/constants.ts';
import { createGlut } from '../../core/glut/glut.ts';
import type { Scene } from '../../core/scene/types.ts';
import { PageLoop } from './page-loop.ts';

/** OpenGL, GLU and GLUT under their C names. Members can be destructured. */
export type GlutContext = Context &
  Omit<WindowFunctions, 'glutInit'> &
  typeof GLUT_CONSTANTS &
  typeof GLUT_FONTS & {
    readonly glutInit: () => void;
    /** The frame that the canvas shows. Undefined until the first. */
    readonly frame: () => Scene | undefined;
  };

/**
 * A context whose GLUT window is the canvas. `glutMainLoop` returns after the first display, and the callbacks go on
 * until `glutLeaveMainLoop`, which also frees the canvas.
 */
export function createGlutContext(canvas: HTMLCanvasElement): GlutContext {
  const host = new PageLoop(canvas, (error) => error && reportError(error));
  const { screen } = host;
  const { windows } = createGlut({
    show: (frame) => screen.show(frame),
    now: () => performance.now(),
    run(loop) {
      loop.send([]);
      screen.followLayout(true);
      host.run(loop);
    },
  });
  Object.assign(windows.initial, screen.size);

  // Unlike C, the page can call GLUT from outside any callback, as when a slider asks for a redisplay.
  let review: Promise<void> | undefined;
  function reviewSoon(): void {
    review ??= Promise.resolve().then(() => {
      review = undefined;
      return host.review();
    });
  }
  const forward =
    (name: string, isGlut = name.startsWith('glut')) =>
    (...values: unknown[]) => {
      if (isGlut) reviewSoon();
      return (windows.recorder.gl[name as keyof Context] as (...values: unknown[]) => unknown)(...values);
    };
  const members = Object.entries(windows.recorder.gl).map(([name, member]) => [
    name,
    typeof member === 'function' ? forward(name) : member,
  ]);
  return {
    ...Object.fromEntries(members),
    ...GLUT_CONSTANTS,
    ...GLUT_FONTS,
    diagnostics: () => windows.diagnostics(),
    frame: () => (screen.frames.length > 0 ? sceneOfFrames(screen.frames) : undefined),
  };
}
