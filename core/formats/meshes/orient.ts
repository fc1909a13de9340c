// Decides which way each triangle faces: outward on a closed shell, and as its normals say on an open one.
import { windingShare } from '../../geometry/analysis/solid-angle.ts';
import { type Bounds, boundsOf } from '../../geometry/bounds.ts';
import { add, cross, dot, length, ORIGIN, scale, subtract, type Vec3, vec3At } from '../../geometry/vector.ts';
import { findShells, nextCorner, type Shell } from './shells.ts';

export interface Triangles {
  readonly points: Float64Array;
  /** Three points for each triangle. */
  readonly corners: Uint32Array;
  /** For each triangle, positive if the scene has it facing the side from which it winds counterclockwise. */
  readonly facings: Float32Array;
}

interface Solid {
  readonly shell: Shell;
  readonly bounds: Bounds;
  /** 1 if the shell's first triangle faces outward. */
  readonly outward: number;
  readonly givenOutward: boolean;
}

/** A shell counts as closed if no more than this share of it is missing, as CAD faces leave cracks. */
const MAX_OPEN = 0.01;

function cornersOf({ points, corners }: Triangles, triangle: number, origin: Vec3): Vec3[] {
  return [0, 1, 2].map((k) => subtract(vec3At(points, 3 * corners[3 * triangle + k]), origin));
}

/** How often a shell wraps around a point: ±1 inside and 0 outside. */
function windingNumber(mesh: Triangles, { triangles }: Shell, signs: Int8Array, point: Vec3): number {
  return triangles.reduce((sum, triangle) => {
    const [a, b, c] = cornersOf(mesh, triangle, point);
    return sum + signs[triangle] * windingShare(a, b, c);
  }, 0);
}

/** The area that a shell's border spans, loop by loop. A crack spans next to none. */
function openingsOf({ points, corners }: Triangles, { boundary }: Shell, signs: Int8Array): number {
  const onward = new Map<number, number[]>();
  for (const side of boundary) {
    const ends = [corners[side], corners[nextCorner(side)]];
    const [from, to] = signs[Math.floor(side / 3)] > 0 ? ends : ends.reverse();
    onward.set(from, [...(onward.get(from) ?? []), to]);
  }
  let area = 0;
  for (const [start, unwalked] of onward) {
    const spoke = (point: number): Vec3 => subtract(vec3At(points, 3 * point), vec3At(points, 3 * start));
    while (unwalked.length > 0) {
      let sum = ORIGIN;
      for (
        let from = start, to = unwalked.pop();
        to !== undefined && to !== start;
        [from, to] = [to, onward.get(to)?.pop()]
      ) {
        sum = add(sum, cross(spoke(from), spoke(to)));
      }
      area += length(sum) / 2;
    }
  }
  return area;
}

function measure(
  mesh: Triangles,
  { triangles }: Shell,
  signs: Int8Array,
): Record<'area' | 'volume' | 'facing', number> {
  const origin = vec3At(mesh.points, 3 * mesh.corners[3 * triangles[0]]);
  let [area, volume, facing] = [0, 0, 0];
  for (const triangle of triangles) {
    const [a, b, c] = cornersOf(mesh, triangle, origin);
    const twiceArea = scale(cross(subtract(b, a), subtract(c, a)), signs[triangle]);
    area += length(twiceArea) / 2;
    volume += dot(a, twiceArea) / 6;
    facing += length(twiceArea) * signs[triangle] * mesh.facings[triangle];
  }
  return { area, volume, facing };
}

function* pointsOf(mesh: Triangles, { triangles }: Shell): Iterable<Vec3> {
  for (const triangle of triangles) yield* cornersOf(mesh, triangle, ORIGIN);
}

const surrounds = (outer: Bounds, inner: Bounds): boolean =>
  outer.min.every((least, axis) => least < inner.min[axis] && inner.max[axis] < outer.max[axis]);

/** A shell that faces against the one around it is the wall of a hollow, and its outside is toward its middle. */
function isCavity(mesh: Triangles, signs: Int8Array, solid: Solid, opposed: readonly Solid[]): boolean {
  const probe = scale(cornersOf(mesh, solid.shell.triangles[0], ORIGIN).reduce(add), 1 / 3);
  return opposed.some(
    ({ shell, bounds }) => surrounds(bounds, solid.bounds) && Math.abs(windingNumber(mesh, shell, signs, probe)) > 0.5,
  );
}

/** -1 for each triangle that must be turned over, and 1 for the others. */
export function orient(mesh: Triangles): Int8Array {
  const { shells, signs } = findShells(mesh.corners, mesh.points.length / 3);
  const turned: Shell[] = [];
  const solids: Solid[] = [];
  for (const shell of shells) {
    const { area, volume, facing } = measure(mesh, shell, signs);
    if (volume !== 0 && openingsOf(mesh, shell, signs) <= MAX_OPEN * area) {
      const bounds = boundsOf(pointsOf(mesh, shell))!;
      solids.push({ shell, bounds, outward: Math.sign(volume), givenOutward: volume * facing >= 0 });
    } else if (facing < 0) turned.push(shell);
  }
  const givenOutward = solids.filter((solid) => solid.givenOutward);
  for (const solid of solids) {
    const hollow = !solid.givenOutward && isCavity(mesh, signs, solid, givenOutward);
    if (solid.outward < 0 !== hollow) turned.push(solid.shell);
  }
  for (const { triangles } of turned) for (const triangle of triangles) signs[triangle] *= -1;
  return signs;
}
