import { describe, expect, test } from 'vitest';
import { nextHalfEdge } from '../../../core/mesh/domain/triangulation.ts';
import { meshOf } from '../../../core/mesh/tessellate.ts';
import { createObject } from '../../../core/scene/create.ts';
import { areaOf, areaVector, list, trianglesOf } from './checks.ts';
import { between, circle, forRandom, plane, polygon, polyline, SQUARE } from './models.ts';

const grid = (u, v = u) => ({ kind: 'grid', steps: [u, v] });
const trimmed = (trims, sampling) => meshOf(createObject(plane(trims), { sampling }));
const box = (a, b, c, d) => polygon([a, b], [c, b], [c, d], [a, d]);
const hole = (a, b, c, d) => polygon([a, b], [a, d], [c, d], [c, b]);
const disc = (radius) => Math.PI * radius ** 2;
const halfDisc = {
  kind: 'nurbs-curve',
  order: 3,
  knots: [0, 0, 0, 1, 1, 1],
  points: [
    [0.9, 0.5, 0],
    [0, 0.4, 0],
    [0.1, 0.5, 0],
  ],
  weights: [1, 0, 1],
  atInfinity: [1],
};

describe.each([
  ['one cell', grid(1)],
  ['a grid that the trims follow', grid(4)],
  ['an uneven grid', grid(7, 23)],
  [
    'a backward grid',
    {
      ...grid(5),
      range: [
        [1, 0],
        [0, 1],
      ],
      clockwise: true,
    },
  ],
  ['a tolerance', { kind: 'tolerance', tolerance: 1e-3 }],
])('with %s', (_, sampling) => {
  test.each([
    ['the whole domain', [[SQUARE]], 1, 0],
    ['a square hole', [[SQUARE], [hole(0.25, 0.25, 0.75, 0.75)]], 0.75, 0],
    ['a hole with no outer loop', [[hole(0.25, 0.25, 0.75, 0.75)]], 0.75, 0],
    ['a hole on the border', [[SQUARE], [hole(0, 0.3, 0.5, 0.7)]], 0.8, 0],
    ['holes that touch at a corner', [[SQUARE], [hole(0.1, 0.1, 0.3, 0.3)], [hole(0.3, 0.3, 0.6, 0.6)]], 0.87, 0],
    ['holes that share a side', [[SQUARE], [hole(0.1, 0.1, 0.3, 0.6)], [hole(0.3, 0.2, 0.6, 0.4)]], 0.84, 0],
    ['holes that overlap', [[SQUARE], [hole(0.1, 0.1, 0.6, 0.6)], [hole(0.4, 0.4, 0.9, 0.9)]], 0.54, 0],
    ['a loop past the domain', [[box(-1, 0.4, 0.6, 7)]], 0.36, 0],
    ['a loop outside the domain', [[box(2, 2, 3, 3)]], 0, 0],
    ['a diagonal', [[polygon([0, 0], [1, 0], [1, 1])]], 0.5, 0],
    ['pieces with gaps', [[polyline([0.1, 0.1], [0.9, 0.1]), polyline([0.9, 0.6], [0.1, 0.6])]], 0.4, 0],
    ['a disc that touches the border', [[circle(0.5, 0.5, 0.5)]], disc(0.5), 1e-3],
    ['an island', [[SQUARE], [circle(0.5, 0.5, 0.4, -1)], [circle(0.5, 0.5, 0.2)]], 1 - disc(0.4) + disc(0.2), 1e-3],
    ['a control point at infinity', [[halfDisc]], disc(0.4) / 2, 1e-3],
  ])('%s keeps its area', (_name, trims, area, slack) => {
    const mesh = trimmed(trims, sampling);
    expect(Math.abs(areaOf([mesh]) - area)).toBeLessThan(slack + 1e-6);
    expect(trianglesOf(mesh).filter((triangle) => areaVector(triangle)[2] < -1e-8)).toEqual([]);
  });

  test('the outline lies on the trim curve', () => {
    const { positions, indices } = trimmed([[circle(0.47, 0.52, 0.4, 1, 1)]], { ...sampling, draw: 'outline' });
    expect(indices.length).toBeGreaterThan(64);
    for (const at of indices)
      expect(Math.hypot(positions[3 * at] - 0.47, positions[3 * at + 1] - 0.52)).toBeCloseTo(0.4, 6);
  });
});

