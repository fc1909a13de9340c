// glBegin and glEnd, and the values that a vertex carries.
import { IDENTITY } from '../geometry/matrix.ts';
import { vec3At } from '../geometry/vector.ts';
import { meshOf } from '../mesh/tessellate.ts';
import { type ListSampling, PRIMITIVE_MODES, type PrimitiveMode, type VertexValues } from '../scene/sampling.ts';
import type { Primitives } from '../scene/types.ts';
import { choose, invalidOperation, normalized, suffixed, take, type Values } from './calls.ts';
import { type Evaluated, evaluated } from './evaluated.ts';
import { trackColor } from './lighting.ts';
import { record } from './record.ts';
import type { Settings, State, Vertex } from './state.ts';

export function emit(state: State, at: Vertex['at']): void {
  state.begun?.vertices.push({ at, current: state.settings.current });
}

/** Lists only the values that change within the primitive, unless `all`. */
function varying(vertices: readonly Vertex[], all: boolean): VertexValues {
  const listed = (name: keyof Settings['current']): number[] | undefined =>
    all || vertices.some(({ current }) => current[name] !== vertices[0].current[name])
      ? vertices.flatMap(({ current }) => current[name])
      : undefined;
  return { normals: listed('normal'), colors: listed('color'), texCoords: listed('texCoord') };
}

const unitParameters = (shape: Evaluated, at: Vertex['at']): Vertex['at'] => at.map(shape.toUnit) as [number];

/** One object holds one shape, so a curve's point among a surface's becomes a plain vertex. */
function baked({ at, current }: Vertex, curve: Evaluated): Vertex {
  const sampling: ListSampling = { kind: 'list', mode: 'points', vertices: [unitParameters(curve, at)] };
  const {
    positions,
    normals,
    colors,
    texCoords,
    texCoordsRQ: [r, q] = [0, 1],
  } = meshOf({
    id: '',
    name: curve.noun,
    geometry: curve.geometry,
    attributes: curve.attributes,
    sampling,
    transform: IDENTITY,
    appearance: { color: current.color },
  });
  return {
    at: vec3At(positions, 0),
    current: {
      normal: vec3At(normals, 0),
      color: [...vec3At(colors, 0), colors[3]],
      texCoord: [texCoords[0] * q, texCoords[1] * q, r, q],
    },
  };
}

function finish(state: State, mode: PrimitiveMode, given: readonly Vertex[]): void {
  const drawable = [1, 2].filter(
    (directions) => given.some(({ at }) => at.length === directions) && evaluated(state, directions, given[0].current),
  );
  const directions = drawable.at(-1);
  const vertices = given.flatMap((vertex) => {
    if (vertex.at.length === 3 || vertex.at.length === directions) return vertex;
    const curve = evaluated(state, vertex.at.length, vertex.current);
    return curve ? baked(vertex, curve) : [];
  });
  if (vertices.length === 0) return;
  const [{ current }] = vertices;
  const { frame } = state;
  const shape = directions && evaluated(state, directions, current);
  if (shape) {
    const listed = vertices.map(({ at }) => (at.length === 3 ? at : unitParameters(shape, at)));
    const sampling = frame.reuse<ListSampling>({
      kind: 'list',
      mode,
      vertices: listed,
      ...varying(
        vertices,
        listed.some((at) => at.length === 3),
      ),
    });
    record(state, shape.noun, { geometry: shape.geometry, attributes: shape.attributes, sampling }, current.color);
  } else {
    const geometry = frame.reuse<Primitives>({
      kind: 'primitives',
      mode,
      positions: vertices.flatMap(({ at }) => at),
      ...varying(vertices, false),
    });
    record(
      state,
      'Primitives',
      { geometry, attributes: frame.reuse({ normal: current.normal, texCoord: current.texCoord }) },
      current.color,
    );
  }
}

const PLAIN = ['s', 'i', 'f', 'd'] as const;
const SIGNED = ['b', ...PLAIN] as const;
const ALL = [...SIGNED, 'ub', 'us', 'ui'] as const;

/** The scalar and vector forms of a function, for each size and type. */
function family<Name extends string, Size extends 1 | 2 | 3 | 4, Type extends string>(
  name: Name,
  sizes: readonly Size[],
  types: readonly Type[],
  apply: (state: State, values: number[], type: string) => void,
): Record<`${Name}${Size}${Type}`, (state: State, ...values: number[]) => void> &
  Record<`${Name}${Size}${Type}v`, (state: State, values: Values) => void> {
  const forms = sizes.flatMap((size) => [
    suffixed(
      name + size,
      types,
      (type) =>
        (state: State, ...values: number[]) =>
          apply(state, take(values, size), type),
    ),
    suffixed(
      name + size,
      types.map((type) => `${type}v`),
      (type) => (state: State, values: Values) => apply(state, take(values, size), type.slice(0, -1)),
    ),
  ]);
  return Object.assign({}, ...forms);
}

export const BEGIN_COMMANDS = {
  glBegin(state: State, mode: number): void {
    state.begun = { mode: choose(PRIMITIVE_MODES, 'mode', mode), vertices: [] };
  },
};

export const VERTEX_COMMANDS = {
  glEnd(state: State): void {
    const { mode, vertices } = state.begun ?? invalidOperation('there is no glBegin before it');
    state.begun = undefined;
    finish(state, mode, vertices);
  },
  ...family('glVertex', [2, 3, 4], PLAIN, (state, [x, y, z = 0, given = 1]) => {
    // A point at infinity is drawn from very far away.
    const w = given || 1e-9;
    emit(state, [x / w, y / w, z / w]);
  }),
  ...family('glTexCoord', [1, 2, 3, 4], PLAIN, (state, [s, t = 0, r = 0, q = 1]) =>
    state.change('current', { texCoord: [s, t, r, q] }),
  ),
  ...family('glNormal', [3], SIGNED, (state, values, type) =>
    state.change('current', {
      normal: vec3At(
        values.map((x) => normalized(x, type)),
        0,
      ),
    }),
  ),
  ...family('glColor', [3, 4], ALL, (state, values, type) => {
    const [r, g, b, a = 1] = values.map((x) => normalized(x, type));
    state.change('current', { color: [r, g, b, a] });
    trackColor(state);
  }),
};
