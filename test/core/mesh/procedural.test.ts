import { describe, expect, test } from 'vitest';
import { describeScene, measure, pick } from '../../../core/analysis/index.ts';
import * as G from '../../../core/geometry/index.ts';
import { add, distance, dot, indices, length, scale, type Vec3, vec3At } from '../../../core/geometry/vector.ts';
import { meshOf } from '../../../core/mesh/tessellate.ts';
import { createObject, createScene } from '../../../core/scene/create.ts';
import type { Sampling } from '../../../core/scene/sampling.ts';
import { expectNear } from '../geometry/kit.ts';

const { PI } = Math;
const BOX = { x: [-1.5, 1.5], y: [-1.5, 1.5], z: [-1.5, 1.5] } as const;
const { z: _, ...SQUARE } = BOX;
const ball = G.implicitSurface({ equation: 'x^2 + y^2 + z^2 = 1', ...BOX });
const globe = G.parametricSurface({
  x: 'cos(u) cos(v)',
  y: 'sin(u) cos(v)',
  z: 'sin(v)',
  u: [0, 2 * PI],
  v: [-PI / 2, PI / 2],
});
const dome = G.explicitSurface({ z: 'sqrt(1 - x^2 - y^2)', ...SQUARE });
const ring = G.implicitCurve({ equation: 'x^2 + y^2 - 1', ...SQUARE });

const meshed = (shape: G.Shape, sampling?: Sampling) => meshOf(createObject(shape, { sampling }));
const measured = (shape: G.Shape) => measure([createObject(shape)]);
const largest = (values: number[]) => values.reduce((a, b) => Math.max(a, b), 0);

function primitivesOf(shape: G.Shape, sampling?: Sampling): Vec3[][] {
  const mesh = meshed(shape, sampling);
  const size = mesh.primitive === 'lines' ? 2 : 3;
  return indices(mesh.indices.length / size).map((i) =>
    indices(size).map((k) => vec3At(mesh.positions, 3 * mesh.indices[size * i + k])),
  );
}

