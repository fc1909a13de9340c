// The triangles and the lines of a trimmed grid.
import { alongGrid, wireframeOf } from '../domain/evaluate.ts';
import { indexTypeFor } from '../topology.ts';
import type { Indices } from '../types.ts';
import { BAND_ROWS, TriangleWriter } from './triangle-writer.ts';
import type { TrimmedGrid } from './trimmed-grid.ts';
import { parametersOf } from './vertices.ts';

function indexCountAroundInsets({ cellRuns, cutIndices, insets }: TrimmedGrid): number {
  const inRings = insets.reduce((count, inset) => count + 3 * inset.trianglesInRing, 0);
  return cellRuns.reduce((count, { from, to }) => count + 6 * (to - from), cutIndices.length + inRings);
}

export const indexCountOf = (grid: TrimmedGrid): number =>
  grid.insets.reduce((count, inset) => count + 6 * inset.cellCount, indexCountAroundInsets(grid));

function writeAroundInsets({ cellRuns, cutIndices, insets }: TrimmedGrid, writer: TriangleWriter): void {
  const top = cellRuns.reduce((highest, { to }) => Math.max(highest, to), 0);
  for (let band = 0; band < top; band += BAND_ROWS) {
    for (const { from, to, left, right } of cellRuns) {
      const below = Math.max(band - from, 0);
      writer.addCells(left + below, right + below, Math.min(to, band + BAND_ROWS) - from - below);
    }
  }
  for (let at = 0; at < cutIndices.length; at += 3) writer.add(cutIndices[at], cutIndices[at + 1], cutIndices[at + 2]);
  for (const inset of insets) inset.writeRing(writer);
}

export function writeTriangles(grid: TrimmedGrid, writer: TriangleWriter): void {
  writeAroundInsets(grid, writer);
  for (const inset of grid.insets) inset.writeCells(writer);
}

export function indicesOf(grid: TrimmedGrid, clockwise = false): Indices {
  const indices = new (indexTypeFor(grid.vertexCount))(indexCountOf(grid));
  writeTriangles(grid, new TriangleWriter(indices, clockwise));
  return indices;
}

/** The grid's lines, the insets' and the boundary, as pairs of vertices. */
export function gridLinesOf(grid: TrimmedGrid): number[] {
  const firstInner = grid.insets[0]?.base ?? Infinity;
  // Finding the edges among triangles is slow, and the insets' own are known.
  const indices = new Uint32Array(indexCountAroundInsets(grid));
  writeAroundInsets(grid, new TriangleWriter(indices));
  const ends = wireframeOf({ parameters: parametersOf(grid), corners: new Int32Array(indices.buffer) }, indices, {
    shows: (from, to, parameters) => from < firstInner === to < firstInner && alongGrid(from, to, parameters),
  });
  for (const inset of grid.insets) inset.addLines(ends);
  return ends;
}
