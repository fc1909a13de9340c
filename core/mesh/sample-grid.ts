import { type Basis, breaksOf, domainOf } from '../geometry/basis.ts';
import { breaksBetween } from '../geometry/breaks.ts';
import { isCurve } from '../geometry/kinds.ts';
import type { Curve, Surface } from '../geometry/types.ts';
import type { Interval, PerDirection } from '../geometry/vector.ts';
import type { Attributes, GridSampling, Steps } from '../scene/sampling.ts';
import { keyOf } from './basis-tables.ts';
import { zeros } from './bezier-net.ts';
import { boundedCache, cachePerOwner } from './cache.ts';
import type { DrawStyle } from './domain/evaluate.ts';
import { checkVertexCount } from './limits.ts';
import { sampleTrimmedGrid } from './sample-trimmed-grid.ts';
import { gridTopology, type Topology } from './topology.ts';
import type { Inset } from './trimmed-grid/insets.ts';
import { gridVertices, type MeshData, ONE_ROW, splineOf } from './vertices.ts';

/** What the surfaces on one grid have in common. */
export interface GridPlan {
  readonly us: readonly number[];
  readonly vs: readonly number[];
  readonly topology: () => Topology;
}

/** Patches on one grid share its parameters, and so its basis tables, and its indices. */
const parameterLists = boundedCache<readonly number[]>(2 ** 16, (list) => list.length);
/** Apart, since they recur even while every surface's grid is new. */
const insetLines = boundedCache<readonly number[]>(2 ** 16, (list) => list.length);
const gridTopologies = boundedCache<Topology>(2 ** 22, ({ indices }) => indices.length);

/** Spares patches with one grid and equal knots even the making of a name. */
const plans = cachePerOwner<GridPlan>(4);

function stepsBetween(breaks: readonly number[], steps: Steps): readonly number[] {
  const counts = breaks
    .slice(1)
    .map((_, i) => (typeof steps === 'number' ? steps : (steps[i] ?? steps[steps.length - 1])));
  checkVertexCount(counts.reduce((sum, count) => sum + count, 1));
  // A list of doubles from the start, whatever kind the knots are, so that hot loops meet only one kind.
  const parameters = zeros(1);
  parameters[0] = breaks[0];
  counts.forEach((count, i) => {
    for (let k = 1; k <= count; k++) parameters.push((breaks[i] * (count - k)) / count + breaks[i + 1] * (k / count));
  });
  return parameters;
}

/** `direction` picks the grid's entries: a curve has only the first. */
function gridParameters(grid: GridSampling, direction: 0 | 1, basis: Basis): readonly number[] {
  const steps = grid.steps[direction] ?? grid.steps[0];
  const breaks = breaksBetween(breaksOf(basis).slice(1, -1), ...(grid.range?.[direction] ?? domainOf(basis)));
  return parameterLists(`${breaks.join()} ${String(steps)}`, () => stepsBetween(breaks, steps));
}

export function surfacePlanOf(grid: GridSampling, bases: PerDirection<Basis>, draw: GridSampling['draw']): GridPlan {
  return plans(grid, [keyOf(bases[0]), keyOf(bases[1]), draw], () => {
    const [us, vs] = [gridParameters(grid, 0, bases[0]), gridParameters(grid, 1, bases[1])];
    return { us, vs, topology: sharedTopology(us.length, vs.length, draw, grid.clockwise) };
  });
}

/** For each knot span, its first and last line. None unless the steps are given span by span. */
function bordersOf(steps: Steps | undefined, lines: readonly number[]): Interval[] {
  let line = 0;
  const borders = typeof steps === 'object' ? steps.map((count): Interval => [line, (line += count)]) : [];
  return line === lines.length - 1 ? borders : [];
}

/** A piece takes no more steps than its border has. */
function linesWithin(lines: readonly number[], [first, last]: Interval, wanted: number): readonly number[] {
  const steps = Math.min(wanted, last - first);
  const breaks = [lines[first], lines[last]];
  return insetLines(`${breaks[0]} ${breaks[1]} ${steps}`, () => stepsBetween(breaks, steps).slice(1, -1));
}

export function insetsOf({ steps, pieceSteps }: GridSampling, us: readonly number[], vs: readonly number[]): Inset[] {
  const insets: Inset[] = [];
  if (!pieceSteps) return insets;
  const vBorders = bordersOf(steps[1], vs);
  for (const [i, u] of bordersOf(steps[0], us).entries()) {
    for (const [j, v] of vBorders.entries()) {
      const own = pieceSteps[i]?.[j];
      const uLines = own && linesWithin(us, u, own[0]);
      const vLines = own && linesWithin(vs, v, own[1]);
      if (uLines?.length && vLines?.length) insets.push({ border: [u, v], lines: [uLines, vLines] });
    }
  }
  return insets;
}

const curveTopology = (count: number, draw: GridSampling['draw']): (() => Topology) =>
  sharedTopology(1, count, draw === 'points' ? draw : 'lines');

/** A curve is a grid of one row. */
export function curvePlanOf(grid: GridSampling, basis: Basis, draw: GridSampling['draw']): GridPlan {
  return plans(grid, [keyOf(basis), draw], () => {
    const vs = gridParameters(grid, 0, basis);
    return { us: ONE_ROW, vs, topology: curveTopology(vs.length, draw) };
  });
}

/** Looks it up each time, so that whoever keeps the function keeps no indices. */
function sharedTopology(rows: number, columns: number, draw: GridSampling['draw'], clockwise = false): () => Topology {
  const name = [rows, columns, draw, clockwise].join();
  const make = (): Topology => gridTopology(rows, columns, draw, clockwise);
  return () => gridTopologies(name, make);
}

export const hasArea = (us: readonly number[], vs: readonly number[]): boolean =>
  us[0] !== us.at(-1) && vs[0] !== vs.at(-1);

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
    topology: curveTopology(parameters.length, draw)(),
  };
}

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
  const { bases, trims } = spline;
  const { us, vs, topology } = isCurve(shape) ? curvePlanOf(grid, bases[1], draw) : surfacePlanOf(grid, bases, draw);
  const showsKnots = draw === 'outline' && grid.knotLines;
  const insets = draw === 'outline' ? [] : insetsOf(grid, us, vs);
  if (hasArea(us, vs) && (showsKnots || trims?.length || insets.length > 0)) {
    const style = showsKnots ? knotLines(bases) : { draw, clockwise: windsClockwise(grid) };
    return sampleTrimmedGrid(spline, attributes, [us, vs], insets, style);
  }
  return { vertices: gridVertices(shape, spline, attributes, us, vs), topology: topology() };
}