describe('formulas', () => {
  test.each([ball, globe, dome])(
    'a sphere as an $kind has unit normals that point out, even at poles and rims',
    (shape) => {
      const { positions, normals } = meshed(shape);
      expect(
        largest(
          indices(positions.length / 3).map((i) => Math.abs(dot(vec3At(positions, 3 * i), vec3At(normals, 3 * i)) - 1)),
        ),
      ).toBeLessThan(1e-4);
    },
  );

  test.each([ball, globe, ring, G.parametricCurve({ x: 'cos(t^2)', y: '0', z: 'sin(t^2)', t: [0, 6] })])(
    'a $kind meets a tolerance, and not by far',
    (shape) => {
      const tolerance = shape.kind.endsWith('curve') ? 1e-5 : 1e-3;
      const worst = largest(
        primitivesOf(shape, { kind: 'tolerance', tolerance }).map((corners) =>
          Math.abs(1 - length(scale(corners.reduce(add), 1 / corners.length))),
        ),
      );
      expect(worst).toBeLessThan(tolerance);
      expect(worst).toBeGreaterThan(tolerance / 10);
    },
  );

  test.each<Sampling>([
    { kind: 'grid', steps: [12] },
    { kind: 'tolerance', tolerance: 0.0015 },
  ])('an implicit solid is watertight and wound one way, by $kind', (sampling) => {
    const { indices: corners } = meshed(ball, sampling);
    const sides = Array.from(corners, (from, at) => [from, corners[at % 3 === 2 ? at - 2 : at + 1]]);
    const keys = new Set(sides.map(([from, to]) => from * 2 ** 24 + to));
    expect(keys.size).toBe(sides.length);
    expect(sides.every(([from, to]) => keys.has(to * 2 ** 24 + from))).toBe(true);
  });

  test('a hole is cut along its rim', () => {
    const { area, bounds } = measured(dome);
    expectNear(area / (2 * PI), 1, 0.005);
    expectNear(
      [bounds!.min, bounds!.max],
      [
        [-1, -1, 0],
        [1, 1, 1],
      ],
      1e-4,
    );
  });

  test.each([undefined, { kind: 'tolerance', tolerance: 0.01 } as const])(
    'no segment bridges a pole or a step: %j',
    (sampling) => {
      const segments = (y: string) => primitivesOf(G.explicitCurve({ y, x: [-PI, PI] }), sampling);
      for (const [y, branch] of [
        ['tan(x)', (x: number) => Math.round(x / PI)],
        ['1/(x - 1)', (x: number) => x > 1],
        ['floor(x)', Math.floor],
      ] as const) {
        expect(segments(y).length).toBeGreaterThan(100);
        expect(segments(y).filter(([a, b]) => branch(a[0]) !== branch(b[0]) || Math.abs(a[1]) > 1e4)).toEqual([]);
      }
    },
  );

  test('a tolerance holds up to the rim of a hole', () => {
    const segments = primitivesOf(G.explicitCurve({ y: 'sqrt(1 - x^2)', x: [-2, 1.7] }), {
      kind: 'tolerance',
      tolerance: 1e-4,
    });
    expect(largest(segments.map(([a, b]) => 1 - length(scale(add(a, b), 0.5))))).toBeLessThan(1e-4);
  });

  test('a pole is cut off near the rest, and a tall peak is not', () => {
    const top = (shape: G.Shape) => Math.max(...measured(shape).bounds!.max);
    expect(top(G.explicitCurve({ y: 'tan(x)', x: [-5, 5] }))).toBeLessThan(15);
    expect(top(G.explicitSurface({ z: '0.05 / (x^2 + y^2)', ...SQUARE }))).toBeLessThan(5);
    expect(largest([...meshed(G.explicitCurve({ y: '1 / (x^2 + 0.01)', x: [-5, 5] })).positions])).toBeCloseTo(100, 3);
  });

  test('a steep or kinked curve stays in one piece', () => {
    for (const y of ['cbrt(x - 0.3)', 'abs(x - 0.3)', 'tanh(300x - 1)', 'sin(x)/x'])
      expect(primitivesOf(G.explicitCurve({ y, x: [-1, 1] })).length, y).toBe(256);
  });

  test('an implicit curve is not drawn where the sign changes at a pole', () => {
    const segments = primitivesOf(G.implicitCurve({ equation: 'y = 1/(x - 0.1)', ...SQUARE }));
    expect(largest(segments.flat().map(([x, y]) => Math.abs((x - 0.1) * y - 1)))).toBeLessThan(1e-4);
  });

  test('what is nowhere defined has an empty mesh', () => {
    expect(
      [G.explicitSurface({ z: 'sqrt(-1)', ...SQUARE }), { ...ball, equation: 'x^2 + 1' }].map(
        (shape) => meshed(shape).positions.length,
      ),
    ).toEqual([0, 0]);
  });

  test('the wireframe has separate steps', () => {
    expect(primitivesOf(globe, { kind: 'isoparametric', spacing: [1 / 4, 1 / 5], step: 1 / 8 }).length).toBe(
      (5 + 6) * 8,
    );
  });

  test('too fine a grid is refused at once', () => {
    for (const shape of [ball, globe])
      expect(() => meshed(shape, { kind: 'grid', steps: [5000] })).toThrow('past the limit');
  });

  test('whole formulas are measured by quadrature, and the others on their meshes', () => {
    const { area, volume, surfaces } = describeScene(createScene([createObject(globe)]));
    expectNear([area, volume, surfaces], [4 * PI, (4 * PI) / 3, 1], 1e-9);
    expectNear(measured(G.explicitCurve({ y: 'cosh(x)', x: [0, 2] })).length, Math.sinh(2), 1e-9);
    expectNear([measured(ball).volume! / ((4 * PI) / 3), measured(ring).length / (2 * PI)], [1, 1], 0.005);
  });

  test('a ray finds them', () => {
    const hit = (shape: G.Shape) =>
      pick({ objects: [createObject(shape)] }, { origin: [0.36, 0.48, 5], direction: [0, 0, -1] })!.point;
    expectNear(hit(globe), [0.36, 0.48, 0.8], 1e-9);
    for (const shape of [ball, dome]) expect(distance(hit(shape), [0.36, 0.48, 0.8])).toBeLessThan(0.005);
  });
});
