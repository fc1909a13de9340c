import { describe, expect, test } from 'vitest';
import { enforceJoin, findJoins, measure } from '../../../core/analysis/index.ts';
import { readEvalMesh, writeEvalMesh } from '../../../core/formats/evalmesh.ts';
import { shapeProblem } from '../../../core/geometry/validation.ts';
import * as G from '../../../core/geometry/index.ts';
import { isCurve } from '../../../core/geometry/kinds.ts';
import { distance } from '../../../core/geometry/vector.ts';
import { meshOf } from '../../../core/mesh/tessellate.ts';
import { createObject, createScene } from '../../../core/scene/create.ts';
import { extrude, loft, revolve, rule, sweep } from '../../../core/scene/edits/build.ts';
import { CURVES, SURFACES } from '../../../core/scene/edits/catalogue.ts';
import { inCubicForm } from '../../../core/scene/edits/cubics.ts';
import { matchSides } from '../../../core/scene/edits/matching.ts';
import { carry, excerpt } from '../../../core/scene/edits/merge.ts';
import { addObjects } from '../../../core/scene/edits/objects.ts';
import { isClosed, setClosed, withoutPoints } from '../../../core/scene/edits/points.ts';
import { bezierPieces, reverseObject, type SplineObject, splitObject } from '../../../core/scene/edits/reshape.ts';
import { SKETCHES } from '../../../core/scene/edits/sketches.ts';
import { flipLoop, moveLoop, moveTrimPoint, withNewHole } from '../../../core/scene/edits/trims.ts';
import type { SceneObject } from '../../../core/scene/types.ts';

const SHAPES: Record<string, G.Shape> = Object.assign({}, ...CURVES, ...SURFACES);
const SPLINE_CURVES = Object.entries(SHAPES).filter(([, shape]) => isCurve(shape)) as [string, G.Curve][];
const SQUARE = G.bilinearSurface({
  corners: [
    [0, 0, 0],
    [1, 0, 0],
    [1, 1, 0],
    [0, 1, 0],
  ],
});

const objectOf = (shape: G.Shape, fields = {}) => createObject(shape, fields) as SplineObject;
const measured = (...shapes: G.Shape[]) => measure(shapes.map((shape) => createObject(shape)));
const line = (...points: G.Vec3[]) => G.polylineCurve({ points });
const endsOf = (curve: G.Curve) => G.curveDomain(curve).map((u) => G.pointOnCurve(curve, u));

test('every shape in the catalogue can be drawn and saved', () => {
  const scene = createScene(Object.values(SHAPES).map((shape) => createObject(shape)));
  for (const object of scene.objects) expect(meshOf(object).positions.length, object.name).toBeGreaterThan(0);
  expect(readEvalMesh(writeEvalMesh(scene, 'all'), 'all').objects).toEqual(scene.objects);
});

test('added objects get ids and names of their own', () => {
  const scene = createScene([objectOf(SQUARE, { name: 'Lid' })]);
  const { objects } = addObjects(scene, [scene.objects[0], scene.objects[0]]);
  expect(objects.map(({ name }) => name)).toEqual(['Lid', 'Lid 2', 'Lid 3']);
  expect(new Set(objects.map(({ id }) => id)).size).toBe(3);
});

test('an object takes its own image to another scene, and no other', () => {
  const images = [1, 2, 3].map((level) => ({ width: 1, height: 1, pixels: new Uint8Array(4).fill(level) }));
  const label = createObject({ kind: 'raster', anchor: [0, 0, 0], offset: [0, 0], image: 1 });
  const copied = excerpt({ ...createScene([label]), images: images.slice(0, 2) }, [label]);
  const { objects, scene } = carry(copied.objects, copied, { ...createScene(), images: [images[2]] });
  expect([objects[0].geometry, scene.images]).toMatchObject([{ image: 1 }, [images[2], images[1]]]);
});

describe('curves', () => {
  test.each(SPLINE_CURVES)('%s closes and opens', (_, curve) => {
    const closed = setClosed(curve, true);
    expect(distance(...(endsOf(closed) as [G.Vec3, G.Vec3]))).toBeLessThan(1e-12);
    expect([isClosed(closed), isClosed(setClosed(closed, false))]).toEqual([true, false]);
  });

  test.each(SPLINE_CURVES.filter(([, { kind }]) => !/^(arc|piecewise)/.test(kind)))(
    '%s can lose a point',
    (_, curve) => {
      const { points } = curve as G.PolylineCurve;
      const rest = withoutPoints(curve, new Set([1]));
      expect([rest, shapeProblem(rest)]).toMatchObject([{ points: points.toSpliced(1, 1) }, undefined]);
    },
  );

  test.each([
    [0, [3, 4, 5, 6]],
    [2, [0, 1, 5, 6]],
    [3, [0, 1, 5, 6]],
    [6, [0, 1, 2, 3]],
  ])('with point %d, a piecewise curve loses its joint', (removed, kept) => {
    const curve = SHAPES['Piecewise Bézier Curve'] as G.PiecewiseBezierCurve;
    expect(withoutPoints(curve, new Set([removed]))).toMatchObject({ points: kept.map((i) => curve.points[i]) });
  });

  test('a drawn arc goes through its three points, the long way if need be', () => {
    const arc = SKETCHES.arc.through([
      [2, 1, 0],
      [0, 1, 0],
      [1, 0, 0],
    ])!;
    expect(measured(arc).length).toBeCloseTo(1.5 * Math.PI, 9);
    expect(distance(endsOf(arc)[1], [1, 0, 0])).toBeLessThan(1e-12);
    expect(
      SKETCHES.arc.through([
        [0, 0, 0],
        [1, 0, 0],
        [2, 0, 0],
      ]),
    ).toBeUndefined();
  });

  test('a smooth cubic is one Hermite curve, and one with corners is several', () => {
    for (const [name, count] of [
      ['B-spline Curve', 1],
      ['Polyline', 5],
    ] as const) {
      const parts = inCubicForm(objectOf(SHAPES[name]), 'hermite').map(({ geometry }) => geometry as G.Curve);
      expect(parts.map(({ kind }) => kind)).toEqual(Array(count).fill('hermite-curve'));
      expect(measured(...parts).length).toBeCloseTo(measured(SHAPES[name]).length, 9);
    }
  });
});

