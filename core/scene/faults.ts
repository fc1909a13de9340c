// What the shape of the data cannot say: whether its parts agree. Each function gives the first fault, if any.
import { type Basis, bezierBasis, domainOf, HIGHEST_ORDER } from '../geometry/basis.ts';
import type { Grid } from '../geometry/types.ts';
import type { AttributeMap, VertexValues } from './sampling.ts';
import type { Geometry, Scene } from './types.ts';

type Fault = string | undefined;

function basisFault(count: number, basis?: Basis): Fault {
  const order = basis?.order ?? count;
  if (order < 1 || order > HIGHEST_ORDER) return `the order is ${order}, and must be 1 to ${HIGHEST_ORDER}`;
  const { knots } = basis ?? bezierBasis(order);
  if (count < order) return `order ${order} needs at least ${order} points, not ${count}`;
  if (knots.length !== count + order)
    return `${count} points of order ${order} need ${count + order} knots, not ${knots.length}`;
  if (knots.some((knot, i) => knot < knots[i - 1])) return 'the knots decrease';
  const [from, to] = domainOf({ order, knots });
  return from < to ? undefined : 'the knots leave an empty domain';
}

function gridFault(grid: Grid<unknown>, bases?: readonly Basis[]): Fault {
  if (grid.some((row) => row.length !== grid[0].length)) return 'the rows differ in length';
  return basisFault(grid.length, bases?.[0]) ?? basisFault(grid[0].length, bases?.[1]);
}

export function valuesFault(values: VertexValues, count: number): Fault {
  const widths = [
    ['normals', 3],
    ['colors', 4],
    ['texCoords', 4],
    ['edgeFlags', 1],
  ] as const;
  const wrong = widths.find(([name, width]) => values[name] && values[name].length !== width * count);
  return wrong && `${count} vertices need ${wrong[1] * count} numbers in ${wrong[0]}`;
}

export function mapFault(map: AttributeMap): Fault {
  const values = map.kind === 'curve-map' ? map.values : map.values.flat();
  if (values.some((value) => value.length !== values[0].length)) return 'the values differ in length';
  return map.kind === 'curve-map' ? basisFault(values.length, map.basis) : gridFault(map.values, map.bases);
}

export function geometryFault(geometry: Geometry): Fault {
  if (geometry.kind === 'raster') return undefined;
  if (geometry.kind === 'primitives') {
    const count = geometry.positions.length / 3;
    if (!Number.isInteger(count)) return 'positions must come in threes';
    return geometry.indices?.some((index) => index >= count)
      ? `an index is past the ${count} vertices`
      : valuesFault(geometry, count);
  }
  const layout = (rows: readonly unknown[], depth: number): string =>
    depth ? rows.map((row) => (row as unknown[]).length).join() : `${rows.length}`;
  const depth = Number(geometry.kind.endsWith('surface'));
  if (geometry.weights && layout(geometry.weights, depth) !== layout(geometry.points, depth))
    return 'there must be one weight for each point';
  switch (geometry.kind) {
    case 'bezier-curve':
      return basisFault(geometry.points.length);
    case 'nurbs-curve':
      return basisFault(geometry.points.length, geometry);
    case 'bezier-surface':
      return gridFault(geometry.points);
    case 'nurbs-surface':
      return (
        gridFault(
          geometry.points,
          geometry.orders.map((order, i) => ({ order, knots: geometry.knots[i] })),
        ) ?? geometry.trims?.flat().map(geometryFault).find(Boolean)
      );
  }
}

/** Repeated ids, and references to views, lights and images that are not there. */
export function referenceFault({ objects, views, lights, images = [] }: Scene): Fault {
  const ids = new Set<string>();
  for (const [at, { id, view = 0, appearance, geometry }] of objects.entries()) {
    if (ids.has(id)) return `objects[${at}]: the id "${id}" is used twice`;
    ids.add(id);
    const used = [
      ['view', [view], views],
      ['light', appearance.lighting?.lights ?? [], lights],
      [
        'image',
        [...(appearance.texture?.levels ?? []), ...(geometry.kind === 'raster' ? [geometry.image] : [])],
        images,
      ],
    ] as const;
    for (const [name, indices, list] of used) {
      const missing = indices.find((index) => index >= list.length);
      if (missing !== undefined) return `objects[${at}]: there is no ${name} ${missing}`;
    }
  }
  return undefined;
}
