import { type Basis, breaksOf, domainOf } from '../geometry/basis.ts';
import { breaksBetween } from '../geometry/breaks.ts';
import { isCurve } from '../geometry/kinds.ts';
import type { Curve, Surface } from '../geometry/types.ts';
import type { PerDirection } from '../geometry/vector.ts';
import type { Attributes, GridSampling, Steps } from '../scene/sampling.ts';
import { keyOf } from './basis-tables.ts';
import { boundedCache, cachePerOwner } from './cache.ts';
import { gridLayout } from './domain/cell-planning.ts';
import { triangulateDomain } from './domain/domain-mesh.ts';
import { type DrawStyle, evaluateDomainMesh } from './domain/evaluate.ts';
import { checkVertexCount } from './limits.ts';
import { gridTopology, type Topology } from './topology.ts';
import { gridVertices, type MeshData, ONE_ROW, splineOf } from './vertices.ts';

/** What the surfaces on one grid have in common. */
interface Plan {
  readonly us: readonly number[];
  readonly vs: readonly number[];
  readonly topology: () => Topology;
}

/** Patches on one grid share its parameters, and so its basis tables, and its indices. */
const parameterLists = boundedCache<readonly number[]>(2 ** 16, (list) => list.length);
const gridTopologies = boundedCache<Topology>(2 ** 22, ({ indices }) => indices.length);

/** Spares patches with one grid and equal knots even the making of a name. */
const plans = cachePerOwner<Plan>(4);

function stepsBetween(breaks: readonly number[], steps: Steps): readonly number[] {
  const counts = breaks
    .slice(1)
    .map((_, i) => (typeof steps === 'number' ? steps : (steps[i] ?? steps[steps.length - 1])));
  checkVertexCount(counts.reduce((sum, count) => sum + count, 1));
  const after = counts.flatMap((count, i) =>
    Array.from({ length: count }, (_, k) => (breaks[i] * (count - k - 1)) / count + breaks[i + 1] * ((k + 1) / count)),
  );
  return [breaks[0], ...after];
}

/** `direction` picks the grid's entries: a curve has only the first. */
function gridParameters(grid: GridSampling, direction: 0 | 1, basis: Basis): readonly number[] {
  const steps = grid.steps[direction] ?? grid.steps[0];
  const breaks = breaksBetween(breaksOf(basis).slice(1, -1), ...(grid.range?.[direction] ?? domainOf(basis)));
  return parameterLists(`${breaks.join()} ${String(steps)}`, () => stepsBetween(breaks, steps));
}

function planOf(grid: GridSampling, bases: PerDirection<Basis>, draw: GridSampling['draw']): Plan {
  const [us, vs] = [gridParameters(grid, 0, bases[0]), gridParameters(grid, 1, bases[1])];
  return { us, vs, topology: sharedTopology(us.length, vs.length, draw, grid.clockwise) };
}

/** Looks it up each time, so that whoever keeps the function keeps no indices. */
function sharedTopology(rows: number, columns: number, draw: GridSampling['draw'], clockwise = false): () => Topology {
  const name = [rows, columns, draw, clockwise].join();
  const make = (): Topology => gridTopology(rows, columns, draw, clockwise);
  return () => gridTopologies(name, make);
}

/** Around the normal. A range that runs backwards mirrors the grid. */
export function windsClockwise({ range = [], clockwise = false }: GridSampling): boolean {
  return range.reduce((turned, [from, to]) => turned !== to < from, clockwise);
}

export function sampleCurveAt(
  curve: Curve,
  attributes: Attributes,
  parameters: readonly number[],
  draw?: GridSampling['draw'],
): MeshData {
  return {
    vertices: gridVertices(curve, splineOf(curve), attributes, ONE_ROW, parameters),
    topology: sharedTopology(1, parameters.length, draw === 'points' ? draw : 'lines')(),
  };
}

const rising = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

const knotLines = (bases: readonly Basis[]): DrawStyle => ({
  draw: 'lines',
  shows: (from, to, parameters) =>
    bases.some(({ knots }, direction) => {
      const value = parameters[2 * from + direction];
      return value === parameters[2 * to + direction] && knots.includes(value);
    }),
});

export function sampleGrid(
  shape: Curve | Surface,
  attributes: Attributes,
  grid: GridSampling,
  draw = grid.draw ?? 'fill',
): MeshData {
  const spline = splineOf(shape);
  if (isCurve(shape)) return sampleCurveAt(shape, attributes, gridParameters(grid, 0, spline.bases[1]), draw);
  const { bases } = spline;
  const plan = plans(grid, [keyOf(bases[0]), keyOf(bases[1]), draw], () => planOf(grid, bases, draw));
  const { us, vs } = plan;
  const showsKnots = draw === 'outline' && grid.knotLines;
  if ((showsKnots || spline.trims?.length) && us[0] !== us.at(-1) && vs[0] !== vs.at(-1)) {
    const domainMesh = triangulateDomain(spline, gridLayout(spline, [rising(us), rising(vs)]));
    const style = showsKnots ? knotLines(spline.bases) : { draw, clockwise: windsClockwise(grid) };
    return evaluateDomainMesh(domainMesh, attributes, style);
  }
  return {
    vertices: gridVertices(shape, spline, attributes, us, vs),
    topology: plan.topology(),
  };
}