test('random polygons with round holes keep their area', () => {
  forRandom(150, (random) => {
    const count = between(random, 8, 40);
    const corners = list(count, (i) => {
      const [angle, radius] = [(2 * Math.PI * i) / count, 0.3 + 0.2 * random()];
      return [0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle)];
    });
    const outer = corners.reduce(
      (sum, [x, y], i) => sum + (corners.at(i - 1)[0] * y - corners.at(i - 1)[1] * x) / 2,
      0,
    );
    const radius = 0.01 + 0.2 * random();
    const trims = [[polygon(...corners)], [circle(0.5, 0.5, radius, -1, random())]];
    const tolerance = 10 ** (-2 - 3 * random());
    const miss = (sampling) => Math.abs(areaOf([trimmed(trims, sampling)]) - outer + disc(radius));
    expect(miss({ kind: 'tolerance', tolerance })).toBeLessThan(2 * Math.PI * radius * tolerance + 1e-6);
    expect(miss(grid(between(random, 1, 20), between(random, 1, 20)))).toBeLessThan(1e-3);
  });
}, 60_000);

test('a scribble and its reverse divide the domain between them', () => {
  forRandom(300, (random) => {
    const steps = random() < 0.5 ? 10 : 1e6;
    const corners = list(between(random, 3, 14), () => list(2, () => between(random, -1, steps + 1) / steps));
    const sampling = grid(between(random, 1, 12), between(random, 1, 12));
    const inside = trimmed([[box(5, 5, 9, 9)], [polygon(...corners)]], sampling);
    const outside = trimmed([[box(-2, -2, 3, 3)], [polygon(...corners.reverse())]], sampling);
    expect(areaOf([inside, outside])).toBeCloseTo(1, 5);
  });
}, 60_000);

test('curves that graze, cross and nearly coincide give triangles that do not overlap', () => {
  forRandom(600, (random) => {
    const place = () => between(random, 0, 4) / 4 + (random() < 0.2 ? (random() - 0.5) * 10 ** (-6 - 8 * random()) : 0);
    const loop = () =>
      random() < 0.5
        ? circle(place(), place(), place() / 2, random() < 0.5 ? 1 : -1)
        : {
            kind: 'nurbs-curve',
            order: 4,
            knots: [0, 0, 0, 0, 1, 2, 2, 2, 2],
            points: list(5, () => [place(), place(), 0]),
          };
    const mesh = trimmed(
      list(between(random, 1, 3), () => [loop()]),
      grid(between(random, 1, 8), between(random, 1, 4)),
    );
    expect(areaOf([mesh])).toBeLessThan(1 + 1e-5);
    const edges = Array.from(mesh.indices, (from, slot) => `${from} ${mesh.indices[nextHalfEdge(slot)]}`);
    expect(new Set(edges).size).toBe(edges.length);
  });
}, 60_000);

test('a cell crowded with holes keeps its area', () => {
  const holes = list(100, (i) => [circle(0.05 + (i % 10) / 10, 0.05 + Math.floor(i / 10) / 10, 0.04, -1)]);
  expect(areaOf([trimmed(holes, { kind: 'tolerance', tolerance: 1e-4 })])).toBeCloseTo(1 - 100 * disc(0.04), 2);
}, 60_000);

test('a tangle is refused by name', () => {
  const tangle = polygon(...list(200, (i) => [0.5 + Math.cos(3 * i) / 2, 0.5 + Math.sin(3 * i) / 2]));
  expect(() => trimmed([[tangle]], grid(1))).toThrow(/cross each other past the limit of 1024/);
});
