import { describe, expect, test } from 'vitest';
import { measure, pointOnCurve } from '../../../core/index.ts';
import { iges, path, SHELL, SHELL_AREA, SQUARE, UPRIGHT, Z_AXIS } from './iges-kit.ts';
import { areaOf, read, sceneOf } from './kit.ts';

const { PI, SQRT2, asinh, sqrt } = Math;
const measured = (entities, options?) => measure(sceneOf(iges(entities, options)).objects);
const near = (values) => values.map((value) => expect.closeTo(value, 9));

test.each([
  ['a line', ['110,0,0,0,3,4,12'], 13],
  ['an arc, anticlockwise', ['100,5,1,1,1,3,3,1'], 3 * PI],
  ['a whole circle', ['100,0,0,0,-1,0,-1,0'], 2 * PI],
  [
    'a tilted ellipse',
    ['104,5,-6,5,0,0,-8,0,1.4142135623731,1.4142135623731,1.4142135623731,1.4142135623731'],
    9.688448220548,
  ],
  ['a parabola', ['104,1,0,0,0,-1,0,0,0,0,1,1'], sqrt(5) / 2 + asinh(2) / 4],
  ['a hyperbola', ['104,0,1,0,0,0,-1,0,1,1,2,.5'], 1.132090393306],
  ['a path', [path([0, 0], [1, 1], [1, 2])], SQRT2 + 1],
  ['a cubic in the power basis', ['112,3,2,3,1,0,2,0,.5,0,0,0,0,.25,0,0,0,0,0'], sqrt(5) / 2 + asinh(2) / 4],
  ['part of a B-spline', ['126,1,1,0,0,1,0,0,0,4,4,1,1,0,0,0,8,0,0,1,2'], 2],
  [
    'a composite with a piece the wrong way round',
    ['110,-1,-2,0,1,-2,0', '110,1,0,0,1,-2,0', '100,0,0,0,1,0,-1,0', '102,3,$0,$1,$2'],
    4 + PI,
  ],
])('%s has its length', (_, entities, length) => {
  expect(sceneOf(iges(entities)).objects).toHaveLength(1);
  expect(measured(entities).length).toBeCloseTo(length, 8);
});

const ORIGIN_AND_AXIS = ['116,0,0,0', '123,0,0,1'];
const circleAt = (z, radius) => `100,${z},0,0,0,${radius},0,${radius}`;

