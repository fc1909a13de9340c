import { expect, test } from 'vitest';
import { subdivide } from '../../../core/geometry/breaks.ts';
import { split } from '../../../core/geometry/operations/reshape.ts';
import { IDENTITY } from '../../../core/geometry/matrix.ts';
import { curveDomain, pointOnCurve, pointOnSurface, surfaceDomain } from '../../../core/geometry/parametric.ts';
import { distanceToSegment } from '../../../core/geometry/segment.ts';
import { distance, dot, normalize, vec3At } from '../../../core/geometry/vector.ts';
import { Stitcher } from '../../../core/mesh/stitch/stitcher.ts';
import { flipFoldedTriangles } from '../../../core/mesh/stitch/edge-flips.ts';
import { meshesOf, meshesUntil, meshOf, tessellate } from '../../../core/mesh/tessellate.ts';
import { cameraMatrices, toScreen } from '../../../core/scene/camera.ts';
import { createObject, createScene } from '../../../core/scene/create.ts';
import { areaOf, areaVector, deviationOf, edgeUses, list, parameterMap, sceneOf, trianglesOf } from './checks.ts';
import { can, circle, forRandom, plane, polyline, randomBox, randomSurface, SPHERE, TORUS } from './models.ts';

const SLOW = 120_000;

test(
  'no surface strays further than the tolerance, and most come near it',
  () => {
    const shares = [];
    forRandom(40, (random) => {
      let surface = randomSurface(random);
      const attributes = parameterMap(surface);
      const [[u, , , lastU], [v, , , lastV]] = attributes.texCoord.bases.map(({ knots }) => knots);
      const trims = [[circle((u + lastU) / 2, (v + lastV) / 2, (random() * (lastU - u)) / 2, -1, random())]];
      if (random() < 0.4) surface = { ...surface, trims };
      const transform = IDENTITY.map((value, i) => (i % 4 < 3 ? value + random() - 0.5 : value));
      const tolerance = 10 ** (-0.3 - 1.5 * random());
      shares.push(deviationOf(meshOf(createObject(surface, { attributes, transform }), { tolerance })) / tolerance);
      expect(shares.at(-1)).toBeLessThanOrEqual(1);
    });
    expect(shares.sort((a, b) => a - b)[20]).toBeGreaterThan(0.4);
  },
  SLOW,
);

const expectClosed = (shapes, tolerance) =>
  expect(edgeUses(tessellate(sceneOf(...shapes), { tolerance }))).toEqual({ 2: expect.any(Number) });

test(
  'patches close up however each is parametrised',
  () => {
    forRandom(60, (random) => expectClosed(randomBox(random), 10 ** (-2.5 * random())));
  },
  SLOW,
);

test(
  'trimmed ends close a tube',
  () => {
    forRandom(40, (random) => expectClosed(can(0.05 + 0.45 * random(), random()), 10 ** (-4 * random())));
  },
  SLOW,
);

test.each([100, 1, 0.1, 0.003])('seams and poles close at a tolerance of %f', (tolerance) => {
  expectClosed([SPHERE], tolerance);
  expectClosed([TORUS], tolerance);
});

test(
  'an edge closes against two shorter ones',
  () => {
    forRandom(20, (random) => {
      const [first, ...others] = randomBox(random);
      expectClosed([...split(first, 0.1 + 0.8 * random()), ...others], 10 ** (-2.5 * random()));
    });
  },
  SLOW,
);

test('two patches that share their whole border share nothing else', () => {
  const pillow = (height) => ({
    kind: 'bezier-surface',
    points: list(3, (i) => list(3, (j) => [i, j, i === 1 && j === 1 ? height : 0])),
  });
  for (const tolerance of [10, 0.3, 0.01]) expectClosed([pillow(1), pillow(-1)], tolerance);
});

