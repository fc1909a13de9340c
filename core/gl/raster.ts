import { clamp } from '../geometry/vector.ts';
import { choose, invalidValue } from './calls.ts';
import { GL } from './constants.ts';
import { SURFACE_MODES } from './evaluators.ts';
import { FACES } from './lighting.ts';
import type { State } from './state.ts';

const COMPARISONS = Object.fromEntries(
  (['never', 'less', 'equal', 'lequal', 'greater', 'notequal', 'gequal', 'always'] as const).map((name, i) => [
    GL.GL_NEVER + i,
    name,
  ]),
);

const positive = (size: number): number => (size > 0 ? size : invalidValue(`the size is ${size}, and must be above 0`));
const unit = (value: number): number => clamp(value, 0, 1);

export const RASTER_COMMANDS = {
  glClear({ frame, settings }: State, mask: number): void {
    frame.clear({
      ...(mask & GL.GL_COLOR_BUFFER_BIT && { color: settings.clearColor }),
      ...(mask & GL.GL_DEPTH_BUFFER_BIT && { depth: settings.depth.clear }),
    });
  },
  glClearColor(state: State, red: number, green: number, blue: number, alpha: number): void {
    state.settings.clearColor = [unit(red), unit(green), unit(blue), unit(alpha)];
  },
  glViewport(state: State, x: number, y: number, width: number, height: number): void {
    if (width < 0 || height < 0) invalidValue(`the size ${width} by ${height} is negative`);
    state.settings.viewport = [x, y, width, height];
  },
  glPolygonMode(state: State, face: number, mode: number): void {
    const [sides, style] = [choose(FACES, 'face', face), choose(SURFACE_MODES, 'mode', mode)];
    state.change('polygon', sides === 'both' ? { front: style, back: style } : { [sides]: style });
  },
  glPointSize: (state: State, size: number): void => void (state.settings.pointSize = positive(size)),
  glLineWidth: (state: State, width: number): void => void (state.settings.lineWidth = positive(width)),
  glCullFace: (state: State, face: number): void => state.change('polygon', { cull: choose(FACES, 'face', face) }),
  glFrontFace: (state: State, mode: number): void =>
    state.change('polygon', { clockwise: choose({ [GL.GL_CW]: true, [GL.GL_CCW]: false }, 'mode', mode) }),
  glClearDepth: (state: State, depth: number): void => state.change('depth', { clear: unit(depth) }),
  glDepthFunc: (state: State, func: number): void =>
    state.change('depth', { compare: choose(COMPARISONS, 'function', func) }),
  glDepthMask: (state: State, flag: number | boolean): void => state.change('depth', { write: Boolean(flag) }),
};
