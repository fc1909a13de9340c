import { expect, test } from 'vitest';
import { breaksOf } from '../../../core/geometry/basis.ts';
import { surfaceSplineDerivatives } from '../../../core/geometry/evaluate.ts';
import { surfaceSpline } from '../../../core/geometry/spline.ts';
import { distance, vec3At } from '../../../core/geometry/vector.ts';
import { surfaceStreamOf } from '../../../core/mesh/surface-stream.ts';
import { edgesOf, meshOf } from '../../../core/mesh/tessellate.ts';
import { createObject } from '../../../core/scene/create.ts';
import { withShape } from '../../../core/scene/edits/reshape.ts';
import { areaVector, edgeUses, list, parameterMap, trianglesOf } from './checks.ts';
import { between, circle, forRandom, polygon, randomSurface } from './models.ts';

const GREVILLE = [0, 0.5, 1.5, 2.5, 3];

/** Three by three pieces, with x = u and y = v. */
const sheet = (trims) => ({
  kind: 'nurbs-surface',
  orders: [3, 3],
  knots: list(2, () => [0, 0, 0, 1, 2, 3, 3, 3]),
  points: GREVILLE.map((x) => GREVILLE.map((y) => [x, y, 0])),
  trims,
});

const HOLED = [[polygon([0, 0], [3, 0], [3, 3], [0, 3])], [circle(1.5, 1.9, 0.3, -1)]];

function randomGrid(random, spans) {
  const steps = spans.map((count) => list(count, () => between(random, 1, 12)));
  const pieceSteps = list(spans[0], () => list(spans[1], () => list(2, () => between(random, 1, 12))));
  return { kind: 'grid', steps, pieceSteps };
}

const meshWith = (shape, sampling, attributes) => meshOf(createObject(shape, { sampling, attributes }));
const areasOf = (mesh) => trianglesOf(mesh).map((triangle) => areaVector(triangle)[2]);
const sum = (values) => values.reduce((total, value) => total + value);
const segmentsOf = (ends) => list(ends.length / 2, (k) => String([ends[2 * k], ends[2 * k + 1]].sort()));

test.each([
  ['whole', undefined],
  ['trimmed', HOLED],
])('insets cover a %s surface as its plain grid does, with no crack', (_, trims) => {
  forRandom(60, (random) => {
    const grid = randomGrid(random, [3, 3]);
    const [mesh, plain] = [grid, { ...grid, pieceSteps: undefined }].map((each) => meshWith(sheet(trims), each));
    expect(Math.min(...areasOf(mesh))).toBeGreaterThan(0);
    expect(sum(areasOf(mesh))).toBeCloseTo(sum(areasOf(plain)), 4);
    const { 1: boundary, 2: _inner, ...overused } = edgeUses([mesh]);
    expect([boundary, overused]).toEqual([edgeUses([plain])[1], {}]);
    expect(new Set(mesh.indices).size).toBe(mesh.positions.length / 3);
  });
});

test('a piece takes its own steps, unless a trim reaches it', () => {
  const grid = { kind: 'grid', steps: list(2, () => [20, 20, 20]), pieceSteps: list(3, () => list(3, () => [4, 5])) };
  const [cells, ring] = [2 * 3, 4 * 20 + 2 * (2 + 3)];
  expect(meshWith(sheet(), grid).indices.length / 3).toBe(9 * (2 * cells + ring));
  const saved = ({ indices }) =>
    (meshWith(sheet(HOLED), { kind: 'grid', steps: [20, 20] }).indices.length - indices.length) / 3;
  expect(saved(meshWith(sheet(HOLED), grid))).toBe(7 * (2 * 20 * 20 - 2 * cells - ring));
  for (const corners of trianglesOf(meshWith(sheet(), grid))) {
    const extent = (axis) => Math.max(...corners.map((at) => at[axis])) - Math.min(...corners.map((at) => at[axis]));
    expect(extent(0)).toBeLessThan(1 / 4 + 1e-6);
    expect(extent(1)).toBeLessThan(1 / 5 + 1e-6);
  }
});

