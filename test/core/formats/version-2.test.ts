// A scene with all that format version 2 added, as it was first written. It must open whole in every later release.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readScene } from '../../../core/index.ts';

test('it opens with its lens, shading space, stencil mask and weights', () => {
  const { scene, warnings } = readScene(readFileSync('test/fixtures/version-2.evalmesh'), 'version-2.evalmesh');
  const [{ camera, clear }] = scene.views;
  expect(warnings).toEqual([]);
  expect(camera.lens).toEqual({ scale: [-1.5, 1], skew: 0.25, shift: [0, 0.5] });
  expect(camera.shadingSpace[14]).toBe(4);
  expect(clear.stencilMask).toBe(3);
  expect(scene.objects[0].geometry.weights).toEqual([1, 2, 0.5]);
});
