import { describe, expect, test } from 'vitest';
import { measure, pointOnCurve, pointOnSurface } from '../../../core/index.ts';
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
/** A square tube of side 1 and height 1, closed in u, which runs from 0 to 4. */
const TUBE = `128,4,1,1,1,1,0,1,0,0,0,0,1,2,3,4,4,0,0,1,1,${Array(10).fill(1)},${[0, 1].map(
  (z) => `0,0,${z},1,0,${z},1,1,${z},0,1,${z},0,0,${z}`,
)},0,4,0,1`;
const strip = (from, to) => path([from, 0], [to, 0], [to, 1], [from, 1], [from, 0]);
const trimmedTo = (surface, outline) => [surface, outline, '142,0,$0,$1,0,1', '144,$0,1,0,$2'];

test.each([
  ['an outline across the seam of a B-spline', trimmedTo(TUBE, strip(-1, 1.5)), 2.5],
  ['an outline a whole period away', trimmedTo(TUBE, strip(5, 6.5)), 1.5],
  [
    'a revolved line, trimmed across the angle 0',
    [
      Z_AXIS,
      '110,1,0,0,1,0,3',
      `120,$0,$1,0,${2 * PI}`,
      path([0, -1], [1, -1], [1, 1], [0, 1]),
      '142,0,$2,$3,0,1',
      '144,$2,1,0,$4',
    ],
    6,
  ],
  [
    'an offset of a revolved line, trimmed in radians',
    [
      Z_AXIS,
      '110,1,0,0,1,0,3',
      '120,$0,$1,0,2',
      '140,.54,.84,0,.5,$2',
      strip(0, 1),
      '142,0,$3,$4,0,1',
      '144,$3,1,0,$5',
    ],
    4.5,
  ],
  [
    'an offset of a revolved half circle, with its poles',
    [Z_AXIS, UPRIGHT, 'matrix=$1 | 100,0,0,0,0,-1,0,1', `120,$0,$2,0,${2 * PI}`, '140,-1,0,0,1,$3'],
    16 * PI,
  ],
  [
    'a cap of a sphere that is offset inward',
    [
      '116,0,0,0',
      '123,0,0,1',
      '123,1,0,0',
      'form=1 | 196,$0,7,$1,$2',
      '140,-1,0,0,2,$3',
      circleAt(3, 4),
      '142,0,$4,0,$5,2',
      '144,$4,1,0,$6',
    ],
    20 * PI,
  ],
  [
    'an offset cone up to its apex',
    [
      ...ORIGIN_AND_AXIS,
      '194,$0,$1,1,45',
      `140,1,0,-1,${SQRT2},$2`,
      circleAt(0, 3),
      '142,0,$3,0,$4,2',
      '144,$3,1,0,$5',
    ],
    9 * SQRT2 * PI,
  ],
  ['an offset torus', [...ORIGIN_AND_AXIS, '198,$0,$1,3,1', '140,1,0,0,.5,$2', '144,$3,0,0,0'], 18 * PI * PI],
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

test.each([
  ['loosely round all of a closed surface', TUBE, strip(-0.1, 4.1)],
  ['past the edge of an open surface', SQUARE, strip(-0.5, 0.5)],
])('an outline %s leaves the surface as it is', (_, surface, outline) => {
  const [{ geometry }] = sceneOf(iges(trimmedTo(surface, outline))).objects;
  expect(geometry).toMatchObject(sceneOf(iges([surface])).objects[0].geometry);
});

/** z = u²v over 1 ≤ u ≤ 4 and 0 ≤ v ≤ 2, in 2 × 2 unequal patches. The standard's filler patches hold 9s. */
const POWER_PATCHES = (() => {
  const sixteen = (terms) => Object.assign(Array(16).fill(0), terms);
  const patch = (u, v) => [
    sixteen({ 0: u, 1: 1 }),
    sixteen({ 0: v, 4: 1 }),
    sixteen({ 0: u * u * v, 1: 2 * u * v, 2: v, 4: u * u, 5: 2 * u, 6: 1 }),
  ];
  const filler = Array(48).fill(9);
  return `114,3,1,2,2,1,2,4,0,.5,2,${[1, 2].map((u) => [patch(u, 0), patch(u, 0.5), filler])},${[filler, filler, filler]}`;
})();
const PLACES = [
  [1, 0],
  [1.3, 0.2],
  [1.7, 1.1],
  [2.9, 0.05],
  [3.6, 1.9],
];

test('a parametric spline surface keeps its parameters', () => {
  const [{ geometry }] = sceneOf(iges([POWER_PATCHES])).objects;
  for (const [u, v] of PLACES) expect(pointOnSurface(geometry, u, v)).toEqual(near([u, v, u * u * v]));
});

test.each([
  ['-5,-6,1,.2', 0.2],
  ['5,6,-1,.2', -0.2],
  ['5,6,-1,-.2', 0.2],
])('the offset %s lies %d along the normal', (offset, height) => {
  const { scene, warnings } = read(iges([POWER_PATCHES, `140,${offset},$0`]));
  expect([scene.objects.length, warnings]).toEqual([1, []]);
  for (const [u, v] of PLACES) {
    const k = height / Math.hypot(2 * u * v, u * u, 1);
    const expected = [u - 2 * u * v * k, v - u * u * k, u * u * v + k];
    expect(pointOnSurface(scene.objects[0].geometry, u, v)).toEqual(expected.map((x) => expect.closeTo(x, 3)));
  }
});

test('an offset plane moves to the side of its indicator', () => {
  const { bounds } = measured(['108,0,0,1,3,0', '140,0,0,-1,2,$0', circleAt(1, 2), '142,0,$1,0,$2,2', '144,$1,1,0,$3']);
  expect([bounds.min[2], bounds.max[2]]).toEqual(near([1, 1]));
});

test('an offset across a crease is said to be rough', () => {
  expect(read(iges([TUBE, '140,0,0,0,.1,$0'])).warnings).toEqual([
    'offset surfaces are only rough where their base bends sharply (1)',
  ]);
});

test.each([
  ['constant, over a range of angles', ['130,$0,1,0,0,0,.5,0,0,0,0,0,1,.5,2'], 1.5],
  ['to the other side', ['130,$0,1,0,0,0,.5,0,0,0,0,0,-1,.5,2'], 2.5],
  ['linear in the parameter', ['130,$0,2,0,0,2,0,0,1,4,0,0,1,.5,2'], 1.75],
  ['linear in the length', ['130,$0,2,0,0,1,0,0,1,2,0,0,1,.5,2'], 1.5],
  ['given by a curve', ['126,1,1,0,0,1,0,0,0,4,4,1,1,0,1,0,4,-3,0,0,4', '130,$0,3,$1,2,2,0,0,0,0,0,0,1,.5,2'], 2],
])('an offset of a circle that is %s', (_, entities, radius) => {
  const { objects } = sceneOf(iges(['100,0,0,0,2,0,2,0', ...entities]));
  expect(objects).toHaveLength(1);
  const expected = [radius * Math.cos(1), radius * Math.sin(1), 0];
  expect(pointOnCurve(objects[0].geometry, 1)).toEqual(expected.map((x) => expect.closeTo(x, 4)));
});

test('a matrix acts before the matrix that it points to', () => {
  const { objects } = sceneOf(
    iges([UPRIGHT, 'matrix=$0 | 124,1,0,0,0,0,1,0,5,0,0,1,0', 'matrix=$1 | 110,1,0,0,2,0,0']),
  );
  expect(pointOnCurve(objects[0].geometry, 0)).toEqual(near([1, 0, 5]));
});

test('each instance of a subfigure is a group, inside those that place it', () => {
  const { objects } = sceneOf(
    iges([SQUARE, '110,1,0,0,2,0,0', '308,0,4HTile,2,$0,$1', '408,$6', '408,$2', '408,$2,5', '308,1,3HRow,2,$4,$5']),
  );
  expect(objects.map(({ group }) => group.join('/'))).toEqual(['Row/Tile', 'Row/Tile', 'Row/Tile (2)', 'Row/Tile (2)']);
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
  [{ unit: ',' }, 'in', 4],
  [{ unit: '0,' }, 'in', 4],
  [{ unit: '0,2HMM' }, 'mm', 4],
  [{ unit: '3,2HCM' }, 'cm', 4],
  [{ unit: '9,2HUM' }, 'mm', 4e-6],
  [{ unit: '6,1HM', scale: '5.D-1' }, 'm', 16],
])('%o gives the unit %s', (options, unit, area) => {
  const scene = sceneOf(iges([SQUARE], options));
  expect([scene.unit, areaOf(scene) / area]).toEqual([unit, expect.closeTo(1, 9)]);
});

test('what is not read is counted by kind', () => {
  const { scene, warnings } = read(
    iges([SQUARE, '212,0', '212,0', '196,0', '140,0,0,1,1,$3', '416,0', '144,$5,0,0,0', '158,1']),
  );
  expect(scene.objects).toHaveLength(1);
  expect(warnings).toEqual([
    'left out: trimmed surfaces of type 144 built on references to other files of type 416 (1)',
    'left out: offset surfaces of type 140 built on surfaces with no boundary of type 196 (1)',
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
    [iges([Z_AXIS, '130,$0,1,0,0,0,1,0,0,0,0,0,0,0,1']), 'a.igs:8: the normal has no length'],
    [iges(['140,0,0,1,1,$0']), 'a.igs:3: entity 140 contains itself'],
    [iges(['114,3,1,1,1,0,1,0,1,5']), 'a.igs:5: entity 114 ends where a coefficient should be'],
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
