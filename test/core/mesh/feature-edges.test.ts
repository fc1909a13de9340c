import { expect, test } from 'vitest';
import { distance, vec3At } from '../../../core/geometry/vector.ts';
import { featureEdgesOf } from '../../../core/mesh/feature-edges.ts';
import { meshOf } from '../../../core/mesh/tessellate.ts';
import { createObject } from '../../../core/scene/create.ts';
import { SURFACES } from '../../../core/scene/edits/catalogue.ts';
import { withNewHole } from '../../../core/scene/edits/trims.ts';

const SHAPES = Object.assign({}, ...SURFACES);
// prettier-ignore
const SQUARE = { kind: 'bilinear-surface', corners: [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]] };
const prism = {
  kind: 'extruded-surface',
  profile: { kind: 'polyline-curve', points: SQUARE.corners, closed: true },
  vector: [0, 0, 3],
};
// prettier-ignore
const can = { ...SHAPES.Cylinder, profile: { kind: 'polyline-curve', points: [[0, 0, 0], [1, 0, 0], [1, 0, 2], [0.5, 0, 3]] } };
// prettier-ignore
const folded = { kind: 'primitives', mode: 'quads', positions: [0,0,0, 1,0,0, 1,1,0, 0,1,0,  1,0,0, 2,0,0, 2,1,0, 1,1,0,  2,0,0, 2,0,1, 2,1,1, 2,1,0] };

function edgeLength(geometry, sampling?) {
  const mesh = meshOf(createObject(geometry, { sampling }));
  const ends = [...featureEdgesOf(mesh)].map((index) => vec3At(mesh.positions, 3 * index));
  return ends.reduce((sum, point, at) => (at % 2 ? sum + distance(point, ends[at - 1]) : sum), 0);
}

test.each([
  ['a sphere has none, at its seam or poles', SHAPES.Sphere, 0],
  ['a torus has none', SHAPES.Torus, 0],
  ['a cylinder has its two rims', SHAPES.Cylinder, 4 * Math.PI * 0.7],
  ['a prism has its rims and creases', prism, 8 + 4 * 3],
  ['a can has two creases and a rim', can, 5 * Math.PI],
  ['a hole has its outline', withNewHole(SQUARE, 'round'), 4 + 2 * Math.PI * 0.13],
  ['polygons have their border and folds', folded, 9],
])('%s', (_, geometry, length) => {
  expect(edgeLength(geometry)).toBeCloseTo(length, 1);
  expect(edgeLength(geometry, { kind: 'tolerance', tolerance: 0.001 })).toBeCloseTo(length, 1);
});
