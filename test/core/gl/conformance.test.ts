// The vertices are those that Mesa 22.3 emits: x y z, normal, r g b a, s t.
import { expect, test } from 'vitest';
import { createContext, readScene, tessellate, writeScene } from '../../../core/index.ts';
import cases from '../../fixtures/conformance.json';

const CORNERS = { points: 1, lines: 2, triangles: 3 };
const WIDTHS = Object.entries({ positions: 3, normals: 3, colors: 4, texCoords: 2 });

const vertexOf = (mesh, index) =>
  WIDTHS.flatMap(([name, size]) =>
    [...mesh[name].subarray(mesh[name].length === size ? 0 : index * size)].slice(0, size),
  );
const grouped = (items, size) =>
  Array.from({ length: items.length / size }, (_, i) => items.slice(i * size, (i + 1) * size));
const near = (a, b) => a.every((x, i) => Math.abs(x - b[i]) <= 5e-4);
const alike = (a, b) => a.some((_, turn) => a.every((vertex, i) => near(vertex, b[(i + turn) % a.length])));

test.each(cases)('$name', async ({ calls, primitive, error, vertices, indices }) => {
  const gl = createContext();
  for (const [name, ...args] of calls) gl[name](...args.map((arg) => (typeof arg === 'string' ? gl[arg] : arg)));
  expect(gl.glGetError()).toBe(gl[error]);

  const meshes = tessellate(gl.scene());
  expect(meshes.filter((mesh) => mesh.primitive !== primitive)).toEqual([]);
  const drawn = grouped(
    meshes.flatMap((mesh) => [...mesh.indices].map((i) => vertexOf(mesh, i))),
    CORNERS[primitive],
  );
  const wanted = grouped(
    indices.map((i) => vertices[i]),
    CORNERS[primitive],
  );
  expect(drawn).toHaveLength(wanted.length);
  expect(wanted.filter((one) => !drawn.some((other) => alike(one, other)))).toEqual([]);

  const [{ bytes }] = (await writeScene(gl.scene(), 'case.evalmesh')).files;
  expect(readScene(bytes, 'case.evalmesh').scene).toEqual(gl.scene());
});
