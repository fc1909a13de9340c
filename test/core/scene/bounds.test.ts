import { expect, test } from 'vitest';
import { toNurbsCurve, toNurbsSurface } from '../../../core/index.ts';
import { hullBounds, sceneBounds } from '../../../core/scene/bounds.ts';
import { createObject } from '../../../core/scene/create.ts';

const plane = toNurbsSurface({ kind: 'bezier-surface', points: [0, 8].map((x) => [0, 8].map((y) => [x, y, 0])) });
const corners = [
  [0.25, 0.25, 0],
  [0.5, 0.25, 0],
  [0.5, 0.75, 0],
];
const trimmedBy = (points) => ({ ...plane, trims: [[toNurbsCurve({ kind: 'polyline-curve', points, closed: true })]] });

test('a trimmed surface is boxed by the part that is kept', () => {
  expect(hullBounds(trimmedBy(corners))).toEqual({ min: [2, 2, 0], max: [4, 6, 0] });
  expect(hullBounds(trimmedBy(corners.toReversed()))).toEqual(hullBounds(plane));
});

test('the box of many objects follows an edit to any one', () => {
  const objects = Array.from({ length: 300 }, () => createObject(plane));
  const raised = createObject({ kind: 'bezier-curve', points: [[0, 0, 5]] });
  expect(sceneBounds({ objects }).max[2]).toBe(0);
  expect([0, 127, 200, 299].map((at) => sceneBounds({ objects: objects.with(at, raised) }).max[2])).toEqual([
    5, 5, 5, 5,
  ]);
  expect(sceneBounds({ objects }).max[2]).toBe(0);
});
