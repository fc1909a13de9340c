import { expect, test } from 'vitest';
import { createObject, createScene, surfaceAppearance } from '../../../core/scene/create.ts';
import { moveKnot } from '../../../core/scene/edits/knots.ts';
import { addLight, removeLight } from '../../../core/scene/edits/lights.ts';

const curve = {
  kind: 'nurbs-curve',
  order: 3,
  knots: [0, 0, 0, 1, 1, 2, 3, 3, 3],
  points: [0, 1, 2, 3, 4, 5].map((x) => [x, x % 2, 0]),
};

test.each([
  ['moves freely between its neighbours', 5, 2.5, 2.5],
  ['stops at a neighbour', 4, 2.7, 2],
  ['does not tear the curve', 5, 0, 2],
  ['may leave the end unclamped', 0, -1, -1],
])('a knot %s', (_, index, wanted, result) => expect(moveKnot(curve, 0, index, wanted).knots[index]).toBe(result));

test('an object that lists its lights keeps them as others come and go', () => {
  const { lighting, ...rest } = surfaceAppearance();
  const scene = createScene([
    createObject(curve, { appearance: { ...rest, lighting: { ...lighting, lights: [0, 2] } } }),
  ]);
  const shining = ({ objects, lights }) => objects[0].appearance.lighting.lights.map((at) => lights[at]);
  expect(shining(removeLight(scene, 1))).toEqual(shining(scene));
  expect(shining(removeLight(scene, 0))).toEqual([scene.lights[2]]);
  expect(shining(addLight(scene))).toHaveLength(3);
});
