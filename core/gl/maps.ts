// Evaluator maps, and the curve or surface that the enabled ones describe.
import type { Place } from '../errors.ts';
import type { Basis } from '../geometry/basis.ts';
import { remembered } from '../geometry/remembered.ts';
import type { BezierCurve, BezierSurface } from '../geometry/types.ts';
import type { Interval, Vec3, Vec4 } from '../geometry/vector.ts';
import type { AttributeMap, Attributes } from '../scene/sampling.ts';
import { MAP_KINDS, mapTargets } from './initial.ts';
import { MAX_EVAL_ORDER } from './limits.ts';
import { controlNetOf, polygonOf, readNet, type Net } from './nets.ts';
import type { State } from './state.ts';
import { check, GL, oneOf, put, TYPES, type Numbers, type Output, type Row } from './table.ts';

interface EvaluatorMap {
  /** A curve's is one row. */
  readonly net: Net;
  readonly domains: readonly Interval[];
  readonly place?: Place;
}

export interface Shape {
  readonly name: string;
  readonly geometry: BezierCurve | BezierSurface;
  readonly attributes: Attributes;
  /** From GL's parameter to the shape's own, in 0..1. */
  parameter(direction: number, value: number): number;
}

const TARGETS = [1, 2].map((dimension) =>
  Object.fromEntries(Object.keys(MAP_KINDS).map((kind, i) => [kind, mapTargets(dimension)[i]])),
);

const VERTEX_KINDS = ['VERTEX_4', 'VERTEX_3'];
const TEXTURE_KINDS = [4, 3, 2, 1].map((size) => `TEXTURE_COORD_${size}`);
const [NORMAL_KINDS, COLOR_KINDS] = [['NORMAL'], ['COLOR_4']];
const targetsByKinds = remembered((kinds: readonly string[]) =>
  TARGETS.map((byKind) => kinds.map((kind) => byKind[kind])),
);
const targetsOf = (dimension: number, kinds: readonly string[]): string[] => targetsByKinds(kinds)[dimension - 1];
const ALL_TARGETS = TARGETS.map((byKind) => Object.values(byKind));

export const initialValueOf = (target: string): readonly number[] =>
  MAP_KINDS[target.slice('GL_MAP1_'.length) as keyof typeof MAP_KINDS];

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
    const vertex = this.enabled(dimension, VERTEX_KINDS);
    if (!vertex) {
      if (!this.reportDisabled(dimension, VERTEX_KINDS, 'nothing is drawn'))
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
    const mapped = (kinds: readonly string[], wouldShow: boolean): AttributeMap | undefined => {
      const map = this.enabled(dimension, kinds);
      // A program that has disabled a map means to.
      if (!map && wouldShow && !targetsOf(dimension, kinds).some((target) => s.switchedAt.has(target)))
        this.reportDisabled(dimension, kinds, 'it has no effect');
      return map && attributeMapOf(map, parameter);
    };
    return {
      normal:
        dimension === 2 && s.on('GL_AUTO_NORMAL')
          ? undefined
          : (given.normal ?? mapped(NORMAL_KINDS, s.on('GL_LIGHTING')) ?? s.get<Vec3>('GL_CURRENT_NORMAL')),
      color: given.color ?? mapped(COLOR_KINDS, true),
      texCoord:
        given.texCoord ??
        mapped(TEXTURE_KINDS, s.on('GL_TEXTURE_1D') || s.on('GL_TEXTURE_2D')) ??
        s.get<Vec4>('GL_CURRENT_TEXTURE_COORDS'),
    };
  }

  rows(): Row[] {
    return ['f', 'd', 'i'].flatMap((suffix): Row[] => {
      const [type] = TYPES[suffix];
      const [u, v] = ['u', 'v'].map((x) => `${type} ${x}1, ${type} ${x}2, GLint ${x}Stride, GLint ${x}Order`);
      const get: Row = [
        `void glGetMap${suffix}v(GLenum target, GLenum query, ${type} *values)`,
        this.s.immediate((target: number, query: number, out: Output) =>
          put(out, this.query(target, query).map(suffix === 'i' ? Math.round : Number)),
        ),
      ];
      if (suffix === 'i') return [get];
      return [
        get,
        [
          `void glMap1${suffix}(GLenum target, ${u}, const ${type} *points)`,
          (target: number, ...rest: number[]) => this.define(target, [rest.slice(0, 4)], rest[4] as unknown as Numbers),
        ],
        [
          `void glMap2${suffix}(GLenum target, ${u}, ${v}, const ${type} *points)`,
          (target: number, ...rest: number[]) =>
            this.define(target, [rest.slice(0, 4), rest.slice(4, 8)], rest[8] as unknown as Numbers),
        ],
      ];
    });
  }

  /** Of several that are enabled, the first counts. */
  private enabled(dimension: number, kinds: readonly string[]): EvaluatorMap | undefined {
    const { s } = this;
    const target = targetsOf(dimension, kinds).find((each) => s.on(each));
    if (target && !this.maps.has(target)) {
      const other = targetsOf(dimension, kinds).find((each) => this.maps.has(each));
      const remedy = other
        ? `Enable ${other}, which is, in its place`
        : `Call glMap${dimension}f with it, or disable it`;
      s.report(`${target} is enabled but never defined. ${remedy}.`, s.switchedAt.get(target));
    }
    return target ? this.get(target) : undefined;
  }

  /** Whether any of the maps, none of which is enabled, is defined. */
  private reportDisabled(dimension: number, kinds: readonly string[], outcome: string): boolean {
    const target = targetsOf(dimension, kinds).find((each) => this.maps.has(each));
    const message = `${target} is defined but not enabled, so ${outcome}. Call glEnable(${target}).`;
    if (target) this.s.report(message, this.get(target).place);
    return target !== undefined;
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
    const name = oneOf(target, ALL_TARGETS[directions.length - 1]);
    const size = initialValueOf(name).length;
    for (const [from, to, stride, order] of directions) {
      // Spares the common case the making of messages.
      if (from !== to && order >= 1 && order <= MAX_EVAL_ORDER && stride >= size) continue;
      check(from !== to, 'GL_INVALID_VALUE', `the domain ${from} to ${to} is empty. Use one such as 0 to 1.`);
      check(
        order >= 1 && order <= MAX_EVAL_ORDER,
        'GL_INVALID_VALUE',
        `the order is ${order}, and must be 1 to ${MAX_EVAL_ORDER}. It counts control points.`,
      );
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
