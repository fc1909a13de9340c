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
import { type Table, tableOf } from './basis-tables.ts';
import { evaluateCurve } from './curve-points.ts';
import { runKernelOnNet } from './kernel.ts';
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

/** Writes x y z for each vertex, and the unit normals of a patch if there is an array for them. Offsets count floats. */
export function evaluateInto(
  grid: PackedGrid,
  net: PackedNet,
  positions: Float32Array,
  positionsAt: number,
  normals?: Float32Array,
  normalsAt = positionsAt,
): void {
  if (grid.curveTable && net.size === 3 && !normals)
    return evaluateCurve(grid.curveTable, net.numbers, net.start, positions, positionsAt);
  const results = runKernelOnNet(net, grid.bases, grid.us, grid.vs, normals !== undefined);
  positions.set(results.positions, positionsAt);
  normals?.set(results.normals, normalsAt);
}
