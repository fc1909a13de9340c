// A shape's numbers as the program gave them to GL.
import type { NetCall } from '../../batch/types.ts';
import type { Vec3 } from '../../geometry/vector.ts';
import { controlNetOf, polygonOf } from '../../gl/control-nets.ts';
import type { Geometry } from '../../scene/types.ts';

export interface GlNet {
  /** A curve is one row. */
  readonly columns: number;
  /** Row by row. A weight is multiplied in. */
  readonly points: readonly (readonly number[])[];
  /** For each direction of a NURBS. */
  readonly knots: readonly (readonly number[])[];
}

/** A float has seven digits, and a product of two loses one. */
const TOLERANCE = 4e-6;

export const isClose = (a: number, b: number): boolean =>
  Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
export const areClose = (a: readonly number[], b: readonly number[]): boolean =>
  a.length === b.length && a.every((value, at) => isClose(value, b[at]));
export const isSameNet = (a: GlNet, b: GlNet): boolean =>
  areClose(a.points.flat(), b.points.flat()) && areClose(a.knots.flat(), b.knots.flat());

export const positionOf = ([x, y, z, weight]: readonly number[]): Vec3 => [
  x / (weight || 1),
  y / (weight || 1),
  z / (weight || 1),
];

/** Without a weight it has three numbers. */
export const pointAt = (position: Vec3, weight?: number): number[] =>
  weight === undefined ? [...position] : [...position.map((value) => value * (weight || 1)), weight];

/** Undefined for what has no control points. */
export function glNetOf(geometry: Geometry): GlNet | undefined {
  const { kind } = geometry;
  if (kind === 'bezier-curve' || kind === 'nurbs-curve') {
    const points = geometry.points.map((position, at) => pointAt(position, geometry.weights?.[at]));
    return { columns: points.length, points, knots: kind === 'nurbs-curve' ? [geometry.knots] : [] };
  }
  if (kind !== 'bezier-surface' && kind !== 'nurbs-surface') return undefined;
  const points = geometry.points.flatMap((row, i) =>
    row.map((position, j) => pointAt(position, geometry.weights?.[i][j])),
  );
  return { columns: geometry.points[0].length, points, knots: kind === 'nurbs-surface' ? geometry.knots : [] };
}

export function withGlNet(geometry: Geometry, { columns, points, knots }: GlNet): Geometry {
  const rows = Array.from({ length: points.length / columns }, (_, i) => points.slice(i * columns, (i + 1) * columns));
  switch (geometry.kind) {
    case 'bezier-curve':
      return { kind: geometry.kind, ...polygonOf(points) };
    case 'nurbs-curve':
      return { kind: geometry.kind, order: geometry.order, knots: knots[0], ...polygonOf(points) };
    case 'bezier-surface':
      return { kind: geometry.kind, ...controlNetOf(rows) };
    case 'nurbs-surface':
      return { ...geometry, knots: [knots[0], knots[1]], ...controlNetOf(rows) };
    default:
      return geometry;
  }
}

/** Where a point starts in the caller's array. */
export const offsetOf = ({ rowStride, columnStride }: NetCall, { columns }: GlNet, point: number): number =>
  Math.floor(point / columns) * rowStride + (point % columns) * columnStride;

/** The point's indices in an array that has a dimension for each direction: the longer stride comes first. */
export function indicesOf(call: NetCall | undefined, { columns, points }: GlNet, point: number): number[] {
  const [row, column] = [Math.floor(point / columns), point % columns];
  if (points.length === columns) return [column];
  return call && call.rowStride < call.columnStride ? [column, row] : [row, column];
}

const numbersText = (values: readonly number[]): string =>
  `{${values.map((value) => Number(value.toPrecision(7))).join(', ')}}`;

/** C's initialisers for the net, with the points in the order of the caller's array. */
export function netText(call: NetCall, net: GlNet, name = 'points'): string {
  const rows: string[][] = [];
  net.points.forEach((point, at) => {
    const [row, column] = [0, ...indicesOf(call, net, at)].slice(-2);
    rows[row] ??= [];
    rows[row][column] = numbersText(point);
  });
  const isCurve = rows.length === 1;
  const lengths = [...(isCurve ? [] : [rows.length]), rows[0].length, call.size]
    .map((length) => `[${length}]`)
    .join('');
  const lines = isCurve ? rows[0] : rows.map((row) => `{${row.join(', ')}}`);
  const type = call.name.endsWith('d') ? 'GLdouble' : 'GLfloat';
  const knotNames = isCurve ? ['knots'] : ['uKnots', 'vKnots'];
  const knots = net.knots.map((values, at) => `GLfloat ${knotNames[at]}[${values.length}] = ${numbersText(values)};\n`);
  return `${type} ${name}${lengths} = {\n${lines.map((line) => `  ${line},\n`).join('')}};\n${knots.join('')}`;
}
