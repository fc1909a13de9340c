import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gridLayout } from '../../../core/mesh/domain/cell-planning.ts';
import { triangulateDomain } from '../../../core/mesh/domain/domain-mesh.ts';
import { meshStats } from '../../../core/mesh/kernel.ts';
import { meshOf } from '../../../core/mesh/tessellate.ts';
import { indicesOf } from '../../../core/mesh/trimmed-grid/indices.ts';
import { trimGrid } from '../../../core/mesh/trimmed-grid/trimmed-grid.ts';
import { createObject } from '../../../core/scene/create.ts';
import { list } from './checks.ts';
import { circle, plane, polygon, SQUARE } from './models.ts';

/** The area, the least triangle, and the length of the edges that have one triangle, which a crack would add to. */
function measures(pointAt, indices) {
  const open = new Map();
  let [area, least] = [0, Infinity];
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = list(3, (k) => pointAt(indices[at + k]));
    const own = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    [area, least] = [area + own, Math.min(least, own)];
    for (const [from, to] of [
      [a, b],
      [b, c],
      [c, a],
    ])
      if (!open.delete(`${to} ${from}`)) open.set(`${from} ${to}`, Math.hypot(to[0] - from[0], to[1] - from[1]));
  }
  return { area, least, boundary: [...open.values()].reduce((sum, length) => sum + length, 0) };
}

/** False if the loops were left to the general triangulation. */
function expectAgreement(steps, trims, digits) {
  const lines = steps.map((count) => list(count + 1, (k) => k / count));
  const grid = trimGrid(lines, trims);
  if (!grid) return false;
  const nodes = list(grid.nodeRuns.length / 2, (run) =>
    list(grid.nodeRuns[2 * run + 1] - grid.nodeRuns[2 * run], (k) => grid.nodeRuns[2 * run] + k),
  ).flat();
  const pointAt = (vertex) =>
    vertex < nodes.length
      ? [lines[0][Math.floor(nodes[vertex] / lines[1].length)], lines[1][nodes[vertex] % lines[1].length]]
      : grid.trimParameters.slice(2 * (vertex - nodes.length), 2 * (vertex - nodes.length + 1));
  const ours = measures(pointAt, indicesOf(grid));
  const { parameters, corners } = triangulateDomain(undefined, gridLayout(trims, lines));
  const general = measures((point) => [...parameters.subarray(2 * point, 2 * point + 2)], corners);
  expect(ours.least).toBeGreaterThan(0);
  expect(ours.area).toBeCloseTo(general.area, digits);
  expect(ours.boundary).toBeCloseTo(general.boundary, digits - 1);
  expect(new Set(indicesOf(grid)).size).toBe(grid.vertexCount);
  return true;
}

const steps = fc.tuple(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 12 }));

test('any polygons, with corners on nodes and lines, give what the general triangulation gives, or are left to it', () => {
  const coordinate = fc.integer({ min: -2, max: 26 }).map((k) => k / 24);
  const loop = fc
    .array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 5 })
    .map((corners) => [polygon(...corners)]);
  const loops = fc.array(fc.oneof(loop, fc.constant([SQUARE])), { minLength: 1, maxLength: 3 });
  const taken = fc
    .sample(fc.tuple(steps, loops), { numRuns: 4000, seed: 1 })
    .filter(([counts, trims]) => expectAgreement(counts, trims, 6));
  expect(taken.length).toBeGreaterThan(800);
});

test('round holes and discs are never left to it, unless they fit in a cell', () => {
  const share = fc.integer({ min: 9, max: 15 }).map((k) => k / 24);
  for (const [counts, u, v, radius, isHole] of fc.sample(fc.tuple(steps, share, share, share, fc.boolean()), {
    numRuns: 200,
    seed: 1,
  })) {
    const trims = isHole ? [[SQUARE], [circle(u, v, radius / 2, -1)]] : [[circle(u, v, radius)]];
    expect(
      expectAgreement(
        counts.map((count) => count + 5),
        trims,
        3,
      ),
    ).toBe(true);
  }
});

test.each([
  ['a smooth surface', [[SQUARE], [circle(0.5, 0.5, 0.31, -1)]]],
  ['loops that cross', [[circle(0.4, 0.5, 0.3)], [circle(0.6, 0.5, 0.3)]]],
])('%s is triangulated once while only its control points move', (_, trims) => {
  const meshAt = (height) => {
    const flat = plane(structuredClone(trims));
    const points = flat.points.map((row) => row.map(([x, y]) => [x, y, height * x]));
    return meshOf(createObject({ ...flat, points }, { sampling: { kind: 'grid', steps: [20, 20] } }));
  };
  const before = meshStats.triangulations;
  for (const height of [1, 2, 3]) {
    const { positions } = meshAt(height);
    for (let at = 0; at < positions.length; at += 3) expect(positions[at + 2]).toBeCloseTo(height * positions[at], 5);
  }
  expect(meshStats.triangulations - before).toBe(1);
});
