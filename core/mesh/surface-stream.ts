// Meshes a filled, trimmed surface straight into the caller's arrays, for one that will have moved by the next frame.
// The results are those that `tessellate` gives.
import { surfaceSpline } from '../geometry/spline.ts';
import type { Surface } from '../geometry/types.ts';
import type { GridSampling } from '../scene/sampling.ts';
import { hasArea, surfacePlanOf, windsClockwise } from './sample-grid.ts';
import { evaluateTrimmedGrid, trimmedGridOf } from './sample-trimmed-grid.ts';
import { writeIndices } from './trimmed-grid/trimmed-grid.ts';
import type { Indices } from './types.ts';

export interface SurfaceStream {
  readonly vertexCount: number;
  readonly indexCount: number;
  /** The offset counts floats. */
  writeVertices(positions: Float32Array, normals: Float32Array, offset: number): void;
  /** The vertices count from `base`. */
  writeIndices(out: Indices, offset: number, base: number): void;
}

/** Undefined if the surface needs more than the kernel and a trimmed grid can do. */
export function surfaceStreamOf(surface: Surface, sampling: GridSampling): SurfaceStream | undefined {
  const spline = surfaceSpline(surface);
  const { us, vs } = surfacePlanOf(sampling, spline.bases, 'fill');
  const grid = hasArea(us, vs) ? trimmedGridOf(spline, [us, vs]) : undefined;
  if (!grid) return undefined;
  return {
    vertexCount: grid.vertexCount,
    indexCount: grid.indexCount,
    writeVertices: (...out) => evaluateTrimmedGrid(spline, [us, vs], grid, ...out),
    writeIndices: (...out) => writeIndices(grid, windsClockwise(sampling), ...out),
  };
}
