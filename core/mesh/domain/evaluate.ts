// From a triangulation of the domain to vertices and indices.
import type { SurfaceSpline } from '../../geometry/coefficients.ts';
import type { Attributes, GridSampling } from '../../scene/sampling.ts';
import { meshStats } from '../kernel.ts';
import { topology } from '../topology.ts';
import { atPoints, mappedVertices, type MeshData } from '../vertices.ts';
import { nextHalfEdge, type Triangulation, twinsOf } from './triangulation.ts';
import { verticesOf } from './vertices.ts';

export interface DrawStyle extends Pick<GridSampling, 'draw' | 'clockwise'> {
  /** Which of the edges inside the boundary a wireframe shows. If absent, those along which u or v is constant. */
  readonly shows?: (from: number, to: number, parameters: Float64Array) => boolean;
  /** Whether a wireframe shows the boundary. It does if absent. */
  readonly boundary?: boolean;
}

/** Leaves out the triangles with two corners in one place, as beside a pole. */
function solidTriangles(vertices: Uint32Array, positions: Float32Array, clockwise = false): Uint32Array {
  const same = (a: number, b: number): boolean =>
    positions[3 * a] === positions[3 * b] &&
    positions[3 * a + 1] === positions[3 * b + 1] &&
    positions[3 * a + 2] === positions[3 * b + 2];
  const solid = new Uint32Array(vertices.length);
  let count = 0;
  for (let halfEdge = 0; halfEdge < vertices.length; halfEdge += 3) {
    const a = vertices[halfEdge];
    const b = vertices[halfEdge + 1];
    const c = vertices[halfEdge + 2];
    if (same(a, b) || same(b, c) || same(c, a)) continue;
    solid[count++] = clockwise ? b : a;
    solid[count++] = clockwise ? a : b;
    solid[count++] = c;
  }
  return solid.subarray(0, count);
}

export const alongGrid: Required<DrawStyle>['shows'] = (from, to, parameters) =>
  parameters[2 * from] === parameters[2 * to] || parameters[2 * from + 1] === parameters[2 * to + 1];

/** The lines of a wireframe, as pairs of vertices. `vertices` has the one at the start of each half-edge. */
export function wireframeOf(
  triangulation: Triangulation,
  vertices: ArrayLike<number>,
  { draw, shows = alongGrid, boundary = true }: DrawStyle,
): number[] {
  const { corners, parameters } = triangulation;
  const ends: number[] = [];
  twinsOf(triangulation).forEach((twin, halfEdge) => {
    const inside = twin > halfEdge && draw !== 'outline' && shows(corners[halfEdge], corners[twin], parameters);
    if (twin < 0 ? boundary : inside) ends.push(vertices[halfEdge], vertices[nextHalfEdge(halfEdge)]);
  });
  return ends;
}

/** Evaluates a surface at the points of a triangulation of its domain. */
export function evaluateDomainMesh(
  spline: SurfaceSpline,
  triangulation: Triangulation,
  attributes: Attributes,
  style: DrawStyle,
): MeshData {
  meshStats.evaluations++;
  const { indices, parameters, positions, normals } = verticesOf(spline, triangulation);
  const vertices = mappedVertices(positions, normals, attributes, atPoints(parameters));
  const count = positions.length / 3;
  const lines = (): number[] => wireframeOf(triangulation, indices, style);
  switch (style.draw ?? 'fill') {
    case 'fill':
      return {
        vertices,
        topology: topology('triangles', count, solidTriangles(indices, positions, style.clockwise), lines),
      };
    case 'points':
      return { vertices, topology: topology('points', count, [...Array(count).keys()]) };
    default:
      return { vertices, topology: topology('lines', count, lines()) };
  }
}
