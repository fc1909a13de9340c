import { createRecorder, type Recorder } from '../context.ts';
import type { Scene } from '../scene/types.ts';
import { windowRows } from './window-rows.ts';
import { GlutWindow } from './window.ts';

/** A context with GLUT's functions too, whose frames go to `show`. */
export function createGlut(
  show: (scene: Scene) => void,
  now: () => number = Date.now,
): Recorder & { readonly window: GlutWindow } {
  const recorder = createRecorder();
  const { gl, frame } = recorder;
  const window: GlutWindow = new GlutWindow(
    {
      resize: (width, height) => (frame.window = { width, height }),
      viewport: (width, height) => gl.glViewport(0, 0, width, height),
      present() {
        if (frame.isEmpty) return;
        show({ ...frame.scene(), window: { width: window.width, height: window.height, title: window.title } });
        frame.next();
      },
    },
    now,
  );
  recorder.add(windowRows(window));
  return { ...recorder, window };
}
