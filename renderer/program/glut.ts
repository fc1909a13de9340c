// The entry point `evalmesh/glut`.
import type { Context } from '../../core/context.ts';
import type { WindowFunctions } from '../../core/gl/table.ts';
import { GLUT_CONSTANTS, GLUT_FONTS } from '../../core/glut/constants.ts';
import { createGlut } from '../../core/glut/glut.ts';
import type { Scene } from '../../core/scene/types.ts';
import { LocalLoop } from './local-loop.ts';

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
  let shown: Scene | undefined;
  const loop = new LocalLoop(canvas, (error) => error && reportError(error));
  const { gl, window } = createGlut((frame) => loop.screen.show((shown = frame)));
  window.requestSize(canvas.width, canvas.height);
  const context = Object.assign(gl, GLUT_CONSTANTS, GLUT_FONTS, {
    frame: () => shown,
    glutMainLoop() {
      window.start();
      loop.screen.followLayout(true);
      loop.run(window);
    },
  });

  // Unlike C, the page can call GLUT from outside any callback, as when a slider asks for a redisplay.
  let review: Promise<void> | undefined;
  function reviewSoon(): void {
    review ??= Promise.resolve().then(() => {
      review = undefined;
      loop.review();
    });
  }
  const functions = context as unknown as Record<string, (...values: unknown[]) => unknown>;
  for (const name of Object.keys(functions).filter((key) => key.startsWith('glut'))) {
    const call = functions[name];
    functions[name] = (...values) => {
      reviewSoon();
      return call(...values);
    };
  }
  return context as unknown as GlutContext;
}
