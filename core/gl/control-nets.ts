// Control points, from GL's form to a scene's.
import type { Net } from '../batch/nested-nets.ts';
import type { ControlNet, ControlPolygon, Grid } from '../geometry/types.ts';
import type { Vec3 } from '../geometry/vector.ts';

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
      const w = point[3] || 1;
      weights[i][j] = point[3];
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
