// A map of normals, colours or texture coordinates, from GL's form to a scene's, which runs over the shape's parameters.
import type { FlatNet } from '../batch/records.ts';
import { type Basis, bezierBasis, repeated } from '../geometry/basis.ts';
import type { Interval } from '../geometry/vector.ts';
import type { AttributeMap } from '../scene/sampling.ts';
import { nestedNet } from './control-nets.ts';

/** From GL's parameter to the shape's own, in 0..1. */
export type ToParameter = (direction: number, value: number) => number;

function basisOver(order: number, [from, to]: Interval): Basis {
  if (from === 0 && to === 1) return bezierBasis(order);
  return { order, knots: [...repeated(Math.min(from, to), order), ...repeated(Math.max(from, to), order)] };
}

/** Knots rise, so a map that runs against its shape is turned round. */
const rising = <Item>(items: readonly Item[], [from, to]: Interval): readonly Item[] =>
  from < to ? items : [...items].reverse();

export function attributeMapOf(
  { net, domains }: { readonly net: FlatNet; readonly domains: readonly Interval[] },
  parameter: ToParameter,
): AttributeMap {
  const rows = nestedNet(net);
  const [u, v] = domains.map(([from, to], direction): Interval => [
    parameter(direction, from),
    parameter(direction, to),
  ]);
  if (!v) return { kind: 'curve-map', basis: basisOver(net.columns, u), values: rising(rows[0], u) };
  return {
    kind: 'surface-map',
    bases: [basisOver(net.rows, u), basisOver(net.columns, v)],
    values: rising(rows, u).map((row) => rising(row, v)),
  };
}
