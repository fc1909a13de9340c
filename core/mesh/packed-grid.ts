// Evaluates packed curves and surfaces on a grid, with no cache and no allocation. This is for streaming:
//
//   const grid = packedGridOf(sampling, net);   // once, for all nets of the same rows, columns and knots
//   evaluateInto(grid, net, positions, at, normals, at);   // for each net; `at` then goes up by 3 * grid.vertexCount
//
// `grid.topology.indices` count from a net's first vertex. The results are those that `tessellate` gives.
import { type Basis, bezierBasis } from '../geometry/basis.ts';
import type { PackedNet } from '../geometry/packed-net.ts';
import type { PerDirection } from '../geometry/vector.ts';
import type { GridSampling } from '../scene/sampling.ts';
import { type Table, tableOf, VALUES } from './basis-tables.ts';
import { meshStats, runKernelOnNet } from './kernel.ts';
import { checkVertexCount } from './limits.ts';
import { curvePlanOf, surfacePlanOf } from './sample-grid.ts';
import type { Topology } from './topology.ts';

export interface PackedGrid {
  readonly bases: PerDirection<Basis>;
  readonly us: readonly number[];
  readonly vs: readonly number[];
  readonly vertexCount: number;
  readonly topology: Topology;
  /** Present for a curve. */
  readonly curveTable?: Table;
}

/** A net of one row is a curve if the sampling has one count of steps. With no `nurbsBases`, it is a Bézier net. */
export function packedGridOf(
  sampling: GridSampling,
  { rows, columns }: PackedNet,
  draw = sampling.draw ?? 'fill',
  nurbsBases?: readonly Basis[],
): PackedGrid {
  const [u, v] = nurbsBases ?? [bezierBasis(rows), bezierBasis(columns)];
  const bases: PerDirection<Basis> = v ? [u, v] : [bezierBasis(1), u];
  const isCurve = rows === 1 && sampling.steps.length === 1;
  const { us, vs, topology } = isCurve ? curvePlanOf(sampling, bases[1], draw) : surfacePlanOf(sampling, bases, draw);
  checkVertexCount(us.length * vs.length);
  const curveTable = isCurve ? tableOf(bases[1], vs) : undefined;
  return { bases, us, vs, vertexCount: us.length * vs.length, topology: topology(), curveTable };
}

/** In float32, so that it rounds as the kernel does. */
const plusProduct = (sum: number, a: number, b: number): number => Math.fround(sum + Math.fround(a * Math.fround(b)));

/** Most curves are so short that getting to the kernel and back would cost more than their sums. */
function evaluateCurve(
  { bases, vertexCount, curveTable }: PackedGrid,
  { numbers, start }: PackedNet,
  out: Float32Array,
  offset: number,
): void {
  meshStats.evaluations++;
  const { samples, integers, stride } = curveTable!;
  const { order } = bases[1];
  for (let sample = 0, to = offset; sample < vertexCount * stride; sample += stride, to += 3) {
    let x = 0;
    let y = 0;
    let z = 0;
    for (let i = 0, from = start + 3 * integers[sample]; i < order; i++, from += 3) {
      const weight = samples[sample + VALUES + 2 * i];
      x = plusProduct(x, weight, numbers[from]);
      y = plusProduct(y, weight, numbers[from + 1]);
      z = plusProduct(z, weight, numbers[from + 2]);
    }
    out[to] = x;
    out[to + 1] = y;
    out[to + 2] = z;
  }
}

/** Writes x y z for each vertex, and the unit normals of a patch if there is an array for them. Offsets count floats. */
export function evaluateInto(
  grid: PackedGrid,
  net: PackedNet,
  positions: Float32Array,
  positionsAt: number,
  normals?: Float32Array,
  normalsAt = positionsAt,
): void {
  if (grid.curveTable && net.size === 3 && !normals) return evaluateCurve(grid, net, positions, positionsAt);
  const results = runKernelOnNet(net, grid.bases, grid.us, grid.vs, normals !== undefined);
  positions.set(results.positions, positionsAt);
  normals?.set(results.normals, normalsAt);
}
