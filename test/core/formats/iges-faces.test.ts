import { expect, test } from 'vitest';
import { measure } from '../../../core/index.ts';
import { iges, path, SQUARE } from './iges-kit.ts';
import { read, sceneOf } from './kit.ts';
import { meshedBy } from './open-cascade.ts';

const { PI } = Math;
const measured = (entities) => measure(sceneOf(iges(entities)).objects);
const near = (values) => values.map((value) => expect.closeTo(value, 5));
const circle = (x, y, radius, z = 0) => `100,${z},${x},${y},${x + radius},${y},${x + radius},${y}`;
const box = (left, bottom, right, top) =>
  path([left, bottom], [right, bottom], [right, top], [left, top], [left, bottom]);
const plane = (boundary, form = 1) => `form=${form} | 108,0,0,1,0,${boundary},0,0,0,0`;
const inSpace = (...points) => `form=12 | 106,2,${points.length},${points.flat()}`;

test.each([
  [
    'holes in a bounded plane',
    [circle(0, 0, 10), plane('$0'), circle(3, 0, 2), '142,1,$1,0,$2,2', '144,$1,0,1,0,$3'],
    96 * PI,
  ],
  ['a bounded plane with no more boundaries', [circle(0, 0, 10), plane('$0'), '144,$1,0,0,0'], 100 * PI],
  [
    'a parent plane with two holes',
    [
      box(-5, -5, 5, 5),
      circle(-2, 0, 1),
      circle(2, 0, 2),
      plane('$0'),
      plane('$1', -1),
      plane('$2', -1),
      'form=9 | 402,1,2,$3,$4,$5',
    ],
    100 - 5 * PI,
  ],
  [
    'a preferred curve in space, where the other leaves the domain',
    [SQUARE, box(2, 2, 6, 5), box(0.5, 0.5, 1.5, 1), '142,1,$0,$1,$2,2', '144,$0,1,0,$3'],
    0.5,
  ],
  [
    'a preferred curve in space, where the other fits the domain',
    [SQUARE, box(0.1, 0.1, 0.9, 0.9), box(0.5, 0.5, 1.5, 1), '142,1,$0,$1,$2,2', '144,$0,1,0,$3'],
    0.5,
  ],
  [
    'a preferred curve in the parameters',
    [SQUARE, box(0.1, 0.1, 0.6, 0.6), box(0.5, 0.5, 1.5, 1), '142,1,$0,$1,$2,1', '144,$0,1,0,$3'],
    1,
  ],
  [
    'a preferred curve in the parameters that leaves the domain',
    [SQUARE, box(2, 2, 6, 5), box(0.5, 0.5, 1.5, 1), '142,1,$0,$1,$2,1', '144,$0,1,0,$3'],
    0.5,
  ],
  [
    'a curve in space that is off its surface',
    [SQUARE, box(0.1, 0.1, 0.6, 0.6), circle(1, 1, 0.5, 9), '142,1,$0,$1,$2,0', '144,$0,1,0,$3'],
    1,
  ],
  [
    'a boundary (141) that prefers space',
    [SQUARE, box(0.1, 0.1, 0.9, 0.9), box(0.5, 0.5, 1.5, 1), '141,1,1,$0,1,$2,1,1,$1', '143,1,$0,1,$3'],
    0.5,
  ],
  [
    'a boundary (141) that prefers the parameters',
    [SQUARE, box(0.1, 0.1, 0.6, 0.6), box(0.5, 0.5, 1.5, 1), '141,1,2,$0,1,$2,1,1,$1', '143,1,$0,1,$3'],
    1,
  ],
  [
    'rails of unlike pace, ruled by arc length',
    [
      inSpace([0, 0, 0], [10, 0, 0], [10, 10, 0]),
      inSpace([0, 0, 5], [1, 0, 5], [10, 0, 5], [10, 10, 5]),
      '118,$0,$1,0,0',
    ],
    100,
  ],
  [
    'a circle and two unequal arcs, ruled by arc length',
    [circle(0, 0, 1), '100,2,0,0,1,0,0,1', '100,2,0,0,0,1,1,0', '102,2,$1,$2', '118,$0,$3,0,0'],
    4 * PI,
  ],
  ['a rail that is a point', [circle(0, 0, 3), '116,0,0,4', '118,$0,$1,0,0'], 15 * PI],
])('%s', (_, entities, area) => {
  const { scene, warnings } = read(iges(entities));
  expect([scene.objects.length, warnings]).toEqual([1, []]);
  expect(measure(scene.objects).area).toBeCloseTo(area, 3);
});

test('Open CASCADE finds the same holes in a plane', async () => {
  const text = iges([circle(0, 0, 10), plane('$0'), circle(3, 0, 2), '142,1,$1,0,$2,2', '144,$1,0,1,0,$3']);
  expect((await meshedBy(Buffer.from(text))) / measure(sceneOf(text).objects).area).toBeCloseTo(1, 2);
});

test('an instance is scaled, then turned by its matrix, then moved by its offset', () => {
  const { bounds } = measured([
    SQUARE,
    '308,0,1HA,1,$0',
    '124,0,-1,0,0,1,0,0,0,0,0,1,7',
    'matrix=$2 | 408,$1,10,0,0,2',
  ]);
  expect(bounds).toEqual({ min: near([6, 0, 7]), max: near([10, 4, 7]) });
});

test('an outline beside the domain keeps nothing, and the reader says so', () => {
  const { scene, warnings } = read(iges([SQUARE, box(2, 2, 6, 5), '142,1,$0,$1,0,1', '144,$0,1,0,$2']));
  expect(measure(scene.objects)).toMatchObject({ area: 0, bounds: null });
  expect(warnings).toEqual([
    expect.stringMatching(/trim loop \(u 2 to 6, v 2 to 5\) lies outside the domain.*nothing/),
  ]);
});
