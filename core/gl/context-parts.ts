import type { Frame } from './frame.ts';
import type { ImmediateMode } from './immediate-mode.ts';
import type { Maps } from './maps.ts';
import type { State } from './state.ts';

/** The parts of a context that GLU and GLUT draw into. */
export interface ContextParts {
  readonly state: State;
  readonly frame: Frame;
  readonly maps: Maps;
  readonly immediate: ImmediateMode;
}
