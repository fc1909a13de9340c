// AssemblyScript. Evaluates a tensor-product spline on a grid, four columns to a vector. For each four columns it
// contracts the net along v, which leaves a curve in u for each, and then sweeps those curves down the rows.
import { findQuintic, sweepNormals, sweepPositions } from './cubic';
import { ALONG_V, CONTROL, INWARD, PAIR, sampleSize, SLOPES, VALUES } from './layout';
import { plus, scalar, vector } from './vectors';

/** From spline.ts, which is a module of its own to keep each within the size that compiles synchronously. */
// prettier-ignore
declare function sweepSpline(
  curves: usize, rows: usize, rowCount: usize, order: usize, rational: bool, inwardV: v128,
  positions: usize, normals: usize, stride: usize,
): bool;

/** Turns four points into a vector for each coordinate. */
function transpose(at: usize): void {
  const lowAB = v128.shuffle<f32>(vector(at), vector(at + 16), 0, 4, 1, 5);
  const highAB = v128.shuffle<f32>(vector(at), vector(at + 16), 2, 6, 3, 7);
  const lowCD = v128.shuffle<f32>(vector(at + 32), vector(at + 48), 0, 4, 1, 5);
  const highCD = v128.shuffle<f32>(vector(at + 32), vector(at + 48), 2, 6, 3, 7);
  v128.store(at, v128.shuffle<f32>(lowAB, lowCD, 0, 1, 4, 5));
  v128.store(at + 16, v128.shuffle<f32>(lowAB, lowCD, 2, 3, 6, 7));
  v128.store(at + 32, v128.shuffle<f32>(highAB, highCD, 0, 1, 4, 5));
  v128.store(at + 48, v128.shuffle<f32>(highAB, highCD, 2, 3, 6, 7));
}

/** Makes the control points from `curves` up to `end`, each from a row of the net. */
function contract(net: usize, countV: usize, columns: usize, order: usize, curves: usize, end: usize): void {
  for (; curves < end; curves += CONTROL, net += 16 * countV) {
    for (let out = curves, weights = columns; out < curves + ALONG_V; out += 16, weights += VALUES) {
      let at = net + 16 * load<u32>(weights);
      const last = at + 16 * order;
      let point = f32x4.splat(0);
      let slope = point;
      do {
        const a = vector(at);
        const b = vector(at + 16);
        const c = vector(at + 32);
        const d = vector(at + 48);
        point = weigh(point, a, b, c, d, weights + VALUES);
        slope = weigh(slope, a, b, c, d, weights + SLOPES);
        weights += 4 * PAIR;
      } while ((at += 64) < last);
      v128.store(out, point);
      v128.store(out + ALONG_V, slope);
    }
    transpose(curves);
    transpose(curves + ALONG_V);
  }
}

function weigh(sum: v128, a: v128, b: v128, c: v128, d: v128, weights: usize): v128 {
  sum = plus(plus(sum, a, scalar(weights)), b, scalar(weights + PAIR));
  return plus(plus(sum, c, scalar(weights + 2 * PAIR)), d, scalar(weights + 3 * PAIR));
}

function inwardSigns(columns: usize, size: usize): v128 {
  const at = columns + INWARD;
  return f32x4(load<f32>(at), load<f32>(at + size), load<f32>(at + 2 * size), load<f32>(at + 3 * size));
}

function clear(at: usize, size: usize): void {
  for (const end = at + size; at < end; at += 16) v128.store(at, f32x4.splat(0));
}

/**
 * Returns whether any normal was too ill-defined for float32. Those are left as NaN.
 * The net holds four floats for each control point, with v varying fastest, and its rows from `fromU` up to `toU` are
 * used. `mirrored` is 0 unless cubic.ts can do the work. The net, curves and results each need room for three more.
 */
// prettier-ignore
export function evaluate(
  net: usize, countV: usize, fromU: usize, toU: usize, rational: bool,
  rows: usize, rowCount: usize, orderU: usize, mirrored: usize,
  columns: usize, columnCount: usize, orderV: usize,
  curves: usize, positions: usize, normals: usize,
): bool {
  const stride = 12 * columnCount;
  // Orders are padded to a multiple of 4 with weights of 0, which must not meet a stale NaN.
  clear(net + 16 * countV * toU, 3 * 16);
  clear(curves + CONTROL * toU, 3 * CONTROL);
  let unsettled = false;
  // The last four columns go first, since they may run on into the start of the next row.
  for (let column = (columnCount - 1) & ~3; <isize>column >= 0; column -= 4) {
    const four = columns + column * sampleSize(orderV);
    contract(net + 16 * countV * fromU, countV, four, orderV, curves + CONTROL * fromU, curves + CONTROL * toU);
    const inwardV = inwardSigns(four, sampleSize(orderV));
    const points = positions + 12 * column, units = normals + 12 * column;
    if (!mirrored) {
      if (sweepSpline(curves, rows, rowCount, orderU, rational, inwardV, points, units, stride)) unsettled = true;
      continue;
    }
    const least = findQuintic(curves);
    for (let near: usize = 0; ; near++) {
      near = sweepNormals(mirrored, near, rowCount, least, units, stride);
      if (near * 2 >= rowCount) break;
      for (let side = 0, row = near; side < 2; side++, row = rowCount - 1 - near) {
        const sample = rows + row * sampleSize(4), at = row * stride;
        if (sweepSpline(curves, sample, 1, 4, false, inwardV, points + at, units + at, stride)) unsettled = true;
      }
    }
    // Last, so that a point does not depend on how its normal was found.
    sweepPositions(curves, rows, mirrored, rowCount, points, stride);
  }
  return unsettled;
}
