import { describe, expect, test } from 'vitest';
import { enforceJoin, findJoins } from '../../../core/analysis/joins.ts';
import { controlNetOf, handlesOf, moveHandles, setWeights } from '../../../core/geometry/handles.ts';
import * as G from '../../../core/geometry/index.ts';
import { add } from '../../../core/geometry/vector.ts';
import { createObject, createScene, pointSet } from '../../../core/scene/create.ts';
import { geometry } from '../../../core/scene/schema/geometry.ts';
import { EACH_FORM, expectNear, gap, GRID, POINTS, pointsOf } from './kit.ts';

describe.each(EACH_FORM)('a %s', (_, shape) => {
  test('has handles that go where they are put, and keep their keys', () => {
    const handles = handlesOf(shape);
    for (const { key, position } of [handles[0], handles[handles.length >> 1], handles.at(-1)!]) {
      const target = add(position, [0.1, 0.2, 0.3]);
      const moved = moveHandles(shape, new Map([[key, target]]));
      expect(handlesOf(moved).map((handle) => handle.key)).toEqual(handles.map((handle) => handle.key));
      expectNear(handlesOf(moved).find((handle) => handle.key === key)!.position, target);
      expect(gap(pointsOf(moved), pointsOf(shape))).toBeGreaterThan(1e-6);
    }
    expect(Math.max(...controlNetOf(shape).lines)).toBe(controlNetOf(shape).points.length - 1);
  });

  test('survives being written and read', () =>
    expect(geometry.parse(JSON.parse(JSON.stringify(shape)))).toEqual(JSON.parse(JSON.stringify(shape))));
});

test("a Hermite patch's first corner has its Bézier points as handles, and every tangent leaves its corner", () => {
  const points = GRID.map((row) => row.slice(0, 4));
  const patch = G.fromBicubic(G.convertBicubic(points, 'bezier', 'hermite'), 'hermite');
  const at = (key) => handlesOf(patch).find((handle) => handle.key === key).position;
  expectNear(['points.0.0', 'tangentsV.0.0', 'tangentsU.0.0', 'twists.0.0'].map(at), [
    points[0][0],
    points[0][1],
    points[1][0],
    points[1][1],
  ]);
  expectNear(
    at('tangentsU.1.1'),
    points[3][3].map((value, axis) => 2 * value - points[2][3][axis]),
  );
});

test('weights are set through nested curves and in nets, and go when all are 1', () => {
  const wall = G.extrudedSurface({ profile: G.bezierCurve({ points: POINTS.slice(0, 3) }), vector: [0, 0, 1] });
  const heavy = setWeights(wall, new Map([['profile.points.1', 2]]));
  expect(heavy.profile).toMatchObject({ weights: [1, 2, 1] });
  expect(setWeights(heavy, new Map([['profile.points.1', 1]]))).toEqual(wall);
  expect(setWeights(G.bezierSurface({ points: GRID }), new Map([['points.1.3', 5]])).weights![1]).toEqual([
    1, 1, 1, 5, 1,
  ]);
});

test('the points of a point set can be moved', () => {
  expect(moveHandles(pointSet(POINTS.slice(0, 2)), new Map([['points.1', POINTS[2]]]))).toEqual(
    pointSet([POINTS[0], POINTS[2]]),
  );
});

test('the net of a closed shape closes', () => {
  expect(controlNetOf(G.bSplineCurve({ order: 3, points: POINTS.slice(0, 3), ends: 'closed' })).lines).toEqual([
    0, 1, 1, 2, 2, 0,
  ]);
});

test('enforcing a join keeps the form that moves, if it can hold the result', () => {
  const kindAfter = (leader: G.Shape, follower: G.Shape) => {
    const scene = createScene([createObject(leader), createObject(follower)]);
    const joined = enforceJoin(scene, findJoins(scene.objects)[0], 'C1');
    expect(findJoins(joined.objects)[0].holds).toContain('C1');
    return joined.objects[1].geometry.kind;
  };
  const [leader, points] = [G.bezierCurve({ points: POINTS.slice(0, 3) }), POINTS.slice(2)];
  const followers = [
    G.hermiteCurve({ points, tangents: points }),
    G.bSplineCurve({ order: 4, points }),
    G.naturalCurve({ points }),
  ];
  expect(followers.map((follower) => kindAfter(leader, follower))).toEqual([
    'hermite-curve',
    'b-spline-curve',
    'nurbs-curve',
  ]);
  const patch = (x: number, rise: number) =>
    G.fromBicubic(
      G.convertBicubic(
        [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j): G.Vec3 => [x + i, j, rise * i * (1 + j)])),
        'bezier',
        'hermite',
      ),
      'hermite',
    );
  expect(kindAfter(patch(-3, 0), patch(0, 0.2))).toBe('hermite-surface');
});
