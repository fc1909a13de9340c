// Evaluator maps, and the curve or surface that the enabled ones describe.
import type { Place } from '../errors.ts';
import type { Basis } from '../geometry/basis.ts';
import { memoize } from '../geometry/memoize.ts';
import type { BezierCurve, BezierSurface, ControlNet } from '../geometry/types.ts';
import type { Interval, Vec3, Vec4 } from '../geometry/vector.ts';
import { cachePerOwner } from '../mesh/cache.ts';
import type { AttributeMap, Attributes } from '../scene/sampling.ts';
import { MAP_KINDS, mapTargets } from './state-tables.ts';
import { checkDirection, type Direction, directionAt, domainsOf } from './map-directions.ts';
import { controlNetOf, type Net, ONE_ROW, polygonOf, readNet } from './nets.ts';
import type { State } from './state.ts';
import { GL, expectEnum, writeNumbers, TYPES, type Numbers, type Output, type GlFunction } from './table.ts';

interface EvaluatorMap {
  /** A curve's is one row. */
  readonly net: Net;
  readonly domains: readonly Interval[];
  readonly location?: Place;
}

export interface EvaluatedShape {
  readonly name: string;
  readonly geometry: BezierCurve | BezierSurface;
  readonly attributes: Attributes;
  /** From GL's parameter to the shape's own, in 0..1. */
  parameter(direction: number, value: number): number;
}

/** All of a shape that does not depend on its points, and the vertex map that holds those. */
interface EvaluatorSetup extends Pick<EvaluatedShape, 'attributes' | 'parameter'> {
  readonly target: string;
}

const TARGETS = [1, 2].map((dimension) =>
  Object.fromEntries(Object.keys(MAP_KINDS).map((kind, i) => [kind, mapTargets(dimension)[i]])),
);

const VERTEX_KINDS = ['VERTEX_4', 'VERTEX_3'];
const TEXTURE_KINDS = [4, 3, 2, 1].map((size) => `TEXTURE_COORD_${size}`);
const [NORMAL_KINDS, COLOR_KINDS] = [['NORMAL'], ['COLOR_4']];
const targetsByKinds = memoize((kinds: readonly string[]) =>
  TARGETS.map((byKind) => kinds.map((kind) => byKind[kind])),
);
const targetsOf = (dimension: number, kinds: readonly string[]): string[] => targetsByKinds(kinds)[dimension - 1];
const ALL_TARGETS = TARGETS.map((byKind) => Object.values(byKind));

const VERTEX_TARGETS = new Set(targetsByKinds(VERTEX_KINDS).flat());
const INITIAL_VALUES = new Map(
  TARGETS.flatMap((byKind) => Object.entries(MAP_KINDS).map(([kind, value]) => [byKind[kind], value] as const)),
);

export const initialValueOf = (target: string): readonly number[] => INITIAL_VALUES.get(target)!;

/** Patch after patch is drawn in one setting, which then need not be worked out or compared again. */
const setups = cachePerOwner<EvaluatorSetup | undefined>(2);

const patchOf = (net: ControlNet): BezierSurface =>
  // Spreading takes as long as reading a small net does.
  net.weights ? { kind: 'bezier-surface', ...net } : { kind: 'bezier-surface', points: net.points };

