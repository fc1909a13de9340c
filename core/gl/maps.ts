// Defining and reading maps and grids: section 5.1 of the OpenGL 1.1 specification.
import { HIGHEST_ORDER } from '../geometry/basis.ts';
import type { Interval } from '../geometry/vector.ts';
import {
  choose,
  flatten,
  FLOAT_VECTORS,
  FLOATS,
  invalidEnum,
  invalidValue,
  put,
  type Results,
  suffixed,
  type Values,
} from './calls.ts';
import { GL } from './constants.ts';
import type { EvaluatorMap, GridAxis, State } from './state.ts';

/** Each target's initial point, in the order of their enums: colour, index, normal, texture 1 to 4, vertex 3 and 4. */
const INITIAL_POINTS = [[1, 1, 1, 1], [1], [0, 0, 1], [0], [0, 0], [0, 0, 0], [0, 0, 0, 1], [0, 0, 0], [0, 0, 0, 1]];

export const INITIAL_MAPS: Readonly<Record<number, EvaluatorMap>> = Object.fromEntries(
  [[1], [1, 1]].flatMap((orders) =>
    INITIAL_POINTS.map((values, i) => [
      (orders.length === 1 ? GL.GL_MAP1_COLOR_4 : GL.GL_MAP2_COLOR_4) + i,
      { size: values.length, orders, domains: orders.map((): Interval => [0, 1]), values },
    ]),
  ),
);

export const mapAt = (state: State, target: number): EvaluatorMap =>
  state.maps.get(target) ?? choose(INITIAL_MAPS, 'target', target);

interface Direction {
  readonly domain: Interval;
  readonly stride: number;
  readonly order: number;
}

function checkDirection({ domain, stride, order }: Direction, axis: string, size: number): void {
  if (!Number.isInteger(order) || order < 1 || order > HIGHEST_ORDER)
    invalidValue(`the ${axis} order is ${order}, and must be 1 to ${HIGHEST_ORDER}`);
  if (!Number.isInteger(stride) || stride < size)
    invalidValue(`the ${axis} stride is ${stride}, and a point of this target has ${size} numbers`);
  if (domain[0] === domain[1]) invalidValue(`${axis}1 and ${axis}2 are both ${domain[0]}, which leaves no domain`);
}

function defineMap(
  state: State,
  target: number,
  directions: readonly Direction[],
  points: Values,
  single: boolean,
): void {
  const { size, orders } = choose(INITIAL_MAPS, 'target', target);
  if (orders.length !== directions.length) invalidEnum('target', target);
  directions.forEach((direction, i) => checkDirection(direction, 'uv'[i], size));
  const [u, v = { order: 1, stride: 0 }] = directions;
  const flat = flatten(points);
  const needed = (u.order - 1) * u.stride + (v.order - 1) * v.stride + size;
  if (flat.length < needed) {
    const layout = directions.map(({ order, stride }) => `order ${order} at stride ${stride}`).join(' by ');
    invalidValue(`${layout} reads ${needed} numbers, and the array has ${flat.length}`);
  }
  const values: number[] = [];
  let hash = target;
  for (let i = 0; i < u.order; i++) {
    for (let j = 0; j < v.order; j++) {
      for (let at = i * u.stride + j * v.stride, end = at + size; at < end; at++) {
        if (!Number.isFinite(Math.fround(flat[at]))) invalidValue(`number ${at} of the array is ${flat[at]}`);
        values.push(single ? Math.fround(flat[at]) : flat[at]);
        hash = (Math.imul(hash, 31) + flat[at] * 65537) | 0;
      }
    }
  }
  const map = {
    size,
    orders: directions.map(({ order }) => order),
    domains: directions.map(({ domain }) => domain),
    values,
  };
  const equals = (known: EvaluatorMap): boolean =>
    [known.size, known.orders, known.domains].join() === [size, map.orders, map.domains].join() &&
    values.every((x, i) => x === known.values[i]);
  state.maps.set(target, state.frame.reuse(map, hash, equals));
}

function gridAxis(steps: number, from: number, to: number): GridAxis {
  return steps >= 1
    ? { steps: Math.trunc(steps), range: [from, to] }
    : invalidValue(`a grid needs at least 1 step, not ${steps}`);
}

export const MAP_COMMANDS = {
  ...suffixed(
    'glMap1',
    FLOATS,
    (type) => (state: State, target: number, u1: number, u2: number, stride: number, order: number, points: Values) =>
      defineMap(state, target, [{ domain: [u1, u2], stride, order }], points, type === 'f'),
  ),
  ...suffixed(
    'glMap2',
    FLOATS,
    (type) =>
      (
        state: State,
        target: number,
        u1: number,
        u2: number,
        ustride: number,
        uorder: number,
        v1: number,
        v2: number,
        vstride: number,
        vorder: number,
        points: Values,
      ) =>
        defineMap(
          state,
          target,
          [
            { domain: [u1, u2], stride: ustride, order: uorder },
            { domain: [v1, v2], stride: vstride, order: vorder },
          ],
          points,
          type === 'f',
        ),
  ),
  ...suffixed(
    'glMapGrid1',
    FLOATS,
    () => (state: State, un: number, u1: number, u2: number) =>
      state.change('grids', { curve: [gridAxis(un, u1, u2)] }),
  ),
  ...suffixed(
    'glMapGrid2',
    FLOATS,
    () => (state: State, un: number, u1: number, u2: number, vn: number, v1: number, v2: number) =>
      state.change('grids', { surface: [gridAxis(un, u1, u2), gridAxis(vn, v1, v2)] }),
  ),
};

export const MAP_QUERIES = suffixed(
  'glGetMap',
  [...FLOAT_VECTORS, 'iv'],
  (type) => (state: State, target: number, query: number, results: Results) => {
    const { values, orders, domains } = mapAt(state, target);
    const answer = choose(
      { [GL.GL_COEFF]: values, [GL.GL_ORDER]: orders, [GL.GL_DOMAIN]: domains.flat() },
      'query',
      query,
    );
    put(type === 'iv' ? answer.map(Math.round) : answer, results);
  },
);
