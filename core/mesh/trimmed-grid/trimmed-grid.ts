// Triangulates a grid within well-formed trim loops, in time that goes with the loops' length.
// Loops that cross, nest the wrong way or fit within a cell are left to the general triangulation in domain/.
import type { TrimLoop } from '../../geometry/types.ts';
import type { PerDirection } from '../../geometry/vector.ts';
import { arcsOf, type Snap, snapTo } from '../trim/arcs.ts';
import { keepsOutside } from '../trim/winding.ts';
import { flattenLoop, type TrimPoint } from './chords.ts';
import { CellClassifier } from './classify.ts';
import { CellClipper } from './clip-cell.ts';
import { type Inset, InsetMesh, type NodeNumbering } from './insets.ts';

/** Whole cells, one above the other. */
interface CellRun {
  /** The first one's row, and the row after the last. */
  readonly from: number;
  readonly to: number;
  /** The vertices at its foot. */
  readonly left: number;
  readonly right: number;
}

/** Its vertices are the nodes of the grid that it uses, in the grid's order, the points of the trims, and the insets. */
export interface TrimmedGrid {
  readonly lines: PerDirection<readonly number[]>;
  /** The first node of each run of used ones, and the node after its last. */
  readonly nodeRuns: readonly number[];
  /** u v for each point of the trims. */
  readonly trimParameters: readonly number[];
  readonly insets: readonly InsetMesh[];
  readonly vertexCount: number;
  readonly cellRuns: readonly CellRun[];
  /** The triangles of the cells that the trims cut. */
  readonly cutIndices: readonly number[];
}

/** In the flags of a cell or of a node. */
const KEPT = 1;
const MAX_FLAGS_KEPT = 2 ** 20;

let flagMemory = new Uint8Array(0);

/** Cleared flags for the cells and for the nodes. They hold until the next call. */
function flagsFor(nodeCount: number): [cells: Uint8Array, nodes: Uint8Array] {
  const flags =
    flagMemory.length < 2 * nodeCount ? new Uint8Array(2 * nodeCount) : flagMemory.fill(0, 0, 2 * nodeCount);
  if (flags.length <= MAX_FLAGS_KEPT) flagMemory = flags;
  return [flags.subarray(0, nodeCount), flags.subarray(nodeCount, 2 * nodeCount)];
}

/** Flags each cell by its lower left node. False if the winding number is anywhere but 0 or 1. */
function markKeptCells({ windingSteps }: CellClassifier, rows: number, outside: number, kept: Uint8Array): boolean {
  for (let column = 0; column < windingSteps.length; column++) {
    let winding = outside;
    let row = 0;
    const steps = windingSteps[column].sort((a, b) => a.row - b.row);
    for (let at = 0; at <= steps.length; at++) {
      const end = at < steps.length ? Math.min(steps[at].row, rows - 1) : rows - 1;
      if (end > row && winding !== 0 && winding !== 1) return false;
      if (winding === 1) kept.fill(KEPT, column * rows + row, column * rows + end);
      if (at < steps.length) winding += steps[at].change;
      row = end;
    }
  }
  return true;
}

/** The first index of each run of set flags, and the index after its last. */
function runsOf(flags: Uint8Array): number[] {
  const runs: number[] = [];
  for (let start = flags.indexOf(KEPT); start >= 0;) {
    const end = flags.indexOf(0, start);
    runs.push(start, end < 0 ? flags.length : end);
    start = end < 0 ? end : flags.indexOf(KEPT, end);
  }
  return runs;
}

function totalLength(runs: readonly number[]): number {
  let total = 0;
  for (let at = 0; at < runs.length; at += 2) total += runs[at + 1] - runs[at];
  return total;
}

/** A column has few runs, so the search starts at its first. */
function nodeNumbering(runs: readonly number[], rows: number): NodeNumbering {
  const firstVertices: number[] = [];
  const firstRuns: number[] = [];
  for (let run = 0, vertex = 0; 2 * run < runs.length; run++) {
    firstVertices.push(vertex);
    vertex += runs[2 * run + 1] - runs[2 * run];
    while (firstRuns.length * rows < runs[2 * run + 1]) firstRuns.push(run);
  }
  return (column, row) => {
    const node = column * rows + row;
    let run = firstRuns[column];
    while (runs[2 * run + 1] <= node) run++;
    return firstVertices[run] + node - runs[2 * run];
  };
}

/** -1 for a point that is no node. */
const nodeAt = ({ i, j }: TrimPoint, rows: number): number => ((i | j) & 1 ? -1 : (i >> 1) * rows + (j >> 1));

function isWhole({ border: [[left, right], [bottom, top]] }: Inset, whole: Uint8Array, rows: number): boolean {
  for (let foot = left * rows; foot < right * rows; foot += rows)
    for (let cell = foot + bottom; cell < foot + top; cell++) if (whole[cell] !== KEPT) return false;
  return true;
}

