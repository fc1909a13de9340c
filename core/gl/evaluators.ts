// Drawing with maps. Nothing is evaluated here: the scene keeps the maps and the parameters.
import type { Interval } from '../geometry/vector.ts';
import { MOST_VERTICES } from '../mesh/limits.ts';
import type { GridSampling } from '../scene/sampling.ts';
import { choose, FLOAT_VECTORS, FLOATS, GlFault, suffixed, take, type Values } from './calls.ts';
import { GL } from './constants.ts';
import { evaluated } from './evaluated.ts';
import { record } from './record.ts';
import type { GridAxis, State } from './state.ts';
import { emit } from './vertices.ts';

const CURVE_MODES = { [GL.GL_POINT]: 'points', [GL.GL_LINE]: 'lines' } as const;
export const SURFACE_MODES = { ...CURVE_MODES, [GL.GL_FILL]: 'fill' } as const;

const gridPoint = ({ steps, range: [from, to] }: GridAxis, i: number): number =>
  i === steps ? to : from + (i * (to - from)) / steps;

function evalMesh(
  state: State,
  draw: GridSampling['draw'],
  grid: readonly GridAxis[],
  spans: readonly Interval[],
): void {
  const { current } = state.settings;
  const shape = evaluated(state, grid.length, current);
  const steps = spans.map(([first, last]) => Math.trunc(last) - Math.trunc(first));
  if (!shape || steps.some((count) => count < 0)) return;
  const vertices = steps.reduce((product, count) => product * (count + 1), 1);
  if (vertices > MOST_VERTICES)
    throw new GlFault(GL.GL_OUT_OF_MEMORY, `a mesh of ${vertices} vertices is past the limit of ${MOST_VERTICES}`);
  const range = spans.map(([first, last], i): Interval => [
    shape.toUnit(gridPoint(grid[i], first), i),
    shape.toUnit(gridPoint(grid[i], last), i),
  ]);
  const sampling = state.frame.reuse<GridSampling>({ kind: 'grid', steps, range, draw, clockwise: true });
  record(state, shape.noun, { geometry: shape.geometry, attributes: shape.attributes, sampling }, current.color);
}

export const MESH_COMMANDS = {
  glEvalMesh1(state: State, mode: number, i1: number, i2: number): void {
    evalMesh(state, choose(CURVE_MODES, 'mode', mode), state.settings.grids.curve, [[i1, i2]]);
  },
  glEvalMesh2(state: State, mode: number, i1: number, i2: number, j1: number, j2: number): void {
    evalMesh(state, choose(SURFACE_MODES, 'mode', mode), state.settings.grids.surface, [
      [i1, i2],
      [j1, j2],
    ]);
  },
};

export const COORDINATE_COMMANDS = {
  ...suffixed('glEvalCoord1', FLOATS, () => (state: State, u: number) => emit(state, [u])),
  ...suffixed('glEvalCoord2', FLOATS, () => (state: State, u: number, v: number) => emit(state, [u, v])),
  ...suffixed('glEvalCoord1', FLOAT_VECTORS, () => (state: State, u: Values) => emit(state, take(u, 1) as [number])),
  ...suffixed(
    'glEvalCoord2',
    FLOAT_VECTORS,
    () => (state: State, uv: Values) => emit(state, take(uv, 2) as [number, number]),
  ),
  glEvalPoint1: (state: State, i: number): void => emit(state, [gridPoint(state.settings.grids.curve[0], i)]),
  glEvalPoint2(state: State, i: number, j: number): void {
    const [alongU, alongV] = state.settings.grids.surface;
    emit(state, [gridPoint(alongU, i), gridPoint(alongV, j)]);
  },
};