test(
  'stitching keeps the tolerance, and folds no triangle over',
  () => {
    forRandom(20, (random) => {
      const shapes = can(0.05 + 0.45 * random(), random());
      const tolerance = 10 ** (-1 - 3 * random());
      const meshes = meshesOf(
        shapes.map((shape) => createObject(shape, { attributes: parameterMap(shape) })),
        { tolerance },
      );
      for (const mesh of meshes) expect(deviationOf(mesh)).toBeLessThanOrEqual(tolerance);
      expect(trianglesOf(meshes[1]).filter((triangle) => areaVector(triangle)[2] <= 0)).toEqual([]);
    });
  },
  SLOW,
);

test('patches under different transforms meet in world space', () => {
  const [tube, end] = can(0.3, 1);
  const lifted = createObject(end, { transform: [...IDENTITY.slice(0, 14), 1, 1] });
  const meshes = meshesOf([createObject(tube), createObject(end), lifted], { tolerance: 0.002 });
  expect(edgeUses(meshes, (corner) => corner.map((x) => Math.round(x * 1e4)).join())).toEqual({
    2: expect.any(Number),
  });
});

test('after an edit, stitching the neighbourhood gives what stitching everything does', () => {
  const tile = (x, y, height) =>
    createObject({
      kind: 'bezier-surface',
      points: list(3, (i) => list(3, (j) => [x + i / 2, y + j / 2, i === 1 && j === 1 ? height : 0])),
    });
  const [stitcher, options] = [new Stitcher(), { tolerance: 0.01 }];
  const tiles = list(64, (i) => tile(i >> 3, i & 7, i / 64));
  const before = meshesUntil(() => false, tiles, options, stitcher).meshes;
  tiles[27] = tile(3, 3, 2);
  const after = meshesUntil(() => false, tiles, options, stitcher).meshes;
  expect(after.flatMap((mesh, i) => (mesh.positions === before[i].positions ? [] : [i]))).toEqual([19, 26, 27, 28, 35]);
  expect(after).toEqual(meshesOf(structuredClone(tiles), options));
});

test('meshing that keeps running out of time still finishes', () => {
  const [stitcher, objects] = [new Stitcher(), can(0.3, 1).map((shape) => createObject(shape))];
  const waiting = list(6, () => meshesUntil(() => true, objects, { tolerance: 0.01 }, stitcher).waiting);
  expect(waiting).toEqual([2.5, 2, 1, 0.5, 0, 0]);
});

test('a large job of stitching pauses, may be abandoned, and ends in the same meshes', () => {
  const tiles = list(70, (i) =>
    createObject({
      kind: 'bezier-surface',
      points: list(3, (u) => list(3, (v) => [(i >> 3) + u / 2, (i & 7) + v / 2, u === 1 && v === 1 ? i / 70 : 0])),
    }),
  );
  const [stitcher, options] = [new Stitcher(), { tolerance: 0.02 }];
  const wanted = meshesOf(tiles, options);
  const step = (objects) => meshesUntil(() => true, objects, options, stitcher);
  expect(list(100, () => step(tiles.slice(1)).meshes.length)).not.toContain(69);
  let steps = 1;
  while (step(tiles).waiting > 0) steps++;
  expect(steps).toBeGreaterThan(2 * tiles.length);
  expect(step(tiles).meshes).toEqual(wanted);
});

test('triangles go where the surface bends', () => {
  const knots = [0, 0, 0, ...list(9, (i) => i), 8, 8, 8];
  const points = list(11, (i) => list(11, (j) => [i, j, i === 3 && j === 3 ? 4 : 0]));
  const bump = { kind: 'nurbs-surface', orders: [4, 4], knots: [knots, knots], points };
  const triangles = trianglesOf(meshOf(createObject(bump), { tolerance: 0.003 }));
  const within = (from, to) => triangles.filter(([[x, y]]) => Math.min(x, y) >= from && Math.max(x, y) <= to).length;
  expect(within(2, 4)).toBeGreaterThan(20 * within(6, 8));
  expect(meshOf(createObject(plane()), { tolerance: 1e-5 }).indices).toHaveLength(6);
});

