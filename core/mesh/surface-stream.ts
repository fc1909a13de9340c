// Meshes a filled surface with trims or insets straight into the caller's arrays, for one that will have moved by the
// next frame. The results are those that `tessellate` gives.
import { surfaceSpline } from '../geometry/spline.ts';
import type { Surface } from '../geometry/types.ts';
import type { GridSampling } from '../scene/sampling.ts';
import { hasArea, insetsOf, surfacePlanOf, windsClockwise } from './sample-grid.ts';
import { trimmedGridOf } from './sample-trimmed-grid.ts';
import { indexCountOf, writeTriangles } from './trimmed-grid/indices.ts';
import { TriangleWriter } from './trimmed-grid/triangle-writer.ts';
import { evaluateTrimmedGrid } from './trimmed-grid/vertices.ts';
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
  const grid = hasArea(us, vs) ? trimmedGridOf(spline, [us, vs], insetsOf(sampling, us, vs)) : undefined;
  if (!grid) return undefined;
  return {
    vertexCount: grid.vertexCount,
    indexCount: indexCountOf(grid),
    writeVertices: (...out) => evaluateTrimmedGrid(spline, grid, ...out),
    writeIndices: (out, offset, base) =>
      writeTriangles(grid, new TriangleWriter(out, windsClockwise(sampling), offset, base)),
  };
}
