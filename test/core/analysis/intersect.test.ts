import fc from 'fast-check';
import { mat4 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { intersect, section, trimsAgainst } from '../../../core/analysis/intersect.ts';
import { measure } from '../../../core/analysis/measure.ts';
import { closestPointOnSurface } from '../../../core/geometry/analysis/closest.ts';
import { subdivide } from '../../../core/geometry/breaks.ts';
import { circle } from '../../../core/geometry/create.ts';
import { toNurbsSurface } from '../../../core/geometry/operations/convert.ts';
import { curveDomain, pointOnCurve, pointOnSurface } from '../../../core/geometry/parametric.ts';
import { distance } from '../../../core/geometry/vector.ts';
import { createObject } from '../../../core/scene/create.ts';
import { withHole } from '../../../core/scene/edits/trims.ts';

const { PI, sqrt, hypot, abs } = Math;
const placed = (geometry, transform?) => ({ geometry, transform: transform && [...transform] });
const line = (...points) => ({ kind: 'polyline-curve', points });
const revolved = (profile, axis = [0, 0, 1]) => ({ kind: 'revolved-surface', profile, origin: [0, 0, 0], axis });
// prettier-ignore
const sphere = (r = 1) => revolved({ kind: 'arc-curve', centre: [0, 0, 0], axes: [[r, 0, 0], [0, 0, r]], angles: [-90, 90] });
const torus = revolved(circle({ centre: [2, 0, 0], radius: 0.5, normal: [0, -1, 0] }));
const tubeZ = (r) => revolved(line([r, 0, -3], [r, 0, 3]));
const tubeX = (r) => revolved(line([-3, r, 0], [3, r, 0]), [1, 0, 0]);
// prettier-ignore
const level = (z, r = 4) => ({ kind: 'bilinear-surface', corners: [[-r, -r, z], [r, -r, z], [r, r, z], [-r, r, z]] });
const moved = (x, y, z) => mat4.fromTranslation([], [x, y, z]);
const turned = (angle, axis) => mat4.fromRotation([], angle, axis);

const samplesOf = (curve) => subdivide(curveDomain(curve), 211).map((t) => pointOnCurve(curve, t));
const lengthsOf = ({ curves }) => curves.map((curve) => measure([createObject(curve)]).length).sort((a, b) => a - b);
const isClosed = ({ points }) => distance(points[0], points.at(-1)) === 0;
const offTorus = ([x, y, z]) => hypot(hypot(x, y) - 2, z) - 0.5;

function expectCurves(result, lengths, ...distances) {
  expect(result.points).toEqual([]);
  expect(result.curves).toHaveLength(lengths.length);
  // A length of 0 stands for one that has no closed form.
  const misses = lengthsOf(result).map((length, i) => (lengths[i] ? abs(length - lengths[i]) : 0));
  expect(Math.max(...misses)).toBeLessThan(5e-5);
  for (const off of distances) {
    const worst = Math.max(...result.curves.flatMap(samplesOf).map((point) => abs(off(point))));
    expect(worst).toBeLessThanOrEqual(result.tolerance);
  }
}

function expectPoints({ points, curves }, wanted, within = 1e-9) {
  expect(curves).toEqual([]);
  expect(points).toHaveLength(wanted.length);
  for (const point of wanted) expect(Math.min(...points.map((one) => distance(one, point)))).toBeLessThan(within);
}

describe('two surfaces', () => {
  test.each([0, 0.3, 0.499])('a plane at z = %f cuts a torus in two closed circles', (z) => {
    const result = intersect(placed(torus), placed(level(z)));
    const reach = sqrt(0.25 - z * z);
    expectCurves(result, [2 * PI * (2 - reach), 2 * PI * (2 + reach)], offTorus, (point) => point[2] - z);
    expect(result.curves.every(isClosed)).toBe(true);
    expect(result.contact).toBeUndefined();
  });

  test.each([
    ['along its seam', [0, 1, 0]],
    ['along its knots', [1, 0, 0]],
    ['askew', [3, 4, 0]],
  ])('a plane through the axis %s gives two circles of a torus, and one of a sphere', (_, normal) => {
    expectCurves(section(placed(torus), [0, 0, 0], normal), [PI, PI], offTorus);
    const result = section(placed(sphere()), [0, 0, 0], normal);
    expectCurves(result, [2 * PI], (point) => hypot(...point) - 1);
    expect([isClosed(result.curves[0]), result.contact]).toEqual([true, undefined]);
  });

  test('the plane that touches a torus twice cuts it in Villarceau’s two circles', () => {
    const result = intersect(placed(torus), placed(level(0), turned(Math.asin(0.25), [0, 1, 0])));
    expectCurves(result, [4 * PI, 4 * PI], offTorus);
    expect(result.contact).toBe('tangent');
  });

  test('a thin cylinder goes through a thick one in two loops', () => {
    const result = intersect(placed(tubeZ(1)), placed(tubeX(0.6)));
    expectCurves(
      result,
      [0, 0],
      ([x, y]) => hypot(x, y) - 1,
      ([, y, z]) => hypot(y, z) - 0.6,
    );
    expect(result.curves.every(isClosed)).toBe(true);
  });

  test.each([0, 0.4])('equal cylinders cross in two ellipses, with the seam turned by %f', (angle) => {
    const result = intersect(placed(tubeZ(1), turned(angle, [0, 0, 1])), placed(tubeX(1), turned(angle, [1, 0, 0])));
    expectCurves(result, [7.640395578, 7.640395578], ([x, , z]) => abs(x) - abs(z));
    expect(result.contact).toBe('tangent');
  });

  test.each([1e-2, 1e-4])('a loop %f deep is found inside a patch', (depth) => {
    const result = intersect(placed(sphere(), turned(0.9, [1, 2, 0])), placed(level(1 - depth)));
    expectCurves(result, [2 * PI * sqrt(1 - (1 - depth) ** 2)], (point) => hypot(...point) - 1);
  });

  test('any two spheres meet in their circle', () => {
    const share = fc.integer({ min: -100, max: 100 }).map((n) => n / 100);
    fc.assert(
      fc.property(share, share, share, share, (x, y, z, angle) => {
        const apart = hypot(x, y, z);
        fc.pre(apart > 0.25 && apart < 1.75);
        const other = mat4.rotate([], moved(x, y, z), 3 * angle, [1, 2, 3]);
        const along = (apart ** 2 + 1 - 0.64) / (2 * apart);
        expectCurves(
          intersect(placed(sphere()), placed(sphere(0.8), other)),
          [2 * PI * sqrt(1 - along ** 2)],
          (point) => hypot(...point) - 1,
          (point) => distance(point, [x, y, z]) - 0.8,
        );
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  test('every hill of a wavy formula gives a loop', () => {
    const waves = {
      kind: 'explicit-surface',
      z: 'cos(x) * cos(y)',
      x: [-1.5 * PI, 1.5 * PI],
      y: [-1.5 * PI, 1.5 * PI],
    };
    const result = intersect(placed(waves), placed(level(0.5, 6)), { tolerance: 1e-3 });
    expectCurves({ ...result, tolerance: 1e-3 }, [0, 0, 0, 0, 0], ([x, y]) => Math.cos(x) * Math.cos(y) - 0.5);
  });

  test('wherever a bumpy patch passes through another, a branch does, and it ends only on a border', () => {
    const heights = fc.array(fc.integer({ min: -100, max: 100 }), { minLength: 25, maxLength: 25 });
    const graph = (values) => ({
      kind: 'bezier-surface',
      points: [0, 1, 2, 3, 4].map((i) => [0, 1, 2, 3, 4].map((j) => [i / 4, j / 4, values[5 * i + j] / 100])),
    });
    fc.assert(
      fc.property(heights, heights, (first, second) => {
        const [a, b] = [graph(first), graph(second)];
        const gap = ([x, y]) => pointOnSurface(a, x, y)[2] - pointOnSurface(b, x, y)[2];
        const result = intersect(placed(a), placed(b));
        fc.pre(!result.contact);
        const samples = result.curves.flatMap(samplesOf);
        for (const point of samples) expect(abs(gap(point))).toBeLessThan(10 * result.tolerance);
        for (const { points } of result.curves.filter((curve) => !isClosed(curve)))
          for (const [x, y] of [points[0], points.at(-1)]) expect(Math.min(x, y, 1 - x, 1 - y)).toBeLessThan(1e-5);
        for (const x of subdivide([0, 1], 20))
          for (const y of subdivide([0.05, 1], 19).filter((y) => gap([x, y]) * gap([x, y - 0.05]) < 0))
            expect(Math.min(...samples.map((point) => hypot(point[0] - x, point[1] - y)))).toBeLessThan(0.07);
      }),
      { seed: 1, numRuns: 15 },
    );
  });

  test('a branch turns the corners of a creased surface', () => {
    const profile = { ...line([1, 0, -1], [0, 2, -1], [-1, 0, -1]), closed: true };
    const prism = { kind: 'extruded-surface', profile, vector: [0, 0, 2] };
    expectCurves(intersect(placed(prism), placed(level(0.2))), [2 + 2 * sqrt(5)], ([, , z]) => z - 0.2);
  });

  test('the tolerance is kept, far from the origin too', () => {
    const away = moved(1000, 0, 0);
    const result = intersect(placed(torus, away), placed(tubeX(0.3), away), { tolerance: 1e-7 });
    expect(result.tolerance).toBe(1e-7);
    expectCurves(result, [0, 0, 0, 0], ([x, y, z]) => offTorus([x - 1000, y, z]));
    expect(() => intersect(placed(torus), placed(level(0)), { tolerance: 0 })).toThrow(/must be above/);
  });

  test('trims cut a branch short, on either surface', () => {
    const holed = withHole(level(0), circle({ centre: [0.625, 0.5, 0], radius: 0.125 }));
    for (const pair of [
      [holed, sphere()],
      [sphere(), holed],
    ]) {
      const result = intersect(placed(pair[0]), placed(pair[1]));
      expectCurves(result, [(4 * PI) / 3], (point) => hypot(...point) - 1);
    }
    expectPoints(intersect(placed(holed), placed(line([1, 0, -1], [1, 0, 1], [2.0001, 0, 1], [2.0001, 0, -1]))), [
      [2.0001, 0, 0],
    ]);
  });

  test('shapes that stay apart, however nearly, do not meet', () => {
    for (const other of [sphere(1.0001), level(1.0001), tubeZ(1.0001)])
      expect(intersect(placed(sphere(), turned(1, [1, 2, 3])), placed(other))).toMatchObject({
        points: [],
        curves: [],
      });
  });
});

describe('contact', () => {
  test.each([0, 1])('a sphere turned by %f touches a plane in one point', (angle) => {
    const result = intersect(placed(sphere(), turned(angle, [1, 2, 0])), placed(level(1)));
    expectPoints(result, [[0, 0, 1]], 1e-4);
    expect(result.contact).toBe('tangent');
  });

  test('a torus touches a plane along a circle', () => {
    const result = intersect(placed(torus), placed(level(0.5)));
    expectCurves(result, [4 * PI], offTorus, ([, , z]) => z - 0.5);
    expect(result.contact).toBe('tangent');
  });

  test('a ball touches its tube along a circle, askew to its parameters', () => {
    const result = intersect(placed(sphere(), turned(1, [1, 2, 3])), placed(tubeZ(1)));
    expectCurves(result, [2 * PI], ([x, y, z]) => hypot(hypot(x, y) - 1, z));
    expect(result.contact).toBe('tangent');
  });

  test('tubes side by side touch along a line, to its ends', () => {
    const result = intersect(placed(tubeZ(1)), placed(tubeZ(0.5), moved(0.9, 1.2, 1)));
    expectCurves(result, [5], ([x, y]) => hypot(x - 0.6, y - 0.8));
  });

  test('surfaces that share an area are coincident, whatever their parameters', () => {
    for (const [a, b] of [
      [placed(torus), placed(torus)],
      [placed(sphere()), placed(sphere(), turned(1, [1, 2, 3]))],
      [placed(level(0)), placed(level(0), moved(7, 7, 0))],
    ])
      expect(intersect(a, b)).toMatchObject({ points: [], curves: [], contact: 'coincident' });
  });

  test('squares side by side only touch', () => {
    const result = intersect(placed(level(0, 1)), placed(level(0, 1), moved(2, 0, 0)));
    expect([result.contact, result.curves.length]).toEqual(['tangent', 1]);
    expect(lengthsOf(result)[0]).toBeCloseTo(2, 1);
  });

  test('a curve that runs along a surface or a curve is coincident with it', () => {
    const onSphere = intersect(placed(circle({ normal: [1, 2, 3] })), placed(sphere()));
    expectCurves(onSphere, [2 * PI], (point) => hypot(...point) - 1);
    const overlap = intersect(placed(line([0, 0, 0], [2, 0, 0])), placed(line([1, 0, 0], [3, 0, 0])));
    expect(lengthsOf(overlap)[0]).toBeCloseTo(1, 2);
    expect([onSphere.contact, overlap.contact]).toEqual(['coincident', 'coincident']);
  });
});

describe('curves', () => {
  test('a line passes through a sphere twice, at its poles and seam too', () => {
    const through = (a, b) => intersect(placed(line(a, b)), placed(sphere()));
    expectPoints(through([-2, 0.6, 0], [2, 0.6, 0]), [
      [-0.8, 0.6, 0],
      [0.8, 0.6, 0],
    ]);
    expectPoints(through([-2, 0, 0], [2, 0, 0]), [
      [-1, 0, 0],
      [1, 0, 0],
    ]);
    expectPoints(through([0, 0, -2], [0, 0, 2]), [
      [0, 0, -1],
      [0, 0, 1],
    ]);
    expect(through([0, 0, -2], [0, 0, 2]).contact).toBeUndefined();
    const grazing = through([-2, 0.6, 0.8], [3, 0.6, 0.8]);
    expectPoints(grazing, [[0, 0.6, 0.8]], 1e-4);
    expect(grazing.contact).toBe('tangent');
  });

  test('a line passes through a torus four times, given in either order', () => {
    const wanted = [-2.4, -1.6, 1.6, 2.4].map((x) => [x, 0, 0.3]);
    expectPoints(intersect(placed(torus), placed(line([-3, 0, 0.3], [3, 0, 0.3]))), wanted);
  });

  test('two cubics cross nine times', () => {
    const zigzag = [-2, 7, -7, 2].map((y, i) => [(2 * i) / 3 - 1, y, 0]);
    const [a, b] = [zigzag, zigzag.map(([x, y]) => [y, -x, 0])].map((points) => ({ kind: 'bezier-curve', points }));
    expect(intersect(placed(a), placed(b)).points).toHaveLength(9);
  });

  test('circles cross, touch, or pass each other by', () => {
    const against = (transform) => intersect(placed(circle()), placed(circle(), transform));
    expectPoints(against(moved(1.2, 0, 0)), [
      [0.6, 0.8, 0],
      [0.6, -0.8, 0],
    ]);
    expectPoints(against(moved(2, 0, 0)), [[1, 0, 0]], 1e-4);
    expectPoints(against(moved(1.2, 0, 1e-4)), []);
  });

  test('a mesh or an implicit shape is refused by name', () => {
    const blob = { kind: 'implicit-surface', equation: 'x', x: [0, 1], y: [0, 1], z: [0, 1] };
    expect(() => intersect({ name: 'Blob', geometry: blob }, placed(torus))).toThrow(/“Blob” cannot be intersected/);
  });
});

describe('trimming with a surface', () => {
  function areaLeft(surface, cutter, side) {
    const trims = trimsAgainst(placed(surface), cutter, side);
    return measure([createObject({ ...toNurbsSurface(surface), trims })]).area;
  }
  const expectAreas = (surface, cutter, back, front) => {
    expect(areaLeft(surface, cutter, 'back')).toBeCloseTo(back, 3);
    expect(areaLeft(surface, cutter, 'front')).toBeCloseTo(front, 3);
  };

  test('a plane leaves a cap of a sphere, wherever the seam and poles lie', () => {
    for (const angle of [0, 0.3, PI / 2, 2])
      for (const axis of [
        [1, 0, 0],
        [0, 1, 0],
      ])
        for (const z of [0, 0.5])
          expectAreas(sphere(), placed(level(z), turned(angle, axis)), 2 * PI * (1 + z), 2 * PI * (1 - z));
  });

  test('a sphere cuts a hole in a plane, or leaves a disc', () => {
    expectAreas(level(0.6), placed(sphere()), 0.64 * PI, 64 - 0.64 * PI);
    expectAreas(level(0), placed(torus), 4 * PI, 64 - 4 * PI);
  });

  test('earlier holes stay, go, or join the cut', () => {
    const holeAt = (u) => withHole(level(0), circle({ centre: [u, 0.5, 0], radius: 0.125 }));
    const wall = placed(level(0, 5), turned(PI / 2, [0, 1, 0]));
    expectAreas(holeAt(0.25), wall, 32 - PI, 32);
    expectAreas(holeAt(0.5), wall, 32 - PI / 2, 32 - PI / 2);
    const lens = (2 * PI) / 3 - sqrt(3) / 2;
    expectAreas(holeAt(0.625), placed(sphere()), PI - lens, 64 - 2 * PI + lens);
  });

  test('the new edge lies on the cutter', () => {
    const trimmed = { ...toNurbsSurface(tubeZ(1)), trims: trimsAgainst(placed(tubeZ(1)), placed(tubeX(0.6)), 'front') };
    const [, y, z] = closestPointOnSurface(trimmed, [1, 0.1, 0.2]).point;
    expect(hypot(y, z)).toBeCloseTo(0.6, 4);
  });

  test('a cut that stops short, or none, is refused', () => {
    const short = placed(level(0, 1), turned(PI / 2, [0, 1, 0]));
    expect(() => areaLeft(level(0), short, 'back')).toThrow(/all the way across/);
    expect(() => areaLeft(level(0), placed(level(1)), 'back')).toThrow(/do not cross/);
  });
});