test('a crease is sampled, and each side has its own normal', () => {
  const roof = {
    ...plane(),
    knots: [
      [0, 0, 0.3, 1, 1],
      [0, 0, 1, 1],
    ],
    points: list(3, (i) => list(2, (j) => [i, j, i % 2])),
  };
  const mesh = meshOf(createObject(roof), { tolerance: 10 });
  expect(edgeUses([mesh])).toEqual({ 1: 6, 2: 3 });
  mesh.indices.forEach((vertex, slot) => {
    const facing = normalize(areaVector(trianglesOf(mesh)[Math.floor(slot / 3)]));
    expect(dot(facing, vec3At(mesh.normals, 3 * vertex))).toBeCloseTo(1, 6);
  });
});

test("a sphere's normals point outward, even at its poles", () => {
  const { positions, normals } = meshOf(createObject(SPHERE), { tolerance: 0.01 });
  for (let at = 0; at < positions.length; at += 3)
    expect(distance(vec3At(positions, at), vec3At(normals, at))).toBeLessThan(1e-5);
});

test('curves meet the tolerance, and keep their corners', () => {
  for (const tolerance of [0.1, 1e-3, 1e-5]) {
    const segments = meshOf(createObject(circle(0, 0, 1)), { tolerance }).indices.length / 2;
    const fewest = Math.PI / Math.acos(1 - tolerance);
    expect(segments).toBeGreaterThanOrEqual(fewest);
    expect(segments).toBeLessThan(1.25 * fewest + 4);
  }
  expect([...meshOf(createObject(polyline([0, 0], [1, 2], [3, 0])), { tolerance: 9 }).positions]).toEqual([
    0, 0, 0, 1, 2, 0, 3, 0, 0,
  ]);
});

test('a tolerance in pixels holds on the screen, and follows the camera', () => {
  const size = [800, 600];
  const object = createObject(SPHERE, { sampling: { kind: 'tolerance', tolerance: 0.5, unit: 'pixels' } });
  const counts = [160, 40, 10].map((away) => {
    const camera = { kind: 'orbit', eye: [0, 0, away], target: [0, 0, 0], up: [0, 1, 0], fieldOfView: 35 };
    const [mesh] = tessellate({ ...createScene([object]), views: [{ camera }] }, { size });
    const seen = (point) => toScreen(cameraMatrices(camera, 4 / 3), point, size).with(2, 0);
    const middles = trianglesOf(mesh).map(([a, b, c]) => a.map((x, i) => (x + b[i] + c[i]) / 3));
    expect(Math.max(...middles.map((middle) => distance(seen(middle), seen(normalize(middle)))))).toBeLessThan(0.5);
    return mesh.indices.length;
  });
  expect(counts[1]).toBeGreaterThan(2 * counts[0]);
  expect(counts[2]).toBeGreaterThan(1.5 * counts[1]);
});

test.each([
  [SPHERE, 0, /"NURBS surface": The tolerance must be a number above 0/],
  [SPHERE, NaN, /above 0/],
  [SPHERE, 1e-9, /past the limit of 0.0000010, the finest that float32/],
  [SPHERE, 1.1e-6, /limit of \d+ cells/],
  [
    {
      ...plane(),
      weights: [
        [1, 1],
        [-2, -2],
      ],
    },
    0.1,
    /runs to infinity|limit of \d+ cells/,
  ],
  [{ ...circle(0, 0, 1), weights: list(9, (i) => (i === 1 ? -3 : 1)) }, 0.1, /runs to infinity/],
])(
  'what cannot be meshed is refused by name (%#)',
  (shape, tolerance, message) => {
    expect(() => meshOf(createObject(shape), { tolerance })).toThrow(message);
  },
  SLOW,
);

test('a slit too wide to weld is bridged, and one wider than the tolerance is left', () => {
  const withSlit = (width) => {
    const [first, ...others] = list(6, (face) => ({
      kind: 'bezier-surface',
      points: list(3, (i) => list(3, (j) => [i, j].toSpliced(face >> 1, 0, 2 * (face & 1)))),
    }));
    first.points[0][1][0] -= 2 * width;
    return [first, ...others];
  };
  expectClosed(withSlit(0.0015), 0.002);
  expect(edgeUses(tessellate(sceneOf(...withSlit(0.02)), { tolerance: 0.002 }))[1]).toBeGreaterThan(0);
});

