import { InputError } from '../errors.ts';
import { type Basis, domainOf } from '../geometry/basis.ts';
import type { SurfaceSpline } from '../geometry/coefficients.ts';
import type { Surface } from '../geometry/types.ts';
import type { Attributes, IsoparametricSampling } from '../scene/sampling.ts';
import { creasesOf } from './creases.ts';
import type { GridLines } from './domain/cell-layout.ts';
import { gridLayout } from './domain/cell-planning.ts';
import { triangulateDomain } from './domain/domain-mesh.ts';
import { evaluateDomainMesh } from './domain/evaluate.ts';
import { checkVertexCount } from './limits.ts';
import { topology } from './topology.ts';
import { gridVertices, type MeshData, splineOf, type Vertices, WIDTHS } from './vertices.ts';

/** Every multiple of a share of the domain, and its end. */
export function multiplesOf(share: number, basis: Basis): number[] {
  if (!(share > 0 && share <= 1))
    throw new InputError(`An isoparametric step must be above 0 and at most 1, not ${share}.`);
  const [from, to] = domainOf(basis);
  const count = Math.ceil(1 / share - 1e-6);
  checkVertexCount(count);
  return Array.from({ length: count + 1 }, (_, i) => (i < count ? from + (to - from) * i * share : to));
}

/** The points along a curve. They include its corners. */
export function stepsAlong(step: number, basis: Basis): number[] {
  const creases = creasesOf(basis);
  const [from, to] = domainOf(basis);
  const apart = (value: number): boolean => creases.every((crease) => Math.abs(crease - value) > 1e-9 * (to - from));
  return [...multiplesOf(step, basis).filter(apart), ...creases].sort((a, b) => a - b);
}

/** The curves of a grid along which one parameter is constant. */
function family(
  shape: Surface,
  spline: SurfaceSpline,
  attributes: Attributes,
  lines: GridLines,
  constant: 0 | 1,
): MeshData {
  if (spline.trims?.length) {
    return evaluateDomainMesh(spline, triangulateDomain(spline, gridLayout(spline.trims, lines)), attributes, {
      draw: 'lines',
      shows: (from, to, parameters) =>
        parameters[2 * from + constant] === parameters[2 * to + constant] &&
        lines[constant].includes(parameters[2 * from + constant]),
      boundary: constant === 0,
    });
  }
  const vertices = gridVertices(shape, spline, attributes, ...lines);
  const [count, columns] = [vertices.positions.length / 3, lines[1].length];
  const ends: number[] = [];
  for (let at = 0; at < count; at++) {
    if (constant ? at + columns < count : (at + 1) % columns) ends.push(at, at + (constant ? columns : 1));
  }
  return { vertices, topology: topology('lines', count, ends) };
}

export function sampleIsoparametric(
  shape: Surface,
  attributes: Attributes,
  { spacing, step }: IsoparametricSampling,
): MeshData {
  const spline = splineOf(shape);
  const [u, v] = spline.bases;
  const first = family(shape, spline, attributes, [multiplesOf(spacing[0], u), stepsAlong(step, v)], 0);
  const second = family(shape, spline, attributes, [stepsAlong(step, u), multiplesOf(spacing[1], v)], 1);
  const joined = WIDTHS.map(([name]) => {
    const [a, b] = [first.vertices[name], second.vertices[name]];
    return [name, a && b && Float32Array.from([...a, ...b])];
  });
  const vertices = Object.fromEntries(joined) as Vertices;
  const offset = first.vertices.positions.length / 3;
  const ends = [...first.topology.indices, ...Array.from(second.topology.indices, (index) => index + offset)];
  return { vertices, topology: topology('lines', vertices.positions.length / 3, ends) };
}
