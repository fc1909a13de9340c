// Sweeps the commonest curves: plain cubic Béziers, sampled evenly from end to end. Their normal is a quintic. The even
// and odd parts of each about the middle serve a row and its mirror image, which is under half the work.
import { ALONG_V, CONTROL, CUBIC_SCRATCH, NEGLIGIBLE, PAIR, sampleSize, VALUES, Y, Z } from './layout';
import { blend, difference, dot, plus, scalar, squared, squaredAt, storeScaled, storeTriples, vector } from './vectors';

/** A coefficient is three vectors. */
const TRIPLE: usize = 48;
const POINTS = CUBIC_SCRATCH;
const QUINTIC = POINTS + 4 * TRIPLE;
/** A row of weights: three floats for the quintic's even part, three for its odd part, and three for the cubic. */
const MIRRORED: usize = 36;
const OF_CUBIC: usize = 24;

function coefficient(first: usize, k: usize): v128 {
  return vector(first + k * TRIPLE);
}

// prettier-ignore
function storeBlended(out: usize, sample: usize): void {
  const a = scalar(sample + VALUES), b = scalar(sample + VALUES + PAIR);
  const c = scalar(sample + VALUES + 2 * PAIR), d = scalar(sample + VALUES + 3 * PAIR);
  for (let at = POINTS; at < POINTS + TRIPLE; at += 16, out += 16)
    v128.store(out, blend(coefficient(at, 0), coefficient(at, 1), coefficient(at, 2), coefficient(at, 3), a, b, c, d));
}

/** Makes the control points the coefficients of the even part, which are two, and of the odd part. */
// prettier-ignore
function foldCubic(): void {
  for (let at = POINTS; at < POINTS + TRIPLE; at += 16) {
    const a = coefficient(at, 0), b = coefficient(at, 1), c = coefficient(at, 2), d = coefficient(at, 3);
    const inner = f32x4.add(b, c);
    v128.store(at, f32x4.mul(inner, f32x4.splat(0.5)));
    v128.store(at + TRIPLE, f32x4.sub(f32x4.add(a, d), inner));
    v128.store(at + 2 * TRIPLE, f32x4.sub(a, d));
    v128.store(at + 3 * TRIPLE, f32x4.sub(b, c));
  }
}

function storeMirrored(out: usize, mirror: usize, even: v128, odd: v128): void {
  v128.store(out, f32x4.add(even, odd));
  v128.store(mirror, f32x4.sub(even, odd));
}

// prettier-ignore
export function sweepPositions(curves: usize, rows: usize, weights: usize, count: usize, out: usize, stride: usize): void {
  // Every coordinate has the same weights, so the control points can be put in the result's order beforehand.
  for (let at = curves, to = POINTS; to < QUINTIC; at += CONTROL, to += TRIPLE)
    storeTriples(to, vector(at), vector(at + Y), vector(at + Z));
  let mirror = out + (count - 1) * stride;
  // Folding rounds, and patches that share an edge must meet exactly.
  storeBlended(out, rows);
  storeBlended(mirror, rows + (count - 1) * sampleSize(4));
  foldCubic();
  const P = POINTS, Q = POINTS + 16, R = POINTS + 32;
  const p0 = coefficient(P, 0), p1 = coefficient(P, 1), p2 = coefficient(P, 2), p3 = coefficient(P, 3);
  const q0 = coefficient(Q, 0), q1 = coefficient(Q, 1), q2 = coefficient(Q, 2), q3 = coefficient(Q, 3);
  const r0 = coefficient(R, 0), r1 = coefficient(R, 1), r2 = coefficient(R, 2), r3 = coefficient(R, 3);
  for (let row: usize = 1; row * 2 < count; row++) {
    out += stride;
    mirror -= stride;
    weights += MIRRORED;
    const a = scalar(weights + OF_CUBIC), b = scalar(weights + OF_CUBIC + 4), c = scalar(weights + OF_CUBIC + 8);
    storeMirrored(out, mirror, plus(p0, p1, a), plus(f32x4.mul(p2, b), p3, c));
    storeMirrored(out + 16, mirror + 16, plus(q0, q1, a), plus(f32x4.mul(q2, b), q3, c));
    storeMirrored(out + 32, mirror + 32, plus(r0, r1, a), plus(f32x4.mul(r2, b), r3, c));
  }
}

function accumulate(at: usize, term: v128, factor: v128): void {
  v128.store(at, plus(vector(at), term, factor));
}