test("a corner that overshoots its neighbour's along an edge still closes", () => {
  const face = (place) => ({ kind: 'bezier-surface', points: list(2, (i) => list(2, (j) => place(i, j))) });
  const sides = list(5, (side) => face((i, j) => [2 * i, 2 * j].toSpliced(side >> 1, 0, 2 * (side & 1))));
  const lids = list(2, (half) => face((i, j) => [half + i, 2 * j, 2]));
  lids[1].points[0][0][0] -= 0.001;
  expectClosed([...sides, ...lids], 0.002);
});

test('a slit is bridged though its sides sag', () => {
  const tube = (bulge) => ({
    kind: 'bezier-surface',
    points: [
      [0, 0],
      [1, bulge],
      [2, 0],
    ].map(([x, y]) => [
      [x, y, 0],
      [x, y, 1],
    ]),
  });
  const [upper, other] = [tube(1), tube(1.0036)];
  const lower = { ...other, points: other.points.map((row) => row.map(([x, y, z]) => [x, y, -z])) };
  const meshes = tessellate(sceneOf(upper, ...split(lower, 0.37)), { tolerance: 0.002 });
  const onSlit = (corner) => corner[2] === 0;
  expect(meshes.flatMap(trianglesOf).filter((triangle) => triangle.every(onSlit)).length).toBeGreaterThan(10);
});

test('a triangle that a guest folds over is flipped', () => {
  // The guest, point 4, is on the edge from 0 to 1, and bulges past the one from 2 to 0.
  const plane = {
    parameters: Float64Array.of(0, 0, 4, 0, 4, 1, 0, 3, 1, 0.5),
    corners: Int32Array.of(0, 4, 2, 4, 1, 2, 0, 2, 3),
  };
  flipFoldedTriangles(plane);
  expect([...plane.corners]).toEqual([3, 4, 2, 4, 1, 2, 0, 4, 3]);
});

test('no trim curve strays further than the tolerance from its edges', () => {
  const shares = [];
  forRandom(12, (random) => {
    const surface = randomSurface(random);
    const [[u, lastU], [v, lastV]] = surfaceDomain(surface);
    const trim = circle((u + lastU) / 2, (v + lastV) / 2, 0.45 * Math.min(lastU - u, lastV - v), 1, random());
    const sampling = { kind: 'tolerance', tolerance: 10 ** (-1 - random()), draw: 'outline' };
    const { positions, indices } = meshOf(createObject({ ...surface, trims: [[trim]] }, { sampling }));
    const end = (slot) => vec3At(positions, 3 * indices[slot]);
    const misses = subdivide(curveDomain(trim), 150).map((t) => {
      const point = pointOnSurface(surface, ...pointOnCurve(trim, t).slice(0, 2));
      return Math.min(...list(indices.length / 2, (i) => distanceToSegment(point, end(2 * i), end(2 * i + 1))));
    });
    shares.push(Math.max(...misses) / sampling.tolerance);
  });
  expect(Math.max(...shares)).toBeLessThanOrEqual(1);
  expect(Math.max(...shares)).toBeGreaterThan(0.3);
});

test('a shape that jumps at a knot is left in two pieces', () => {
  const knots = [0, 0, 1, 1, 2, 2];
  const curve = { kind: 'nurbs-curve', order: 2, knots, points: [0, 1, 5, 6].map((x) => [x, 0, 0]) };
  const surface = {
    ...plane(),
    knots: [knots, [0, 0, 1, 1]],
    points: curve.points.map(([x]) => [
      [x, 0, 0],
      [x, 1, 0],
    ]),
  };
  const [line, sheet] = tessellate(sceneOf(curve, surface), { tolerance: 0.1 });
  expect(Array.from(line.indices, (vertex) => line.positions[3 * vertex])).toEqual([0, 1, 5, 6]);
  expect(areaOf([sheet])).toBeCloseTo(2, 6);
});
