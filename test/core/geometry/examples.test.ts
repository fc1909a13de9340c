import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { tessellate } from '../../../core/mesh/tessellate.ts';
import { shapes } from '../../../core/scene/schema/shapes.ts';

test('every form of the file format has an example', () => {
  const shown = new Set(EXAMPLES.flatMap(({ scene }) => scene().objects.map(({ geometry }) => geometry.kind)));
  const kinds = shapes.flatMap((schema) => [...schema._zod.propValues.kind]);
  expect(kinds.filter((kind) => !shown.has(kind))).toEqual([]);
});

test.each(EXAMPLES)('$title has something to draw, and no NaN', ({ scene }) => {
  for (const { indices, positions, normals } of tessellate(scene())) {
    expect([indices.length > 0, positions.every(Number.isFinite), normals.every(Number.isFinite)]).toEqual([
      true,
      true,
      true,
    ]);
  }
});
