import { expect, test } from 'vitest';
import {
  basisValues,
  cameraPath,
  closestPointOnCurve,
  closestPointOnSurface,
  constructionSteps,
  convexHull,
  pick,
  probeCurve,
  probeSurface,
} from '../../../core/analysis/index.ts';
import { circle, expectNear, objectsOf, sphere, turned } from './shapes.ts';

test('a circle curves toward its centre', () => {
  const { tangent, normal, curvature } = probeCurve(circle(0, 0, 4), 0);
  expectNear([tangent, normal, curvature], [0, 1, 0, -1, 0, 0, 0.25]);
});

test('a sphere has one curvature everywhere, its poles included', () => {
  const { point, normal, gaussianCurvature, meanCurvature } = probeSurface(sphere(2), 0.1, 0.3);
  expectNear([normal, gaussianCurvature, meanCurvature], [point.map((x) => x / 2), 0.25, -0.5]);
  expectNear(probeSurface(sphere(2), 0.1, 1).gaussianCurvature, 0.25, 1e-4);
});

test('the inside of a torus is a saddle', () => {
  expectNear(probeSurface(turned(circle(3, 0, 1)), 0.3, 0.5).gaussianCurvature, -0.5);
});

test('closest points', () => {
  expectNear(closestPointOnCurve(circle(0, 0, 5), [6, 8, 1]).point, [3, 4, 0]);
  expectNear(closestPointOnSurface(sphere(3), [2, -4, 4]).point, [1, -2, 2]);
});

test('the closest point avoids a hole', () => {
  const points = [0, 1].map((x) => [0, 1].map((y) => [x, y, 0]));
  const knots = [0, 0, 1, 1];
  const plate = {
    kind: 'nurbs-surface',
    orders: [2, 2],
    knots: [knots, knots],
    points,
    trims: [[circle(0.5, 0.5, 0.25, -1)]],
  };
  expectNear(closestPointOnSurface(plate, [0.53, 0.54, 1]).point, [0.65, 0.7, 0]);
  expectNear(closestPointOnSurface(plate, [0.1, 0.2, 1]).point, [0.1, 0.2, 0]);
});

test('a ray hits the exact surface, the nearer one first', () => {
  const objects = objectsOf(sphere(1), sphere(3));
  const hit = pick({ objects }, { origin: [1, 2, 9], direction: [0, 0, -2] });
  expect(hit.object).toBe(objects[1]);
  expectNear([hit.point, hit.distance], [1, 2, 2, 7]);
  expect(pick({ objects }, { origin: [2.5, 2.5, 9], direction: [0, 0, -1] })).toBeUndefined();
});

test('a ray hits a curve within the radius', () => {
  const scene = { objects: objectsOf(circle(0, 0, 1)) };
  const ray = { origin: [0, 1.05, 5], direction: [0, 0, -1] };
  expectNear(pick(scene, ray, { radius: 0.1 }).parameters, 0.25, 1e-2);
  expect(pick(scene, ray, { radius: 0.01 })).toBeUndefined();
});

test("de Casteljau's steps halve the legs, and de Boor's end on the curve", () => {
  const arch = {
    kind: 'bezier-curve',
    points: [
      [0, 0, 0],
      [2, 4, 0],
      [4, 0, 0],
    ],
  };
  expect(constructionSteps(arch, 0.5).slice(1)).toEqual([
    [
      [1, 2, 0],
      [3, 2, 0],
    ],
    [[2, 2, 0]],
  ]);
  expectNear(constructionSteps(circle(0, 0, 1), 0.375)[2], [-Math.SQRT1_2, Math.SQRT1_2, 0]);
});

test('basis values cover every function', () => {
  expect(basisValues({ order: 3, knots: [0, 1, 2, 3, 4, 5, 6] }, 3.5)).toEqual([0, 0.125, 0.75, 0.125]);
});

test('hulls of a solid, a plane and a line', () => {
  const cube = [...Array(8).keys()].map((i) => [i & 1, (i >> 1) & 1, i >> 2]);
  expect(convexHull([...cube, [0.5, 0.5, 0.5]]).map((face) => face.length)).toEqual([4, 4, 4, 4, 4, 4]);
  expect(convexHull([...cube.slice(0, 4), [0.5, 0.2, 0]]).map((face) => new Set(face))).toEqual([
    new Set([0, 1, 2, 3]),
  ]);
  expect(
    convexHull([
      [0, 0, 0],
      [2, 2, 2],
      [1, 1, 1],
    ]),
  ).toEqual([[1, 0]]);
});

test('a camera travels at constant speed, though the parameter does not', () => {
  const cameraAt = cameraPath(objectsOf(circle(0, 0, 2))[0], { up: [0, 0, 1] });
  for (const share of [0, 0.07, 0.3, 0.81, 1]) {
    expectNear(cameraAt(share).eye, [2 * Math.cos(2 * Math.PI * share), 2 * Math.sin(2 * Math.PI * share), 0]);
  }
});
