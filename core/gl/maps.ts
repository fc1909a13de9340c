// Evaluator maps, and the curve or surface that the enabled ones describe.
import type { Place } from '../errors.ts';
import type { Basis } from '../geometry/basis.ts';
import type { ControlNet, ControlPolygon, Curve, Grid, Surface } from '../geometry/types.ts';
import type { Interval, Vec3, Vec4 } from '../geometry/vector.ts';
import type { AttributeMap, Attributes } from '../scene/sampling.ts';
import { INITIAL, MAP_KINDS, mapTargets } from './initial.ts';
import type { State } from './state.ts';
import { check, Fault, flatten, GL, oneOf, put, take, TYPES, type Numbers, type Output, type Row } from './table.ts';

export type Net = Grid<readonly number[]>;

interface EvaluatorMap {
  /** A curve's is one row. */
  readonly net: Net;
  readonly domains: readonly Interval[];
  readonly place?: Place;
}

export interface Shape {
  readonly name: string;
  readonly geometry: Curve | Surface;
  readonly attributes: Attributes;
  /** From GL's parameter to the shape's own, in 0..1. */
  parameter(direction: number, value: number): number;
}

const TARGETS = [1, 2].map((dimension) =>
  Object.fromEntries(Object.keys(MAP_KINDS).map((kind, i) => [kind, mapTargets(dimension)[i]])),
);

export const initialValueOf = (target: string): readonly number[] =>
  MAP_KINDS[target.slice('GL_MAP1_'.length) as keyof typeof MAP_KINDS];

export function readNet(
  points: Numbers,
  size: number,
  [rows, rowStride]: readonly number[],
  [columns, stride]: readonly number[],
): Net {
  const flat = flatten(points);
  const needed = (rows - 1) * rowStride + (columns - 1) * stride + size;
  if (needed > flat.length) {
    const layout = `${rowStride ? `order ${rows} at stride ${rowStride} by ` : ''}order ${columns} at stride ${stride}`;
    throw new Fault('GL_INVALID_VALUE', `${layout} reads ${needed} numbers, and the array has ${flat.length}`);
  }
  const net: number[][][] = [];
  for (let i = 0; i < rows; i++) {
    net.push([]);
    for (let j = 0; j < columns; j++) net[i].push(take(flat, size, i * rowStride + j * stride));
  }
  return net;
}

/** GL's four-number points are multiplied by their weights; a scene's are not. */
export function polygonOf(row: Net[number]): ControlPolygon {
  if (row[0].length === 3) return { points: row as Vec3[] };
  const atInfinity = row.flatMap(([, , , w], index) => (w === 0 ? [index] : []));
  return {
    points: row.map(([x, y, z, w]) => [x / (w || 1), y / (w || 1), z / (w || 1)]),
    weights: row.map((point) => point[3]),
    ...(atInfinity.length > 0 && { atInfinity }),
  };
}

export function controlNetOf(net: Net): ControlNet {
  const rows = net.map(polygonOf);
  const atInfinity = rows.flatMap((row, i) => row.atInfinity?.map((j) => i * row.points.length + j) ?? []);
  return {
    points: rows.map((row) => row.points),
    ...(rows[0].weights && { weights: rows.map((row) => row.weights!) }),
    ...(atInfinity.length > 0 && { atInfinity }),
  };
}

function attributeMapOf({ net, domains }: EvaluatorMap, parameter: Shape['parameter']): AttributeMap {
  const ends = domains.map((domain, direction) => domain.map((value) => parameter(direction, value)));
  const rising = <Item>(items: readonly Item[], [from, to]: number[]): Item[] =>
    from < to ? [...items] : [...items].reverse();
  const basis = (order: number, span: number[]): Basis => ({
    order,
    knots: rising(span, span).flatMap((end) => Array<number>(order).fill(end)),
  });
  if (domains.length === 1)
    return { kind: 'curve-map', basis: basis(net[0].length, ends[0]), values: rising(net[0], ends[0]) };
  return {
    kind: 'surface-map',
    bases: [basis(net.length, ends[0]), basis(net[0].length, ends[1])],
    values: rising(net, ends[0]).map((row) => rising(row, ends[1])),
  };
}

export class Maps {
  private readonly maps = new Map<string, EvaluatorMap>();

  constructor(private readonly s: State) {}

  shape(dimension: number): Shape | undefined {
    const { s } = this;
    const vertex = this.enabled(dimension, 'VERTEX_4', 'VERTEX_3');
    if (!vertex) {
      const target = mapTargets(dimension)
        .slice(0, 2)
        .find((each) => this.maps.has(each));
      if (target)
        s.report(
          `${target} is defined but not enabled, so nothing is drawn. Call glEnable(${target}).`,
          this.get(target).place,
        );
      else
        s.report(
          `${s.call} draws nothing without a vertex map. Call glMap${dimension}f and glEnable with GL_MAP${dimension}_VERTEX_3.`,
        );
      return undefined;
    }
    const parameter = (direction: number, value: number): number => {
      const [from, to] = vertex.domains[direction];
      return (value - from) / (to - from);
    };
    return {
      name: dimension === 1 ? 'Curve' : 'Patch',
      geometry:
        dimension === 1
          ? { kind: 'bezier-curve', ...polygonOf(vertex.net[0]) }
          : { kind: 'bezier-surface', ...controlNetOf(vertex.net) },
      parameter,
      attributes: this.attributes(dimension, parameter),
    };
  }