test.each([
  ['part of a B-spline surface', [SQUARE.replace(/0,1,0,1$/, '0,.5,.25,1')], 1.5],
  ['a revolved line, trimmed in radians', SHELL, SHELL_AREA],
  ['a quarter turn that starts anywhere', [Z_AXIS, '110,1,0,0,2,0,0', `120,$0,$1,2,${2 + PI / 2}`], (3 * PI) / 4],
  [
    'a revolved arc, trimmed in radians both ways',
    [
      Z_AXIS,
      UPRIGHT,
      'matrix=$1 | 100,0,0,0,1,0,0,1',
      `120,$0,$2,0,${2 * PI}`,
      path([0, 0], [1, 0], [0, 1]),
      '142,0,$3,$4,0,1',
      '144,$3,1,0,$5',
    ],
    1 - Math.cos(1),
  ],
  [
    'a tabulated cylinder',
    [
      '100,0,0,0,1,0,-1,0',
      '122,$0,1,0,2',
      path([0, 0], [0.3, 0], [0.3, 1], [0, 1]),
      '142,0,$1,$2,0,1',
      '144,$1,1,0,$3',
    ],
    0.6 * PI,
  ],
  ['a ruled surface with one rail reversed', ['110,0,0,0,4,0,0', '110,3,1,0,1,1,0', '118,$0,$1,1,0'], 3],
  ['holes alone', [SQUARE, '100,0,.5,.5,.75,.5,.75,.5', '142,0,$0,$1,0,1', '144,$0,0,1,0,$2'], 4 - PI / 4],
  ['a clockwise outline with a gap', [SQUARE, path([0, 0], [0, 1], [1, 1]), '142,0,$0,$1,0,1', '144,$0,1,0,$2'], 2],
  ['a boundary given only in space', [SQUARE, '100,0,1,1,1.5,1,1.5,1', '142,0,$0,0,$1,2', '144,$0,1,0,$2'], PI / 4],
  [
    'a bounded surface',
    [SQUARE, '100,0,1,1,2,1,0,1', '110,2,1,0,0,1,0', '141,0,1,$0,2,$1,1,0,$2,2,0', '143,0,$0,1,$3'],
    PI / 2,
  ],
  ['a bounded plane', [circleAt(3, 2), 'form=1 | 108,0,0,1,3,$0'], 4 * PI],
  [
    'parameters in degrees, which the curve in space gives away',
    [
      Z_AXIS,
      '110,1,0,0,2,0,0',
      `120,$0,$1,0,${2 * PI}`,
      '100,0,.5,45,.6,45,.6,45',
      '100,0,1.5,0,1.75,0,1.75,0',
      '142,0,$2,$3,$4,1',
      '144,$2,1,0,$5',
    ],
    PI / 16,
  ],
  [
    'a cylinder between two circles, with no seam',
    [
      ...ORIGIN_AND_AXIS,
      '192,$0,$1,2',
      circleAt(1, 2),
      circleAt(4, 2),
      'form=1 | 504,2,$3,0,0,0,0,$4,0,0,0,0',
      '508,1,0,$5,1,1,0',
      '508,1,0,$5,2,0,0',
      '510,$2,2,0,$6,$7',
      '514,1,$8,0',
      '186,$9,1,0',
    ],
    12 * PI,
  ],
  [
    'a cone up to its apex',
    [...ORIGIN_AND_AXIS, '194,$0,$1,1,45', circleAt(0, 1), '142,0,$2,0,$3,2', '144,$2,1,0,$4'],
    SQRT2 * PI,
  ],
  ['a cap of a sphere', ['116,0,0,0', '196,$0,5', circleAt(3, 4), '142,0,$1,0,$2,2', '144,$1,1,0,$3'], 20 * PI],
  [
    'three quarters of a sphere, from pole to pole',
    [
      '116,0,0,0',
      '196,$0,1',
      UPRIGHT,
      '124,0,0,-1,0,-1,0,0,0,0,1,0,0',
      'matrix=$2 | 100,0,0,0,0,-1,0,1',
      'matrix=$3 | 100,0,0,0,0,-1,0,1',
      '141,0,1,$1,2,$5,1,0,$4,2,0',
      '143,0,$1,1,$6',
    ],
    3 * PI,
  ],
  [
    'a cap whose rim passes close to a pole',
    [
      '116,0,0,0',
      '196,$0,5',
      '124,1,0,0,0,0,.6,-.8,0,0,.8,.6,0',
      'matrix=$2 | 100,3.05,0,0,3.96200706713,0,3.96200706713,0',
      '142,0,$1,0,$3,2',
      '144,$1,1,0,$4',
    ],
    10 * PI * 1.95,
  ],
  ['a whole torus', [...ORIGIN_AND_AXIS, '198,$0,$1,3,1', '144,$2,0,0,0'], 12 * PI * PI],
])('%s has its area', (_, entities, area) => {
  const { scene, warnings } = read(iges(entities));
  expect(scene.objects.filter(({ geometry }) => geometry.kind === 'nurbs-surface')).toHaveLength(1);
  expect(areaOf(scene) / area).toBeCloseTo(1, 4);
  expect(warnings).toEqual([]);
});

test('a matrix acts before the matrix that it points to', () => {
  const { objects } = sceneOf(
    iges([UPRIGHT, 'matrix=$0 | 124,1,0,0,0,0,1,0,5,0,0,1,0', 'matrix=$1 | 110,1,0,0,2,0,0']),
  );
  expect(pointOnCurve(objects[0].geometry, 0)).toEqual(near([1, 0, 5]));
});

