import { validateBytes } from 'gltf-validator';
import { PLYLoader } from 'three/addons/loaders/PLYLoader.js';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { expect, test } from 'vitest';
import { createObject, createScene } from '../../../../core/scene/create.ts';
import { cubeFaces, written } from './kit.ts';

const { points } = cubeFaces()[0].geometry;
const patch = (fields, rest?) => createObject({ kind: 'bezier-surface', points, ...fields }, rest);
const everywhere = (point) => points.map((row) => row.map(() => point));
const scaled = (x, w = 1) => ({ transform: [x, 0, 0, 0, 0, x, 0, 0, 0, 0, 1, 0, 0, 0, 0, w] });
const triangle = (fields) =>
  createObject({ kind: 'primitives', mode: 'triangles', positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], ...fields });

const ODDITIES = {
  'a net that is one point': patch({ points: everywhere([1, 2, 3]) }),
  'a net that is one line': patch({ points: [points[0], points[0]] }),
  'weights of zero': patch({ weights: everywhere(0) }),
  'weights that change sign': patch({
    weights: [
      [1, -1],
      [1, -1],
    ],
  }),
  'coordinates past float32': patch({ points: points.map((row) => row.map((point) => point.map((x) => x * 1e60))) }),
  'a transform that flattens': patch({}, scaled(0)),
  'a transform to infinity': patch({}, scaled(1, 0)),
  'a minute transform': patch({}, scaled(1e-30)),
  'normals and colours that are not numbers': triangle({ normals: Array(9).fill(NaN), colors: Array(12).fill(NaN) }),
  'no vertices': triangle({ positions: [] }),
};

test.each(Object.keys(ODDITIES))('%s spoils no export', async (name) => {
  const sound = createScene(cubeFaces(3));
  const scene = { ...sound, objects: [...sound.objects, ODDITIES[name]] };
  for (const extension of ['obj', 'h', 'svg', 'c', 'ts']) {
    expect((await written(scene, `a.${extension}`)).text, extension).not.toMatch(/NaN|Infinity|undefined/);
  }
  expect(
    (await validateBytes((await written(scene, 'a.glb')).bytes)).issues.messages.filter(
      ({ severity }) => severity === 0,
    ),
  ).toEqual([]);
  for (const [extension, Loader] of Object.entries({ stl: STLLoader, ply: PLYLoader })) {
    const { position, normal } = new Loader().parse((await written(scene, `a.${extension}`)).buffer).attributes;
    expect([...position.array, ...normal.array].every(Number.isFinite), extension).toBe(true);
  }
});
