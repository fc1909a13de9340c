// A trimmed surface on a grid. Its triangulation depends on the grid and the trims alone, so it is reused while only
// control points move.
import { equal } from '../equal.ts';
import { countOf } from '../geometry/basis.ts';
import type { SurfaceSpline } from '../geometry/coefficients.ts';
import { PointEvaluator } from '../geometry/point-evaluator.ts';
import type { TrimLoop } from '../geometry/types.ts';
import { type Attributes, hasAttributeMaps } from '../scene/sampling.ts';
import { creasesOf } from './creases.ts';
import type { GridLines } from './domain/cell-layout.ts';
import { gridLayout } from './domain/cell-planning.ts';
import { triangulateDomain } from './domain/domain-mesh.ts';
import { type DrawStyle, evaluateDomainMesh, wireframeOf } from './domain/evaluate.ts';
import type { Triangulation } from './domain/triangulation.ts';
import { meshStats, runKernel } from './kernel.ts';
import { checkCellCount } from './limits.ts';
import { type Topology, topology } from './topology.ts';
import { indicesOf, trimGrid, type TrimmedGrid } from './trimmed-grid/trimmed-grid.ts';
import { mappedVertices, type MeshData } from './vertices.ts';

const MAX_TRIANGULATIONS_KEPT = 32;
const MAX_CELLS_KEPT = 2 ** 18;

const rises = (values: readonly number[]): boolean => values.every((value, at) => at === 0 || value > values[at - 1]);
const rising = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

function parametersOf({ nodeRuns, trimParameters, vertexCount }: TrimmedGrid, [us, vs]: GridLines): Float64Array {
  const parameters = new Float64Array(2 * vertexCount);
  let to = 0;
  for (let run = 0; run < nodeRuns.length; run += 2) {
    for (let node = nodeRuns[run]; node < nodeRuns[run + 1]; node++) {
      parameters[to++] = us[Math.floor(node / vs.length)];
      parameters[to++] = vs[node % vs.length];
    }
  }
  parameters.set(trimParameters, to);
  return parameters;
}

/** One grid within one set of trims. Each form of its triangulation is made when it is first needed. */
class Triangulations {
  readonly cellCount: number;
  /** Undefined if the trims need the general triangulation. */
  readonly grid: TrimmedGrid | undefined;
  private general?: Triangulation;
  private readonly topologies: Topology[] = [];

  constructor(
    readonly lines: GridLines,
    readonly trims: readonly TrimLoop[],
    readonly checksum: number,
  ) {
    meshStats.triangulations++;
    this.cellCount = (lines[0].length - 1) * (lines[1].length - 1);
    checkCellCount(this.cellCount);
    this.grid = lines.every(rises) ? trimGrid(lines, trims) : undefined;
  }

  triangulationFor(spline: SurfaceSpline): Triangulation {
    const { grid, lines, trims } = this;
    if (!this.general && grid)
      this.general = { parameters: parametersOf(grid, lines), corners: Int32Array.from(indicesOf(grid)) };
    if (!this.general) {
      const { parameters, corners } = triangulateDomain(
        spline,
        gridLayout(trims, [rising(lines[0]), rising(lines[1])]),
      );
      this.general = { parameters, corners };
    }
    return this.general;
  }

  filledTopology(grid: TrimmedGrid, clockwise = false): Topology {
    const { lines } = this;
    function sides(): number[] {
      const indices = indicesOf(grid);
      return wireframeOf({ parameters: parametersOf(grid, lines), corners: Int32Array.from(indices) }, indices, {});
    }
    this.topologies[Number(clockwise)] ??= topology('triangles', grid.vertexCount, indicesOf(grid, clockwise), sides);
    return this.topologies[Number(clockwise)];
  }
}

/** The most recently used comes last. Programs give their trims anew in each frame, so those are compared by value. */
const recent: Triangulations[] = [];

function checksumOf(trims: readonly TrimLoop[]): number {
  let sum = 0;
  for (const loop of trims)
    for (const { points } of loop) for (const point of points) sum += point[0] * point[0] + Math.PI * point[1];
  return sum;
}

