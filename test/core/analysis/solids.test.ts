import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measure, reverse } from '../../../core/index.ts';
import { objectsOf } from './shapes.ts';

/** Six faces that look outward: two across x, then y, then z. */
function box(min, max) {
  return [0, 1, 2].flatMap((axis) =>
    [min, max].map((side) => {
      const corner = (u, v) => [0, 1, 2].map((k) => (k === axis ? side : [min, max][k === (axis + 1) % 3 ? u : v])[k]);
      const face = { kind: 'bezier-surface', points: [0, 1].map((u) => [0, 1].map((v) => corner(u, v))) };
      return side === min ? reverse(face) : face;
    }),
  );
}
const cube = (x, y, z) => box([x, y, z], [x + 1, y + 1, z + 1]);
const volumeOf = (faces) => measure(objectsOf(...faces)).volume;

test.each([
  ['a rib flush with three sides of a plate', [...box([0, 0, 0], [4, 2, 1]), ...box([2, 0, 1], [4, 2, 4])], 20],
  [
    'two ribs that cover a plate',
    [...box([0, 0, 0], [4, 2, 1]), ...box([0, 0, 1], [1, 2, 2]), ...box([1, 0, 1], [4, 2, 4])],
    28,
  ],
  ['cubes face to face', [...cube(0, 0, 0), ...cube(1, 0, 0), ...cube(2, 0, 0)], 3],
  ['cubes edge to edge', [...cube(0, 0, 0), ...cube(1, 1, 0)], 2],
  ['cubes that overlap by half a face', [...cube(0, 0, 0), ...cube(1, 0.5, 0)], 2],
  ['eight cubes around a point', [0, 1, 2, 3, 4, 5, 6, 7].flatMap((at) => cube(at & 1, (at >> 1) & 1, at >> 2)), 8],
  ['two boxes with one wall between them', [...cube(0, 0, 0), ...box([1, 0, 0], [3, 1, 1]).slice(1)], 3],
  ['a box with one face twice', [...box([0, 0, 0], [1, 2, 3]), box([0, 0, 0], [1, 2, 3])[0]], 6],
])('the volume of %s holds for any order and direction of faces', (_, faces, volume) => {
  const shuffled = fc.shuffledSubarray(faces, { minLength: faces.length });
  const turns = fc.array(fc.boolean(), { minLength: faces.length });
  const property = fc.property(shuffled, turns, (order, turned) => {
    expect(volumeOf(order.map((face, at) => (turned[at] ? reverse(face) : face)))).toBeCloseTo(volume, 9);
  });
  fc.assert(property, { numRuns: 12, seed: 1 });
});

test('a shell that faces inward is a cavity only if it is inside another, not just inside its box', () => {
  const shear = (face) => ({ ...face, points: face.points.map((row) => row.map(([x, y, z]) => [x + 4 * y, y, z])) });
  const slanted = box([0, 0, 0], [2, 2, 2]).map(shear);
  const inward = (x) => box([x, 0.1, 0.5], [x + 0.5, 0.2, 1.5]).map((face) => reverse(face));
  expect(volumeOf([...slanted, ...inward(1)])).toBeCloseTo(8 - 0.05, 9);
  expect(volumeOf([...slanted, ...inward(8)])).toBeCloseTo(8 + 0.05, 9);
});
