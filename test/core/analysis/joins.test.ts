import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { enforceJoin, findJoins } from '../../../core/analysis/index.ts';
import { createScene } from '../../../core/scene/create.ts';
import { circle, expectNear, objectsOf, sphere } from './shapes.ts';

const bezier = (...points) => ({ kind: 'bezier-curve', points: points.map(([x, y]) => [x, y, 0]) });
const extruded = ({ points }) => ({
  kind: 'bezier-surface',
  points: points.map(([x, y]) => [0, 3].map((z) => [x, y, z])),
});
const lead = bezier([-3, 0], [-2, 1], [-1, 0], [0, 0]);

describe.each([
  ['gap', bezier([0, 0.01], [1, 0], [2, 1], [3, 0])],
  ['C0', bezier([0, 0], [1, 1], [2, 1], [3, 0])],
  ['G1', bezier([0, 0], [2, 0], [2, 1], [3, 0])],
  ['C1', bezier([0, 0], [1, 0], [2, 3], [3, 0])],
  ['G2', bezier([0, 0], [2, 0], [3, 4], [5, 0])],
  ['C2', bezier([0, 0], [1, 0], [2, 1], [3, 0])],
])('%s', (continuity, next) => {
  const backwards = { ...next, points: [...next.points].reverse() };
  test('is told between curves and between patches, whichever way they run', () => {
    for (const pair of [
      [lead, next],
      [lead, backwards],
    ]) {
      for (const shapes of [pair, pair.map(extruded)]) {
        expect(findJoins(objectsOf(...shapes)).map((join) => join.continuity)).toEqual([continuity]);
      }
    }
  });
});

test('a defect has its size', () => {
  const [{ defects }] = findJoins(objectsOf(lead, bezier([0, 0.01], [1, 1.01], [2, 1], [3, 0])));
  expectNear([defects.C0, defects.G1, defects.C1], [0.01, Math.PI / 4, 3]);
});

test('a closed shape joins itself, and its poles join nothing', () => {
  expect(
    findJoins(objectsOf(circle(0, 0, 1), sphere(1))).map(({ a, b, continuity }) => [a.at, b.at, continuity]),
  ).toEqual([
    ['start', 'end', 'G2'],
    ['u0', 'u1', 'G2'],
  ]);
});

test('enforcing reaches the class, and moves only the rows that it needs', () => {
  const bumps = fc.array(
    fc.integer({ min: -30, max: 30 }).map((n) => n / 100),
    { minLength: 32, maxLength: 32 },
  );
  const classes = fc.constantFrom('C0', 'G1', 'C1', 'G2', 'C2');
  const property = fc.property(bumps, classes, fc.boolean(), fc.boolean(), (heights, continuity, reversed, curves) => {
    const nets = [0, 1].map((k) =>
      [0, 1, 2, 3].map((i) =>
        [0, 1, 2, 3].map((j) => [3.1 * k + i, k && reversed ? 3 - j : j, heights[16 * k + 4 * i + j]]),
      ),
    );
    const shapes = nets.map((points) =>
      curves
        ? { kind: 'bezier-curve', points: points.map((row) => row[0]), weights: [1, 2, 0.5, 1] }
        : { kind: 'bezier-surface', points },
    );
    const [a, b] = (curves ? ['end', 'start'] : ['u1', 'u0']).map((at, i) => ({ object: `shape-${i}`, at }));
    const after = enforceJoin(createScene(objectsOf(...shapes)), { a, b, reversed }, continuity);
    expect(findJoins(after.objects)[0].holds).toContain(continuity);
    expect(after.objects[0].geometry).toBe(shapes[0]);
    const kept = Number(continuity[1]) + 1;
    expect(after.objects[1].geometry.points.slice(kept)).toEqual(shapes[1].points.slice(kept));
  });
  fc.assert(property, { seed: 5, numRuns: 120 });
});

test('a line cannot be made to bend', () => {
  const scene = createScene(objectsOf(lead, bezier([0, 0], [1, 1])));
  expect(() => enforceJoin(scene, findJoins(scene.objects)[0], 'C2')).toThrow(/order of 3 or more/);
});
