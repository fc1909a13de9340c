import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createContext } from '../../../core/context/context.ts';
import * as G from '../../../core/geometry/index.ts';
import { formulaError } from '../../../core/geometry/procedural/formulas.ts';
import { indices, length, vec3At } from '../../../core/geometry/vector.ts';
import { meshOf, tessellate } from '../../../core/mesh/tessellate.ts';
import { createObject, createScene } from '../../../core/scene/create.ts';
import { geometry } from '../../../core/scene/schema/geometry.ts';
import { EACH_FORM, expectNear, holds } from './kit.ts';

const COARSE = { kind: 'grid', steps: [3, 3] } as const;

/** With every n-th number replaced, and one list cut short. */
function damaged(shape: G.Shape, every: number, value: number, cut: number) {
  let [numbers, lists] = [0, 0];
  return JSON.parse(JSON.stringify(shape), (_, node) => {
    if (typeof node === 'number') return ++numbers % every ? node : value;
    return Array.isArray(node) && typeof node[0] !== 'number' && ++lists === cut
      ? node.slice(0, every % node.length)
      : node;
  });
}

test.each(EACH_FORM)('a damaged %s is refused or drawn, and never crashes', (_, shape) =>
  holds(
    fc.property(
      fc.integer({ min: 1, max: 30 }),
      fc.constantFrom(0, 1, 2, -1, 1e-300, 1e6),
      fc.integer({ min: -3, max: 3 }),
      (every, value, cut) => {
        const { data } = geometry.safeParse(damaged(shape, every, value, cut));
        if (!data) return;
        const [object] = createScene([createObject(data, { sampling: COARSE })]).objects;
        expect(meshOf(object).indices.length).toBeGreaterThan(0);
      },
    ),
    25,
  ),
);

test('any text is a formula or a mistake with a column', () => {
  const anyToken = fc.constantFrom(
    ...'x x 1 2.5 0 e pi sin max ( ( ) ) , + - * / ^ ? : < == && ! [ . "'.split(' '),
    ' ',
  );
  holds(
    fc.property(fc.array(anyToken, { maxLength: 9 }), (tokens) => {
      const curve = { kind: 'explicit-curve', y: tokens.join(''), x: [-2, 2] } as const;
      const error = formulaError(curve);
      const positions = error ? [] : meshOf(createObject(curve, { sampling: COARSE })).positions;
      expect([...positions].filter((x) => !Number.isFinite(x))).toEqual([]);
      expect(error ? error.place.column : 1).toBeLessThanOrEqual(curve.y.length + 1);
    }),
    3000,
  );
});

test('glMap draws the Bézier patches of a rational form', () => {
  const ball = G.revolvedSurface({ profile: G.circle({ angles: [-90, 90] }), origin: [0, 0, 0], axis: [0, 1, 0] });
  const gl = createContext();
  gl.glEnable(gl.GL_MAP2_VERTEX_4);
  gl.glMapGrid2d(4, 0, 1, 4, 0, 1);
  for (const { points, weights } of G.toBezierPatches(ball).flat()) {
    const weighted = points.flatMap((row, i) =>
      row.flatMap((point, j) => [...point, 1].map((x) => x * weights![i][j])),
    );
    gl.glMap2d(gl.GL_MAP2_VERTEX_4, 0, 1, 12, 3, 0, 1, 4, 3, weighted);
    gl.glEvalMesh2(gl.GL_FILL, 0, 4, 0, 4);
  }
  const radii = tessellate(gl.scene()).flatMap(({ positions }) =>
    indices(positions.length / 3).map((i) => length(vec3At(positions, 3 * i))),
  );
  expectNear(radii, Array(8 * 25).fill(1), 1e-6);
});