  /** From the enabled maps and the current values. Those `given`, as by a NURBS block, stand in for the maps. */
  attributes(dimension: number, parameter: Shape['parameter'], given: Attributes = {}): Attributes {
    const { s } = this;
    const mapped = (...kinds: string[]): AttributeMap | undefined => {
      const map = this.enabled(dimension, ...kinds);
      return map && attributeMapOf(map, parameter);
    };
    return {
      normal:
        dimension === 2 && s.on('GL_AUTO_NORMAL')
          ? undefined
          : (given.normal ?? mapped('NORMAL') ?? s.get<Vec3>('GL_CURRENT_NORMAL')),
      color: given.color ?? mapped('COLOR_4'),
      texCoord:
        given.texCoord ??
        mapped('TEXTURE_COORD_4', 'TEXTURE_COORD_3', 'TEXTURE_COORD_2', 'TEXTURE_COORD_1') ??
        s.get<Vec4>('GL_CURRENT_TEXTURE_COORDS'),
    };
  }

  /** For a surface that is about to be drawn filled. */
  checkNormals({ normal }: Attributes): void {
    if (this.s.on('GL_LIGHTING') && normal === INITIAL.GL_CURRENT_NORMAL)
      this.s.report('The surface is lit but has no normals, so it looks flat. Call glEnable(GL_AUTO_NORMAL).');
  }

  rows(): Row[] {
    return ['f', 'd', 'i'].flatMap((suffix): Row[] => {
      const [type] = TYPES[suffix];
      const direction = `${type}, ${type}, GLint, GLint`;
      const get: Row = [
        `void glGetMap${suffix}v(GLenum, GLenum, ${type} *)`,
        (target: number, query: number, out: Output) =>
          put(out, this.query(target, query).map(suffix === 'i' ? Math.round : Number)),
      ];
      if (suffix === 'i') return [get];
      return [
        get,
        [
          `void glMap1${suffix}(GLenum, ${direction}, const ${type} *)`,
          (target: number, ...rest: number[]) => this.define(target, [rest.slice(0, 4)], rest[4] as unknown as Numbers),
        ],
        [
          `void glMap2${suffix}(GLenum, ${direction}, ${direction}, const ${type} *)`,
          (target: number, ...rest: number[]) =>
            this.define(target, [rest.slice(0, 4), rest.slice(4, 8)], rest[8] as unknown as Numbers),
        ],
      ];
    });
  }

  private enabled(dimension: number, ...kinds: string[]): EvaluatorMap | undefined {
    const target = kinds.map((kind) => TARGETS[dimension - 1][kind]).find((each) => this.s.on(each));
    if (target && !this.maps.has(target))
      this.s.report(`${target} is enabled but never defined. Call glMap${dimension}f with it, or disable it.`);
    return target ? this.get(target) : undefined;
  }

  private get(target: string): EvaluatorMap {
    return (
      this.maps.get(target) ?? {
        net: [[initialValueOf(target)]],
        domains: Array<Interval>(Number(target[6])).fill([0, 1]),
      }
    );
  }

  private query(target: number, query: number): number[] {
    const { net, domains } = this.get(oneOf(target, [...mapTargets(1), ...mapTargets(2)]));
    oneOf(query, ['GL_COEFF', 'GL_ORDER', 'GL_DOMAIN']);
    if (query === GL.GL_ORDER) return [net.length, net[0].length].slice(-domains.length);
    return query === GL.GL_COEFF ? net.flat(2) : domains.flat();
  }

  private define(target: number, directions: number[][], points: Numbers): void {
    const { s } = this;
    const name = oneOf(target, Object.values(TARGETS[directions.length - 1]));
    const size = initialValueOf(name).length;
    const most = s.number('GL_MAX_EVAL_ORDER');
    for (const [from, to, stride, order] of directions) {
      // Spares the common case the making of messages.
      if (from !== to && order >= 1 && order <= most && stride >= size) continue;
      check(from !== to, 'GL_INVALID_VALUE', `the domain ${from} to ${to} is empty.`);
      check(order >= 1 && order <= most, 'GL_INVALID_VALUE', `the order is ${order}, and must be 1 to ${most}.`);
      check(
        stride >= size,
        'GL_INVALID_VALUE',
        `the stride is ${stride}, but each point of ${name} has ${size} numbers.`,
      );
    }
    const [rows, columns] = [[1, 0], ...directions.map(([, , stride, order]) => [order, stride])].slice(-2);
    const map = {
      net: readNet(points, size, rows, columns),
      domains: directions.map(([from, to]): Interval => [from, to]),
      place: s.place,
    };
    s.run(() => this.maps.set(name, map));
  }
}
