// From a sheet and its seams to vertices and indices.
import type { SurfaceSpline } from '../../geometry/spline.ts';
import { distance, dot, length, type Vec3, vec3At } from '../../geometry/vector.ts';
import type { Attributes, GridSampling } from '../../scene/sampling.ts';
import { creasesOf, jumpsOf, nudgeOf } from '../creases.ts';
import { meshStats } from '../kernel.ts';
import type { Sampled } from '../samplers.ts';
import { type Seams, type Sewn, sewn } from '../stitch/sew.ts';
import { topology } from '../topology.ts';
import { mappedVertices } from '../vertices.ts';
import { Probe } from '../probe.ts';
import { nextSlot, type Sheet, twinsOf } from './sheet.ts';

export interface Style extends Pick<GridSampling, 'draw' | 'clockwise'> {
  /** Which of the edges inside the rim a wireframe shows. If absent, those along which u or v is constant. */
  readonly shows?: (from: number, to: number, parameters: readonly number[]) => boolean;
  /** Whether a wireframe shows the rim. It does if absent. */
  readonly rim?: boolean;
}

/** Vertices in the making. A point on a crease has one for each side on which its normal differs. */
class Builder {
  readonly parameters: number[] = [];
  readonly positions: number[] = [];
  readonly normals: number[] = [];
  readonly #probe: Probe;

  constructor(spline: SurfaceSpline) {
    this.#probe = new Probe(spline);
  }

  /** Adds a vertex, unless one of `siblings` serves. `welded` is where the seams put the point. */
  add(u: number, v: number, welded: Vec3 | undefined, siblings: readonly number[]): number {
    const { point, normal } = this.#probe.moveTo(u, v);
    let position = welded ?? point;
    for (const sibling of siblings) {
      const at = vec3At(this.positions, 3 * sibling);
      if (distance(at, position) > 1e-7 * length(at) + 1e-12) continue;
      if (dot(vec3At(this.normals, 3 * sibling), normal) > 1 - 1e-8) return sibling;
      position = at;
    }
    this.positions.push(position[0], position[1], position[2]);
    this.normals.push(normal[0], normal[1], normal[2]);
    return this.parameters.push(u, v) / 2 - 1;
  }
}

/** The vertex for each corner of each triangle. */
function buildVertices(builder: Builder, spline: SurfaceSpline, { parameters, corners, welds }: Sewn): number[] {
  const creases = spline.bases.map((basis) => new Set(creasesOf(basis)));
  const nudges = spline.bases.map(nudgeOf);
  const jumps = spline.bases.map((basis) => new Set(jumpsOf(basis)));
  // Four entries a point, by whether the triangle lies before a crease in u and in v.
  const made = new Int32Array(2 * parameters.length).fill(-1);
  const isBefore = (slot: number, axis: number): number => {
    const here = parameters[2 * corners[slot] + axis];
    if (creases[axis].size === 0 || !creases[axis].has(here)) return 0;
    const next = nextSlot(slot);
    return Number(
      parameters[2 * corners[next] + axis] - here + (parameters[2 * corners[nextSlot(next)] + axis] - here) < 0,
    );
  };
  return corners.map((point, slot) => {
    const beforeU = isBefore(slot, 0);
    const beforeV = isBefore(slot, 1);
    const entry = 4 * point + 2 * beforeU + beforeV;
    if (made[entry] < 0) {
      const siblings: number[] = [];
      for (let at = 4 * point; at < 4 * point + 4; at++) if (made[at] >= 0) siblings.push(made[at]);
      const [u, v] = [parameters[2 * point] - beforeU * nudges[0], parameters[2 * point + 1] - beforeV * nudges[1]];
      // Seams are found on the far side of a jump.
      const jumped =
        (beforeU && jumps[0].has(parameters[2 * point])) || (beforeV && jumps[1].has(parameters[2 * point + 1]));
      made[entry] = builder.add(u, v, jumped ? undefined : welds.get(point), siblings);
    }
    return made[entry];
  });
}

/** Leaves out the triangles with two corners in one place, as beside a pole. */
function solidTriangles(vertices: readonly number[], positions: Float32Array, clockwise = false): number[] {
  const same = (a: number, b: number): boolean =>
    positions[3 * a] === positions[3 * b] &&
    positions[3 * a + 1] === positions[3 * b + 1] &&
    positions[3 * a + 2] === positions[3 * b + 2];
  const solid: number[] = [];
  for (let slot = 0; slot < vertices.length; slot += 3) {
    const a = vertices[slot];
    const b = vertices[slot + 1];
    const c = vertices[slot + 2];
    if (!same(a, b) && !same(b, c) && !same(c, a)) solid.push(clockwise ? b : a, clockwise ? a : b, c);
  }
  return solid;
}

const alongGrid: Required<Style>['shows'] = (from, to, parameters) =>
  parameters[2 * from] === parameters[2 * to] || parameters[2 * from + 1] === parameters[2 * to + 1];

export function finishSheet(sheet: Sheet, attributes: Attributes, style: Style, seams?: Seams): Sampled {
  const { draw = 'fill', clockwise, shows = alongGrid, rim = true } = style;
  meshStats.evaluations++;
  const plane = sewn(sheet, seams);
  const builder = new Builder(sheet.spline);
  const vertices = buildVertices(builder, sheet.spline, plane);
  const positions = new Float32Array(builder.positions);
  const count = positions.length / 3;
  const { corners, parameters: points } = plane;
  const lines = (): number[] => {
    const ends: number[] = [];
    twinsOf(corners, points.length / 2).forEach((twin, slot) => {
      const inside = twin > slot && draw !== 'outline' && shows(corners[slot], corners[twin], points);
      if (twin < 0 ? rim : inside) ends.push(vertices[slot], vertices[nextSlot(slot)]);
    });
    return ends;
  };
  return {
    vertices: mappedVertices(
      positions,
      attributes.normal ? undefined : new Float32Array(builder.normals),
      attributes,
      builder.parameters,
    ),
    topology:
      draw === 'fill'
        ? topology('triangles', count, solidTriangles(vertices, positions, clockwise), lines)
        : draw === 'points'
          ? topology('points', count, [...Array(count).keys()])
          : topology('lines', count, lines()),
  };
}
