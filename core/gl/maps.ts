// Evaluator maps, and the curve or surface that the enabled ones describe.
import { type DefinedMap, EnabledAttributes } from './attribute-maps.ts';
import {
  COLOR_MAP,
  type FlatAttributes,
  type FlatMaps,
  type FlatNet,
  NORMAL_MAP,
  TEX_COORD_MAP,
} from '../batch/records.ts';
import type { NetCall } from '../batch/types.ts';
import { memoize } from '../geometry/memoize.ts';
import type { Interval, Vec3, Vec4 } from '../geometry/vector.ts';
import { MAP_KINDS, mapTargets } from './state-tables.ts';
import { checkDirection, type Direction, directionAt, domainsOf, overlapMessage } from './map-directions.ts';
import { extentOf, holdsDoubles, ONE_ROW, pointsOverlap, readPoints } from './nets.ts';
import type { State } from './state.ts';
import {
  GL,
  areFinite,
  refuseNotFinite,
  expectEnum,
  refuseEnum,
  type EnumName,
  writeNumbers,
  TYPES,
  type Numbers,
  type Output,
  type GlFunction,
} from './table.ts';

export interface EvaluatorMap extends DefinedMap {
  /** Absent until the program defines it. */
  readonly call?: NetCall;
}

/** What the enabled maps make of a parameter, but for its position. */
export interface EvaluatorSetup {
  /** The vertex map that is enabled, and its domain. */
  readonly target: MapTarget;
  readonly domains: readonly Interval[];
  readonly attributes: EnabledAttributes;
}

const NO_MAPS: FlatMaps = [];
const UNIT_DOMAINS = [1, 2].map((dimension) => Array<Interval>(dimension).fill([0, 1]));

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

interface MapTarget {
  readonly name: string;
  /** Among all the targets. */
  readonly index: number;
  readonly dimension: number;
  readonly isVertex: boolean;
  readonly initial: EvaluatorMap;
}

const MAP_TARGETS = TARGETS.flatMap((byKind, at) =>
  Object.entries(MAP_KINDS).map(([kind, values]) => {
    const net = { dimension: at + 1, rows: 1, columns: 1, size: values.length, values };
    const initial = { net, domains: UNIT_DOMAINS[at], isFinite: true, call: undefined };
    return { name: byKind[kind], dimension: at + 1, isVertex: kind.includes('VERTEX'), initial };
  }),
).map((target, index): MapTarget => ({ ...target, index }));

const TARGETS_BY_NAME = new Map(MAP_TARGETS.map((target) => [target.name, target]));
/** From the first one's value. */
const TARGETS_BY_VALUE: MapTarget[] = [];
for (const target of MAP_TARGETS) TARGETS_BY_VALUE[GL[target.name as EnumName] - GL.GL_MAP1_COLOR_4] = target;

export const initialValueOf = (target: string): readonly number[] => TARGETS_BY_NAME.get(target)!.initial.net.values;

function targetOf(value: number, dimension: number): MapTarget {
  const target = TARGETS_BY_VALUE[value - GL.GL_MAP1_COLOR_4];
  return target?.dimension === dimension ? target : refuseEnum(value, ALL_TARGETS[dimension - 1]);
}

export class Maps {
  /** By their targets' indices. */
  private readonly maps = MAP_TARGETS.map(({ initial }) => initial);
  /** Rises whenever anything changes but the points of a map. */
  private version = 0;
  /** By dimension. Patch after patch is drawn in one setup, which then need not be worked out again. */
  private readonly setups: { readonly version: number; readonly setup?: EvaluatorSetup }[] = [];
  private readonly forNurbs: { readonly version: number; readonly attributes: EnabledAttributes }[] = [];

  private readonly store: (index: number, map: EvaluatorMap) => void;

  constructor(private readonly state: State) {
    this.store = state.compilable((index: number, map: EvaluatorMap) => {
      const before = this.maps[index];
      if (before.domains !== map.domains || !before.call) this.version++;
      this.maps[index] = map;
    });
  }

  /** By target. */
  get defined(): ReadonlyMap<string, EvaluatorMap> {
    return new Map(MAP_TARGETS.flatMap(({ name }) => (this.has(name) ? [[name, this.get(name)]] : [])));
  }

  get(target: string): EvaluatorMap {
    return this.maps[TARGETS_BY_NAME.get(target)!.index];
  }

  /** Undefined, with a finding, if no vertex map is enabled. */
  setup(dimension: number): EvaluatorSetup | undefined {
    const { state, setupVersion: version } = this;
    if (this.setups[dimension]?.version !== version)
      this.setups[dimension] = { version, setup: this.makeSetup(dimension) };
    const { setup } = this.setups[dimension];
    if (!setup && !this.reportDisabled(dimension, VERTEX_KINDS, 'nothing is drawn'))
      state.report(
        `${state.call} draws nothing without a vertex map. Call glMap${dimension}f and glEnable with GL_MAP${dimension}_VERTEX_3.`,
      );
    return setup;
  }

  /** The latest setup if it still holds, which gives no finding. */
  knownSetup(dimension: number): EvaluatorSetup | undefined {
    const known = this.setups[dimension];
    return known?.version === this.setupVersion ? known.setup : undefined;
  }

  vertexNet({ target }: EvaluatorSetup): FlatNet {
    const map = this.maps[target.index];
    if (!map.isFinite) refuseNotFinite();
    this.state.netCall = map.call;
    return map.net;
  }

  attributesOf({ attributes }: EvaluatorSetup): FlatAttributes {
    return attributes.current(this);
  }

