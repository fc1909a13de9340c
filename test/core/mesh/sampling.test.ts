import { describe, expect, test } from 'vitest';
import { IDENTITY } from '../../../core/geometry/matrix.ts';
import { vec3At } from '../../../core/geometry/vector.ts';
import { meshStats } from '../../../core/mesh/kernel.ts';
import { edgesOf, meshOf, samplingOf, tessellate } from '../../../core/mesh/tessellate.ts';
import { assemble } from '../../../core/mesh/topology.ts';
import { createObject } from '../../../core/scene/create.ts';
import { areaOf, areaVector, list, parameterMap, sceneOf, trianglesOf } from './checks.ts';
import { circle, plane, SPHERE, TORUS } from './models.ts';

const segmentsOf = ({ indices, positions }) =>
  list(indices.length / 2, (i) => list(2, (k) => vec3At(positions, 3 * indices[2 * i + k])));
const lengthOf = (segments) => segments.reduce((sum, [a, b]) => sum + Math.hypot(...a.map((x, i) => x - b[i])), 0);

test.each([
  ['points', 2, '01'],
  ['lines', 5, '0123'],
  ['line-strip', 3, '0112'],
  ['line-loop', 3, '011220'],
  ['line-loop', 1, ''],
  ['triangles', 7, '012345'],
  ['triangle-strip', 5, '012213234'],
  ['triangle-fan', 5, '012023034'],
  ['quads', 5, '013123'],
  ['quad-strip', 6, '203013425235'],
  ['polygon', 5, '120230340'],
  ['polygon', 0, ''],
])('%s of %i vertices is %j', (mode, count, expected) => {
  expect(assemble(mode, count).indices.join('')).toBe(expected);
});

test('a list evaluates its parameters, and leaves plain vertices with their own values', () => {
  const sampling = {
    kind: 'list',
    mode: 'triangles',
    vertices: [
      [0.25, 0.5],
      [7, 8, 9],
      [1, 0],
    ],
    normals: [0, 0, 0, 1, 0, 0, 0, 0, 0],
  };
  const mesh = meshOf(createObject(plane(), { sampling, attributes: parameterMap(plane()) }));
  expect([...mesh.positions]).toEqual([0.25, 0.5, 0, 7, 8, 9, 1, 0, 0]);
  expect([...mesh.normals]).toEqual([0, 0, 1, 1, 0, 0, 0, 0, 1]);
  expect([...mesh.texCoords]).toEqual([0.25, 0.5, 0, 0, 1, 0]);
});

describe('the isoparametric wireframe', () => {
  const sampling = { kind: 'isoparametric', spacing: [1 / 4, 1 / 5], step: 1 / 8 };

  test('has a curve at every ΔS and ΔT, each in steps of ΔN', () => {
    const segments = segmentsOf(meshOf(createObject(plane(), { sampling })));
    const family = (axis) => segments.filter(([a, b]) => a[axis] === b[axis]).map(([a]) => +a[axis].toFixed(6));
    expect(new Set(family(0))).toEqual(new Set([0, 0.25, 0.5, 0.75, 1]));
    expect(new Set(family(1))).toEqual(new Set([0, 0.2, 0.4, 0.6, 0.8, 1]));
    expect(segments).toHaveLength((5 + 6) * 8);
  });

  test('ends on the border when a step does not divide the domain', () => {
    const mesh = meshOf(createObject(plane(), { sampling: { ...sampling, spacing: [0.4, 1], step: 0.3 } }));
    expect(lengthOf(segmentsOf(mesh))).toBeCloseTo(4 + 2, 5);
  });

  test('stops at a trim, and draws it', () => {
    const mesh = meshOf(createObject(plane([[circle(0.5, 0.5, 0.2, -1)]]), { sampling }));
    const removed = 0.4 + 2 * 2 * Math.sqrt(0.2 ** 2 - 0.1 ** 2);
    expect(lengthOf(segmentsOf(mesh))).toBeCloseTo(11 - removed + 0.4 * Math.PI, 2);
  });
});

test("a trimmed grid's wireframe has no diagonals", () => {
  const mesh = meshOf(
    createObject(plane([[circle(0.5, 0.5, 0.2, -1)]]), { sampling: { kind: 'grid', steps: [2, 2] } }),
  );
  expect(lengthOf(segmentsOf({ ...mesh, indices: edgesOf(mesh) }))).toBeCloseTo(6 - 0.8 + 0.4 * Math.PI, 2);
});

test("a tolerance keeps a grid's range and winding", () => {
  const sampling = {
    kind: 'grid',
    steps: [3, 3],
    range: [
      [0.25, 1.5],
      [0, 0.5],
    ],
    clockwise: true,
  };
  const mesh = meshOf(createObject(plane(), { sampling }), { tolerance: 0.01 });
  expect(trianglesOf(mesh).reduce((sum, triangle) => sum + areaVector(triangle)[2], 0)).toBeCloseTo(-0.625, 6);
});

describe('work follows change', () => {
  const evaluationsIn = (work) => -meshStats.evaluations + (work(), meshStats.evaluations);

  test.each([{}, { tolerance: 0.01 }])(
    'meshing again, or after a rigid move, evaluates nothing, with %j',
    (options) => {
      const scene = sceneOf({ ...TORUS }, circle(0, 0, 1));
      expect(evaluationsIn(() => tessellate(scene, options))).toBeGreaterThan(0);
      const transform = [0.6, 0.8, 0, 0, -0.8, 0.6, ...IDENTITY.slice(6)];
      const moved = { ...scene, objects: scene.objects.map((object) => ({ ...object, transform })) };
      expect(evaluationsIn(() => tessellate(scene, options))).toBe(0);
      expect(evaluationsIn(() => tessellate(moved, options))).toBe(0);
    },
  );

  test('only the meshes of the latest few tolerances are kept', () => {
    const object = createObject(SPHERE);
    const within = (i) => meshOf(object, { tolerance: 1 / (i + 1) }).positions;
    const first = list(6, within);
    expect(within(5)).toBe(first[5]);
    expect(within(0)).not.toBe(first[0]);
  });

  test('a mesh outlives later ones, even a huge one', () => {
    const mesh = meshOf(createObject(plane()));
    meshOf(createObject(plane(), { sampling: { kind: 'grid', steps: [1200], draw: 'outline' } }));
    expect(areaOf([mesh, meshOf(createObject(plane()))])).toBeCloseTo(2, 5);
  });
});

test('a trimmed surface of many spans gets fewer steps in each by default', () => {
  const knots = [
    [0, ...list(13, (i) => i / 12), 1],
    [0, 0, 1, 1],
  ];
  const strip = { kind: 'nurbs-surface', orders: [2, 2], knots, points: list(13, (i) => list(2, (j) => [i, j, 0])) };
  expect(samplingOf(createObject(strip)).steps).toEqual([16, 16]);
  expect(samplingOf(createObject({ ...strip, trims: [[circle(0.5, 0.5, 0.3)]] })).steps).toEqual([4, 16]);
});

test('a new curve is meshed by the knots that it has now, in an array that an earlier curve used', () => {
  const knots = [0, 0, 0, 1, 4, 4, 4];
  const sampling = { kind: 'grid', steps: [1] };
  const jointOfNewCurve = () => {
    const geometry = { kind: 'nurbs-curve', order: 3, knots, points: list(4, (i) => [i, 0, 0]) };
    return meshOf(createObject(geometry, { sampling })).positions[3];
  };
  expect(jointOfNewCurve()).toBeCloseTo(1.25, 6);
  knots[3] = 3;
  expect(jointOfNewCurve()).toBeCloseTo(1.75, 6);
});