test('instances share a shape, and hand down their name and colour', () => {
  const { objects } = sceneOf(
    iges([SQUARE, '308,0,4HTile,1,$0', '314,100,50,0', 'color=-$2 | 408,$1,10,0,0,3', 'color=4 | 408,$1']),
  );
  expect(objects.map(({ name, appearance }) => [name, appearance.color])).toEqual([
    ['Tile', [1, 0.5, 0, 1]],
    ['Tile', [0, 0, 1, 1]],
  ]);
  expect(objects[0].geometry).toBe(objects[1].geometry);
  expect(measure(objects)).toMatchObject({ area: expect.closeTo(40), bounds: { max: near([16, 6, 0]) } });
});

test.each([
  [{ unit: '1,4HINCH' }, 'in', 4],
  [{ unit: '3,2HCM' }, 'cm', 4],
  [{ unit: '9,2HUM' }, 'mm', 4e-6],
  [{ unit: '6,1HM', scale: '5.D-1' }, 'm', 16],
])('%o gives the unit %s', (options, unit, area) => {
  const scene = sceneOf(iges([SQUARE], options));
  expect([scene.unit, areaOf(scene) / area]).toEqual([unit, expect.closeTo(1, 9)]);
});

test('what is not read is counted by kind', () => {
  const { scene, warnings } = read(iges([SQUARE, '212,0', '212,0', '114,0', '144,$3,0,0,0', '158,1']));
  expect(scene.objects).toHaveLength(1);
  expect(warnings).toEqual([
    'left out: trimmed surfaces of type 144 built on parametric spline surfaces of type 114 (1)',
    'left out: dimensions and notes of type 212 (2)',
    'left out: CSG solids of type 158 (1)',
  ]);
});

describe('as saved', () => {
  const text = iges(SHELL);

  test.each([
    ['with no line ends', text.replaceAll('\n', '')],
    ['with blank lines and DOS marks', `\n${text.replaceAll('\n', ' \r\n\r\n')}\x1a`],
    ['with other delimiters', text.replaceAll(',', '/').replaceAll(';', '!')],
    ['with a name in UTF-8, counted in bytes', text.replace('7Ha,b;c,d', '7Hé,b;cd')],
    ['with numbers padded by zeros', text.replace(/ +(?=\d+$)/gm, (blanks) => '0'.repeat(blanks.length))],
  ])('%s', (_, variant) => {
    const scene = sceneOf(variant);
    expect([scene.unit, scene.objects]).toEqual(['mm', sceneOf(text).objects]);
  });

  test.each([
    [text.slice(0, 81 * 26), 'a.igs:26: the file is cut short: it has no terminate section'],
    [text.slice(0, 81 * 26 + 9), 'a.igs:27: the file is cut short in this line'],
    [text.replace(/^124.*\n/m, ''), 'a.igs:27: line 3 of the parameter section should be here, not line 4'],
    [text.replace('120,1,3,0.', '120,1,4,0.'), 'a.igs:28: the pointer to the generatrix is 4, where no entity starts'],
    [text.replace('120,1,3,0.', '120,1,3,x.'), 'a.igs:28: "x." stands where the start angle should be'],
    [iges(['102,1,$0']), 'a.igs:3: entity 102 contains itself'],
    [iges(['126,1000000000,3']), 'a.igs:5: the index of the last point is 1000000000, but entity 126 ends'],
    [iges(['126,1,1,0,0,0,0,0,0,1,1,1,0,0,0,0,1,0,0,0,1']), 'a.igs:5: a weight is 0, and must be positive'],
    [iges(['212,0']), 'there is no geometry to read; left out: dimensions and notes of type 212 (1)'],
    [
      iges(
        [Z_AXIS, ...Array.from({ length: 70 }, (_, n) => `102,1,$${n}`)]
          .reverse()
          .map((one) => one.replace(/\$(\d+)/, (_, n) => `$${70 - n}`)),
      ),
      'limit of 64 levels',
    ],
  ])('fault %# names its line and cause', (damaged, message) => expect(() => read(damaged, 'a.igs')).toThrow(message));
});
