// The enabled maps as a curve or surface of the scene. Its parameters run from 0 to 1 over the vertex map's domain.
import type { Basis } from '../geometry/basis.ts';
import type { BezierCurve, BezierSurface } from '../geometry/types.ts';
import type { Vec3 } from '../geometry/vector.ts';
import type { AttributeMap, Attributes } from '../scene/sampling.ts';
import { GL } from './constants.ts';
import { mapAt } from './maps.ts';
import type { EvaluatorMap, Settings, State } from './state.ts';

export interface Evaluated {
  readonly noun: string;
  readonly geometry: BezierCurve | BezierSurface;
  readonly attributes: Attributes;
  readonly toUnit: (parameter: number, direction: number) => number;
}

const shapes = new WeakMap<EvaluatorMap, Evaluated['geometry']>();

function chunks<T>(items: readonly T[], size: number): T[][] {
  const result: T[][] = [];
  for (let at = 0; at < items.length; at += size) result.push(items.slice(at, at + size));
  return result;
}

function shapeOf({ size, orders, values }: EvaluatorMap): Evaluated['geometry'] {
  const given = chunks(values, size);
  const points = given.map(([x, y, z, w]): Vec3 => (w ? [x / w, y / w, z / w] : [x, y, z]));
  const weights = size === 4 ? given.map((point) => point[3]) : undefined;
  const atInfinity = weights?.includes(0) ? [...weights.keys()].filter((i) => weights[i] === 0) : undefined;
  if (orders.length === 1) return { kind: 'bezier-curve', points, weights, atInfinity };
  return {
    kind: 'bezier-surface',
    points: chunks(points, orders[1]),
    weights: weights && chunks(weights, orders[1]),
    atInfinity,
  };
}

function attributeMap({ size, orders, domains, values }: EvaluatorMap, toUnit: Evaluated['toUnit']): AttributeMap {
  const ranges = domains.map((domain, direction) => domain.map((end) => toUnit(end, direction)));
  const bases = ranges.map((range, i): Basis => ({
    order: orders[i],
    knots: [Math.min(...range), Math.max(...range)].flatMap((end) => Array<number>(orders[i]).fill(end)),
  }));
  const forward = <T>(items: T[], direction: number): T[] =>
    ranges[direction][0] > ranges[direction][1] ? items.reverse() : items;
  const points = chunks(values, size);
  if (orders.length === 1) return { kind: 'curve-map', basis: bases[0], values: forward(points, 0) };
  return {
    kind: 'surface-map',
    bases: [bases[0], bases[1]],
    values: forward(chunks(points, orders[1]), 0).map((row) => forward(row, 1)),
  };
}

/** Undefined if no vertex map is enabled, when OpenGL draws nothing. */
export function evaluated(state: State, directions: number, current: Settings['current']): Evaluated | undefined {
  const shift = directions === 1 ? 0 : GL.GL_MAP2_COLOR_4 - GL.GL_MAP1_COLOR_4;
  const firstEnabled = (...targets: number[]): EvaluatorMap | undefined => {
    const target = targets.find((one) => state.enabled.has(one + shift));
    return target === undefined ? undefined : mapAt(state, target + shift);
  };
  const vertex = firstEnabled(GL.GL_MAP1_VERTEX_4, GL.GL_MAP1_VERTEX_3);
  if (!vertex) return undefined;
  const toUnit: Evaluated['toUnit'] = (parameter, direction) => {
    const [from, to] = vertex.domains[direction];
    return (parameter - from) / (to - from);
  };
  const attribute = (...targets: number[]): AttributeMap | undefined => {
    const map = firstEnabled(...targets);
    return map && attributeMap(map, toUnit);
  };
  const geometry = shapes.get(vertex) ?? shapeOf(vertex);
  shapes.set(vertex, geometry);
  const attributes = state.frame.reuse({
    normal:
      directions === 2 && state.enabled.has(GL.GL_AUTO_NORMAL)
        ? undefined
        : (attribute(GL.GL_MAP1_NORMAL) ?? current.normal),
    color: attribute(GL.GL_MAP1_COLOR_4),
    texCoord:
      attribute(
        GL.GL_MAP1_TEXTURE_COORD_4,
        GL.GL_MAP1_TEXTURE_COORD_3,
        GL.GL_MAP1_TEXTURE_COORD_2,
        GL.GL_MAP1_TEXTURE_COORD_1,
      ) ?? current.texCoord,
  });
  return { noun: directions === 1 ? 'Curve' : 'Surface', geometry, attributes, toUnit };
}
