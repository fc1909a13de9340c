// Meshes a filled surface on a grid straight into the caller's arrays, for one that will have moved by the next frame.
// The results are those that `tessellate` gives.
import { surfaceSpline } from '../geometry/spline.ts';
import type { Surface } from '../geometry/types.ts';
import type { GridSampling } from '../scene/sampling.ts';
import { runKernel } from './kernel.ts';
import { checkVertexCount } from './limits.ts';
import { surfacePlanOf, windsClockwise } from './sample-grid.ts';
import { evaluateTrimmedGrid, trimmedGridOf } from './sample-trimmed-grid.ts';
import { gridIndexCount, writeGridTriangles } from './topology.ts';
import { writeIndices } from './trimmed-grid/trimmed-grid.ts';

export interface SurfaceStream {
  readonly vertexCount: number;
  readonly indexCount: number;
  /** The offset counts floats. */
  writeVertices(positions: Float32Array, normals: Float32Array, offset: number): void;
  /** The vertices count from `base`. */
  writeIndices(out: Uint32Array, offset: number, base: number): void;
}

/** Undefined if the surface needs more than the kernel and a trimmed grid can do. */
export function surfaceStreamOf(surface: Surface, sampling: GridSampling): SurfaceStream | undefined {
  const spline = surfaceSpline(surface);
  const { us, vs } = surfacePlanOf(sampling, spline.bases, 'fill');
  if (us[0] === us.at(-1) || vs[0] === vs.at(-1)) return undefined;
  if (spline.trims?.length) {
    const trimmed = trimmedGridOf(spline, [us, vs]);
    return (
      trimmed && {
        vertexCount: trimmed.vertexCount,
        indexCount: trimmed.indexCount,
        writeVertices: (...out) => evaluateTrimmedGrid(spline, [us, vs], trimmed, ...out),
        writeIndices: (...out) => writeIndices(trimmed, windsClockwise(sampling), ...out),
      }
    );
  }
  checkVertexCount(us.length * vs.length);
  const grid = { rows: us.length, columns: vs.length, clockwise: sampling.clockwise ?? false };
  return {
    vertexCount: us.length * vs.length,
    indexCount: gridIndexCount(grid),
    writeVertices(positions, normals, offset) {
      const results = runKernel(spline, us, vs, true);
      positions.set(results.positions, offset);
      normals.set(results.normals, offset);
    },
    writeIndices: (...out) => writeGridTriangles(grid, ...out),
  };
}
