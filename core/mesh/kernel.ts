// Drives the SIMD kernel in assembly/.
import { createArrayPool, MAX_POOLED_LENGTH } from '../geometry/array-pool.ts';
import { type Basis, countOf } from '../geometry/basis.ts';
import type { SurfaceSpline } from '../geometry/coefficients.ts';
import { surfaceNormal } from '../geometry/normal.ts';
import { numbersOf, type PackedNet } from '../geometry/packed-net.ts';
import type { PerDirection } from '../geometry/vector.ts';
import { type Table, tableOf } from './basis-tables.ts';
import { KERNEL, SPLINE } from './kernel.generated.ts';

/** Work done so far, which tests pin. */
export const meshStats = { evaluations: 0, triangulations: 0, worldMeshesMade: 0 };

const PAGE = 65536;
/** The kernel's own working values lie below this. */
const FIRST_FREE_BYTE = 8192;
/** The kernel works four at a time, and may run this far past the end of a list. */
const OVERRUN = 16;
const FLOATS_IN_A_CONTROL = 32;
const MAX_BYTES_KEPT = 2 ** 25;

interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly evaluate: (...addressesAndCounts: number[]) => number;
}

/** A grid in the kernel's memory, where it stays for the patches that follow. The views' places are the addresses. */
export interface KernelGrid {
  readonly bases: PerDirection<Basis>;
  readonly us: readonly number[];
  readonly vs: readonly number[];
  readonly net: Float32Array;
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  /** Gives whether some normals are left as NaN. */
  readonly evaluate: (rational: boolean) => boolean;
  /** The positions, a gap, and the normals. */
  readonly results: Float32Array;
}

let kernel: Kernel | undefined;
let loaded: KernelGrid | undefined;

function startKernel(): Kernel {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const start = (bytes: BufferSource, linked = {}): WebAssembly.Exports =>
    new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory }, kernel: linked }).exports;
  return { memory, evaluate: start(KERNEL, start(SPLINE)).evaluate as Kernel['evaluate'] };
}

/** Places lists of floats one after another. */
function reserve(memory: WebAssembly.Memory, lengths: readonly number[]): Float32Array[] {
  const starts = [FIRST_FREE_BYTE];
  for (const length of lengths) starts.push(starts.at(-1)! + 4 * ((length + OVERRUN) & ~3));
  const missing = starts.at(-1)! - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE));
  return lengths.map((length, at) => new Float32Array(memory.buffer, starts[at], length));
}

function load(
  { memory, evaluate }: Kernel,
  bases: KernelGrid['bases'],
  us: KernelGrid['us'],
  vs: KernelGrid['vs'],
): KernelGrid {
  const tables: Table[] = [tableOf(bases[0], us), tableOf(bases[1], vs)];
  const { from, to, mirrored = [] } = tables[0];
  const [countU, countV] = [countOf(bases[0]), countOf(bases[1])];
  const size = 3 * us.length * vs.length;
  const [rows, columns, weights, net, curves, positions, normals] = reserve(memory, [
    tables[0].samples.length,
    tables[1].samples.length,
    mirrored.length,
    4 * countU * countV,
    FLOATS_IN_A_CONTROL * (to + 3),
    size,
    size,
  ]);
  rows.set(tables[0].samples);
  columns.set(tables[1].samples);
  weights.set(mirrored);
  // Rows of under four vertices run into each other, so they must be written in order.
  const shortCut = mirrored.length > 0 && vs.length >= 4 ? weights.byteOffset : 0;
  return {
    bases,
    us,
    vs,
    net,
    positions,
    normals,
    results: new Float32Array(
      memory.buffer,
      positions.byteOffset,
      (normals.byteOffset - positions.byteOffset) / 4 + size,
    ),
    // prettier-ignore
    evaluate: (rational) => evaluate(
      net.byteOffset, countV, from, to, Number(rational),
      rows.byteOffset, us.length, bases[0].order, rational ? 0 : shortCut,
      columns.byteOffset, vs.length, bases[1].order,
      curves.byteOffset, positions.byteOffset, normals.byteOffset,
    ) !== 0,
  };
}

