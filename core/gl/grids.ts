// glMapGrid and glEvalMesh.
import { equal } from '../equal.ts';
import type { Interval } from '../geometry/vector.ts';
import { MAX_VERTICES } from '../mesh/limits.ts';
import type { GridSampling } from '../scene/sampling.ts';
import { shareOf } from './attribute-maps.ts';
import type { Frame } from './frame.ts';
import { INITIAL } from './state-tables.ts';
import type { EvaluatorSetup, Maps } from './maps.ts';
import { lacksNormals, SURFACE_LACKS_NORMALS } from './normals.ts';
import type { State } from './state.ts';
import { check, GL, GlError, refuseEnum, TYPES, type GlFunction } from './table.ts';

const DOMAINS = ['GL_MAP1_GRID_DOMAIN', 'GL_MAP2_GRID_DOMAIN'];
const SEGMENTS = ['GL_MAP1_GRID_SEGMENTS', 'GL_MAP2_GRID_SEGMENTS'];
const NO_GRID = SEGMENTS.map((key) => INITIAL[key]);
const MODES = [
  ['GL_POINT', 'GL_LINE'],
  ['GL_POINT', 'GL_LINE', 'GL_FILL'],
] as const;

function drawOf(mode: number, dimension: number): GridSampling['draw'] {
  if (mode === GL.GL_FILL && dimension === 2) return 'fill';
  if (mode === GL.GL_LINE) return 'lines';
  return mode === GL.GL_POINT ? 'points' : refuseEnum(mode, MODES[dimension - 1]);
}

/** Patch after patch is drawn on one grid. */
interface LastMesh extends Readonly<Record<'i1' | 'i2' | 'j1' | 'j2', number>> {
  readonly domains: EvaluatorSetup['domains'];
  readonly segments: readonly number[];
  readonly grid: readonly number[];
  readonly sampling: GridSampling;
}

function checkGrid(state: State, dimension: number): void {
  if (state.get(SEGMENTS[dimension - 1]) === NO_GRID[dimension - 1])
    state.report(`${state.call} has no grid, so each step spans the whole domain. Call glMapGrid${dimension}f first.`);
}

/** GL's parameter at a step of the grid. The last step is exactly the grid's end. */
export function onGrid(state: State, dimension: number, direction: number, step: number): number {
  const domains = state.get(DOMAINS[dimension - 1]);
  const from = domains[2 * direction];
  const to = domains[2 * direction + 1];
  const segments = state.get(SEGMENTS[dimension - 1])[direction];
  checkGrid(state, dimension);
  return step === segments ? to : from + (step * (to - from)) / segments;
}

function samplingOf(
  state: State,
  { domains }: EvaluatorSetup,
  draw: GridSampling['draw'],
  spans: Interval[],
): GridSampling {
  const steps = spans.map(([from, to]) => to - from);
  check(Math.min(...steps) >= 0, undefined, 'its last step comes before its first, so nothing is drawn. Swap them.');
  if (steps.reduce((count, each) => count * (each + 1), 1) > MAX_VERTICES)
    throw new GlError('GL_OUT_OF_MEMORY', `the grid is past the limit of ${MAX_VERTICES} vertices.`);
  const range = spans.map((span, direction): Interval => {
    const [from, to] = span.map((step) => shareOf(onGrid(state, spans.length, direction, step), domains[direction]));
    return [from, to];
  });
  return { kind: 'grid', steps, range, draw, clockwise: true };
}

export function gridFunctions(state: State, frame: Frame, maps: Maps): GlFunction[] {
  let last: LastMesh | undefined;
  /** Programs set the same grid for every patch, and samplings are cached by these values' identity. */
  function keep(key: string, value: number[]): void {
    if (state.get(key) === INITIAL[key] || !equal(state.get(key), value)) state.values[key] = value;
  }
  function setGrid(...directions: number[][]): void {
    const segments = directions.map(([steps]) => steps);
    check(Math.min(...segments) >= 1, 'GL_INVALID_VALUE', 'a grid needs at least one step.');
    keep(SEGMENTS[directions.length - 1], segments);
    keep(DOMAINS[directions.length - 1], directions[0].slice(1).concat(directions[1]?.slice(1) ?? []));
  }
  function mesh(dimension: number, mode: number, i1: number, i2: number, j1 = 0, j2 = 0): void {
    const draw = drawOf(mode, dimension);
    const setup = maps.setup(dimension);
    if (!setup) return;
    const { values } = state;
    const segments = dimension === 1 ? values.GL_MAP1_GRID_SEGMENTS : values.GL_MAP2_GRID_SEGMENTS;
    const grid = dimension === 1 ? values.GL_MAP1_GRID_DOMAIN : values.GL_MAP2_GRID_DOMAIN;
    const { domains } = setup;
    const isAsBefore =
      last?.domains === domains &&
      last.segments === segments &&
      last.grid === grid &&
      last.sampling.draw === draw &&
      last.i1 === i1 &&
      last.i2 === i2 &&
      last.j1 === j1 &&
      last.j2 === j2;
    if (!isAsBefore) {
      const spans: Interval[] = [
        [i1, i2],
        [j1, j2],
      ];
      last = {
        domains,
        segments,
        grid,
        i1,
        i2,
        j1,
        j2,
        sampling: samplingOf(state, setup, draw, spans.slice(0, dimension)),
      };
    }
    const { sampling } = last!;
    if (segments === NO_GRID[dimension - 1]) checkGrid(state, dimension);
    const net = maps.vertexNet(setup);
    const attributes = maps.attributesOf(setup);
    if (
      draw === 'fill' &&
      lacksNormals(state, attributes.constants.normal, net.values, net.rows * net.columns, net.size)
    )
      state.report(SURFACE_LACKS_NORMALS);
    frame.addGrid(net, attributes, sampling);
  }
  return [
    ['void glEvalMesh1(GLenum mode, GLint i1, GLint i2)', state.compilable((mode, i1, i2) => mesh(1, mode, i1, i2))],
    [
      'void glEvalMesh2(GLenum mode, GLint i1, GLint i2, GLint j1, GLint j2)',
      state.compilable((mode, i1, i2, j1, j2) => mesh(2, mode, i1, i2, j1, j2)),
    ],
    ...['f', 'd'].flatMap((suffix): GlFunction[] => {
      const [u, v] = ['u', 'v'].map((x) => `GLint ${x}Steps, ${TYPES[suffix][0]} ${x}1, ${TYPES[suffix][0]} ${x}2`);
      return [
        [`void glMapGrid1${suffix}(${u})`, state.compilable((steps, from, to) => setGrid([steps, from, to]))],
        [
          `void glMapGrid2${suffix}(${u}, ${v})`,
          state.compilable((...all) => setGrid(all.slice(0, 3), all.slice(3, 6))),
        ],
      ];
    }),
  ];
}
