// Measures of meshes that owe nothing to how they were made.
import { surfaceSplineDerivatives } from '../../../core/geometry/evaluate.ts';
import { transformPoint } from '../../../core/geometry/matrix.ts';
import { surfaceSpline } from '../../../core/geometry/spline.ts';
import { cross, distance, length, subtract, vec3At } from '../../../core/geometry/vector.ts';
import { createObject, createScene } from '../../../core/scene/create.ts';

export const list = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export const sceneOf = (...shapes) => createScene(shapes.map((shape) => createObject(shape)));

export function trianglesOf({ indices, positions, object }) {
  const corner = (slot) => transformPoint(object.transform, vec3At(positions, 3 * indices[slot]));
  return list(indices.length / 3, (i) => list(3, (k) => corner(3 * i + k)));
}

export const areaVector = ([a, b, c]) => cross(subtract(b, a), subtract(c, a)).map((x) => x / 2);

export const areaOf = (meshes) =>
  meshes.flatMap(trianglesOf).reduce((sum, triangle) => sum + length(areaVector(triangle)), 0);

/** How many edges have 1, 2, 3… triangles, where vertices are the same only if their numbers are. */
export function edgeUses(meshes, keyOf = String) {
  const uses = new Map();
  for (const triangle of meshes.flatMap(trianglesOf)) {
    const keys = triangle.map((corner) => keyOf(corner));
    keys.forEach((key, k) => {
      const edge = [key, keys[(k + 1) % 3]].sort().join(' ');
      uses.set(edge, (uses.get(edge) ?? 0) + 1);
    });
  }
  const counts = {};
  for (const count of uses.values()) counts[count] = (counts[count] ?? 0) + 1;
  return counts;
}

/** A texture map that gives each vertex its own parameters. */
export function parameterMap(surface) {
  const ends = surfaceSpline(surface).bases.map(({ order, knots }) => [knots[order - 1], knots.at(-order)]);
  const bases = ends.map(([from, to]) => ({ order: 2, knots: [from, from, to, to] }));
  return { texCoord: { kind: 'surface-map', bases, values: ends[0].map((u) => ends[1].map((v) => [u, v])) } };
}

// prettier-ignore
const PLACES = [[1, 1, 1], [1, 1, 0], [1, 0, 1], [0, 1, 1], [4, 1, 1], [1, 4, 1], [1, 1, 4], [1, 0, 0]];

/** The furthest that a mesh with a `parameterMap` is from its surface, at the same parameters. */
export function deviationOf(mesh) {
  const spline = surfaceSpline(mesh.object.geometry);
  let most = 0;
  trianglesOf(mesh).forEach((corners, i) => {
    for (const weights of PLACES) {
      const mix = (valueAt) =>
        weights.reduce((sum, weight, k) => sum + weight * valueAt(k), 0) / (weights[0] + weights[1] + weights[2]);
      const [u, v] = list(2, (axis) => mix((k) => mesh.texCoords[2 * mesh.indices[3 * i + k] + axis]));
      const exact = transformPoint(mesh.object.transform, surfaceSplineDerivatives(spline, u, v, 0)[0][0]);
      most = Math.max(
        most,
        distance(
          exact,
          list(3, (axis) => mix((k) => corners[k][axis])),
        ),
      );
    }
  });
  return most;
}
