import { expect, test } from 'vitest';
import { IDENTITY } from '../../../core/geometry/matrix.ts';
import { meshOf, tessellate } from '../../../core/mesh/tessellate.ts';
import { createObject } from '../../../core/scene/create.ts';
import { deviationOf, edgeUses, parameterMap, sceneOf } from './checks.ts';
import { can, circle, forRandom, randomBox, randomSurface, SPHERE, TORUS } from './models.ts';

const SLOW = 120_000;

test(
  'no surface strays further than the tolerance, and most come near it',
  () => {
    const shares = [];
    forRandom(40, (random) => {
      let surface = randomSurface(random);
      const attributes = parameterMap(surface);
      const [[u, , , lastU], [v, , , lastV]] = attributes.texCoord.bases.map(({ knots }) => knots);
      const trims = [[circle((u + lastU) / 2, (v + lastV) / 2, (random() * (lastU - u)) / 2, -1, random())]];
      if (random() < 0.4) surface = { ...surface, trims };
      const transform = IDENTITY.map((value, i) => (i % 4 < 3 ? value + random() - 0.5 : value));
      const tolerance = 10 ** (-0.3 - 1.5 * random());
      shares.push(deviationOf(meshOf(createObject(surface, { attributes, transform }), { tolerance })) / tolerance);
      expect(shares.at(-1)).toBeLessThanOrEqual(1);
    });
    expect(shares.sort((a, b) => a - b)[20]).toBeGreaterThan(0.4);
  },
  SLOW,
);

const expectClosed = (shapes, tolerance) =>
  expect(edgeUses(tessellate(sceneOf(...shapes), { tolerance }))).toEqual({ 2: expect.any(Number) });

test(
  'patches close up however each is parametrised',
  () => {
    forRandom(60, (random) => expectClosed(randomBox(random), 10 ** (-2.5 * random())));
  },
  SLOW,
);

test(
  'trimmed ends close a tube',
  () => {
    forRandom(40, (random) => expectClosed(can(0.05 + 0.45 * random(), random()), 10 ** (-4 * random())));
  },
  SLOW,
);

test.each([100, 1, 0.1, 0.003])('seams and poles close at a tolerance of %f', (tolerance) => {
  expectClosed([SPHERE], tolerance);
  expectClosed([TORUS], tolerance);
});
