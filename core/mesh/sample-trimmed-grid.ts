// A surface on a grid that has trims or insets. Its triangulation depends on those alone, so it is reused while only
// control points move.
import { equal } from '../equal.ts';
import { countOf } from '../geometry/basis.ts';
import type { SurfaceSpline } from '../geometry/coefficients.ts';
import type { TrimLoop } from '../geometry/types.ts';
import type { Attributes } from '../scene/sampling.ts';
import { creasesOf } from './creases.ts';
import type { GridLines } from './domain/cell-layout.ts';
import { gridLayout } from './domain/cell-planning.ts';
import { triangulateDomain } from './domain/domain-mesh.ts';
import { type DrawStyle, evaluateDomainMesh } from './domain/evaluate.ts';
import type { Triangulation } from './domain/triangulation.ts';
import { meshStats } from './kernel.ts';
import { checkCellCount } from './limits.ts';
import { assemble, type Topology, topology } from './topology.ts';
import { gridLinesOf, indicesOf } from './trimmed-grid/indices.ts';
import type { Inset } from './trimmed-grid/insets.ts';
import { trimGrid, type TrimmedGrid } from './trimmed-grid/trimmed-grid.ts';
import { evaluateTrimmedGrid, onTrimmedGrid, parametersOf } from './trimmed-grid/vertices.ts';
import { mappedVertices, type MeshData } from './vertices.ts';

const MAX_TRIANGULATIONS_KEPT = 32;
const MAX_CELLS_KEPT = 2 ** 18;

const rises = (values: readonly number[]): boolean => values.every((value, at) => at === 0 || value > values[at - 1]);
const rising = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** One grid within one set of trims. Each form of its triangulation is made when it is first needed. */
class Triangulations {
  readonly cellCount: number;
  /** Undefined if the trims need the general triangulation. */
  readonly grid: TrimmedGrid | undefined;
  private general?: Triangulation;
  private readonly filled: Topology[] = [];
  private wireframe?: Topology;
  private points?: Topology;

  constructor(
    readonly lines: GridLines,
    readonly insets: readonly Inset[],
    readonly trims: readonly TrimLoop[],
    readonly checksum: number,
  ) {
    meshStats.triangulations++;
    this.cellCount = (lines[0].length - 1) * (lines[1].length - 1);
    checkCellCount(this.cellCount);
    this.grid = lines.every(rises) ? trimGrid(lines, trims, insets) : undefined;
  }

  triangulationFor(spline: SurfaceSpline): Triangulation {
    const { grid, lines, trims } = this;
    if (!this.general && grid)
      this.general = { parameters: parametersOf(grid), corners: Int32Array.from(indicesOf(grid)) };
    if (!this.general) {
      const { parameters, corners } = triangulateDomain(
        spline,
        gridLayout(trims, [rising(lines[0]), rising(lines[1])]),
      );
      this.general = { parameters, corners };
    }
    return this.general;
  }

  topologyOf(grid: TrimmedGrid, { draw, clockwise = false }: DrawStyle): Topology {
    if (draw === 'points') return (this.points ??= assemble('points', grid.vertexCount));
    const sides = (): number[] => gridLinesOf(grid);
    if (draw === 'lines') return (this.wireframe ??= topology('lines', grid.vertexCount, sides()));
    this.filled[Number(clockwise)] ??= topology('triangles', grid.vertexCount, indicesOf(grid, clockwise), sides);
    return this.filled[Number(clockwise)];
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

function triangulationsOf(lines: GridLines, insets: readonly Inset[], trims: readonly TrimLoop[] = []): Triangulations {
  const checksum = checksumOf(trims);
  const at = recent.findLastIndex(
    (one) =>
      one.lines[0] === lines[0] &&
      one.lines[1] === lines[1] &&
      one.checksum === checksum &&
      equal(one.insets, insets) &&
      equal(one.trims, trims),
  );
  const found = at >= 0 ? recent.splice(at, 1)[0] : new Triangulations(lines, insets, trims, checksum);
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

/**
 * The kernel gives one normal for each node, and the indices do not depend on the points. That is how evaluators draw a
 * whole surface, but a trimmed one's creases and poles need more.
 */
const suitsKernel = (spline: SurfaceSpline): boolean =>
  !spline.trims?.length || (spline.bases.every((basis) => creasesOf(basis).length === 0) && !hasCollapsedEdge(spline));

/** Undefined unless `evaluateTrimmedGrid` can serve. */
export const trimmedGridOf = (
  spline: SurfaceSpline,
  lines: GridLines,
  insets: readonly Inset[],
): TrimmedGrid | undefined => (suitsKernel(spline) ? triangulationsOf(lines, insets, spline.trims).grid : undefined);

/** Equal grids must come as the same arrays, for their triangulation to be reused. */
export function sampleTrimmedGrid(
  spline: SurfaceSpline,
  attributes: Attributes,
  lines: GridLines,
  insets: readonly Inset[],
  style: DrawStyle,
): MeshData {
  const isSuited = suitsKernel(spline);
  const triangulations = triangulationsOf(lines, isSuited ? insets : [], spline.trims);
  const { grid } = triangulations;
  const isWholeGrid = style.draw === 'fill' || style.draw === 'points' || (style.draw === 'lines' && !style.shows);
  if (!grid || !isSuited || !isWholeGrid)
    return evaluateDomainMesh(spline, triangulations.triangulationFor(spline), attributes, style);
  const both = new Float32Array(6 * grid.vertexCount);
  const positions = both.subarray(0, both.length / 2);
  const normals = both.subarray(both.length / 2);
  evaluateTrimmedGrid(spline, grid, positions, normals);
  return {
    vertices: mappedVertices(positions, normals, attributes, onTrimmedGrid(grid)),
    topology: triangulations.topologyOf(grid, style),
  };
}