/** Multiplies the two derivatives out, and gives the least square of a normal that can be trusted. */
export function findQuintic(curves: usize): v128 {
  const zero = f32x4.splat(0);
  for (let at = QUINTIC; at < QUINTIC + 6 * TRIPLE; at += 16) v128.store(at, zero);
  let alongU = zero;
  let alongV = zero;
  for (let i: usize = 0; i < 3; i++) {
    const from = curves + CONTROL * i;
    const xu = f32x4.sub(vector(from + CONTROL), vector(from));
    const yu = f32x4.sub(vector(from + CONTROL + Y), vector(from + Y));
    const zu = f32x4.sub(vector(from + CONTROL + Z), vector(from + Z));
    alongU = f32x4.pmax(alongU, squared(xu, yu, zu));
    for (let j: usize = 0; j < 4; j++) {
      const slope = curves + CONTROL * j + ALONG_V;
      const binomials = f32x4.splat(<f32>((i === 1 ? 6 : 3) * (j === 1 || j === 2 ? 3 : 1)));
      const sum = QUINTIC + TRIPLE * (i + j);
      const xv = vector(slope);
      const yv = vector(slope + Y);
      const zv = vector(slope + Z);
      accumulate(sum, difference(yu, zv, zu, yv), binomials);
      accumulate(sum + Y, difference(zu, xv, xu, zv), binomials);
      accumulate(sum + Z, difference(xu, yv, yu, xv), binomials);
    }
  }
  for (let j: usize = 0; j < 4; j++) alongV = f32x4.pmax(alongV, squaredAt(curves + CONTROL * j + ALONG_V));
  const speed = plus(alongV, alongU, f32x4.splat(9));
  foldQuintic();
  return f32x4.mul(f32x4.splat(NEGLIGIBLE), f32x4.mul(speed, speed));
}

/** Puts the sum of each coefficient and its mirror image in the one's place, and their difference in the other's. */
function foldQuintic(): void {
  for (let k: usize = 0; k < 3; k++) {
    for (let axis: usize = 0; axis < TRIPLE; axis += Y) {
      const near = QUINTIC + k * TRIPLE + axis;
      const far = QUINTIC + (5 - k) * TRIPLE + axis;
      const a = vector(near);
      const b = vector(far);
      v128.store(near, f32x4.add(a, b));
      v128.store(far, f32x4.sub(a, b));
    }
  }
}

/** Gives the square of the length that it had. */
function storeUnit(at: usize, x: v128, y: v128, z: v128, one: v128): v128 {
  const size = squared(x, y, z);
  storeScaled(at, x, y, z, f32x4.div(one, f32x4.sqrt(size)));
  return size;
}

/** Goes from `row` to the middle. Stops where a row or its mirror image has a normal under `least`, and gives the row. */
// prettier-ignore
export function sweepNormals(table: usize, row: usize, count: usize, least: v128, normals: usize, stride: usize): usize {
  const one = f32x4.splat(1);
  const P = QUINTIC, Q = QUINTIC + Y, R = QUINTIC + Z;
  const x0 = coefficient(P, 0), y0 = coefficient(Q, 0), z0 = coefficient(R, 0);
  const x1 = coefficient(P, 1), y1 = coefficient(Q, 1), z1 = coefficient(R, 1);
  const x2 = coefficient(P, 2), y2 = coefficient(Q, 2), z2 = coefficient(R, 2);
  const x3 = coefficient(P, 3), y3 = coefficient(Q, 3), z3 = coefficient(R, 3);
  const x4 = coefficient(P, 4), y4 = coefficient(Q, 4), z4 = coefficient(R, 4);
  const x5 = coefficient(P, 5), y5 = coefficient(Q, 5), z5 = coefficient(R, 5);
  let out = normals + row * stride, mirror = normals + (count - 1 - row) * stride;
  for (let weights = table + row * MIRRORED; row * 2 < count; row++, weights += MIRRORED) {
    const a = scalar(weights), b = scalar(weights + 4), c = scalar(weights + 8);
    const d = scalar(weights + 12), e = scalar(weights + 16), f = scalar(weights + 20);
    const evenX = dot(x0, x1, x2, a, b, c), oddX = dot(x3, x4, x5, d, e, f);
    const evenY = dot(y0, y1, y2, a, b, c), oddY = dot(y3, y4, y5, d, e, f);
    const evenZ = dot(z0, z1, z2, a, b, c), oddZ = dot(z3, z4, z5, d, e, f);
    const here = storeUnit(out, f32x4.add(evenX, oddX), f32x4.add(evenY, oddY), f32x4.add(evenZ, oddZ), one);
    const there = storeUnit(mirror, f32x4.sub(evenX, oddX), f32x4.sub(evenY, oddY), f32x4.sub(evenZ, oddZ), one);
    if (i32x4.bitmask(f32x4.gt(f32x4.pmin(here, there), least)) !== 15) break;
    out += stride;
    mirror -= stride;
  }
  return row;
}
