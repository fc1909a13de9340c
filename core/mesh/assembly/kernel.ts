// AssemblyScript. Evaluates a tensor-product spline on a grid, one direction at a time, four samples to a vector.
// A net holds four floats for each control point, with v varying fastest. ../tables.ts lays out the tables.

/** Writes x y z for four samples. It runs past a short group, into what the next write covers. */
function storeTriples(at: usize, x: v128, y: v128, z: v128): void {
  const low = v128.shuffle<f32>(x, y, 0, 4, 1, 5);
  const high = v128.shuffle<f32>(x, y, 2, 6, 3, 7);
  v128.store(at, v128.shuffle<f32>(low, z, 0, 1, 4, 2));
  v128.store(at, v128.shuffle<f32>(v128.shuffle<f32>(low, z, 3, 5, 0, 0), high, 0, 1, 4, 5), 16);
  v128.store(at, v128.shuffle<f32>(high, z, 6, 2, 3, 7), 32);
}

function madd(sum: v128, at: usize, factor: v128): v128 {
  return f32x4.add(sum, f32x4.mul(v128.load_splat<f32>(at), factor));
}

function difference(a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.sub(f32x4.mul(a, b), f32x4.mul(c, d));
}

function squared(x: v128, y: v128, z: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)), f32x4.mul(z, z));
}

/** Contracts the net along u, which leaves a curve and its u derivative, interleaved. */
function contract(net: usize, countV: usize, row: usize, orderU: usize, curve: usize): void {
  const first = net + <usize>load<f32>(row) * countV * 16;
  for (let j: usize = 0; j < countV; j++) {
    let point = f32x4.splat(0);
    let slope = point;
    for (let i: usize = 0; i < orderU; i++) {
      const control = v128.load(first + (i * countV + j) * 16);
      point = madd(point, row + 8 + i * 8, control);
      slope = madd(slope, row + 12 + i * 8, control);
    }
    v128.store(curve + j * 32, point);
    v128.store(curve + j * 32, slope, 16);
  }
}

function weigh(controls: usize, weights: usize, order: usize): v128 {
  let sum = f32x4.splat(0);
  for (let j: usize = 0; j < order; j++) sum = madd(sum, controls + j * 32, v128.load(weights + j * 32));
  return sum;
}

/** Returns whether any normal was too ill-defined for float32. Those are left as NaN. */
export function evaluate(
  net: usize,
  countV: usize,
  rows: usize,
  rowCount: usize,
  orderU: usize,
  groups: usize,
  groupCount: usize,
  orderV: usize,
  rational: bool,
  curve: usize,
  positions: usize,
  normals: usize,
): bool {
  const zero = f32x4.splat(0);
  const negligible = f32x4.splat(1e-7);
  const collapsed = f32x4.splat(1e-10);
  let unsettled = zero;
  let written: usize = 0;
  for (let r: usize = 0; r < rowCount; r++) {
    const row = rows + r * (8 + orderU * 8);
    contract(net, countV, row, orderU, curve);
    for (let g: usize = 0; g < groupCount; g++) {
      const group = groups + g * (32 + orderV * 32);
      const controls = curve + <usize>load<f32>(group) * 32;
      const values = group + 32;
      const slopes = group + 48;
      let x = zero,
        y = zero,
        z = zero,
        xu = zero,
        yu = zero,
        zu = zero,
        xv = zero,
        yv = zero,
        zv = zero;
      for (let j: usize = 0; j < orderV * 32; j += 32) {
        const at = controls + j;
        const value = v128.load(values + j);
        const slope = v128.load(slopes + j);
        x = madd(x, at, value);
        xv = madd(xv, at, slope);
        y = madd(y, at + 4, value);
        yv = madd(yv, at + 4, slope);
        z = madd(z, at + 8, value);
        zv = madd(zv, at + 8, slope);
        xu = madd(xu, at + 16, value);
        yu = madd(yu, at + 20, value);
        zu = madd(zu, at + 24, value);
      }
      if (rational) {
        // The derivatives stay multiplied by the weight, which does not turn their cross product.
        const w = weigh(controls + 12, values, orderV);
        const wu = weigh(controls + 28, values, orderV);
        const wv = weigh(controls + 12, slopes, orderV);
        x = f32x4.div(x, w);
        y = f32x4.div(y, w);
        z = f32x4.div(z, w);
        xu = f32x4.sub(xu, f32x4.mul(x, wu));
        yu = f32x4.sub(yu, f32x4.mul(y, wu));
        zu = f32x4.sub(zu, f32x4.mul(z, wu));
        xv = f32x4.sub(xv, f32x4.mul(x, wv));
        yv = f32x4.sub(yv, f32x4.mul(y, wv));
        zv = f32x4.sub(zv, f32x4.mul(z, wv));
      }
      storeTriples(positions + written, x, y, z);
      if (normals) {
        const alongU = squared(xu, yu, zu);
        const alongV = squared(xv, yv, zv);
        const lostU = f32x4.lt(alongU, f32x4.mul(collapsed, alongV));
        const lostV = f32x4.lt(alongV, f32x4.mul(collapsed, alongU));
        let speeds = f32x4.add(alongU, alongV);
        if (!rational && v128.any_true(v128.or(lostU, lostV))) {
          // Beside a collapsed edge, the lost derivative is the twist times the step into the patch.
          const inwardU = v128.load_splat<f32>(row + 4);
          const inwardV = v128.load(group + 16);
          const twistX = weigh(controls + 16, slopes, orderV);
          const twistY = weigh(controls + 20, slopes, orderV);
          const twistZ = weigh(controls + 24, slopes, orderV);
          xu = v128.bitselect(f32x4.mul(twistX, inwardV), xu, lostU);
          yu = v128.bitselect(f32x4.mul(twistY, inwardV), yu, lostU);
          zu = v128.bitselect(f32x4.mul(twistZ, inwardV), zu, lostU);
          xv = v128.bitselect(f32x4.mul(twistX, inwardU), xv, lostV);
          yv = v128.bitselect(f32x4.mul(twistY, inwardU), yv, lostV);
          zv = v128.bitselect(f32x4.mul(twistZ, inwardU), zv, lostV);
          speeds = f32x4.add(squared(xu, yu, zu), squared(xv, yv, zv));
        }
        const nx = difference(yu, zv, zu, yv);
        const ny = difference(zu, xv, xu, zv);
        const nz = difference(xu, yv, yu, xv);
        const size = squared(nx, ny, nz);
        const weak = v128.not(f32x4.gt(size, f32x4.mul(negligible, f32x4.mul(speeds, speeds))));
        unsettled = v128.or(unsettled, weak);
        const factor = v128.or(f32x4.div(f32x4.splat(1), f32x4.sqrt(size)), weak);
        storeTriples(normals + written, f32x4.mul(nx, factor), f32x4.mul(ny, factor), f32x4.mul(nz, factor));
      }
      written += <usize>load<f32>(group, 4) * 12;
    }
  }
  return v128.any_true(unsettled);
}
