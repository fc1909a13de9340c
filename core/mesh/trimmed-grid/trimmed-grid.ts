// Triangulates a grid within well-formed trim loops, in time that goes with the loops' length, apart from writing the
// indices. Loops that cross, nest the wrong way or fit within a cell are left to the general triangulation in domain/.
import type { TrimLoop } from '../../geometry/types.ts';
import type { PerDirection } from '../../geometry/vector.ts';
import { arcsOf, type Snap, snapTo } from '../trim/arcs.ts';
import { keepsOutside } from '../trim/winding.ts';
import type { Indices } from '../types.ts';
import { flattenLoop, type TrimPoint } from './chords.ts';
import { CellClassifier } from './classify.ts';
import { CellClipper } from './clip-cell.ts';

/** Its vertices are the nodes of the grid that it uses, in the grid's order, and then the points of the trims. */
export interface TrimmedGrid {
  /** The first node of each run of used ones, and the node after its last. */
  readonly nodeRuns: readonly number[];
  /** u v for each point of the trims. */
  readonly trimParameters: readonly number[];
  readonly vertexCount: number;
  readonly indices: Indices;
}

/** In the flags of a cell or of a node. */
const KEPT = 1;

/** A flag for each cell, by its lower left node. Undefined if the winding number is anywhere but 0 or 1. */
function keptCells({ windingSteps }: CellClassifier, rows: number, outside: number): Uint8Array | undefined {
  const kept = new Uint8Array((windingSteps.length + 1) * rows);
  for (let column = 0; column < windingSteps.length; column++) {
    let winding = outside;
    let row = 0;
    const steps = windingSteps[column].sort((a, b) => a.row - b.row);
    for (let at = 0; at <= steps.length; at++) {
      const end = at < steps.length ? Math.min(steps[at].row, rows - 1) : rows - 1;
      if (end > row && winding !== 0 && winding !== 1) return undefined;
      if (winding === 1) kept.fill(KEPT, column * rows + row, column * rows + end);
      if (at < steps.length) winding += steps[at].change;
      row = end;
    }
  }
  return kept;
}

/** The first index of each run of set flags, and the index after its last. */
function runsOf(flags: Uint8Array): number[] {
  const runs: number[] = [];
  for (let start = flags.indexOf(KEPT); start >= 0;) {
    const gap = flags.indexOf(0, start);
    const end = gap < 0 ? flags.length : gap;
    runs.push(start, end);
    start = flags.indexOf(KEPT, end);
  }
  return runs;
}

function totalLength(runs: readonly number[]): number {
  let total = 0;
  for (let at = 0; at < runs.length; at += 2) total += runs[at + 1] - runs[at];
  return total;
}

/** Gives the vertex of a used node. */
function nodeNumbering(runs: readonly number[]): (node: number) => number {
  const firsts = [0];
  for (let at = 0; at < runs.length; at += 2) firsts.push(firsts[at / 2] + runs[at + 1] - runs[at]);
  return (node) => {
    let low = 0;
    for (let high = runs.length / 2 - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (runs[2 * middle] <= node) low = middle;
      else high = middle - 1;
    }
    return firsts[low] + node - runs[2 * low];
  };
}

/** Splits each cell of a run as `glEvalMesh2` does. `left` and `right` are the vertices at its foot. Gives the next offset. */
function writeCells(indices: Indices, offset: number, left: number, right: number, count: number): number {
  const end = offset + 6 * count;
  for (let at = offset, low = left, beside = right; at < end; at += 6, low++, beside++) {
    indices[at] = low + 1;
    indices[at + 1] = low;
    indices[at + 2] = beside;
    indices[at + 3] = low + 1;
    indices[at + 4] = beside;
    indices[at + 5] = beside + 1;
  }
  return end;
}

/** -1 for a point that is no node. */
const nodeAt = ({ i, j }: TrimPoint, rows: number): number => ((i | j) & 1 ? -1 : (i >> 1) * rows + (j >> 1));

function assemble(whole: Uint8Array, cutCorners: readonly TrimPoint[], rows: number): TrimmedGrid {
  const cellRuns = runsOf(whole);
  const used = new Uint8Array(whole.length);
  for (let at = 0; at < cellRuns.length; at += 2) {
    used.fill(KEPT, cellRuns[at], cellRuns[at + 1] + 1);
    used.fill(KEPT, cellRuns[at] + rows, cellRuns[at + 1] + rows + 1);
  }
  const trimParameters: number[] = [];
  for (const point of cutCorners) {
    const node = nodeAt(point, rows);
    if (node >= 0) used[node] = KEPT;
    else if (point.number < 0) point.number = trimParameters.push(point.u, point.v) / 2 - 1;
  }

  const nodeRuns = runsOf(used);
  const vertexOf = nodeNumbering(nodeRuns);
  const nodeCount = totalLength(nodeRuns);
  const vertexCount = nodeCount + trimParameters.length / 2;
  const indices = new (vertexCount > 65_535 ? Uint32Array : Uint16Array)(6 * totalLength(cellRuns) + cutCorners.length);
  let offset = 0;
  for (let at = 0; at < cellRuns.length; at += 2) {
    const first = cellRuns[at];
    offset = writeCells(indices, offset, vertexOf(first), vertexOf(first + rows), cellRuns[at + 1] - first);
  }
  for (const point of cutCorners)
    indices[offset++] = point.number < 0 ? vertexOf(nodeAt(point, rows)) : nodeCount + point.number;
  return { nodeRuns, trimParameters, vertexCount, indices };
}

/** The lines rise. The triangles run anticlockwise. Undefined if the loops need the general triangulation. */
export function trimGrid(lines: PerDirection<readonly number[]>, trims: readonly TrimLoop[]): TrimmedGrid | undefined {
  const rows = lines[1].length;
  const snap: Snap = [snapTo(lines[0]), snapTo(lines[1])];
  const loops = trims.map((loop) => arcsOf(loop, snap));
  const cells = new CellClassifier(lines[0].length, rows);
  if (!loops.every((arcs) => cells.addLoop(flattenLoop(arcs, lines, snap)))) return undefined;
  const kept = keptCells(cells, rows, Number(keepsOutside(loops)));
  if (!kept) return undefined;

  const clipper = new CellClipper(lines, snap);
  for (const cell of cells.cut.values()) {
    const number = cell.column * rows + cell.row;
    if (!clipper.clip(cell, kept[number] === KEPT)) return undefined;
    kept[number] = 0;
  }
  return assemble(kept, clipper.corners, rows);
}