  /** GLU draws with evaluators, so the program's own enabled maps apply wherever a block gives none. */
  nurbsAttributes(dimension: number, given: FlatMaps): FlatAttributes {
    const domains = UNIT_DOMAINS[dimension - 1];
    if (given.some(Boolean)) return this.enabledAttributes(domains, given).current(this);
    const version = this.setupVersion;
    if (this.forNurbs[dimension]?.version !== version)
      this.forNurbs[dimension] = { version, attributes: this.enabledAttributes(domains, NO_MAPS) };
    return this.forNurbs[dimension].attributes.current(this);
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

  private has(target: string): boolean {
    return this.get(target).call !== undefined;
  }

  private makeSetup(dimension: number): EvaluatorSetup | undefined {
    const target = this.enabled(dimension, VERTEX_KINDS);
    if (!target) return undefined;
    const { domains } = this.get(target);
    return { target: TARGETS_BY_NAME.get(target)!, domains, attributes: this.enabledAttributes(domains, NO_MAPS) };
  }

  /** None of the three ever falls, so their sum changes whenever one does. */
  private get setupVersion(): number {
    return this.state.version + this.state.current.version + this.version;
  }

  private enabledAttributes(domains: readonly Interval[], given: FlatMaps): EnabledAttributes {
    const { state } = this;
    const dimension = domains.length;
    const targetFor = (slot: number, kinds: readonly string[], wouldShow: boolean): string | undefined => {
      if (given[slot]) return undefined;
      const enabled = this.enabled(dimension, kinds);
      // A program that has disabled a map means to.
      if (!enabled && wouldShow && !targetsOf(dimension, kinds).some((target) => state.enabledAt.has(target)))
        this.reportDisabled(dimension, kinds, 'it has no effect');
      return enabled;
    };
    const isAuto = dimension === 2 && state.isEnabled('GL_AUTO_NORMAL');
    const targets = [
      isAuto ? undefined : targetFor(NORMAL_MAP, NORMAL_KINDS, state.isEnabled('GL_LIGHTING')),
      targetFor(COLOR_MAP, COLOR_KINDS, true),
      targetFor(TEX_COORD_MAP, TEXTURE_KINDS, state.isEnabled('GL_TEXTURE_1D') || state.isEnabled('GL_TEXTURE_2D')),
    ];
    const isMapped = (slot: number): boolean => Boolean(targets[slot] ?? given[slot]);
    const constants = {
      normal: isAuto || isMapped(NORMAL_MAP) ? undefined : state.get<Vec3>('GL_CURRENT_NORMAL'),
      color: undefined,
      texCoord: isMapped(TEX_COORD_MAP) ? undefined : state.get<Vec4>('GL_CURRENT_TEXTURE_COORDS'),
    };
    const used = given.map((map, slot) => (isAuto && slot === NORMAL_MAP ? undefined : map));
    return new EnabledAttributes(constants, targets, domains, used);
  }

  /** Of several that are enabled, the first counts. */
  private enabled(dimension: number, kinds: readonly string[]): string | undefined {
    const { state } = this;
    const target = targetsOf(dimension, kinds).find((each) => state.isEnabled(each));
    if (target && !this.has(target)) {
      const other = targetsOf(dimension, kinds).find((each) => this.has(each));
      const remedy = other
        ? `Enable ${other}, which is, in its place`
        : `Call glMap${dimension}f with it, or disable it`;
      state.report(`${target} is enabled but never defined. ${remedy}.`, state.enabledAt.get(target));
    }
    return target;
  }

  /** Whether any of the maps, none of which is enabled, is defined. */
  private reportDisabled(dimension: number, kinds: readonly string[], outcome: string): boolean {
    const target = targetsOf(dimension, kinds).find((each) => this.has(each));
    const message = `${target} is defined but not enabled, so ${outcome}. Call glEnable(${target}).`;
    if (target) this.state.report(message, this.get(target).call?.location);
    return target !== undefined;
  }

  private query(target: number, query: number): readonly number[] {
    const { net, domains } = this.get(expectEnum(target, ALL_TARGETS.flat()));
    expectEnum(query, ['GL_COEFF', 'GL_ORDER', 'GL_DOMAIN']);
    if (query === GL.GL_ORDER) return [net.rows, net.columns].slice(-net.dimension);
    return query === GL.GL_COEFF ? net.values : domains.flat();
  }

  /** A frame holds one for each patch, so a call in a loop gives the `known` one again. */
  private callOf(size: number, rowStride: number, columnStride: number, known?: NetCall): NetCall {
    const { call: name, location } = this.state;
    const isKnown =
      known?.location === location && known.rowStride === rowStride && known.columnStride === columnStride;
    return isKnown && known.name === name ? known : { name, location, size, rowStride, columnStride };
  }

  private define(target: number, u: Direction | undefined, v: Direction, points: Numbers): void {
    const { state } = this;
    const dimension = u ? 2 : 1;
    const { name, index, isVertex } = targetOf(target, dimension);
    const before = this.maps[index];
    const { size } = before.net;
    if (u) checkDirection(u, name, size);
    checkDirection(v, name, size);
    const rows = u ?? ONE_ROW;
    const net = { dimension, rows: rows.order, columns: v.order, size, values: readPoints(points, size, rows, v) };
    if (pointsOverlap(size, rows, v)) state.report(`${state.call}: ${overlapMessage(size, rows, v)}`);
    if (isVertex && holdsDoubles(points, extentOf(size, rows, v)))
      state.report(`${state.call}: the points are doubles, and it reads floats. Call glMap${dimension}d.`);
    const domains = domainsOf(u, v, before.domains);
    const call = this.callOf(size, rows.stride, v.stride, before.call);
    this.store(index, { net, domains, isFinite: areFinite(net.values), call });
  }
}