function attributeMapOf({ net, domains }: EvaluatorMap, parameter: EvaluatedShape['parameter']): AttributeMap {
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
  /** Rises whenever anything changes but the points of a vertex map. */
  private version = 0;

  constructor(private readonly state: State) {}

  shape(dimension: number): EvaluatedShape | undefined {
    const { state } = this;
    const { GL_CURRENT_NORMAL: normal, GL_CURRENT_TEXTURE_COORDS: texCoord } = state.values;
    const setup = setups(this, [dimension, state.version, this.version, normal, texCoord], () => this.setup(dimension));
    if (!setup) {
      if (!this.reportDisabled(dimension, VERTEX_KINDS, 'nothing is drawn'))
        state.report(
          `${state.call} draws nothing without a vertex map. Call glMap${dimension}f and glEnable with GL_MAP${dimension}_VERTEX_3.`,
        );
      return undefined;
    }
    const { target, parameter, attributes } = setup;
    const { net } = this.get(target);
    return dimension === 1
      ? { name: 'Curve', geometry: { kind: 'bezier-curve', ...polygonOf(net[0]) }, parameter, attributes }
      : { name: 'Patch', geometry: patchOf(controlNetOf(net)), parameter, attributes };
  }

  /** From the enabled maps and the current values. Those `given`, as by a NURBS block, stand in for the maps. */
  attributes(dimension: number, parameter: EvaluatedShape['parameter'], given: Attributes = {}): Attributes {
    const { state } = this;
    const mapped = (kinds: readonly string[], wouldShow: boolean): AttributeMap | undefined => {
      const enabled = this.enabled(dimension, kinds);
      // A program that has disabled a map means to.
      if (!enabled && wouldShow && !targetsOf(dimension, kinds).some((target) => state.enabledAt.has(target)))
        this.reportDisabled(dimension, kinds, 'it has no effect');
      return enabled ? attributeMapOf(this.get(enabled), parameter) : undefined;
    };
    return {
      normal:
        dimension === 2 && state.isEnabled('GL_AUTO_NORMAL')
          ? undefined
          : (given.normal ??
            mapped(NORMAL_KINDS, state.isEnabled('GL_LIGHTING')) ??
            state.get<Vec3>('GL_CURRENT_NORMAL')),
      color: given.color ?? mapped(COLOR_KINDS, true),
      texCoord:
        given.texCoord ??
        mapped(TEXTURE_KINDS, state.isEnabled('GL_TEXTURE_1D') || state.isEnabled('GL_TEXTURE_2D')) ??
        state.get<Vec4>('GL_CURRENT_TEXTURE_COORDS'),
    };
  }

  functions(): GlFunction[] {
    return ['f', 'd', 'i'].flatMap((suffix): GlFunction[] => {
      const [type] = TYPES[suffix];
      const [u, v] = ['u', 'v'].map((x) => `${type} ${x}1, ${type} ${x}2, GLint ${x}Stride, GLint ${x}Order`);
      const get: GlFunction = [
        `void glGetMap${suffix}v(GLenum target, GLenum query, ${type} *values)`,
        this.state.notCompiled((target: number, query: number, out: Output) =>
          writeNumbers(out, this.query(target, query).map(suffix === 'i' ? Math.round : Number)),
        ),
      ];
      if (suffix === 'i') return [get];
      return [
        get,
        [
          `void glMap1${suffix}(GLenum target, ${u}, const ${type} *points)`,
          (target: number, from: number, to: number, stride: number, order: number, points: Numbers) =>
            this.define(target, undefined, { from, to, stride, order }, points),
        ],
        [
          `void glMap2${suffix}(GLenum target, ${u}, ${v}, const ${type} *points)`,
          (target: number, ...rest: number[]) =>
            this.define(target, directionAt(rest, 0), directionAt(rest, 4), rest[8] as unknown as Numbers),
        ],
      ];
    });
  }

  private setup(dimension: number): EvaluatorSetup | undefined {
    const target = this.enabled(dimension, VERTEX_KINDS);
    if (!target) return undefined;
    const { domains } = this.get(target);
    const parameter = (direction: number, value: number): number => {
      const [from, to] = domains[direction];
      return (value - from) / (to - from);
    };
    return { target, parameter, attributes: this.attributes(dimension, parameter) };
  }

  /** Of several that are enabled, the first counts. */
  private enabled(dimension: number, kinds: readonly string[]): string | undefined {
    const { state } = this;
    const target = targetsOf(dimension, kinds).find((each) => state.isEnabled(each));
    if (target && !this.maps.has(target)) {
      const other = targetsOf(dimension, kinds).find((each) => this.maps.has(each));
      const remedy = other
        ? `Enable ${other}, which is, in its place`
        : `Call glMap${dimension}f with it, or disable it`;
      state.report(`${target} is enabled but never defined. ${remedy}.`, state.enabledAt.get(target));
    }
    return target;
  }

  /** Whether any of the maps, none of which is enabled, is defined. */
  private reportDisabled(dimension: number, kinds: readonly string[], outcome: string): boolean {
    const target = targetsOf(dimension, kinds).find((each) => this.maps.has(each));
    const message = `${target} is defined but not enabled, so ${outcome}. Call glEnable(${target}).`;
    if (target) this.state.report(message, this.get(target).location);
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
    const { net, domains } = this.get(expectEnum(target, [...mapTargets(1), ...mapTargets(2)]));
    expectEnum(query, ['GL_COEFF', 'GL_ORDER', 'GL_DOMAIN']);
    if (query === GL.GL_ORDER) return [net.length, net[0].length].slice(-domains.length);
    return query === GL.GL_COEFF ? net.flat(2) : domains.flat();
  }

  private define(target: number, u: Direction | undefined, v: Direction, points: Numbers): void {
    const { state } = this;
    const name = expectEnum(target, ALL_TARGETS[u ? 1 : 0]);
    const size = initialValueOf(name).length;
    if (u) checkDirection(u, name, size);
    checkDirection(v, name, size);
    const domains = domainsOf(u, v, this.maps.get(name)?.domains);
    const map = { net: readNet(points, size, u ?? ONE_ROW, v), domains, location: state.location };
    state.execute(() => {
      if (this.maps.get(name)?.domains !== domains || !VERTEX_TARGETS.has(name)) this.version++;
      this.maps.set(name, map);
    });
  }
}