test('every vertex lies on the surface, where its texture coordinates say', () => {
  forRandom(30, (random) => {
    const surface = randomSurface(random);
    const spline = surfaceSpline(surface);
    const spans = spline.bases.map((basis) => breaksOf(basis).length - 1);
    const { positions, texCoords } = meshWith(surface, randomGrid(random, spans), parameterMap(surface));
    const errors = list(positions.length / 3, (vertex) => {
      const [[exact]] = surfaceSplineDerivatives(spline, texCoords[2 * vertex], texCoords[2 * vertex + 1], 0);
      return distance(exact, vec3At(positions, 3 * vertex));
    });
    expect(Math.max(...errors)).toBeLessThan(1e-4);
  });
});

test('a wireframe lies on the edges of the filled mesh, each once, and no line of it stops short', () => {
  forRandom(40, (random) => {
    const surface = sheet(random() < 0.5 ? HOLED : undefined);
    const grid = randomGrid(random, [3, 3]);
    const [filled, wires] = ['fill', 'lines'].map((draw) => meshWith(surface, { ...grid, draw }));
    const sides = new Set(
      segmentsOf([...filled.indices].flatMap((from, at, all) => [from, all[at % 3 === 2 ? at - 2 : at + 1]])),
    );
    const segments = segmentsOf(wires.indices);
    expect(wires.positions).toEqual(filled.positions);
    expect(segments.filter((segment) => !sides.has(segment))).toEqual([]);
    expect(new Set(segments).size).toBe(segments.length);
    expect(segmentsOf(edgesOf(filled))).toEqual(segments);
    if (surface.trims) return;
    const degrees = list(wires.positions.length / 3, () => 0);
    for (const vertex of wires.indices) degrees[vertex]++;
    const isInPiece = (vertex) =>
      [0, 1].every((axis) => Math.abs(((wires.positions[3 * vertex + axis] + 0.5) % 1) - 0.5) > 1e-3);
    expect(degrees.filter((degree, vertex) => isInPiece(vertex) && degree !== 4)).toEqual([]);
  });
});

test('a moving surface is streamed as the very mesh that a still one has', () => {
  forRandom(20, (random) => {
    const surface = sheet(random() < 0.5 ? HOLED : undefined);
    const grid = { ...randomGrid(random, [3, 3]), steps: list(2, () => [9, 12, 10]), clockwise: random() < 0.5 };
    const stream = surfaceStreamOf(surface, grid);
    const [positions, normals] = list(2, () => new Float32Array(3 * stream.vertexCount));
    const indices = new Uint16Array(stream.indexCount);
    stream.writeVertices(positions, normals, 0);
    stream.writeIndices(indices, 0, 0);
    expect(meshWith(surface, grid)).toMatchObject({ positions, normals, indices });
  });
});

test('steps for pieces count only beside steps for spans, and an edit of the knots drops both', () => {
  const pieceSteps = list(3, () => list(3, () => [2, 2]));
  for (const steps of [[8, 8], [[8, 8, 8], 8], list(2, () => [8, 8])])
    expect(meshWith(sheet(), { kind: 'grid', steps, pieceSteps }).indices.length).toBe(6 * 24 * 24);
  const object = createObject(sheet(), { sampling: { kind: 'grid', steps: list(2, () => [8, 8, 8]), pieceSteps } });
  expect(withShape(object, sheet()).sampling).toEqual({ kind: 'grid', steps: [8, 8] });
});

test.each([[undefined], [HOLED]])('points are the vertices of the filled mesh, each once', (trims) => {
  const grid = { kind: 'grid', steps: list(2, () => [9, 12, 10]), pieceSteps: list(3, () => list(3, () => [3, 4])) };
  const filled = meshWith(sheet(trims), grid);
  const { primitive, positions, indices } = meshWith(sheet(trims), { ...grid, draw: 'points' });
  expect([primitive, positions]).toEqual(['points', filled.positions]);
  expect([...indices]).toEqual([...new Set(filled.indices)].sort((a, b) => a - b));
});
