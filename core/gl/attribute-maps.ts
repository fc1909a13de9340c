// Maps of normals, colours and texture coordinates, from GL's parameters to the shape's own.
import type { FlatAttributes, FlatMap, FlatMaps, FlatNet } from '../batch/records.ts';
import { equal } from '../equal.ts';
import { type Basis, bezierBasis, repeated } from '../geometry/basis.ts';
import type { Interval } from '../geometry/vector.ts';
import type { Attributes } from '../scene/sampling.ts';
import { refuseNotFinite } from './table.ts';

/** As glMap gives it. */
export interface DefinedMap {
  readonly net: FlatNet;
  readonly domains: readonly Interval[];
  readonly isFinite: boolean;
}

interface DefinedMaps {
  get(target: string): DefinedMap;
}

/** From GL's parameter to the shape's own, in 0..1. */
export const shareOf = (value: number, [from, to]: Interval): number => (value - from) / (to - from);

function basisOver(order: number, [from, to]: Interval): Basis {
  if (!Number.isFinite(from + to)) refuseNotFinite();
  if (from === 0 && to === 1) return bezierBasis(order);
  return { order, knots: [...repeated(Math.min(from, to), order), ...repeated(Math.max(from, to), order)] };
}

/** Knots rise, so a map that runs against its shape is turned round. */
function rising(net: FlatNet, spans: readonly Interval[]): FlatNet {
  const { rows, columns, size } = net;
  const [turnsRows, turnsColumns] = [spans[0], spans.at(-1)!].map(([from, to]) => from > to);
  const values = net.values.map((_, at) => {
    const point = Math.floor(at / size);
    const [row, column] = [Math.floor(point / columns), point % columns];
    const source = (turnsRows ? rows - 1 - row : row) * columns + (turnsColumns ? columns - 1 - column : column);
    return net.values[source * size + (at % size)];
  });
  return { ...net, values };
}

function overShape(map: DefinedMap, shapeDomains: readonly Interval[]): FlatMap {
  const { net, domains } = map;
  if (!map.isFinite) refuseNotFinite();
  if (equal(domains, shapeDomains)) return map;
  const spans = domains.map(([from, to], at): Interval => [
    shareOf(from, shapeDomains[at]),
    shareOf(to, shapeDomains[at]),
  ]);
  const orders = [net.rows, net.columns].slice(-net.dimension);
  return { net: rising(net, spans), bases: spans.map((span, at) => basisOver(orders[at], span)) };
}

/** The attributes of a shape, which follow the enabled maps as the program redefines them. */
export class EnabledAttributes {
  private latest: FlatAttributes;
  private sources: readonly (DefinedMap | undefined)[] = [];
  private readonly hasMaps: boolean;

  /** `targets` names the enabled maps by slot. Those `given`, as by a NURBS block, stand in for them. */
  constructor(
    constants: Attributes,
    private readonly targets: readonly (string | undefined)[],
    private readonly domains: readonly Interval[],
    private readonly given: FlatMaps,
  ) {
    this.latest = { constants, maps: given };
    this.hasMaps = targets.some(Boolean);
  }

  /** The same object for as long as the maps are. */
  current(defined: DefinedMaps): FlatAttributes {
    return this.hasMaps ? this.following(defined) : this.latest;
  }

  private following(defined: DefinedMaps): FlatAttributes {
    const { targets, domains, given } = this;
    if (targets.every((target, slot) => !target || defined.get(target) === this.sources[slot])) return this.latest;
    const sources = targets.map((target) => (target ? defined.get(target) : undefined));
    const maps = sources.map((source, slot) => (source ? overShape(source, domains) : given[slot]));
    this.sources = sources;
    this.latest = { constants: this.latest.constants, maps };
    return this.latest;
  }
}
