import type { Values } from '../gl/state-tables.ts';
import type { State } from '../gl/state.ts';
import { GLUT_CONSTANTS as GLUT } from './constants.ts';

const WORDS = {
  double: GLUT.GLUT_DOUBLE,
  depth: GLUT.GLUT_DEPTH,
  stencil: GLUT.GLUT_STENCIL,
  alpha: GLUT.GLUT_ALPHA,
  samples: GLUT.GLUT_MULTISAMPLE,
  index: GLUT.GLUT_INDEX,
};

/** From the words of glutInitDisplayString. One such as `depth=0` asks for none. */
export const displayModeOf = (text: string): number =>
  Object.entries(WORDS).reduce(
    (mode, [word, bit]) => (new RegExp(`\\b${word}(?!=0)`).test(text) ? mode | bit : mode),
    0,
  );

/** As with Mesa, a window has no more than it asks for. A stencil buffer comes with a depth buffer. */
export function buffersOf(mode: number, state: State): Values {
  for (const name of ['GLUT_INDEX', 'GLUT_STEREO'] as const) if (mode & GLUT[name]) state.unsupported(name);
  const has = (bits: number, value: number): number[] => [mode & bits ? value : 0];
  return {
    GL_DEPTH_BITS: has(GLUT.GLUT_DEPTH | GLUT.GLUT_STENCIL, 24),
    GL_STENCIL_BITS: has(GLUT.GLUT_STENCIL, 8),
    GL_ALPHA_BITS: has(GLUT.GLUT_ALPHA, 8),
    GL_DOUBLEBUFFER: has(GLUT.GLUT_DOUBLE, 1),
    GL_SAMPLES: has(GLUT.GLUT_MULTISAMPLE, 4),
  };
}
