import { expect, test } from 'vitest';
import { createContext } from '../../../core/context/context.ts';
import { circle } from '../../../core/geometry/index.ts';
import { createObject, createScene, curveAppearance } from '../../../core/scene/create.ts';
import { cubeFaces, written } from './meshes/kit.ts';

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** The square from -1 to 1 on a page of 200 pixels. */
const flat = (...objects) => ({
  ...createScene(objects),
  views: [{ camera: { kind: 'matrices', view: IDENTITY, projection: IDENTITY }, clear: { color: [1, 1, 1, 1] } }],
  window: { width: 200, height: 200 },
});
const pathsOf = (text) => [...text.matchAll(/ d="(.*?)"/g)].map(([, data]) => data);
const pointsOf = (data) => [...data.matchAll(/([-\d.]+) ([-\d.]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);
const line = (positions, fields?) => createObject({ kind: 'primitives', mode: 'line-strip', positions }, fields);

test('a cubic stays a cubic, with its colour and width', async () => {
  const points = [
    [-1, -1, 0],
    [-0.5, 1, 0],
    [0.5, 1, 0],
    [1, 0, 0],
  ];
  const { text, warnings } = await written(
    flat(createObject({ kind: 'bezier-curve', points }, { appearance: curveAppearance([1, 0.2, 0, 1]) })),
    'a.svg',
  );
  expect(text).toContain('<path stroke="#ff3300" d="M0 200C50 0 150 0 200 100"/>');
  expect(text).toContain('stroke-width="2.5"');
  expect(text).toContain('<rect x="0" y="0" width="200" height="200" fill="#ffffff"/>');
  expect(warnings).toEqual([]);
});

test('a circle is one stroke within the tolerance', async () => {
  const [data] = pathsOf(
    (await written(flat(createObject(circle({ radius: 0.8 }))), 'a.svg', { tolerance: 0.001 })).text,
  );
  expect(data.match(/M/g)).toHaveLength(1);
  const points = pointsOf(data);
  for (const [i, [x, y]] of points.slice(1).entries()) {
    expect(Math.abs(Math.hypot((x + points[i][0]) / 2 - 100, (y + points[i][1]) / 2 - 100) - 80)).toBeLessThan(0.11);
  }
});

test('a surface is a stroke for each line of its grid, and is counted', async () => {
  const { text, warnings } = await written(flat(cubeFaces(0.5)[5]), 'a.svg');
  expect(pathsOf(text)[0].match(/M/g)).toHaveLength(8);
  expect(warnings).toEqual(['filled objects, drawn as wireframes (1)']);
});

test('lines end at the near plane and at clip planes, in their viewport', async () => {
  const gl = createContext();
  gl.glViewport(100, 0, 100, 100);
  gl.glMatrixMode(gl.GL_PROJECTION);
  gl.glFrustum(-1, 1, -1, 1, 1, 10);
  gl.glBegin(gl.GL_LINES);
  gl.glVertex3f(0.5, 0, -2);
  gl.glVertex3f(0.5, 0, 5);
  gl.glEnd();
  const behindEye = await written({ ...gl.scene(), window: { width: 200, height: 200 } }, 'a.svg');
  expect(pathsOf(behindEye.text)).toEqual(['M162.5 150L175 150']);
  const appearance = { ...curveAppearance(), clipPlanes: [[1, 0, 0, 0]], lineStipple: { factor: 2, pattern: 0x0f07 } };
  const { text } = await written(flat(line([-1, 0, 0, 1, 0, 0], { appearance })), 'a.svg');
  expect(pathsOf(text)).toEqual(['M100 100L200 100']);
  expect(text).toContain('stroke-dasharray="6 10 8 8"');
});

test('names stay text, and what is not a number is not drawn', async () => {
  const name = '</title><script>alert(1)</script>&\0';
  const { text } = await written({ ...flat(line([0, 0, 0, 1, 1, 0, NaN, 0, 0], { name })), credit: name }, 'a.svg');
  expect(text).not.toMatch(/<script|NaN|&[^#]/);
  expect(text).not.toContain('\0');
  expect(pathsOf(text)).toEqual(['M100 100L200 0']);
});
