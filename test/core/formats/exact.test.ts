import { describe, expect, test } from 'vitest';
import { circle, createScene, measure, surfaceAppearance, surfaceDerivatives } from '../../../core/index.ts';
import { iges, SHELL, SHELL_AREA } from './iges-kit.ts';
import { areaOf, object, PLATE, PLATE_AREA, sceneOf, SPHERE, WAVE, written } from './kit.ts';
import { meshedBy } from './open-cascade.ts';

const MIRRORED = [-2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 5, 6, 7, 1];
const alone = (geometry, fields?) => createScene([object(geometry, fields)]);
const write = (scene, file) => written(scene, file, { freeForm: true });
const SURFACES = [
  ['a plate with a hole and an island', alone(PLATE), PLATE_AREA],
  ['a plate with only a hole', alone({ ...PLATE, trims: [PLATE.trims[1]] }), 16 - 2.25 * Math.PI],
  ['a mirrored sphere', alone(SPHERE, { transform: MIRRORED }), 16 * Math.PI],
  ['a mirrored plate', alone(PLATE, { transform: MIRRORED }), 4 * PLATE_AREA],
  ['a trimmed cylinder', sceneOf(iges(SHELL)), SHELL_AREA],
  ['a B-spline with floating ends', alone(WAVE), areaOf(alone(WAVE))],
];

describe.each(['a.igs', 'a.obj', 'a.json'])('%s', (file) => {
  const again = async (scene) => sceneOf((await write(scene, file)).bytes);

  test.each(SURFACES)('%s keeps its area and its place', async (_, scene, area) => {
    const [before, after] = [measure(scene.objects), measure((await again(scene)).objects)];
    expect(after.area / area).toBeCloseTo(1, 6);
    expect(after.centroid).toEqual(before.centroid.map((x) => expect.closeTo(x, 6)));
  });

  test('every digit of a net comes back, with its name', async () => {
    const wave = { ...WAVE, points: WAVE.points.map((row) => row.map(([x, y, z]) => [x * 1e21, y, z * 1e-7])) };
    const [{ name, geometry }] = (await again(alone(wave, { name: 'A, wave; 3H' }))).objects;
    expect([name, geometry.points, geometry.orders]).toEqual(['A, wave; 3H', wave.points, wave.orders]);
  });

  test('a mirror leaves a surface facing as it is drawn', async () => {
    const [{ geometry }] = (await again(alone({ ...PLATE, trims: undefined }, { transform: MIRRORED }))).objects;
    const [[, dv], [du]] = surfaceDerivatives(geometry, 0.5, 0.5, 1);
    expect(du[0] * dv[1] - du[1] * dv[0]).toBeGreaterThan(0);
  });

  test('a point at infinity is refined away', async () => {
    const half = {
      kind: 'bezier-curve',
      points: [
        [1, 0, 0],
        [0, 1, 0],
        [-1, 0, 0],
      ],
      weights: [1, 0, 1],
      atInfinity: [1],
    };
    expect(measure((await again(alone(half))).objects).length).toBeCloseTo(Math.PI, 9);
  });

  test('a name cannot break out of its place', async () => {
    const { objects } = await again(alone(circle(), { name: `é\\\nv 1 2 3\r"${'long '.repeat(40)}` }));
    expect(objects.map(({ geometry }) => geometry.points.length)).toEqual([9]);
  });
});

test('a formula is approximated, and said to be', async () => {
  const saddle = alone({ kind: 'explicit-surface', z: 'sin(x) * y', x: [-1, 2], y: [0, 1] });
  const { bytes, warnings } = await write(saddle, 'a.igs');
  expect(areaOf(sceneOf(bytes)) / areaOf(saddle)).toBeCloseTo(1, 4);
  expect(warnings).toEqual(['approximated by B-splines: formulas and Gaussian surfaces (1)']);
});

describe('a mixed scene', () => {
  const triangle = { kind: 'primitives', mode: 'triangles', positions: [0, 0, 0, 2, 0, 0, 0, 1, 0] };
  const objects = [
    object(WAVE, { appearance: surfaceAppearance([0.25, 0.5, 1, 1]) }),
    object(WAVE),
    object(circle()),
    object(SPHERE, { hidden: true }),
    object(triangle),
    object({ ...triangle, mode: 'points', positions: [0.1, 0.2, 0.3] }),
  ];
  const scene = { ...createScene(objects), unit: 'in' };
  const REPEAT = 'written once: objects that are drawn again in the same place (1)';

  test('IGES keeps the unit, colours, points and what is hidden', async () => {
    const { text, warnings } = await write(scene, 'a.igs');
    const back = sceneOf(text);
    expect(back).toMatchObject({
      unit: 'in',
      objects: [
        { appearance: { color: [0.25, 0.5, 1, 1] } },
        {},
        { hidden: true },
        { geometry: { positions: [0.1, 0.2, 0.3] } },
      ],
    });
    expect(warnings).toEqual([REPEAT, 'left out: objects made of polygons (1)']);
    expect(text).toMatch(/^([ -~]{80}\n)+$/);
  });

  test('OBJ holds polygons beside free-form shapes', async () => {
    const back = sceneOf((await write(scene, 'a.obj')).bytes);
    expect(measure(back.objects)).toMatchObject({
      area: expect.closeTo(areaOf(alone(WAVE)) + 1, 9),
      length: expect.closeTo(2 * Math.PI, 9),
    });
    expect(back.unit).toBe('in');
  });

  test('geomdl holds the surfaces, and counts the rest', async () => {
    expect((await write(scene, 'a.json')).warnings).toEqual([
      'left out: hidden objects (1)',
      REPEAT,
      'left out: objects made of vertices (2)',
      'left out: curves, which geomdl cannot hold beside surfaces (1)',
      'left out: the unit of length, in (1)',
    ]);
  });
});

test.each(SURFACES)('Open CASCADE finds the area of %s', async (_, scene, area) => {
  const found = await meshedBy((await write(scene, 'a.igs')).bytes);
  expect(Math.abs(found / area - 1)).toBeLessThan(1e-3);
});

test('Open CASCADE takes the unit', async () => {
  const { bytes } = await write({ ...alone(PLATE), unit: 'in' }, 'a.igs');
  expect(Math.abs((await meshedBy(bytes)) / 25.4 ** 2 / PLATE_AREA - 1)).toBeLessThan(1e-3);
});
