import { deepStrictEqual } from 'node:assert';
import { describe, expect, test, vi } from 'vitest';
import {
  packedBezierCurve,
  packedBezierSurface,
  packedNetOf,
  packedNurbsCurve,
  packedNurbsSurface,
} from '../../../core/geometry/packed-net.ts';
import { createObject, createScene, pointOnSurface, tessellate } from '../../../core/index.ts';
import { hullBounds } from '../../../core/scene/bounds.ts';

const LINEAR = { order: 2, knots: [0, 0, 2, 2] };
/** Four points, each with a weight. */
const SOURCE = [0, 0, 0, 1, 0, 2, 0, 2, 1, 0, 0, 1, 2, 2, 4, 2];
/** After one number that is no part of it. */
const packNet = (source, rows, size) => ({
  numbers: Float64Array.of(9, ...source.filter((_, at) => at % 4 < size)),
  start: 1,
  rows,
  columns: 2,
  size,
});
const square = (size) => packNet(SOURCE, 2, size);
const row = (size) => packNet(SOURCE, 1, size);
const POINTS = [
  [
    [0, 0, 0],
    [0, 1, 0],
  ],
  [
    [1, 0, 0],
    [1, 1, 2],
  ],
];
const WEIGHTS = [
  [1, 2],
  [1, 2],
];

describe.each([
  [
    () => packedBezierCurve(row(3)),
    {
      kind: 'bezier-curve',
      points: [
        [0, 0, 0],
        [0, 2, 0],
      ],
    },
  ],
  [() => packedNurbsCurve(row(4), LINEAR), { kind: 'nurbs-curve', ...LINEAR, points: POINTS[0], weights: WEIGHTS[0] }],
  [() => packedBezierSurface(square(4)), { kind: 'bezier-surface', points: POINTS, weights: WEIGHTS }],
  [
    () => packedNurbsSurface(square(4), LINEAR, LINEAR),
    { kind: 'nurbs-surface', orders: [2, 2], knots: [LINEAR.knots, LINEAR.knots], points: POINTS, weights: WEIGHTS },
  ],
])('packed shape %#', (make, plain) => {
  test('is plain data to a caller', () => {
    deepStrictEqual(make(), plain);
    for (const copy of [{ ...make() }, structuredClone(make()), Object.freeze(make())])
      expect(copy).toStrictEqual(plain);
    expect(JSON.stringify(make())).toBe(JSON.stringify(plain));
    const shape = make();
    expect(shape.points).toBe(shape.points);
  });

  test('is meshed and bounded without being made plain', () => {
    const shape = make();
    const reads = vi.spyOn(shape, 'points', 'get');
    const meshOf = (geometry) => tessellate(createScene([createObject(geometry)]))[0].positions;
    expect(meshOf(shape)).toEqual(meshOf(plain));
    expect(hullBounds(shape)).toEqual(hullBounds(plain));
    expect(reads).not.toHaveBeenCalled();
  });
});

test('a point of weight 0 is a direction', () => {
  const curve = packedBezierCurve(packNet([0, 0, 0, 1, 3, 4, 0, 0], 1, 4));
  expect(curve).toEqual({
    kind: 'bezier-curve',
    points: [
      [0, 0, 0],
      [3, 4, 0],
    ],
    weights: [1, 0],
    atInfinity: [1],
  });
});

test('points that a caller assigns replace the packed ones', () => {
  const patch = Object.assign(packedBezierSurface(square(3)), { points: POINTS });
  expect([packedNetOf(patch), pointOnSurface(patch, 1, 1)]).toEqual([undefined, [1, 1, 2]]);
});
