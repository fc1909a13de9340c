// Control points, from the caller's array to a scene's.
import type { ControlNet, ControlPolygon, Grid } from '../geometry/types.ts';
import type { Vec3 } from '../geometry/vector.ts';
import { GlError, flatten, readNumbers, type Numbers } from './table.ts';

export type Net = Grid<readonly number[]>;

/** How a direction of a net lies in the caller's array. */
export interface Layout {
  readonly order: number;
  readonly stride: number;
}

export const ONE_ROW: Layout = { order: 1, stride: 0 };

export function readNet(
  points: Numbers,
  size: number,
  { order: rows, stride: rowStride }: Layout,
  { order: columns, stride }: Layout,
): Net {
  const flat = flatten(points);
  const needed = (rows - 1) * rowStride + (columns - 1) * stride + size;
  if (needed > flat.length) {
    const layout = `${rowStride ? `order ${rows} at stride ${rowStride} by ` : ''}order ${columns} at stride ${stride}`;
    throw new GlError(
      'GL_INVALID_VALUE',
      `${layout} reads ${needed} numbers, and the array has ${flat.length}. A stride counts numbers, not points or bytes.`,
    );
  }
  const net = Array<number[][]>(rows);
  for (let i = 0; i < rows; i++) {
    const row = (net[i] = Array<number[]>(columns));
    for (let j = 0, at = i * rowStride; j < columns; j++, at += stride) {
      // Literals are several times as quick to make.
      if (size === 3) row[j] = [flat[at], flat[at + 1], flat[at + 2]];
      else row[j] = size === 4 ? [flat[at], flat[at + 1], flat[at + 2], flat[at + 3]] : readNumbers(flat, size, at);
    }
  }
  return net;
}

/** GL's four-number points are multiplied by their weights; a scene's are not. */
export function controlNetOf(net: Net): ControlNet {
  if (net[0][0].length === 3) return { points: net as Grid<Vec3> };
  const width = net[0].length;
  const [points, weights] = [Array<Vec3[]>(net.length), Array<number[]>(net.length)];
  const atInfinity: number[] = [];
  for (let i = 0; i < net.length; i++) {
    points[i] = Array<Vec3>(width);
    weights[i] = Array<number>(width);
    for (let j = 0; j < width; j++) {
      const point = net[i][j];
      const w = (weights[i][j] = point[3]) || 1;
      points[i][j] = [point[0] / w, point[1] / w, point[2] / w];
      if (point[3] === 0) atInfinity.push(i * width + j);
    }
  }
  return atInfinity.length > 0 ? { points, weights, atInfinity } : { points, weights };
}

export function polygonOf(row: Net[number]): ControlPolygon {
  const { points, weights, ...rest } = controlNetOf([row]);
  return { points: points[0], ...(weights && { weights: weights[0] }), ...rest };
}
