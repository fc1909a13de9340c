import { createRecorder, type Recorder } from '../context/context.ts';
import type { RecordedFrame } from '../batch/types.ts';
import { GameMode } from './game-mode.ts';
import { loopFunctions } from './loop-functions.ts';
import { GlutLoop } from './loop.ts';
import { menuFunctions } from './menu-functions.ts';
import { queryFunctions } from './query-functions.ts';
import { windowFunctions } from './window-functions.ts';
import { Windows } from './windows.ts';

export interface GlutHost {
  /** To read the frame after another has covered it, call `keepFrame`. */
  show(frame: RecordedFrame): void;
  /** Milliseconds. */
  now(): number;
  /** Answers glutMainLoop. Sending the loop no events starts it. */
  run(loop: GlutLoop): void;
}

/** GL's and GLUT's functions are those of `windows.recorder.gl`, which changes with the current window. */
export function createGlut({ show, now, run }: GlutHost): GlutLoop {
  const loop = new GlutLoop(new Windows(withGlut, show), now);
  const gameMode = new GameMode(loop.windows);
  function withGlut(): Recorder {
    const recorder = createRecorder();
    recorder.add([
      ...windowFunctions(loop.windows),
      ...gameMode.functions(),
      ...queryFunctions(loop),
      ...loopFunctions(loop, run),
      ...menuFunctions(loop),
    ]);
    return recorder;
  }
  return loop;
}