test('colours stay where they were through splitting, reversing and decomposing', () => {
  const color = {
    kind: 'curve-map',
    basis: { order: 2, knots: [0, 0, 1, 1] },
    values: [
      [0, 0, 0, 1],
      [1, 0, 0, 1],
    ],
  };
  const bezier = objectOf(
    G.bezierCurve({
      points: [
        [0, 0, 0],
        [1, 0, 0],
      ],
    }),
    { attributes: { color } },
  );
  const expectRedIsX = (object: SceneObject) => {
    const { positions, colors } = meshOf(object);
    for (let i = 0; i < positions.length / 3; i++) expect(colors![4 * i]).toBeCloseTo(positions[3 * i], 5);
  };
  const knotted = { ...bezier, geometry: G.insertKnot(bezier.geometry, 0.7) };
  [...splitObject(bezier, 0.25, 'u'), reverseObject(bezier, 'u'), ...bezierPieces(knotted)].forEach(expectRedIsX);
});

describe('building', () => {
  test('a profile turns about an axis in its own plane, or about a second curve', () => {
    const flat = G.circle({ centre: [3, 0, 0], normal: [0, 1, 0] });
    expect(
      measured(
        revolve(flat, undefined, [
          [0, 1, 0],
          [0, 0, 1],
        ]),
      ).volume,
    ).toBeCloseTo(6 * Math.PI ** 2, 6);
    expect(measured(revolve(flat, line([1, 0, 0], [1, 0, 5]), [])).volume).toBeCloseTo(4 * Math.PI ** 2, 6);
  });

  test('curves that run opposite ways make no twist', () => {
    const rails = [line([0, 0, 0], [1, 0, 0]), line([1, 2, 0], [0, 2, 0])];
    for (const build of [rule, loft]) expect(measured(build(rails)).area).toBeCloseTo(2, 9);
  });

  test('a circle in the plane of its path is swept into a tube', () => {
    const { area, centroid } = measured(sweep(G.circle({ centre: [0, 4, 0] }), line([0, 0, 0], [5, 0, 0])));
    expect([area, ...centroid!]).toEqual([10 * Math.PI, 2.5, 0, 0].map((value) => expect.closeTo(value, 6)));
  });

  test('an S is extruded out of its plane', () => {
    const { vector } = extrude(SHAPES['Piecewise Bézier Curve'] as G.Curve, [0, 1, 0]) as G.ExtrudedSurface;
    expect(Math.hypot(vector[0], vector[1]) / Math.abs(vector[2])).toBe(0);
  });
});

test.each(['Bézier Patch', 'B-spline Surface', 'Hermite Patch', 'Bilinear Patch', 'Interpolated Surface'])(
  'a %s can be joined C1 to a surface with other knots',
  (name) => {
    const uneven = G.insertKnot(SHAPES['Bézier Patch'] as G.Surface, 0.3, { direction: 'v' });
    const beside = objectOf(SHAPES[name], { id: 'b', transform: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 2.5, 0, 0, 1] });
    const join = {
      a: { object: 'a', at: 'u1' },
      b: { object: 'b', at: 'u0' },
      reversed: false,
      continuity: 'C1',
    } as const;
    const scene = createScene([objectOf(uneven, { id: 'a' }), beside]);
    const matched = matchSides(scene, join);
    expect(measure(matched.objects).area).toBeCloseTo(measure(scene.objects).area, 6);
    expect(findJoins(enforceJoin(matched, join, 'C1').objects)[0].holds).toContain('C1');
  },
);

test('holes keep clear of each other, stay closed and stay inside', () => {
  const [round, square] = [Math.PI * 0.13 ** 2, 0.26 ** 2];
  const holed = withNewHole(withNewHole(SQUARE, 'round'), 'square');
  expect(measured(holed).area).toBeCloseTo(1 - round - square, 6);
  expect(measured(moveLoop(holed, 1, [9, 9])).area).toBeCloseTo(1 - round - square, 6);
  expect(flipLoop(flipLoop(holed, 2), 2)).toEqual(holed);
  const [{ points }] = moveTrimPoint(holed, { loop: 1, curve: 0, index: 0 }, [2, 0.5]).trims![1];
  expect([points[0], points.at(-1)]).toEqual([
    [1, 0.5, 0],
    [1, 0.5, 0],
  ]);
});
