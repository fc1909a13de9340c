import { type Basis, breaksOf, domainOf } from '../geometry/basis.ts';
import { breaksBetween } from '../geometry/breaks.ts';
import type { SurfaceSpline } from '../geometry/coefficients.ts';
import type { Curve, Surface } from '../geometry/types.ts';
import type { Interval } from '../geometry/vector.ts';
import type { Attributes, GridSampling } from '../scene/sampling.ts';
import { curveParameters } from './adaptive/curves.ts';
import { jumpsOf, nudgeOf } from './creases.ts';
import { type CellPlan, planCells } from './domain/cell-planning.ts';
import { type DomainMesh, triangulateDomain } from './domain/domain-mesh.ts';
import { sampleCurveAt } from './sample-grid.ts';
import { topology } from './topology.ts';
import { type MeshData, splineOf } from './vertices.ts';

function risingBreaks(basis: Basis, range: Interval = domainOf(basis)): number[] {
  return breaksBetween(breaksOf(basis).slice(1, -1), Math.min(...range), Math.max(...range));
}

export function adaptiveCurve(
  curve: Curve,
  attributes: Attributes,
  tolerance: number,
  { range, draw }: Pick<GridSampling, 'range' | 'draw'>,
): MeshData {
  const spline = splineOf(curve);
  const [, basis] = spline.bases;
  const jumps = new Set(jumpsOf(basis));
  const parameters = curveParameters(spline, risingBreaks(basis, range?.[0]), tolerance).flatMap((u, i) =>
    i > 0 && jumps.has(u) ? [u - nudgeOf(basis), u] : [u],
  );
  const meshData = sampleCurveAt(curve, attributes, parameters, draw);
  if (jumps.size === 0 || draw === 'points') return meshData;
  const ends = parameters.flatMap((u, i) => (i > 0 && !jumps.has(u) ? [i - 1, i] : []));
  return { vertices: meshData.vertices, topology: topology('lines', parameters.length, ends) };
}

function planOf(spline: SurfaceSpline, tolerance: number, range?: readonly Interval[]): CellPlan {
  const [u, v] = spline.bases;
  return planCells(spline, [risingBreaks(u, range?.[0]), risingBreaks(v, range?.[1])], tolerance);
}

export const adaptiveCellCount = (surface: Surface, tolerance: number, range?: readonly Interval[]): number =>
  planOf(splineOf(surface), tolerance, range).count;

export function adaptiveDomainMesh(surface: Surface, tolerance: number, range?: readonly Interval[]): DomainMesh {
  const spline = splineOf(surface);
  return triangulateDomain(spline, planOf(spline, tolerance, range).layOut());
}
