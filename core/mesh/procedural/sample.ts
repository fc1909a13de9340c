import { InputError } from '../../errors.ts';
import { subdivide } from '../../geometry/breaks.ts';
import { dimensionOf, isImplicit } from '../../geometry/kinds.ts';
import { coarseScanOf } from '../../geometry/procedural/coarse-scan.ts';
import type { Mapping } from '../../geometry/procedural/mapping.ts';
import type { Procedural } from '../../geometry/types.ts';
import type { Interval } from '../../geometry/vector.ts';
import type { GridSampling, IsoparametricSampling, Sampling } from '../../scene/sampling.ts';
import { meshStats } from '../kernel.ts';
import { checkCellCount } from '../limits.ts';
import { multiplesOf } from '../sample-isoparametric.ts';
import type { MeshData } from '../vertices.ts';
import { sampleImplicit } from './implicit.ts';
import { normalOn, polygonsOver, segmentsAlong } from './parametric.ts';
import { meshOfPolygons } from './polygons.ts';
import { linesWithin } from './refine.ts';

const CURVE_GRID: GridSampling = { kind: 'grid', steps: [256] };
const SURFACE_GRID: GridSampling = { kind: 'grid', steps: [64, 64] };
const VOLUME_GRID: GridSampling = { kind: 'grid', steps: [40] };

/** A formula has no spans, so its steps are across the whole domain. An implicit shape's are along its longest range. */
export function proceduralGridOf(shape: Procedural): GridSampling {
  return shape.kind === 'implicit-surface' ? VOLUME_GRID : dimensionOf(shape) === 1 ? CURVE_GRID : SURFACE_GRID;
}

const stepsOf = ({ steps }: GridSampling, direction: number): number => [steps[direction] ?? steps[0]].flat()[0];

function gridLinesOf({ ranges }: Mapping, grid: GridSampling): number[][] {
  checkCellCount(ranges.reduce((cells, _, k) => cells * Math.max(1, stepsOf(grid, k)), 1));
  return ranges.map((range, k) => subdivide(grid.range?.[k] ?? range, stepsOf(grid, k)));
}

const shares = (share: number, range: Interval): number[] => multiplesOf(share, { order: 1, knots: range });

function curveAt(mapping: Mapping, us: readonly number[], draw: GridSampling['draw']): MeshData {
  const parameters = us.map((u) => [u]);
  return meshOfPolygons(segmentsAlong(mapping, parameters), draw);
}

function wireframeOf(mapping: Mapping, { spacing, step }: IsoparametricSampling): MeshData {
  const [us, vs] = mapping.ranges.map((range) => shares(step, range));
  if (!vs) return curveAt(mapping, us, 'lines');
  const [constantU, constantV] = mapping.ranges.map((range, k) => shares(spacing[k], range));
  checkCellCount((constantU.length + constantV.length) * us.length);
  const curves = [...constantU.map((u) => vs.map((v) => [u, v])), ...constantV.map((v) => us.map((u) => [u, v]))];
  return meshOfPolygons(
    curves.flatMap((curve) => segmentsAlong(mapping, curve)),
    'lines',
    (vertex) => normalOn(mapping, vertex),
  );
}

/** `within` is a tolerance in object space, which takes the place of a grid. */
export function sampleProcedural(
  shape: Procedural,
  sampling: Sampling,
  draw: GridSampling['draw'],
  within?: number,
): MeshData {
  if (sampling.kind === 'list')
    throw new InputError('A formula cannot be sampled at a list of parameters. Use a grid or a tolerance.');
  meshStats.evaluations++;
  const grid = sampling.kind === 'grid' ? sampling : proceduralGridOf(shape);
  if (isImplicit(shape))
    return sampleImplicit(shape, stepsOf(grid, 0), sampling.kind === 'isoparametric' ? 'lines' : draw, within);
  const mapping = coarseScanOf(shape).shown;
  if (sampling.kind === 'isoparametric' && !within) return wireframeOf(mapping, sampling);
  const ranges = mapping.ranges.map((range, k) => grid.range?.[k] ?? range);
  const [us, vs] = within ? linesWithin({ ...mapping, ranges }, within) : gridLinesOf(mapping, grid);
  if (!vs) return curveAt(mapping, us, draw);
  return meshOfPolygons(polygonsOver(mapping, us, vs), draw, (vertex) => normalOn(mapping, vertex));
}
