// Evaluates packed Bézier curves and patches on a grid, with no cache and no allocation. This is for streaming:
//
//   const grid = bezierGridOf(sampling, net);   // once, for all nets of the same rows and columns
//   evaluateInto(grid, net, positions, at, normals, at);   // for each net; `at` then goes up by 3 * grid.vertexCount
//
// `grid.topology.indices` count from a net's first vertex. The results are those that `tessellate` gives.
import { type Basis, bezierBasis } from '../geometry/basis.ts';
import type { PackedNet } from '../geometry/packed-net.ts';
import type { PerDirection } from '../geometry/vector.ts';
import type { GridSampling } from '../scene/sampling.ts';
import { runKernelOnNet } from './kernel.ts';
import { checkVertexCount } from './limits.ts';
import { curvePlanOf, surfacePlanOf } from './sample-grid.ts';
import type { Topology } from './topology.ts';

export interface BezierGrid {
  readonly bases: PerDirection<Basis>;
  readonly us: readonly number[];
  readonly vs: readonly number[];
  readonly vertexCount: number;
  readonly topology: Topology;
}

/** A net of one row is a curve if the sampling has one count of steps. */
export function bezierGridOf(
  sampling: GridSampling,
  { rows, columns }: PackedNet,
  draw = sampling.draw ?? 'fill',
): BezierGrid {
  const bases = [bezierBasis(rows), bezierBasis(columns)] as const;
  const isCurve = rows === 1 && sampling.steps.length === 1;
  const { us, vs, topology } = isCurve ? curvePlanOf(sampling, bases[1], draw) : surfacePlanOf(sampling, bases, draw);
  checkVertexCount(us.length * vs.length);
  return { bases, us, vs, vertexCount: us.length * vs.length, topology: topology() };
}

/** Writes x y z for each vertex, and the unit normals of a patch if there is an array for them. Offsets count floats. */
export function evaluateInto(
  { bases, us, vs }: BezierGrid,
  net: PackedNet,
  positions: Float32Array,
  positionsAt: number,
  normals?: Float32Array,
  normalsAt = positionsAt,
): void {
  const results = runKernelOnNet(net, bases, us, vs, normals !== undefined);
  positions.set(results.positions, positionsAt);
  normals?.set(results.normals, normalsAt);
}