function triangulationsOf(lines: GridLines, trims: readonly TrimLoop[]): Triangulations {
  const checksum = checksumOf(trims);
  const at = recent.findLastIndex(
    (one) =>
      one.lines[0] === lines[0] && one.lines[1] === lines[1] && one.checksum === checksum && equal(one.trims, trims),
  );
  const found = at >= 0 ? recent.splice(at, 1)[0] : new Triangulations(lines, trims, checksum);
  recent.push(found);
  while (
    recent.length > MAX_TRIANGULATIONS_KEPT ||
    recent.reduce((sum, one) => sum + one.cellCount, 0) > MAX_CELLS_KEPT
  )
    recent.shift();
  return found;
}

/** Whether two neighbours in the control net coincide, as they do along a pole. */
function hasCollapsedEdge({ bases, coefficients, dimension, rational }: SurfaceSpline): boolean {
  const [rows, columns] = bases.map(countOf);
  const coordinate = (point: number, axis: number): number =>
    coefficients[point * dimension + axis] / (rational ? coefficients[point * dimension + 3] : 1);
  const coincide = (a: number, b: number): boolean =>
    [0, 1, 2].every((axis) => Math.fround(coordinate(a, axis)) === Math.fround(coordinate(b, axis)));
  const last = rows * columns - 1;
  return rows < 2 || columns < 2 || [1, columns].some((step) => coincide(0, step) || coincide(last, last - step));
}

/** The kernel gives one normal for each node, and the indices do not depend on the points. Creases and poles need more. */
const suitsKernel = (spline: SurfaceSpline): boolean =>
  spline.bases.every((basis) => creasesOf(basis).length === 0) && !hasCollapsedEdge(spline);

/** Undefined unless `evaluateTrimmedGrid` can serve. */
export const trimmedGridOf = (spline: SurfaceSpline, lines: GridLines): TrimmedGrid | undefined =>
  suitsKernel(spline) ? triangulationsOf(lines, spline.trims ?? []).grid : undefined;

/** Writes x y z for each vertex, from `offset` on. */
export function evaluateTrimmedGrid(
  spline: SurfaceSpline,
  [us, vs]: GridLines,
  { nodeRuns, trimParameters }: TrimmedGrid,
  positions: Float32Array,
  normals: Float32Array,
  offset = 0,
): void {
  const nodes = runKernel(spline, us, vs, true);
  let to = offset;
  for (let run = 0; run < nodeRuns.length; run += 2) {
    const [start, end] = [3 * nodeRuns[run], 3 * nodeRuns[run + 1]];
    positions.set(nodes.positions.subarray(start, end), to);
    normals.set(nodes.normals.subarray(start, end), to);
    to += end - start;
  }
  const evaluator = new PointEvaluator(spline);
  for (let at = 0; at < trimParameters.length; at += 2, to += 3) {
    const { result, normal } = evaluator.moveTo(trimParameters[at], trimParameters[at + 1]);
    for (let axis = 0; axis < 3; axis++) {
      positions[to + axis] = result[axis];
      normals[to + axis] = normal[axis];
    }
  }
}

/** Equal grids must come as the same arrays, for their triangulation to be reused. */
export function sampleTrimmedGrid(
  spline: SurfaceSpline,
  attributes: Attributes,
  lines: GridLines,
  style: DrawStyle,
): MeshData {
  const triangulations = triangulationsOf(lines, spline.trims ?? []);
  const { grid } = triangulations;
  if (!grid || style.draw !== 'fill' || !suitsKernel(spline))
    return evaluateDomainMesh(spline, triangulations.triangulationFor(spline), attributes, style);
  const both = new Float32Array(6 * grid.vertexCount);
  const positions = both.subarray(0, both.length / 2);
  const normals = both.subarray(both.length / 2);
  evaluateTrimmedGrid(spline, lines, grid, positions, normals);
  const parameters = hasAttributeMaps(attributes) ? triangulations.triangulationFor(spline).parameters : [];
  return {
    vertices: mappedVertices(positions, attributes.normal ? undefined : normals, attributes, parameters),
    topology: triangulations.filledTopology(grid, style.clockwise),
  };
}
