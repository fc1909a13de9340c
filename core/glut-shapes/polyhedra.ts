// GLUT's flat-sided solids, at freeglut's sizes and attitudes. Each is given by its corners alone.
import quickhull from 'quickhull3d';
import { add, cross, dot, indices, normalize, scale, subtract, type Vec3 } from '../geometry/vector.ts';
import { TURN } from '../glu/lathe.ts';
import type { Primitives } from '../scene/types.ts';

interface Face {
  readonly normal: Vec3;
  /** Anticlockwise from outside. */
  readonly corners: readonly Vec3[];
}

const GOLDEN = (1 + Math.sqrt(5)) / 2;
/** No edge is square to it. */
const SLANT: Vec3 = [1, Math.E, Math.PI];

const signs = (value: number): number[] => (value ? [value, -value] : [0]);
const mirrored = (x: number, y: number, z: number): Vec3[] =>
  signs(x).flatMap((a) => signs(y).flatMap((b) => signs(z).map((c): Vec3 => [a, b, c])));
const cycled = (points: Vec3[]): Vec3[] =>
  points.flatMap(([x, y, z]): Vec3[] => [
    [x, y, z],
    [y, z, x],
    [z, x, y],
  ]);

/** The pole of the unit sphere on x, and a ring about it. */
function cap(count: number, x: number): Vec3[] {
  const radius = Math.sqrt(1 - x * x);
  const angles = indices(count).map((i) => (TURN * i) / count);
  return [[1, 0, 0], ...angles.map((angle): Vec3 => [x, radius * Math.cos(angle), radius * Math.sin(angle)])];
}

export const CUBE = mirrored(0.5, 0.5, 0.5);
export const POLYHEDRA = {
  Tetrahedron: cap(3, -1 / 3),
  Octahedron: cycled(mirrored(1, 0, 0)),
  Dodecahedron: [...mirrored(1, 1, 1), ...cycled(mirrored(0, GOLDEN, 1 / GOLDEN))],
  Icosahedron: cap(5, 1 / Math.sqrt(5)).flatMap((corner) => [corner, scale(corner, -1)]),
  RhombicDodecahedron: [
    ...mirrored(0, 0, 1),
    ...mirrored(Math.SQRT1_2, 0, 0.5),
    ...mirrored(0, Math.SQRT1_2, 0.5),
    ...mirrored(Math.SQRT1_2, Math.SQRT1_2, 0),
  ],
};

export const facesOf = (points: readonly Vec3[]): Face[] =>
  quickhull(points as [number, number, number][], { skipTriangulation: true }).map((face) => {
    const corners = face.map((index) => points[index]);
    return { corners, normal: normalize(cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0]))) };
  });

export const transformed = (faces: readonly Face[], size: number, offset: Vec3 = [0, 0, 0]): Face[] =>
  faces.map(({ normal, corners }) => ({ normal, corners: corners.map((corner) => add(scale(corner, size), offset)) }));

/** A tetrahedron whose corners are each a sponge of half the size, down to plain tetrahedra. */
export function sponge(levels: number, size: number, offset: Vec3): Face[] {
  let faces = facesOf(POLYHEDRA.Tetrahedron);
  for (let level = 0; level < levels; level++) {
    const smaller = faces;
    faces = POLYHEDRA.Tetrahedron.flatMap((corner) => transformed(smaller, 0.5, scale(corner, 0.5)));
  }
  return transformed(faces, size, offset);
}

export function primitivesOfFaces(faces: readonly Face[], isWire: boolean): Primitives {
  const sides = faces[0].corners.length;
  const fan = indices(sides - 2).flatMap((i) => [0, i + 1, i + 2]);
  // As in freeglut, each face draws its edges. Both run the same way, so that their depths tie and do not fight.
  const edgesOf = ({ corners }: Face): number[] =>
    indices(sides).flatMap((from) => {
      const to = (from + 1) % sides;
      return dot(subtract(corners[to], corners[from]), SLANT) > 0 ? [from, to] : [to, from];
    });
  return {
    kind: 'primitives',
    mode: isWire ? 'lines' : 'triangles',
    positions: faces.flatMap(({ corners }) => corners.flat()),
    normals: faces.flatMap(({ normal, corners }) => corners.flatMap(() => normal)),
    indices: faces.flatMap((face, i) => (isWire ? edgesOf(face) : fan).map((corner) => i * sides + corner)),
  };
}
