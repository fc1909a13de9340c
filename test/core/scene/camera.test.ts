import { expect, test } from 'vitest';
import { cornersOf } from '../../../core/geometry/bounds.ts';
import { distance, normalize, subtract } from '../../../core/geometry/vector.ts';
import { cameraMatrices, frameBounds, orbit, pan, pickRay, toScreen, zoom } from '../../../core/scene/camera.ts';
import { toOrbitCamera } from '../../../core/scene/orbit-camera.ts';

const camera = { kind: 'orbit', eye: [0, 0, 5], target: [0, 0, 0], up: [0, 1, 0], fieldOfView: 40 };
const bounds = { min: [-1, -1, -1], max: [1, 1, 1] };
const size = [300, 200];
const pixel = (from, point) => toScreen(cameraMatrices(from, 1.5, bounds), point, size).slice(0, 2);
const expectNear = (found, wanted) => expect(found).toEqual(wanted.map((x) => expect.closeTo(x, 8)));

test('an orbit keeps its distance, and stops short of the pole', () => {
  expectNear(orbit(camera, Math.PI / 2, 0).eye, [5, 0, 0]);
  expect(distance(orbit(camera, 0, 9).eye, [0, 5, 0])).toBeLessThan(0.01);
});

test.each([false, true])('a pan follows the pointer, and a zoom keeps its point (orthographic: %s)', (orthographic) => {
  const start = { ...camera, orthographic };
  expectNear(pixel(pan(start, [30, -20], size), [0, 0, 0]), [180, 80]);
  expectNear(pixel(zoom(start, 0.5, [1, 0.5, 0]), [1, 0.5, 0]), pixel(start, [1, 0.5, 0]));
  expectNear(pixel(toOrbitCamera(cameraMatrices(start, 1.5, bounds), bounds), [1, 1, 1]), pixel(start, [1, 1, 1]));
});

test('framing shows the whole box in a narrow window', () => {
  const box = { min: [10, 0, -3], max: [40, 2, 9] };
  for (const corner of cornersOf(box)) {
    const [x, y, depth] = toScreen(cameraMatrices(frameBounds(camera, box), 0.5, box), corner, [1, 2]);
    expect(Math.max(Math.abs(2 * x - 1), Math.abs(y - 1), Math.abs(depth))).toBeLessThan(1);
  }
});

test('the ray through the pixel of a point meets it', () => {
  const { origin, direction } = pickRay(cameraMatrices(camera, 1.5, bounds), pixel(camera, [1, 0.5, -1]), size);
  expectNear(direction, normalize(subtract([1, 0.5, -1], origin)));
});
