import type { Vec2 } from '../../geometry/vector.ts';
import type { Axis } from '../bezier-net.ts';
import type { GridLines } from './cell-layout.ts';

/** The distinct values of one parameter, in rising order. */
function levelsOf(grids: readonly GridLines[], loose: readonly Vec2[], axis: Axis): Float64Array {
  const values = new Float64Array(grids.reduce((count, lines) => count + lines[axis].length, loose.length));
  let count = 0;
  for (const lines of grids) for (let i = 0; i < lines[axis].length; i++) values[count++] = lines[axis][i];
  for (const point of loose) values[count++] = point[axis];
  values.sort();
  count = 0;
  for (let at = 0; at < values.length; at++)
    if (at === 0 || values[at] !== values[count - 1]) values[count++] = values[at];
  return values.subarray(0, count);
}

function rankOf(value: number, levels: Float64Array): number {
  let low = 0;
  for (let high = levels.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (levels[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A stable counting sort of pairs of ranks, by one of the two. */
function sortedBy(axis: Axis, pairs: Int32Array, levelCount: number): Int32Array {
  const offsets = new Int32Array(levelCount + 1);
  for (let at = axis; at < pairs.length; at += 2) offsets[pairs[at] + 1] += 2;
  for (let level = 1; level < levelCount; level++) offsets[level] += offsets[level - 1];
  const sorted = new Int32Array(pairs.length);
  for (let at = 0; at < pairs.length; at += 2) {
    const offset = offsets[pairs[at + axis]];
    offsets[pairs[at + axis]] += 2;
    sorted[offset] = pairs[at];
    sorted[offset + 1] = pairs[at + 1];
  }
  return sorted;
}

/** The ranks of u and v for every point, in order of u and then of v. A point may come more than once. */
function ranksOf(grids: readonly GridLines[], loose: readonly Vec2[], us: Float64Array, vs: Float64Array): Int32Array {
  const pairs = new Int32Array(2 * grids.reduce((sum, lines) => sum + lines[0].length * lines[1].length, loose.length));
  let at = 0;
  for (const lines of grids) {
    const first = at;
    for (let i = 0; i < lines[0].length; i++) {
      const column = rankOf(lines[0][i], us);
      for (let j = 0; j < lines[1].length; j++) {
        pairs[at++] = column;
        pairs[at++] = i > 0 ? pairs[first + 2 * j + 1] : rankOf(lines[1][j], vs);
      }
    }
  }
  for (const point of loose) {
    pairs[at++] = rankOf(point[0], us);
    pairs[at++] = rankOf(point[1], vs);
  }
  return sortedBy(0, sortedBy(1, pairs, vs.length), us.length);
}

/** The distinct points of a mesh in the parameter plane. They are in order of u, and then of v. */
export class Points {
  /** u v for each point. */
  readonly parameters: Float64Array;
  /** For each point, the next one with the same v. The next with the same u is simply the one after it. */
  readonly nextAlongU: Int32Array;

  /** Of the crossings of each grid's lines, and some more. */
  constructor(grids: readonly GridLines[], loose: readonly Vec2[]) {
    const us = levelsOf(grids, loose, 0);
    const vs = levelsOf(grids, loose, 1);
    const ranks = ranksOf(grids, loose, us, vs);
    const parameters = new Float64Array(ranks.length);
    const next = new Int32Array(ranks.length / 2);
    const latest = new Int32Array(vs.length).fill(-1);
    let count = 0;
    for (let at = 0; at < ranks.length; at += 2) {
      const row = ranks[at + 1];
      if (at > 0 && row === ranks[at - 1] && ranks[at] === ranks[at - 2]) continue;
      parameters[2 * count] = us[ranks[at]];
      parameters[2 * count + 1] = vs[row];
      if (latest[row] >= 0) next[latest[row]] = count;
      latest[row] = count++;
    }
    this.parameters = parameters.subarray(0, 2 * count);
    this.nextAlongU = next;
  }

  indexOf(u: number, v: number): number {
    const { parameters } = this;
    let low = 0;
    for (let high = (parameters.length >> 1) - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (parameters[2 * middle] < u || (parameters[2 * middle] === u && parameters[2 * middle + 1] < v))
        low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Goes from a point along one direction, until that parameter is `end`. The points that it reaches go into `path`. */
  walk(point: number, direction: Axis, end: number, path?: number[]): number {
    while (this.parameters[2 * point + direction] < end) {
      point = direction ? point + 1 : this.nextAlongU[point];
      path?.push(point);
    }
    return point;
  }

  /** The two ways round a box from its least corner to its greatest: first along u, and first along v. */
  waysRound(corner: number, lastU: number, lastV: number): [right: number[], left: number[]] {
    const right = [corner];
    const left = [corner];
    this.walk(this.walk(corner, 0, lastU, right), 1, lastV, right);
    this.walk(this.walk(corner, 1, lastV, left), 0, lastU, left);
    return [right, left];
  }
}
