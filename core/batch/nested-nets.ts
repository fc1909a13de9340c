// Nets and attribute maps, from GL's flat form to a scene's nested one.
import { bezierBasis } from '../geometry/basis.ts';
import type { Grid } from '../geometry/types.ts';
import type { AttributeMap, Attributes } from '../scene/sampling.ts';
import type { FlatAttributes, FlatMap, FlatNet } from './records.ts';

export type Net = Grid<readonly number[]>;

export function nestedNet({ values, rows, columns, size }: FlatNet): Net {
  const net = Array<number[][]>(rows);
  for (let i = 0, at = 0; i < rows; i++) {
    const row = Array<number[]>(columns);
    // Literals are several times as quick to make.
    for (let j = 0; j < columns; j++, at += size) {
      if (size === 3) row[j] = [values[at], values[at + 1], values[at + 2]];
      else if (size === 4) row[j] = [values[at], values[at + 1], values[at + 2], values[at + 3]];
      else row[j] = size === 2 ? [values[at], values[at + 1]] : [values[at]];
    }
    net[i] = row;
  }
  return net;
}

function nestedMap({ net, bases }: FlatMap): AttributeMap {
  const values = nestedNet(net);
  if (net.dimension === 1)
    return { kind: 'curve-map', basis: bases?.[0] ?? bezierBasis(net.columns), values: values[0] };
  const [u, v] = bases ?? [bezierBasis(net.rows), bezierBasis(net.columns)];
  return { kind: 'surface-map', bases: [u, v], values };
}

export function nestedAttributes({ constants, maps }: FlatAttributes): Attributes {
  if (!maps.some(Boolean)) return constants;
  const [normal, color, texCoord] = maps.map((map) => map && nestedMap(map));
  return { normal: normal ?? constants.normal, color, texCoord: texCoord ?? constants.texCoord };
}
