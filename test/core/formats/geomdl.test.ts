import { expect, test } from 'vitest';
import { areaOf, read, sceneOf } from './kit.ts';
import { GEOMDL } from './samples.ts';

test('v varies fastest, and trims lie in the unit square', () => {
  const scene = sceneOf(GEOMDL);
  expect(scene.objects[0].geometry.points[0][2]).toEqual([0, 3, 0]);
  expect(areaOf(scene)).toBeCloseTo(6 * (0.64 - 0.04), 9);
});

test('a plane curve lies in z = 0, with its weights apart', () => {
  const data = [
    {
      degree: 2,
      knotvector: [0, 0, 0, 1, 1, 1],
      control_points: {
        points: [
          [1, 0],
          [1, 1],
          [0, 1],
        ],
        weights: [1, 1, 2],
      },
    },
  ];
  const [{ geometry }] = sceneOf(
    JSON.stringify({ about: { comment: 'not first' }, shape: { type: 'curve', data } }),
  ).objects;
  expect([geometry.points[2], geometry.weights]).toEqual([
    [0, 1, 0],
    [1, 1, 2],
  ]);
});

test.each([
  [GEOMDL.replace('"size_v": 3', '"size_v": 4'), 'a.json:6: shape.data[0]: 4 points along v need 6 knots, not 5'],
  [GEOMDL.replace('"degree_v": 1', '"degree_v": "one"'), 'a.json:8: shape.data[0].degree_v: '],
  [GEOMDL.slice(0, 90), /^a\.json:8:\d+: the file is damaged/],
  [`{"shape": {"type": "curve", "data": ${'['.repeat(1e5)}${']'.repeat(1e5)}}}`, 'a.json:1: shape.data[0]: '],
  ['{"shape": {"type": "volume", "data": [{}]}}', 'there is no geometry to read; left out: volumes (1)'],
])('fault %# names its line and cause', (text, message) => expect(() => read(text, 'a.json')).toThrow(message));

test('comments and trailing commas are passed over, but not inside a name', () => {
  const text = `// By hand\n${GEOMDL.replace('"size_u"', '"name": "a, ] // b", /* c */ "size_u"').replace(/\}$/, ',}')}`;
  expect(sceneOf(text).objects).toEqual([{ ...sceneOf(GEOMDL).objects[0], name: 'a, ] // b' }]);
});

test.each(['sense', 'reversed'])('a trim with "%s" keeps its inside', (key) => {
  const square = {
    type: 'freeform',
    points: [
      [0.1, 0.1],
      [0.5, 0.1],
      [0.5, 0.5],
      [0.1, 0.5],
    ],
  };
  const points = [
    [0, 0, 0],
    [0, 10, 0],
    [10, 0, 0],
    [10, 10, 0],
  ];
  const surface = {
    degree_u: 1,
    degree_v: 1,
    knotvector_u: [0, 0, 1, 1],
    knotvector_v: [0, 0, 1, 1],
    size_u: 2,
    size_v: 2,
    control_points: { points },
  };
  for (const trim of [
    { type: 'container', [key]: 1, data: [square] },
    { type: 'container', data: [{ ...square, [key]: 1 }] },
  ]) {
    const text = JSON.stringify({ shape: { type: 'surface', data: [{ ...surface, trims: { data: [trim] } }] } });
    expect(areaOf(sceneOf(text))).toBeCloseTo(16);
  }
});

test('numbers may be in quotes', () => {
  const quoted = JSON.stringify(JSON.parse(GEOMDL), (_, value) => (typeof value === 'number' ? `${value}` : value));
  expect(read(quoted, 'a.json')).toEqual(read(GEOMDL, 'a.json'));
});