/** Leaves of a piece only the nodes on its border. */
function hollowOut(
  { border: [[left, right], [bottom, top]] }: Inset,
  whole: Uint8Array,
  used: Uint8Array,
  rows: number,
): void {
  for (let foot = left * rows; foot < right * rows; foot += rows) {
    whole.fill(0, foot + bottom, foot + top);
    used[foot + bottom] = used[foot + top] = KEPT;
  }
  for (const column of [left, right]) used.fill(KEPT, column * rows + bottom, column * rows + top + 1);
}

/** Adds the nodes at their corners to those that are used. */
function wholeRunsOf(whole: Uint8Array, used: Uint8Array, rows: number): number[] {
  const runs = runsOf(whole);
  for (let at = 0; at < runs.length; at += 2) {
    used.fill(KEPT, runs[at], runs[at + 1] + 1);
    used.fill(KEPT, runs[at] + rows, runs[at + 1] + rows + 1);
  }
  return runs;
}

/** Numbers the corners that are no nodes, and gives u v for each. Those that are nodes are used. */
function numberTrimPoints(corners: readonly TrimPoint[], used: Uint8Array, rows: number): number[] {
  const parameters: number[] = [];
  for (const point of corners) {
    const node = nodeAt(point, rows);
    if (node >= 0) used[node] = KEPT;
    else if (point.number < 0) point.number = parameters.push(point.u, point.v) / 2 - 1;
  }
  return parameters;
}

function cellRunsOf(wholeRuns: readonly number[], rows: number, vertexOf: NodeNumbering): CellRun[] {
  const cellRuns: CellRun[] = [];
  for (let at = 0; at < wholeRuns.length; at += 2) {
    const first = wholeRuns[at];
    const column = Math.floor(first / rows);
    const from = first - column * rows;
    const to = from + wholeRuns[at + 1] - first;
    cellRuns.push({ from, to, left: vertexOf(column, from), right: vertexOf(column + 1, from) });
  }
  return cellRuns;
}

function verticesAt(corners: readonly TrimPoint[], nodeCount: number, vertexOf: NodeNumbering): number[] {
  const vertices: number[] = [];
  for (const { i, j, number } of corners) vertices.push(number < 0 ? vertexOf(i >> 1, j >> 1) : nodeCount + number);
  return vertices;
}

function assemble(
  lines: TrimmedGrid['lines'],
  whole: Uint8Array,
  used: Uint8Array,
  cutCorners: readonly TrimPoint[],
  wanted: readonly Inset[],
): TrimmedGrid {
  const rows = lines[1].length;
  const untrimmed = wanted.filter((inset) => isWhole(inset, whole, rows));
  for (const inset of untrimmed) hollowOut(inset, whole, used, rows);
  const wholeRuns = wholeRunsOf(whole, used, rows);
  const trimParameters = numberTrimPoints(cutCorners, used, rows);

  const nodeRuns = runsOf(used);
  const vertexOf = nodeNumbering(nodeRuns, rows);
  const nodeCount = totalLength(nodeRuns);
  const insets: InsetMesh[] = [];
  let vertexCount = nodeCount + trimParameters.length / 2;
  for (const inset of untrimmed) {
    insets.push(new InsetMesh(inset, vertexCount, vertexOf));
    vertexCount += insets.at(-1)!.vertexCount;
  }
  const cellRuns = cellRunsOf(wholeRuns, rows, vertexOf);
  return {
    lines,
    nodeRuns,
    trimParameters,
    insets,
    vertexCount,
    cellRuns,
    cutIndices: verticesAt(cutCorners, nodeCount, vertexOf),
  };
}

/**
 * The lines rise. The triangles run anticlockwise. Of the insets, those that no trim reaches are used. Undefined if the
 * loops need the general triangulation.
 */
export function trimGrid(
  lines: TrimmedGrid['lines'],
  trims: readonly TrimLoop[],
  insets: readonly Inset[] = [],
): TrimmedGrid | undefined {
  const rows = lines[1].length;
  const snap: Snap = [snapTo(lines[0]), snapTo(lines[1])];
  const loops = trims.map((loop) => arcsOf(loop, snap));
  const cells = new CellClassifier(lines[0].length, rows);
  if (!loops.every((arcs) => cells.addLoop(flattenLoop(arcs, lines, snap)))) return undefined;
  const [kept, used] = flagsFor(lines[0].length * rows);
  if (!markKeptCells(cells, rows, Number(keepsOutside(loops)), kept)) return undefined;

  const clipper = new CellClipper(lines, snap);
  for (const cell of cells.cut.values()) {
    const number = cell.column * rows + cell.row;
    if (!clipper.clip(cell, kept[number] === KEPT)) return undefined;
    kept[number] = 0;
  }
  return assemble(lines, kept, used, clipper.corners, insets);
}
