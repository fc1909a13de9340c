// Control points, from the caller's array to a scene's.
import type { ControlNet, ControlPolygon, Grid } from '../geometry/types.ts';
import type { Vec3 } from '../geometry/vector.ts';
import { Fault, flatten, take, type Numbers } from './table.ts';

export type Net = Grid<readonly number[]>;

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
    throw new Fault(
      'GL_INVALID_VALUE',
      `${layout} reads ${needed} numbers, and the array has ${flat.length}. A stride counts numbers, not points or bytes.`,
    );
  }
  const net: number[][][] = [];
  for (let i = 0; i < rows; i++) {
    const row = (net[i] = Array<number[]>(columns));
    for (let j = 0, at = i * rowStride; j < columns; j++, at += stride)
      row[j] = size === 3 ? [flat[at], flat[at + 1], flat[at + 2]] : take(flat, size, at);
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
  if (net[0][0].length === 3) return { points: net as Grid<Vec3> };
  const rows = net.map(polygonOf);
  const atInfinity = rows.flatMap((row, i) => row.atInfinity?.map((j) => i * row.points.length + j) ?? []);
  return {
    points: rows.map((row) => row.points),
    weights: rows.map((row) => row.weights!),
    ...(atInfinity.length > 0 && { atInfinity }),
  };
}
