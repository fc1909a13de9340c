import { type Field, fieldOfEquation, rangesOf } from '../../geometry/procedural/formulas.ts';
import type { Implicit } from '../../geometry/types.ts';
import { add, length, normalize, scale, type Vec3 } from '../../geometry/vector.ts';
import type { GridSampling } from '../../scene/sampling.ts';
import type { MeshData } from '../vertices.ts';
import { Lattice } from './marching-tetrahedra.ts';
import { meshOfPolygons, type Polygons } from './polygons.ts';

/** No lattice resolves a cusp or a crossing, so this share of the polygons has no say in how fine it must be. */
const SINGULAR_SHARE = 0.005;
const MARGIN = 0.6;
const MAX_ROUNDS = 3;

/** To first order, the distance to the shape from a polygon's centre is the value over the slope. */
function deviationOf(field: Field, polygons: Polygons): number {
  const distances = Float64Array.from(polygons, (polygon) => {
    const centre = scale(polygon.map(({ point }) => point).reduce(add), 1 / polygon.length);
    return Math.abs(field.value(centre)) / length(field.gradient(centre)) || 0;
  }).sort();
  return distances[Math.floor((1 - SINGULAR_SHARE) * distances.length)] ?? 0;
}

function polygonsOf(shape: Implicit, steps: number, tolerance?: number): Polygons {
  const [field, ranges] = [fieldOfEquation(shape), rangesOf(shape)];
  const widths = ranges.map(([from, to]) => to - from);
  // A long box gets cubic cells, unless that would leave too few across it.
  const latticeOf = (count: number): Lattice =>
    new Lattice(
      field,
      ranges,
      widths.map((width) => Math.max(1, Math.ceil(count * Math.max(0.25, width / Math.max(...widths))))),
    );
  let [count, polygons] = [steps, latticeOf(steps).search()];
  for (let round = 0; tolerance && round < MAX_ROUNDS; round++) {
    const excess = deviationOf(field, polygons) / (MARGIN * tolerance);
    if (excess <= 1) break;
    count *= Math.min(1.1 * Math.sqrt(excess), 16);
    polygons = latticeOf(count).follow(polygons.map(([{ point }]) => point));
  }
  return polygons;
}

export function sampleImplicit(
  shape: Implicit,
  steps: number,
  draw: GridSampling['draw'],
  tolerance?: number,
): MeshData {
  const normalOf = ({ point }: { point: Vec3 }): Vec3 => {
    const normal = normalize(fieldOfEquation(shape).gradient(point));
    return length(normal) > 0 ? normal : [0, 0, 1];
  };
  return meshOfPolygons(
    polygonsOf(shape, steps, tolerance),
    draw,
    shape.kind === 'implicit-surface' ? normalOf : undefined,
  );
}
