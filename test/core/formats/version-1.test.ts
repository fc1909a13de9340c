// The fixture is frozen: it stands for every scene that users have saved. Never write it again to make a test pass.
import { readFileSync } from 'node:fs';
import { validateBytes } from 'gltf-validator';
import { expect, test } from 'vitest';
import { WRITERS } from '../../../core/formats/write.ts';
import { measure, readScene, tessellate } from '../../../core/index.ts';
import { written } from './kit.ts';

const bytes = readFileSync('test/fixtures/version-1.evalmesh');
const { scene, warnings } = readScene(bytes, 'version-1.evalmesh');

test('it holds every kind of geometry, sampling, map and camera that the schema knows', () => {
  const kindsIn = (path, pattern) => new Set([...readFileSync(path, 'utf8').matchAll(pattern)].map(([, kind]) => kind));
  const known = kindsIn('docs/evalmesh.schema.json', /"kind": \{[^}]*"const": "([\w-]+)"/g);
  expect(known.size).toBeGreaterThan(30);
  expect(kindsIn('test/fixtures/version-1.evalmesh', /"kind": "([\w-]+)"/g)).toEqual(known);
});

test('it opens, and saving it loses nothing', async () => {
  expect(warnings).toEqual([]);
  expect(JSON.parse((await written(scene, 'again.evalmesh')).text)).toEqual({
    ...JSON.parse(bytes.toString()),
    version: 2,
  });
  expect(tessellate(scene).filter(({ indices }) => indices.length === 0)).toEqual([]);
});

test('each shape still has the length or area that it had', () => {
  const sizeOf = (object) => {
    const { length, area } = measure([object]);
    return Number((length + area).toPrecision(3));
  };
  const shapes = scene.objects.filter(({ id, geometry }) => id === geometry.kind && id !== 'raster');
  expect(Object.fromEntries(shapes.map((object) => [object.id, sizeOf(object)]))).toMatchInlineSnapshot(`
    {
      "arc-curve": 12.6,
      "b-spline-curve": 7.65,
      "b-spline-surface": 17.8,
      "beta-curve": 6.35,
      "bezier-curve": 4.87,
      "bezier-surface": 18.6,
      "bilinear-surface": 16.3,
      "catmull-rom-curve": 9.71,
      "coons-surface": 18.4,
      "explicit-curve": 6.66,
      "explicit-surface": 17.3,
      "extruded-surface": 13.8,
      "fitted-curve": 5.67,
      "gaussian-surface": 13.7,
      "hermite-curve": 5.06,
      "hermite-surface": 16.9,
      "implicit-curve": 10.8,
      "implicit-surface": 25.1,
      "interpolated-curve": 10.5,
      "interpolated-surface": 18.6,
      "lofted-surface": 23.2,
      "natural-curve": 9.73,
      "nurbs-curve": 6.36,
      "nurbs-surface": 17.8,
      "parametric-curve": 12.4,
      "parametric-surface": 12.6,
      "piecewise-bezier-curve": 6.56,
      "polyline-curve": 13.4,
      "primitives": 12,
      "revolved-surface": 23.8,
      "ruled-surface": 17.8,
      "swept-surface": 12.5,
    }
  `);
});

test.each(WRITERS.map(({ extensions }) => extensions[0]))('it exports as .%s with no NaN', async (extension) => {
  const { text, bytes: content } = await written(scene, `all.${extension}`, { tolerance: 0.05 });
  const isBinary = ['glb', 'stl', 'ply'].includes(extension);
  expect(content.length).toBeGreaterThan(1000);
  expect(isBinary ? '' : text).not.toMatch(/\b(NaN|Infinity|undefined|null)\b/);
  expect(extension === 'glb' ? (await validateBytes(content)).issues.numErrors : 0).toBe(0);
});