function gridFor(bases: KernelGrid['bases'], us: KernelGrid['us'], vs: KernelGrid['vs']): KernelGrid {
  if (loaded?.us === us && loaded.vs === vs && loaded.bases[0] === bases[0] && loaded.bases[1] === bases[1])
    return loaded;
  kernel ??= startKernel();
  const grid = load(kernel, bases, us, vs);
  loaded = grid;
  // WebAssembly memory never shrinks, so after a huge grid the next call starts a new kernel.
  if (kernel.memory.buffer.byteLength > MAX_BYTES_KEPT) {
    kernel = undefined;
    loaded = undefined;
  }
  return grid;
}

function loadNet({ net }: KernelGrid, numbers: Float64Array, start: number, size: number): void {
  for (let to = 0, from = start; to < net.length; to += 4, from += size) {
    net[to] = numbers[from];
    net[to + 1] = numbers[from + 1];
    net[to + 2] = numbers[from + 2];
    net[to + 3] = size === 4 ? numbers[from + 3] : 0;
  }
}

const allocateFloats = createArrayPool(Float32Array);

function copyOf(values: Float32Array): Float32Array {
  // This constructor skips zeroing the buffer.
  if (values.length > MAX_POOLED_LENGTH) return new Float32Array(values);
  const copy = allocateFloats(values.length);
  copy.set(values);
  return copy;
}

/** Takes the normals that the kernel left as NaN from the float64 evaluator. */
function settleNormals({ normals, us, vs }: KernelGrid, spline: SurfaceSpline): void {
  for (let vertex = 0; vertex < normals.length / 3; vertex++) {
    if (!Number.isNaN(normals[3 * vertex])) continue;
    normals.set(surfaceNormal(spline, us[Math.floor(vertex / vs.length)], vs[vertex % vs.length]), 3 * vertex);
  }
}

/**
 * Evaluates a spline in space at every pair of parameters, with v varying fastest. The results
 * lie in the kernel's own memory, and hold until the next evaluation.
 */
export function runKernel(
  spline: SurfaceSpline,
  us: readonly number[],
  vs: readonly number[],
  withNormals: boolean,
): KernelGrid {
  meshStats.evaluations++;
  const grid = gridFor(spline.bases, us, vs);
  loadNet(grid, spline.coefficients, 0, spline.dimension);
  const unsettled = grid.evaluate(spline.rational);
  if (unsettled && withNormals) settleNormals(grid, spline);
  return grid;
}

/** As `runKernel`, for a packed net of size 3 or 4. It allocates nothing, unless a normal is ill-defined. */
export function runKernelOnNet(
  net: PackedNet,
  bases: KernelGrid['bases'],
  us: readonly number[],
  vs: readonly number[],
  withNormals: boolean,
): KernelGrid {
  meshStats.evaluations++;
  const grid = gridFor(bases, us, vs);
  const { numbers, start, size } = net;
  const rational = size === 4;
  loadNet(grid, numbers, start, size);
  const unsettled = grid.evaluate(rational);
  if (unsettled && withNormals) settleNormals(grid, { bases, dimension: size, rational, coefficients: numbersOf(net) });
  return grid;
}

/** Copies the results out of the kernel. Allocating is the larger part of the cost, so they share a buffer. */
export function copyResults(
  grid: KernelGrid,
  withNormals: boolean,
): { positions: Float32Array; normals?: Float32Array } {
  const { length } = grid.positions;
  if (!withNormals) return { positions: copyOf(grid.positions), normals: undefined };
  if (length <= MAX_POOLED_LENGTH) return { positions: copyOf(grid.positions), normals: copyOf(grid.normals) };
  const both = copyOf(grid.results);
  return { positions: both.subarray(0, length), normals: both.subarray(both.length - length) };
}
